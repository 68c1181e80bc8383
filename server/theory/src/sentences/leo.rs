//! Right recursion in linear time.
//!
//! In `R → x R | ε`, each `x` completes the innermost `R`, which completes the `R` around it, and so on up to the
//! first: n steps for each terminal. But where only one item waits for a symbol, and that item ends with it, there is
//! no choice of what comes next. Such a *path* is climbed once and remembered, and later completions jump to its top.
//!
//! The trees that a jump skips still have to be counted and shown. So a path has a node of the forest: the nested
//! rules on it, each with a hole at its right end. One link puts the completed symbol into the innermost hole.
//!
//! ```text
//! R → x R | ε   │   R
//!               │   · x
//!               │   · R
//!               │   · · x
//!               │   · · R
//!               │   · · · x
//!               │   · · · R
//! ```
//!
//! Cost: constant for each completion, on average. Source: Leo (1991).

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::forest::{Forest, NONE};
use super::item::{Begun, Item};
use crate::Nonterminal;

#[derive(Clone, Copy)]
pub(super) struct Path {
    /// The last waiter on the path.
    pub(super) top: Item,
    /// The rules of the waiters below it, or `NONE` if there are none.
    pub(super) skipped: u32,
}

#[derive(Default)]
pub(super) struct Paths(FxHashMap<Begun, Path>);

impl Paths {
    /// `step` gives the only waiter for a symbol if it ends with that symbol, and the head of its rule.
    pub(super) fn above(
        &mut self,
        mut at: Begun,
        step: impl Fn(Begun) -> Option<(Item, Nonterminal)>,
        forest: &mut Forest,
    ) -> Option<Path> {
        let (mut climbed, mut path) = (SmallVec::<[_; 4]>::new(), None);
        while let Some((waiter, head)) = step(at) {
            path = self.0.get(&at).copied();
            if path.is_some() {
                break;
            }
            climbed.push((at, waiter, head));
            at = (head, waiter.origin);
        }
        for (at, waiter, head) in climbed.into_iter().rev() {
            let longer = match path {
                None => Path { top: waiter, skipped: NONE },
                Some(Path { top, skipped }) => {
                    Path { top, skipped: forest.add_hole(skipped, head, waiter.node) }
                }
            };
            self.0.insert(at, longer);
            path = Some(longer);
        }
        path
    }
}

#[cfg(test)]
mod tests {
    use crate::worked_example::Example;
    use crate::{Cancel, Parser, Terminal};

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("leo.rs"));
        let parser = Parser::new(&example.grammar);
        let parse = |length: usize| {
            let most_steps = 10 * length as u64;
            parser.parse(&vec![Terminal::new(0); length], most_steps, &Cancel::default()).unwrap().unwrap()
        };
        let tree = parse(3).tree().unwrap();
        example.assert_result(tree.iter().map(|node| "· ".repeat(node.depth) + example.name(node.symbol)));
        assert_eq!(parse(10_000).count().unwrap().to_string(), "1");
    }
}

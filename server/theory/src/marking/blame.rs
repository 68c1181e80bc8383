//! The production that is most to blame for a grammar's extra sentences.
//!
//! A sentence *needs* a production if it has no derivation without it. The one to blame is needed by many of the extra
//! sentences, and by few of the right ones. Below, the language is meant to be that of `T`.
//!
//! ```text
//! S → a S b | a S | ε   │   S → a S
//! T → a T b | ε         │
//! ```
//!
//! Source: the Ochiai measure, as Raselimo and Fischer (2019) use it for grammars.

use super::candidates::{Edit, edited};
use super::{Reference, accepts};
use crate::{Cancel, Grammar, Parser, Production, Terminal};

const LARGEST_GRAMMAR: usize = 1_000;
const MOST_RIGHT_SENTENCES: usize = 40;

/// `extra` are sentences of `grammar` that the reference lacks.
pub fn most_to_blame(
    reference: Reference,
    grammar: &Grammar,
    extra: &[Vec<Terminal>],
    cancel: &Cancel,
) -> Option<Production> {
    if grammar.size() > LARGEST_GRAMMAR {
        return None;
    }
    let whole = Parser::new(grammar);
    let meant = reference.listing(12, 30_000, cancel).concat().into_iter();
    let right: Vec<_> =
        meant.filter(|it| accepts(&whole, it, cancel) == Some(true)).take(MOST_RIGHT_SENTENCES).collect();
    let suspicion = |production: Production| {
        let without = Parser::new(&edited(grammar, &[Edit::Remove(production)]).grammar);
        let needing = |all: &[Vec<Terminal>]| {
            all.iter().filter(|it| accepts(&without, it, cancel) == Some(false)).count() as f64
        };
        let (wrong, right) = (needing(extra), needing(&right));
        (wrong > 0.0).then(|| (production, wrong / (wrong + right).sqrt()))
    };
    let best = grammar.productions().filter_map(suspicion).max_by(|one, other| one.1.total_cmp(&other.1));
    best.map(|(production, _)| production)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::marking::differences;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let (example, cancel) = (Example::in_comment_of(include_str!("blame.rs")), Cancel::default());
        let meant = example.grammar.clone().with_roots(&[example.nonterminal("T")]);
        let extra = differences(Reference::Grammar(&meant), &example.grammar, 6, &cancel).extra;
        let blamed = most_to_blame(Reference::Grammar(&meant), &example.grammar, &extra, &cancel);
        example.assert_result(blamed.map(|production| example.production(production)));
    }
}

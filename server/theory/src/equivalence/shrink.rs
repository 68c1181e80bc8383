//! Making a sentence shorter, while it stays in its grammar and keeps some property.
//!
//! In its tree, a subtree is replaced by the shortest one of its symbol, or by a subtree of its own that has the same
//! symbol. The first replacement that keeps the property is taken, until none does. Here the property is to have `*`:
//!
//! ```text
//! E → E + E | E * E | ( E ) | n   │   ( n + ( n * n ) ) + n  shrinks to  n * n
//! ```
//!
//! Cost: bounded by the number of tries. Source: the hierarchical delta debugging of Misherghi and Su (2006).

use std::ops::Range;

use crate::{Grammar, Halt, Nonterminal, Shortest, Symbol, Terminal, Tree};

const MOST_TRIES: usize = 500;

pub(super) fn shrink(
    grammar: &Grammar,
    shortest: &Shortest,
    mut sentence: Vec<Terminal>,
    tree_of: impl Fn(&[Terminal]) -> Option<Tree>,
    has_property: impl Fn(&[Terminal]) -> Result<bool, Halt>,
) -> Result<Vec<Terminal>, Halt> {
    let mut tries = 0;
    'rounds: while let Some(tree) = tree_of(&sentence) {
        let phrases = phrases(&tree);
        for (index, (symbol, span)) in phrases.iter().enumerate() {
            let mut replacements = Vec::new();
            if shortest.length(*symbol).is_some_and(|length| length < span.len() as u128) {
                replacements.push(shortest.sentence(grammar, *symbol).collect());
            }
            let inner = phrases[index + 1..].iter().take_while(|(_, inner)| inner.start < span.end);
            let alike = inner.filter(|(other, inner)| other == symbol && inner.len() < span.len());
            replacements.extend(alike.take(MOST_TRIES).map(|(_, inner)| sentence[inner.clone()].to_vec()));
            for replacement in replacements {
                tries += 1;
                if tries > MOST_TRIES {
                    break 'rounds;
                }
                let shorter = [&sentence[..span.start], &replacement, &sentence[span.end..]].concat();
                if has_property(&shorter)? {
                    sentence = shorter;
                    continue 'rounds;
                }
            }
        }
        break;
    }
    Ok(sentence)
}

/// Each nonterminal of `tree` in preorder, with its part of the sentence.
fn phrases(tree: &Tree) -> Vec<(Nonterminal, Range<usize>)> {
    let mut phrases: Vec<(Nonterminal, Range<usize>)> = Vec::new();
    let (mut open, mut read) = (Vec::<usize>::new(), 0);
    for node in tree {
        for closed in open.drain(node.depth..) {
            phrases[closed].1.end = read;
        }
        match node.symbol {
            Symbol::Terminal(_) => read += 1,
            Symbol::Nonterminal(symbol) => {
                open.push(phrases.len());
                phrases.push((symbol, read..read));
            }
        }
    }
    for closed in open {
        phrases[closed].1.end = read;
    }
    phrases
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;
    use crate::{Cancel, Parser};

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("shrink.rs"));
        let long = [2, 4, 0, 2, 4, 1, 4, 3, 3, 0, 4].map(Terminal::new);
        let (grammar, parser) = (&example.grammar, Parser::new(&example.grammar));
        let tree_of =
            |sentence: &[Terminal]| parser.parse(sentence, 1_000, &Cancel::default()).ok()?.ok()?.tree().ok();
        let short = shrink(grammar, &Shortest::new(grammar), long.to_vec(), tree_of, |sentence| {
            Ok(sentence.contains(&Terminal::new(1)))
        });
        example.assert_result([format!(
            "{}  shrinks to  {}",
            example.names(long),
            example.names(short.unwrap())
        )]);
    }
}

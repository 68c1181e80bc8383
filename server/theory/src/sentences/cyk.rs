//! The table of Cocke, Younger and Kasami: the nonterminals that derive each stretch of a sentence.
//!
//! A stretch of one terminal has the heads of that terminal. A longer one has `A` if `A → B C`, and it can be cut so
//! that the first part has `B` and the second `C`. These are the rows for `a a b`, from the shortest stretches on:
//!
//! ```text
//! S → A S | A B   │   A, A, B
//! A → a           │   ∅, S
//! B → b           │   S
//! ```
//!
//! Cost: the grammar's size, times the cube of the length. Source: Hopcroft and Ullman (1979), section 6.3.

use crate::{Grammar, Production, Symbol, Terminal};

/// One reason for each head of a cell, in the order of the heads: a production, and the length of the first part.
pub type CykCell = Vec<(Production, usize)>;

/// By the length of the stretch, less one, and then its start. A body that is no terminal or pair is passed over.
pub fn cyk(grammar: &Grammar, sentence: &[Terminal]) -> Vec<Vec<CykCell>> {
    let mut rows: Vec<Vec<CykCell>> = Vec::new();
    for length in 1..=sentence.len() {
        let cell = |start: usize| {
            let has = |length: usize, start: usize, head| {
                rows[length - 1][start]
                    .binary_search_by_key(&head, |&(production, _)| grammar.head(production))
                    .is_ok()
            };
            let cut_for = |&production: &Production| match *grammar.body(production) {
                [Symbol::Terminal(terminal)] => {
                    (length == 1 && terminal == sentence[start]).then_some((production, 1))
                }
                [Symbol::Nonterminal(left), Symbol::Nonterminal(right)] => (1..length)
                    .find(|&cut| has(cut, start, left) && has(length - cut, start + cut, right))
                    .map(|cut| (production, cut)),
                _ => None,
            };
            grammar
                .nonterminals()
                .filter_map(|head| grammar.productions_of(head).iter().find_map(cut_for))
                .collect()
        };
        rows.push((0..=sentence.len() - length).map(cell).collect());
    }
    rows
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("cyk.rs"));
        let heads = |cell: &CykCell| {
            example.names(cell.iter().map(|&(it, _)| example.grammar.head(it))).replace('ε', "∅")
        };
        let rows = cyk(&example.grammar, &[0, 0, 1].map(Terminal::new));
        example.assert_result(rows.iter().map(|row| row.iter().map(heads).collect::<Vec<_>>().join(", ")));
    }
}

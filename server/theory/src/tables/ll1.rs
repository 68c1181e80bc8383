//! The LL(1) table: which production to predict for a nonterminal, given the next terminal.
//!
//! `A → α` is entered under each terminal of FIRST(α), and if α is nullable, under each of FOLLOW(A). Here an
//! `e` can both begin `R` and follow it:
//!
//! ```text
//! S → i S R | x   │   S on i: S → i S R
//! R → e S | ε     │   S on x: S → x
//!                 │   R on e: R → e S, R → ε
//!                 │   R on $: R → ε
//! ```
//!
//! Cost: that of FIRST and FOLLOW. Source: Aho, Lam, Sethi and Ullman (2006), algorithm 4.31.

use super::augmented::{Augmented, Columns, Lookahead};
use super::budget::{Budget, TableHalt};
use super::cell::{Action, Cell};
use super::sets::{First, follow_sets};
use crate::analysis::leading;
use crate::{Nonterminal, Production, Symbol};

/// Cells are worked out when they are asked for: a lexicon has few rows, and very many productions in each.
#[derive(Debug)]
pub(super) struct Ll1Table {
    first: First,
    follow: Vec<Columns>,
}

impl Ll1Table {
    pub(super) fn new(augmented: &Augmented, budget: &mut Budget) -> Result<Self, TableHalt> {
        let first = First::new(augmented, budget)?;
        let follow = follow_sets(augmented, &first, budget)?;
        Ok(Self { first, follow })
    }

    /// The columns with an entry in the row of `head`, and those with more than one.
    pub(super) fn filled_and_crowded(&self, augmented: &Augmented, head: Nonterminal) -> (Columns, Columns) {
        let (mut filled, mut crowded) = (augmented.no_columns(), augmented.no_columns());
        for &production in augmented.productions_of(head) {
            let mut predicts = augmented.no_columns();
            if self.first.add(augmented, augmented.grammar.body(production), &mut predicts) {
                predicts.union_with(&self.follow[head]);
            }
            crowded.union_with(&(&filled & &predicts));
            filled.union_with(&predicts);
        }
        (filled, crowded)
    }

    pub(super) fn cell(&self, augmented: &Augmented, head: Nonterminal, lookahead: Lookahead) -> Cell {
        let mut cell = Cell::empty(lookahead);
        for &production in augmented.productions_of(head) {
            if self.predicts(augmented, production, lookahead) {
                cell.actions.push(Action::Predict(production));
            }
        }
        cell
    }

    fn predicts(&self, augmented: &Augmented, production: Production, lookahead: Lookahead) -> bool {
        let (head, body) = (augmented.grammar.head(production), augmented.grammar.body(production));
        self.can_begin(augmented, production, lookahead)
            || (augmented.nullable.has_all(body) && self.follow[head].contains(augmented.column(lookahead)))
    }

    pub(super) fn can_begin(
        &self,
        augmented: &Augmented,
        production: Production,
        lookahead: Lookahead,
    ) -> bool {
        let Some(next) = augmented.terminal_for(lookahead).map(Symbol::from) else { return false };
        let leaders = leading(augmented.grammar.body(production), &augmented.nullable);
        leaders.iter().any(|&leader| self.first.overlap(leader, next))
    }
}

#[cfg(test)]
mod tests {
    use crate::worked_example::Example;
    use crate::{Method, Nonterminal};

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("ll1.rs"));
        let table = example.table(Method::Ll1);
        let mut rows = Vec::new();
        for row in table.rows() {
            for cell in table.cells(row) {
                let (head, next) =
                    (example.name(Nonterminal::new(row)), example.lookaheads(&[cell.lookahead]));
                rows.push(format!("{head} on {next}: {}", example.actions(&cell.actions)));
            }
        }
        example.assert_result(rows);
    }
}

//! How declared precedence settles a shift against a reduction, as in Yacc.
//!
//! The level of the production is compared with that of the lookahead. The higher wins. On a tie, left
//! associativity reduces, right associativity shifts, and a non-associative operator makes the input an error.
//! If either has no level, the conflict stays. Source: Johnson (1975), section 6.

use std::cmp::Ordering;

use super::cell::{Action, Cell};
use crate::{Production, Terminal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Associativity {
    Left,
    Right,
    NonAssociative,
    /// A tie stays a conflict.
    Undeclared,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Level {
    /// A higher rank binds more tightly.
    pub rank: u32,
    pub associativity: Associativity,
}

impl Level {
    pub fn new(rank: u32, associativity: Associativity) -> Self {
        Self { rank, associativity }
    }
}

/// What a file declares about its parser, beside the productions. A list may stop short.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Precedence {
    pub of_terminals: Vec<Option<Level>>,
    pub of_productions: Vec<Option<Level>>,
    /// A terminal that stands for the end of the input.
    pub end_of_input: Option<Terminal>,
}

#[derive(Clone, Copy, PartialEq)]
enum Winner {
    Shift,
    Reduction,
    Neither,
}

impl Precedence {
    /// Takes the losers out of a cell that shifts `next`. Once the shift has lost, nothing more is compared.
    pub(super) fn settle(&self, next: Terminal, cell: &mut Cell) {
        let mut position = 1;
        while let Some(&Action::Reduce(production)) = cell.actions.get(position) {
            let Some(winner) = self.winner(next, production) else {
                position += 1;
                continue;
            };
            if winner != Winner::Reduction {
                cell.overruled.push(cell.actions.remove(position));
            }
            if winner != Winner::Shift {
                cell.overruled.push(cell.actions.remove(0));
                return;
            }
        }
    }

    fn winner(&self, next: Terminal, production: Production) -> Option<Winner> {
        let of_terminal = (*self.of_terminals.get(next.index())?)?;
        let of_production = (*self.of_productions.get(production.index())?)?;
        match (of_terminal.rank.cmp(&of_production.rank), of_terminal.associativity) {
            (Ordering::Greater, _) | (Ordering::Equal, Associativity::Right) => Some(Winner::Shift),
            (Ordering::Less, _) | (Ordering::Equal, Associativity::Left) => Some(Winner::Reduction),
            (Ordering::Equal, Associativity::NonAssociative) => Some(Winner::Neither),
            (Ordering::Equal, Associativity::Undeclared) => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_higher_level_wins_and_associativity_breaks_a_tie() {
        let (shift, reduce) = (Action::Shift(1), Action::Reduce(Production::new(0)));
        for (rank_of_terminal, associativity, left_over) in [
            (3, Associativity::Left, vec![shift]),
            (1, Associativity::Right, vec![reduce]),
            (2, Associativity::Left, vec![reduce]),
            (2, Associativity::Right, vec![shift]),
            (2, Associativity::NonAssociative, vec![]),
            (2, Associativity::Undeclared, vec![shift, reduce]),
        ] {
            let precedence = Precedence {
                of_terminals: vec![Some(Level::new(rank_of_terminal, associativity))],
                of_productions: vec![Some(Level::new(2, associativity))],
                end_of_input: None,
            };
            let mut cell = Cell { actions: [shift, reduce].into(), ..Cell::default() };
            precedence.settle(Terminal::new(0), &mut cell);
            assert_eq!(cell.actions.to_vec(), left_over, "{rank_of_terminal} {associativity:?}");
        }
    }
}

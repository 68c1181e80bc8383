//! FIRST and FOLLOW of every nonterminal at once, as a table needs them.
//!
//! FIRST(A) has the terminals that can lead a body of `A`, and includes FIRST(B) if `B` can. For `A → α B β`,
//! FOLLOW(B) has FIRST(β), and includes FOLLOW(A) if β is nullable.
//!
//! ```text
//! E → T R         │   E: FIRST n (, FOLLOW ) $
//! R → + T R | ε   │   R: FIRST + ε, FOLLOW ) $
//! T → n | ( E )   │   T: FIRST n (, FOLLOW + ) $
//! ```
//!
//! Cost: one union for each symbol of the grammar. Source: Aho, Lam, Sethi and Ullman (2006), section 4.4.2.

use super::augmented::{Augmented, Columns, Lookahead};
use super::budget::{Budget, TableHalt};
use super::digraph::close_sets;
use crate::analysis::leading;
use crate::{Cancel, Grammar, Nonterminal, Symbol, Terminal};

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FirstAndFollow {
    pub nonterminal: Nonterminal,
    pub is_nullable: bool,
    pub first: Vec<Terminal>,
    pub follow: Vec<Lookahead>,
}

/// The sets of each useful nonterminal, once useless productions are left out.
pub fn first_and_follow(given: &Grammar, cancel: &Cancel) -> Result<Vec<FirstAndFollow>, TableHalt> {
    let augmented = Augmented::new(given, None);
    let mut budget = Budget::new(cancel, &|_| {});
    let first = First::new(&augmented, &mut budget)?;
    let follow = follow_sets(&augmented, &first, &mut budget)?;
    let mut rows = Vec::new();
    for nonterminal in given.nonterminals().filter(|&head| !augmented.productions_of(head).is_empty()) {
        let (first, follow) = (&first.0[nonterminal], &follow[nonterminal]);
        budget.store::<Lookahead>(first.count_ones(..) + follow.count_ones(..))?;
        rows.push(FirstAndFollow {
            nonterminal,
            is_nullable: augmented.nullable.contains(nonterminal),
            first: first.ones().map(Terminal::new).collect(),
            follow: augmented.lookaheads(follow),
        });
    }
    Ok(rows)
}

#[derive(Debug)]
pub(super) struct First(Vec<Columns>);

impl First {
    pub(super) fn new(augmented: &Augmented, budget: &mut Budget) -> Result<Self, TableHalt> {
        let grammar = &augmented.grammar;
        let mut sets = empty_sets(augmented, budget)?;
        let mut includes = Vec::new();
        for production in augmented.productions() {
            let head = grammar.head(production);
            for &symbol in leading(grammar.body(production), &augmented.nullable) {
                match symbol {
                    Symbol::Terminal(terminal) => sets[head].insert(terminal.index()),
                    Symbol::Nonterminal(leader) => includes.push((head, leader)),
                }
            }
        }
        close_sets(&mut sets, &includes, budget)?;
        Ok(Self(sets))
    }

    /// Adds FIRST(`symbols`) to `set`, and tells whether they are nullable.
    pub(super) fn add(&self, augmented: &Augmented, symbols: &[Symbol], set: &mut Columns) -> bool {
        for &symbol in symbols {
            match symbol {
                Symbol::Terminal(terminal) => set.insert(terminal.index()),
                Symbol::Nonterminal(nonterminal) => set.union_with(&self.0[nonterminal]),
            }
            if !augmented.nullable.has_symbol(symbol) {
                return false;
            }
        }
        true
    }

    /// Whether some terminal can begin both symbols.
    pub(super) fn overlap(&self, one: Symbol, other: Symbol) -> bool {
        match (one, other) {
            (Symbol::Terminal(one), Symbol::Terminal(other)) => one == other,
            (Symbol::Nonterminal(one), Symbol::Nonterminal(other)) => {
                !self.0[one].is_disjoint(&self.0[other])
            }
            (Symbol::Terminal(terminal), Symbol::Nonterminal(nonterminal))
            | (Symbol::Nonterminal(nonterminal), Symbol::Terminal(terminal)) => {
                self.0[nonterminal].contains(terminal.index())
            }
        }
    }
}

pub(super) fn follow_sets(
    augmented: &Augmented,
    first: &First,
    budget: &mut Budget,
) -> Result<Vec<Columns>, TableHalt> {
    let grammar = &augmented.grammar;
    let mut sets = empty_sets(augmented, budget)?;
    sets[grammar.start()].insert(augmented.column(None));
    let mut includes = Vec::new();
    let mut first_of_rest = augmented.no_columns();
    for production in augmented.productions() {
        let body = grammar.body(production);
        budget.work_on_sets(body.len(), augmented.column_count())?;
        first_of_rest.clear();
        let mut is_rest_nullable = true;
        for &symbol in body.iter().rev() {
            if let Symbol::Nonterminal(nonterminal) = symbol {
                sets[nonterminal].union_with(&first_of_rest);
                if is_rest_nullable {
                    includes.push((nonterminal, grammar.head(production)));
                }
            }
            if !augmented.nullable.has_symbol(symbol) {
                first_of_rest.clear();
                is_rest_nullable = false;
            }
            first.add(augmented, &[symbol], &mut first_of_rest);
        }
    }
    close_sets(&mut sets, &includes, budget)?;
    Ok(sets)
}

fn empty_sets(augmented: &Augmented, budget: &mut Budget) -> Result<Vec<Columns>, TableHalt> {
    let count = augmented.grammar.nonterminal_count();
    budget.store_sets(count, augmented.column_count())?;
    Ok(vec![augmented.no_columns(); count])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("sets.rs"));
        let rows = first_and_follow(&example.grammar, &Cancel::default()).unwrap();
        example.assert_result(rows.into_iter().map(|row| {
            let (name, first) = (example.name(row.nonterminal), example.names(row.first));
            let empty = if row.is_nullable { " ε" } else { "" };
            format!("{name}: FIRST {first}{empty}, FOLLOW {}", example.lookaheads(&row.follow))
        }));
    }
}

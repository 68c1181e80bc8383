//! Single steps that keep the language, for working on a grammar by hand.

mod break_cycle;
mod eliminate_unit;
mod extract;
mod factor_through;
mod fold_list;
mod fold_option;
mod inline;
mod removal;

use std::ops::Range;

pub use self::factor_through::{factor_through, hidden_prefix};
pub use self::fold_list::{fold_list, is_list};
pub use self::fold_option::fold_option;
use crate::draft::{Draft, Outcome};
use crate::transform::split::Grouping;
use crate::transform::trie::Helpers;
use crate::transform::{direct_recursion, epsilon, left_factor, new_start, split, stand_ins, substitute};
use crate::{Declined, Ending, Grammar, Nonterminal, Options, Production, Rewrite, Terminal};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refactoring {
    /// The productions must be useless, duplicates or `A → A`.
    RemoveProductions(Vec<Production>),
    /// The symbol must be useless. Its rules go, with every production that mentions it.
    RemoveSymbol(Nonterminal),
    EliminateEpsilon(Nonterminal),
    EliminateUnit(Production),
    BreakCycle(Production),
    /// Replaces the nonterminal at this position of the body by its alternatives.
    Substitute(Production, usize),
    /// Substitutes a symbol everywhere and removes its rules. It must not occur in its own bodies.
    Inline(Nonterminal),
    NewStart,
    IsolateTerminal(Terminal),
    Split(Production),
    RemoveDirectRecursion(Nonterminal, Ending),
    LeftFactor(Nonterminal),
    /// Moves these positions of the body into a new rule.
    Extract(Production, Range<usize>),
}

pub fn refactor(
    grammar: &Grammar,
    refactoring: &Refactoring,
    options: &Options,
) -> Result<Rewrite, Declined> {
    let mut draft = Draft::new(grammar, options);
    take_step(&mut draft, grammar, refactoring)?;
    draft.finish()
}

/// `draft` is a fresh one of `grammar`.
pub(crate) fn take_step(draft: &mut Draft, grammar: &Grammar, refactoring: &Refactoring) -> Outcome {
    match *refactoring {
        Refactoring::RemoveProductions(ref productions) => removal::remove_productions(draft, productions),
        Refactoring::RemoveSymbol(symbol) => removal::remove_symbol(draft, symbol),
        Refactoring::EliminateEpsilon(symbol) => epsilon::remove_from(draft, vec![symbol])?,
        Refactoring::EliminateUnit(p) => {
            eliminate_unit::eliminate(draft, grammar.head(p), |a| a.origin == Some(p))?
        }
        Refactoring::BreakCycle(production) => break_cycle::break_at(draft, grammar, production)?,
        Refactoring::Substitute(p, position) => {
            substitute::once(draft, grammar.head(p), |a| (a.origin == Some(p)).then_some(position))?;
        }
        Refactoring::Inline(symbol) => inline::inline(draft, grammar, symbol)?,
        Refactoring::NewStart => new_start::add(draft, grammar.start())?,
        Refactoring::IsolateTerminal(terminal) => stand_ins::introduce(draft, |_, other| other == terminal)?,
        Refactoring::Split(p) => {
            split::split_rule(draft, grammar.head(p), Grouping::None, &mut Helpers::default(), |a| {
                a.origin == Some(p)
            })?;
        }
        Refactoring::RemoveDirectRecursion(head, ending) => direct_recursion::remove(draft, head, ending)?,
        Refactoring::LeftFactor(head) => left_factor::factor_rule(draft, head, &mut Helpers::default())?,
        Refactoring::Extract(p, ref positions) => extract::extract(draft, grammar, p, positions.clone())?,
    }
    Ok(())
}

//! Taking one symbol off its cycles.

use super::{eliminate_unit, removal};
use crate::draft::{Draft, Outcome};
use crate::transform::epsilon;
use crate::{Derivable, Grammar, Production, Recursion, nonterminals_in, unit_target};

/// Breaks the cycles through the head of `production`. First removes the ε-productions that let longer bodies act as
/// unit productions, and then the head's unit productions that lead back to it.
pub(super) fn break_at(draft: &mut Draft, grammar: &Grammar, production: Production) -> Outcome {
    let head = grammar.head(production);
    if unit_target(grammar.body(production)) == Some(head) {
        removal::remove_productions(draft, &[production]);
        return Ok(());
    }
    let cycles = Recursion::cycles(grammar, &Derivable::nullable(grammar));
    let steps =
        cycles.productions().filter(|&p| cycles.together(head, grammar.head(p)) && grammar.body(p).len() > 1);
    epsilon::remove_from(draft, steps.flat_map(|p| nonterminals_in(grammar.body(p))).collect())?;
    let grammar = draft.grammar();
    let cycles = Recursion::cycles(&grammar, &Derivable::nullable(&grammar));
    eliminate_unit::eliminate(draft, head, |a| a.corner().is_some_and(|target| cycles.together(head, target)))
}

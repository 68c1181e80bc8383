//! Choosing how to read plain rules and EBNF, and noticing where that may have gone wrong.
//!
//! ```text
//! first reading ──▶ costs ──▶ proposers ──▶ judge ──▶ best reading ──▶ audit
//!                                             │                          │
//!                                             └───────▶ questions ◀──────┘
//! ```
//!
//! The signs of a file give a first reading. `costs/` finds what is amiss in it, `proposers` names another [`Choice`]
//! for each such place, and `judge` keeps the reading that costs least. Those three know only the notations that cfgls
//! reads. `audit/` then checks the winner for text that is unusual in a grammar. That is how an unknown notation gets
//! noticed, so an odd file is a reason to improve the audit, and not to add a choice.

mod audit;
mod chunks;
mod costs;
mod doubts;
mod judge;
mod proposers;
mod question;
#[cfg(test)]
mod tests;
mod view;

pub(crate) use self::judge::{Decision, judge};
pub use self::question::Question;
use self::view::View;
use crate::Family;
use crate::choice::{Choice, MOST_BYTES_JUDGED, Spacing, Weights};
use crate::parsed::Parsed;

/// The open questions about the reading, one for each place. Without `is_thorough` it costs almost nothing, and gives
/// only the judge's close decisions and the parser's doubts.
pub(crate) fn questions(parsed: &Parsed, decisions: &[Decision], is_thorough: bool) -> Vec<Question> {
    let close_calls = decisions.iter().filter(|decision| decision.is_close);
    let mut all: Vec<Question> = close_calls.map(|decision| decision.question.clone()).collect();
    if is_thorough {
        all.extend(of_the_text(parsed, decisions));
    }
    all.extend(doubts::of_the_parser(parsed));
    question::one_for_each_place(all)
}

/// The audit's questions, and those about the flaws that the judge could not remove.
pub(crate) fn of_the_text(parsed: &Parsed, decisions: &[Decision]) -> Vec<Question> {
    if !can_be_misread(parsed) {
        return Vec::new();
    }
    let text = String::from(&parsed.text);
    let view = View::new(&text, parsed, decisions);
    [audit::unexplained(&view), judge::undecided(&view)].concat()
}

/// Only plain rules and EBNF can be misread. The other formats quote or list their terminals.
fn can_be_misread(parsed: &Parsed) -> bool {
    matches!(parsed.notation.kind, Family::Plain | Family::Ebnf) && !parsed.tree.rules.is_empty()
}

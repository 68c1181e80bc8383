//! Keeping the reading that costs least.
//!
//! For each cost of the present reading, the file is read again with the choice that is proposed for it. The new
//! reading stands if it is cheaper. On a tie the old one does. A small margin makes a question.
//!
//! ```text
//! Decl -> int id Tail;      `Tail;` hides a head, and nothing uses `Tail`        cost 4
//! Tail -> , id Tail | ε     with `symbols=touching`, neither is so               cost 0, taken
//! ```
//!
//! Cost: one parse for each proposal. A file with nothing amiss has none.

use super::costs::{self, Cost, Flaw, Weight};
use super::proposers::{Proposal, propose};
use super::view::View;
use super::{Choice, MOST_BYTES_JUDGED, Question, can_be_misread};
use crate::Family;
use crate::formats::read_with;
use crate::parsed::Parsed;

/// A choice that the judge has made against the first reading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Decision {
    /// The choice as a question, in which `other` is the second-best reading.
    pub(crate) question: Question,
    /// The margin is small, so the author should be asked.
    pub(crate) is_close: bool,
}

/// What a reading costs when one flaw is being decided.
#[derive(Clone, Copy)]
struct Bill {
    /// The points for unread lines and for the flaw being decided. Other flaws are left to their own proposals.
    text: u32,
    /// The points for undefined and unused names. An exercise has those on purpose, so they never make a decision sure.
    shape: u32,
}

impl Bill {
    fn new(costs: &[Cost], decided: &Flaw) -> Self {
        let sum = |is_wanted: &dyn Fn(&Flaw) -> bool| {
            costs.iter().filter(|cost| is_wanted(&cost.flaw)).map(|cost| cost.weight.points()).sum()
        };
        Self {
            text: sum(&|flaw| *flaw == Flaw::UnreadLine || flaw.is_like(decided)),
            shape: sum(&|flaw| matches!(flaw, Flaw::NameWithoutRule | Flaw::UnusedHead)),
        }
    }

    fn total(self) -> u32 {
        self.text + self.shape
    }
}

/// Replaces `parsed` by the best reading of its text.
pub(crate) fn judge(parsed: &mut Parsed) -> Vec<Decision> {
    let mut decisions = Vec::new();
    if parsed.text.len_bytes() > MOST_BYTES_JUDGED || !can_be_misread(parsed) {
        return decisions;
    }
    let text = String::from(&parsed.text);
    let mut last_tried = Flaw::UnreadLine;
    while let Some((decision, better)) = improve(&View::new(&text, parsed, &decisions), &mut last_tried) {
        // The choices for one format mean nothing in another.
        if better.notation.kind != parsed.notation.kind {
            decisions.clear();
        }
        decisions.push(decision);
        *parsed = better;
    }
    decisions
}

/// The first cheaper reading. Only flaws that come after `last_tried` are tried, so the search ends.
fn improve(view: &View, last_tried: &mut Flaw) -> Option<(Decision, Parsed)> {
    let costs = costs::of(view);
    for cost in &costs {
        if cost.flaw < *last_tried || cost.flaw.is_like(last_tried) || cost.weight == Weight::Unproven {
            continue;
        }
        let Some(proposal) = propose(view, cost) else { continue };
        *last_tried = cost.flaw.clone();
        if let Some(better) = decide(view, cost, proposal, Bill::new(&costs, &cost.flaw)) {
            return Some(better);
        }
    }
    None
}

fn decide(view: &View, cost: &Cost, proposal: Proposal, present: Bill) -> Option<(Decision, Parsed)> {
    let (better, bill) = try_reading(view, &proposal.other, &cost.flaw)?;
    if bill.total() >= present.total() {
        return None;
    }
    let question = Question::new(cost.span, proposal.other, proposal.present).since(proposal.reason);
    // A hanging line could not be read at first, and either way to join it would do. So it is always asked about.
    let is_close = cost.flaw == Flaw::HangingLine || present.text < bill.text + Weight::Sure.points();
    Some((Decision { question, is_close }, better))
}

fn try_reading(view: &View, choice: &Choice, decided: &Flaw) -> Option<(Parsed, Bill)> {
    // The EBNF reader accepts no choices from the judge, so only a change of format can be tried.
    if view.notation.kind == Family::Ebnf && !matches!(choice, Choice::Format(_)) {
        return None;
    }
    let choices: Vec<Choice> = view.chosen().cloned().chain([choice.clone()]).collect();
    let other = read_with(view.text, view.parsed, &choices);
    let bill = Bill::new(&costs::of(&View::new(view.text, &other, view.decisions)), decided);
    (!other.tree.rules.is_empty()).then_some((other, bill))
}

/// A question for each flaw that the best reading still has.
pub(super) fn undecided(view: &View) -> Vec<Question> {
    let costs = costs::of(view);
    let of_one_flaw = costs.chunk_by(|one, next| one.flaw.is_like(&next.flaw));
    let ask = |places: &[Cost]| {
        let first = &places[0];
        let Proposal { present, other, reason } = propose(view, first)?;
        let question = Question::new(first.span, present, other).since(reason);
        Some(question.guarding(places.iter().map(|cost| cost.span).collect()).mild())
    };
    of_one_flaw.filter(|places| places[0].is_worth_asking()).filter_map(ask).collect()
}

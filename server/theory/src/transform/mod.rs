//! Whole-grammar transformations, one a file, and the steps that they share.

mod chomsky;
pub(crate) mod direct_recursion;
pub(crate) mod epsilon;
mod greibach;
mod greibach_corners;
mod hidden_recursion;
mod hoist;
mod left_corner;
pub(crate) mod left_factor;
mod left_recursion;
mod merge;
pub(crate) mod new_start;
mod ordering;
pub(crate) mod split;
pub(crate) mod stand_ins;
pub(crate) mod substitute;
pub(crate) mod trie;
mod units;
pub(crate) mod useless;

use crate::draft::{Draft, Outcome};
use crate::{Cancel, Declined, Derivable, Form, Grammar, Rewrite};

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Give L − {ε}, as textbooks do.
    pub drop_empty: bool,
    pub record_steps: bool,
    pub cancel: Cancel,
}

/// Up to this size a grammar is taken for an exercise, and gets the textbook method if that stays small.
const TEXTBOOK_SIZE: usize = 150;

/// An equivalent grammar that has `form`. One that has it already comes back unchanged.
pub fn transform(grammar: &Grammar, form: Form, options: &Options) -> Result<Rewrite, Declined> {
    let mut draft = Draft::new(grammar, options);
    let drops = options.drop_empty && {
        let nullable = Derivable::nullable(grammar);
        grammar.roots().iter().any(|&root| nullable.contains(root))
    };
    if drops {
        epsilon::remove_all(&mut draft, epsilon::EmptySentence::Drop)?;
    } else if form.first_breach(grammar).is_none() {
        return draft.finish();
    }
    let keep = epsilon::EmptySentence::Keep;
    match form {
        Form::NoUseless => useless::remove(&mut draft)?,
        Form::NoEpsilon => epsilon::remove_all(&mut draft, keep)?,
        Form::NoUnits => units::remove(&mut draft)?,
        Form::Simplified => simplify(&mut draft)?,
        Form::Chomsky => chomsky::convert(&mut draft)?,
        Form::Greibach => greibach::convert(&mut draft)?,
        Form::NoLeftRecursion => left_recursion::remove(&mut draft)?,
        Form::LeftFactored => left_factor::factor_all(&mut draft)?,
    }
    new_start::take_back_if_needless(&mut draft, grammar.roots())?;
    draft.finish()
}

/// Each step can create work only for the later ones, hence this order.
fn simplify(draft: &mut Draft) -> Outcome {
    if new_start::only_useless_rules_call_for_one(&draft.grammar()) {
        useless::remove(draft)?;
    }
    epsilon::remove_all(draft, epsilon::EmptySentence::Keep)?;
    units::remove_where_reachable(draft)?;
    useless::remove(draft)
}

/// Runs the method made for real grammars, unless the grammar is an exercise and the textbook's
/// answer is at most `slack` times as large, or is itself no larger than an exercise.
fn prefer_textbook(
    draft: &mut Draft,
    slack: usize,
    textbook: impl FnOnce(&mut Draft) -> Outcome,
    scalable: impl FnOnce(&mut Draft) -> Outcome,
) -> Outcome {
    let by_the_book = (draft.size() <= TEXTBOOK_SIZE).then(|| draft.attempt(20 * TEXTBOOK_SIZE, textbook));
    scalable(draft)?;
    let largest = TEXTBOOK_SIZE.max(slack * draft.size());
    if let Some(answer) = by_the_book.flatten().filter(|answer| answer.size() <= largest) {
        *draft = answer;
    }
    Ok(())
}

//! Whole-grammar transformations, one a file, and the steps that they share.
//!
//! Each file opens with its idea, a worked example, its cost and its source. An example has a grammar on the
//! left and the result on the right, and runs as the test at the end of the file. Every step changes a
//! [`Draft`] in place. `draft.stage` names a step for `--steps`, `draft.set` replaces a rule, and
//! `draft.reserve` stops the work if the result would be too large or is no longer wanted.

mod chomsky;
mod corner_plan;
pub(crate) mod direct_recursion;
pub(crate) mod epsilon;
mod greibach;
mod greibach_corners;
mod hidden_recursion;
mod hoist;
mod ladders;
mod left_corner;
pub(crate) mod left_factor;
pub(crate) mod left_recursion;
pub(crate) mod merge;
pub(crate) mod new_start;
mod non_empty;
mod optional;
mod ordering;
mod simplify;
pub(crate) mod split;
pub(crate) mod stand_ins;
mod subsets;
pub(crate) mod substitute;
mod textbook;
pub(crate) mod trie;
mod unit_closures;
pub(crate) mod units;
pub(crate) mod useless;
pub(crate) mod weighted_units;

use self::epsilon::EmptySentence;
use crate::book::Book;
use crate::draft::{Draft, Outcome};
use crate::{Declined, Derivable, Form, Grammar, Options, Rewrite};

/// An equivalent grammar that has `form`. One that has it already comes back unchanged.
pub fn transform(grammar: &Grammar, form: Form, options: &Options) -> Result<Rewrite, Declined> {
    transform_by(Book::default(), grammar, form, options)
}

pub fn transform_by(
    book: Book,
    grammar: &Grammar,
    form: Form,
    options: &Options,
) -> Result<Rewrite, Declined> {
    let mut draft = Draft::new(grammar, options);
    draft.book = book;
    give_form(&mut draft, grammar, form, options)?;
    draft.finish()
}

/// `draft` is a fresh one of `grammar`.
pub(crate) fn give_form(draft: &mut Draft, grammar: &Grammar, form: Form, options: &Options) -> Outcome {
    if options.drop_empty && has_empty_sentence(grammar) {
        epsilon::remove_all(draft, EmptySentence::Drop)?;
    } else if draft.book.first_breach(form, grammar).is_none() {
        return Ok(());
    }
    match form {
        Form::NoUseless => useless::remove(draft)?,
        Form::NoEpsilon => epsilon::remove_all(draft, EmptySentence::Keep)?,
        Form::NoUnits => units::remove(draft)?,
        Form::Simplified => simplify::simplify(draft)?,
        Form::Chomsky => chomsky::convert(draft)?,
        Form::Greibach => greibach::convert(draft)?,
        Form::NoLeftRecursion => left_recursion::remove(draft)?,
        Form::LeftFactored => left_factor::factor_all(draft)?,
    }
    new_start::take_back_if_needless(draft, grammar.roots())
}

pub(crate) fn has_empty_sentence(grammar: &Grammar) -> bool {
    let nullable = Derivable::nullable(grammar);
    grammar.roots().iter().any(|&root| nullable.contains(root))
}

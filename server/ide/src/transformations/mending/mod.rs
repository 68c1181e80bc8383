//! `disambiguate`, `ll1` and "keep this tree": edits that keep the language, and change its trees on purpose.

pub(crate) mod choices;
mod failure;
pub(crate) mod kept_trees;
mod names;
pub(crate) mod ranking;
mod signs;
mod steps;

use grammar_theory::internal::{Mended, Move, disambiguate, to_ll1};
use grammar_theory::{Cancel, Method, Nonterminal, Symbol};

use self::ranking::Ranking;
use crate::edit::reread::after_edits;
use crate::edit::{WriteOptions, rewrite_options, write_rewrite};
use crate::reading::premises;
use crate::refusal::require_whole;
use crate::symbols::equal_constructs::rewritable;
use crate::transformations::Requirement;
use crate::{Analysis, Edit, Refusal, TransformOptions, Transformation, Transformed, compare};

/// Each edit keeps the language by construction. Sentences up to this length are compared as well.
const LONGEST_COMPARED: usize = 8;

/// The result of a transformation, and the order of operators that it had to assume.
pub(crate) type WithAssumption = (Transformed, Option<String>);

/// Like [`Analysis::transform`], with a `precedence` such as `left + -; right ^` for those that take one.
pub fn transform_in_order(
    analysis: &Analysis,
    transformation: Transformation,
    precedence: Option<&str>,
    options: &TransformOptions,
) -> Result<WithAssumption, Refusal> {
    match transformation.goal().filter(|_| !options.drop_empty) {
        Some(goal) => mend(analysis, goal, precedence, options),
        None if precedence.is_some() && transformation.goal().is_none() => {
            Err(Refusal::Impossible("only `disambiguate` and `ll1` take a precedence".to_owned()))
        }
        None => Ok((analysis.transform(transformation, options)?, None)),
    }
}

pub(crate) fn mend(
    analysis: &Analysis,
    goal: Requirement,
    precedence: Option<&str>,
    options: &TransformOptions,
) -> Result<WithAssumption, Refusal> {
    require_mendable(analysis)?;
    if let Some(premise) = premises::of_the_language(analysis) {
        return Err(Refusal::Impossible(premise));
    }
    let (ranking, cancel) = (Ranking::new(analysis, precedence)?, &options.cancel);
    let is_top_down = goal == Requirement::Parser(Method::Ll1);
    if !is_top_down && let Some(settled) = analysis.file_format().settle_conflicts(analysis, &ranking, cancel)
    {
        return settled;
    }

    let mut theory_options = rewrite_options(analysis, cancel.clone());
    theory_options.record_steps |= options.with_steps;
    let order = |head: Nonterminal, bodies: &[Vec<Symbol>]| ranking.levels(head, bodies);
    let search = if is_top_down { to_ll1 } else { disambiguate };
    let mended = search(rewritable(analysis), &order, &theory_options)
        .map_err(|unmended| failure::explain(analysis, unmended))?;
    let (edits, after) = write(analysis, &mended, options)?;
    // Classes and regular expressions may overlap, which the search does not see.
    if let (None | Some(false), reason) = goal.check(&after, cancel) {
        return Err(if cancel.is_cancelled() {
            Refusal::Cancelled
        } else {
            Refusal::Impossible(format!(
                "the best result is not good enough, so nothing is changed ({})",
                reason.unwrap_or_default()
            ))
        });
    }
    let assumed = mended.moves.iter().filter_map(|(made, _)| match made {
        Move::Levels(head, bodies) => ranking.assumption(*head, bodies),
        _ => None,
    });
    let steps =
        if options.with_steps { steps::describe(analysis, &mended, &ranking, options) } else { Vec::new() };
    Ok((Transformed { edits, steps }, in_one_note(assumed)))
}

pub(crate) fn in_one_note(assumed: impl Iterator<Item = String>) -> Option<String> {
    let assumed: Vec<_> = assumed.collect();
    (!assumed.is_empty()).then(|| format!("assumed, weakest first: {}", assumed.join(", and ")))
}

fn require_mendable(analysis: &Analysis) -> Result<(), Refusal> {
    require_whole(analysis)?;
    if analysis.notation().weighted { Err(Refusal::Weighted) } else { Ok(()) }
}

fn write(
    analysis: &Analysis,
    mended: &Mended,
    options: &TransformOptions,
) -> Result<(Vec<Edit>, Analysis), Refusal> {
    if mended.moves.is_empty() {
        return Ok((Vec::new(), after_edits(analysis, &[])?));
    }
    let wishes = names::wishes(analysis, mended);
    let how =
        WriteOptions { ascii_only: options.ascii_only, wishes: Some(&wishes), ..WriteOptions::default() };
    let edits = write_rewrite(analysis, rewritable(analysis), &mended.rewrite, how, &options.cancel)?;
    let after = after_edits(analysis, &edits)?;
    require_same_language(analysis, &after, &options.cancel)?;
    Ok((edits, after))
}

pub(crate) fn require_same_language(
    before: &Analysis,
    after: &Analysis,
    cancel: &Cancel,
) -> Result<(), Refusal> {
    match compare([("the grammar", before), ("the result", after)], LONGEST_COMPARED, cancel, &|_| {}) {
        Ok(verdict) if verdict.is_finding => {
            Err(Refusal::Impossible(format!("it would change the language: {}", verdict.summary)))
        }
        Ok(_) | Err(Refusal::TooLarge(_)) => Ok(()),
        Err(refusal) => Err(refusal),
    }
}

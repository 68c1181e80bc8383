//! `tidy`, for the whole grammar or at one place.

pub(crate) mod names;
mod steps;

use std::borrow::Cow;

use grammar_theory::internal::{Change, Depth, Extent};
use grammar_theory::{Grammar, Weighted};

use super::{TransformOptions, Transformed};
use crate::edit::edits_from;
use crate::edit::reread::after_edits;
use crate::edit::{WriteOptions, rewrite_options, write_rewrite, write_weighted};
use crate::symbols::equal_constructs::{rewritable, with_equal_constructs_merged};
use crate::weights::{complete_weights, weight_refusal};
use crate::{Analysis, Edit, Refusal};

/// Each round makes the grammar smaller, and a real file needs two at most.
const MOST_ROUNDS: usize = 16;

/// Constructs that one round has changed may be equal once they are read back, so a file with constructs is tidied
/// until nothing changes.
pub(super) fn tidy(analysis: &Analysis, options: &TransformOptions) -> Result<Transformed, Refusal> {
    let mut changes = Vec::new();
    let mut edits = one_round(analysis, options, &mut changes)?;
    for _ in 1..MOST_ROUNDS {
        if edits.is_empty() || !analysis.has_constructs() {
            break;
        }
        let tidied = after_edits(analysis, &edits)?;
        let more = one_round(&tidied, options, &mut changes)?;
        if more.is_empty() {
            break;
        }
        let text = String::from(analysis.document().text());
        let result = crate::apply(&String::from(tidied.document().text()), &more);
        edits = edits_from(&text, result);
    }
    Ok(Transformed { edits, steps: steps::under_headings(&changes) })
}

fn one_round(
    analysis: &Analysis,
    options: &TransformOptions,
    described: &mut Vec<(&'static str, String)>,
) -> Result<Vec<Edit>, Refusal> {
    let to_depth = |depth| tidy_at(analysis, Extent::Whole(depth), options);
    let (edits, changes) = if analysis.file_format().has_code(analysis) {
        // A parser would run other actions without a derived production. Of the rest, do as much as its code allows.
        to_depth(Depth::Names).or_else(|_| to_depth(Depth::Repeats)).or_else(|_| to_depth(Depth::Useless))?
    } else {
        to_depth(Depth::Everything)?
    };
    if options.with_steps && !edits.is_empty() {
        described.extend(changes.iter().filter_map(|change| steps::describe(analysis, change)));
    }
    Ok(edits)
}

pub(crate) fn tidy_at(
    analysis: &Analysis,
    extent: Extent,
    options: &TransformOptions,
) -> Result<(Vec<Edit>, Vec<Change>), Refusal> {
    let old = starting_grammar(analysis);
    let (result, changes) = in_theory(analysis, &old, extent, options)?;
    let how =
        WriteOptions { ascii_only: options.ascii_only, changes_in_place: true, ..WriteOptions::default() };
    let edits = if changes.is_empty() {
        Vec::new()
    } else if result.weights.is_empty() {
        write_rewrite(analysis, &old, &result.rewrite, how, &options.cancel)?
    } else {
        write_weighted(analysis, &result, how, &options.cancel)?
    };
    Ok((edits, changes))
}

/// What tidying `extent` would change first. No edit is computed.
pub(crate) fn first_change(analysis: &Analysis, extent: Extent) -> Option<Change> {
    let (_, changes) =
        in_theory(analysis, &starting_grammar(analysis), extent, &TransformOptions::default()).ok()?;
    changes.into_iter().next()
}

/// The first thing that `tidy` would change, in words.
pub(super) fn first_clutter(analysis: &Analysis) -> Option<String> {
    let options = TransformOptions { with_steps: true, ..TransformOptions::default() };
    match tidy(analysis, &options) {
        Ok(tidied) => tidied.steps.get(1).map(|line| line.trim_start_matches([' ', '-']).replace("  ", ": ")),
        Err(refusal) => Some(refusal.to_string()),
    }
}

fn starting_grammar(analysis: &Analysis) -> Cow<'_, Grammar> {
    if analysis.has_constructs() {
        Cow::Owned(with_equal_constructs_merged(analysis))
    } else {
        Cow::Borrowed(rewritable(analysis))
    }
}

fn in_theory(
    analysis: &Analysis,
    old: &Grammar,
    extent: Extent,
    options: &TransformOptions,
) -> Result<(Weighted, Vec<Change>), Refusal> {
    let weights = complete_weights(analysis)?.map(|weights| &weights.values[..]);
    let options = rewrite_options(analysis, options.cancel.clone());
    grammar_theory::internal::tidy(old, weights, &names::kinds(analysis), extent, &options)
        .map_err(|error| weight_refusal(analysis, error))
}

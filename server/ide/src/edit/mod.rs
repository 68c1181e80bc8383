//! From an intended grammar to the smallest text edits that write it.

pub(crate) mod intended;
mod lexicon;
pub(crate) mod lists;
mod naming;
mod options;
pub(crate) mod placement;
pub(crate) mod raising;
pub(crate) mod reread;
mod same_rules;
mod same_weights;
mod stale_derivations;
pub(crate) mod start;
mod starts;
mod verify;

use grammar_syntax::{Edit, MOST_BYTES, Span, merged, trimmed};
use grammar_theory::{Cancel, Grammar, Nonterminal, Options, Production, Rewrite, Weighted};

pub(crate) use self::lexicon::Lexicon;
pub(crate) use self::options::{Constructs, Wishes, WriteOptions};
use self::placement::Placement;
pub(crate) use self::raising::Rules;
use self::raising::{Patcher, raise, write_constructs};
pub(crate) use self::verify::{Intent, Repair};
use crate::reading::gate;
use crate::weights::complete_weights;
use crate::{Analysis, Refusal};

/// The edits that turn the file into `rewrite`, checked by reading them back. `rewrite` was made from `old`.
pub(crate) fn write_rewrite(
    analysis: &Analysis,
    old: &Grammar,
    rewrite: &Rewrite,
    how: WriteOptions,
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    gate::require_needed_rules(analysis, &rewrite.grammar)?;
    if analysis.notation().operators().is_none() {
        let lexicon = Lexicon::with_wishes(analysis, rewrite, how.ascii_only, &|_| false, how.wishes);
        return write_placed(
            analysis,
            rewrite,
            &lexicon,
            &Placement::new(analysis, old, rewrite, &lexicon),
            cancel,
        );
    }

    let adapted = analysis.file_format().adapt_rewrite(analysis, rewrite);
    let raised = raise(analysis, old, adapted.as_ref().unwrap_or(rewrite), how)?;
    let is_construct = |symbol: Nonterminal| raised.constructs[symbol].is_some();
    let mut lexicon =
        Lexicon::with_wishes(analysis, &raised.rewrite, how.ascii_only, &is_construct, how.wishes);
    write_constructs(analysis, &raised, &mut lexicon);

    let (text, tree) = (String::from(analysis.document().text()), analysis.tree());
    let mut placement = Placement::new(analysis, old, &raised.rewrite, &lexicon);
    // Redundant parentheses, as in `( a b )`, leave no trace in the productions. Rewrite such an alternative to drop
    // them.
    let is_respelt = |production: Production| {
        let alternative = &tree.alternatives[analysis.sources.alternative_of(production)];
        how.constructs == Constructs::None && tree.parts_of(alternative).has_operators()
    };
    let patcher = Patcher { analysis, old, raised: &raised, lexicon: &lexicon, text: &text };
    placement.patch(&patcher, is_respelt);
    if how.changes_in_place {
        placement.change_in_place(&patcher);
    }
    write_placed(analysis, &raised.rewrite, &lexicon, &placement, cancel)
}

/// Like [`write_rewrite`], for a file without constructs and a rewrite that may use further terminals.
pub(crate) fn write_with_terminals(
    analysis: &Analysis,
    rewrite: &Rewrite,
    names: &[impl AsRef<str>],
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    let mut lexicon = Lexicon::for_rewrite(analysis, rewrite, false, &|_| false);
    lexicon.add_terminals(analysis, names);
    write_placed(
        analysis,
        rewrite,
        &lexicon,
        &Placement::new(analysis, &analysis.grammar, rewrite, &lexicon),
        cancel,
    )
}

/// Like [`write_rewrite`], for a rewrite that has weights.
pub(crate) fn write_weighted(
    analysis: &Analysis,
    weighted: &Weighted,
    how: WriteOptions,
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    let rewrite = &weighted.rewrite;
    gate::require_needed_rules(analysis, &rewrite.grammar)?;
    let lexicon = Lexicon::for_rewrite(analysis, rewrite, how.ascii_only, &|_| false);
    let mut placement = Placement::new(analysis, &analysis.grammar, rewrite, &lexicon);
    placement.weigh(&weighted.weights);
    write_placed(analysis, rewrite, &lexicon, &placement, cancel)
}

fn write_placed(
    analysis: &Analysis,
    rewrite: &Rewrite,
    lexicon: &Lexicon,
    placement: &Placement,
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    if analysis.notation().weighted && placement.weights.is_none() && !placement.only_removes_whole_rules() {
        return Err(complete_weights(analysis).err().unwrap_or(Refusal::Weighted));
    }
    analysis.file_format().check_rewrite(analysis, rewrite, lexicon, placement)?;
    let bytes =
        placement.new_productions().map(|p| lexicon.least_length(rewrite.grammar.body(p))).sum::<usize>();
    if bytes > MOST_BYTES {
        return Err(too_many_bytes(bytes));
    }
    let text = String::from(analysis.document().text());
    let lines = analysis.document().lines(&text);
    let mut edits = starts::redeclare(analysis, lines, rewrite.grammar.roots(), lexicon);
    edits.extend(analysis.document().revise(&text, &placement.revision(&text, lexicon)));
    let edits = trimmed(&text, merged(edits));
    if cancel.is_cancelled() {
        return Err(Refusal::Cancelled);
    }
    gate::admit_deletions(analysis, &edits)?;
    let mut intent = Intent::new(analysis, &rewrite.grammar, lexicon);
    intent.is_rewrite = true;
    intent.weights = placement.weights;
    intent.check(&text, edits, Repair::WithPins)
}

fn too_many_bytes(bytes: usize) -> Refusal {
    Refusal::TooLarge(format!("the result would have at least {bytes} bytes, and the limit is {MOST_BYTES}"))
}

/// The options for any rewrite of this file. If the file has code, steps are recorded, to check that none is lost.
pub(crate) fn rewrite_options(analysis: &Analysis, cancel: Cancel) -> Options {
    Options { record_steps: analysis.file_format().has_code(analysis), cancel, ..Options::default() }
}

/// Fails if the file's format cannot accept `rewrite`. No edit is computed.
pub(crate) fn check_rewrite(analysis: &Analysis, rewrite: &Rewrite) -> Result<(), Refusal> {
    let lexicon = Lexicon::for_rewrite(analysis, rewrite, true, &|_| false);
    let placement = Placement::new(analysis, &analysis.grammar, rewrite, &lexicon);
    analysis.file_format().check_rewrite(analysis, rewrite, &lexicon, &placement)
}

/// Edits that turn `old` into `new`, and leave alone what the two share at each end.
pub(crate) fn edits_from(old: &str, new: String) -> Vec<Edit> {
    trimmed(old, vec![Edit { span: Span::new(0, old.len()), text: new }])
}

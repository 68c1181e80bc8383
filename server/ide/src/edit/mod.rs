//! From an intended grammar to the smallest text edits that write it.

mod actions_kept;
mod code_kept;
mod convert;
mod expansion;
mod format;
mod lexicon;
mod lists;
mod manner;
mod naming;
mod placement;
mod raising;
mod same_parser;
mod same_rules;
mod same_weights;
mod starts;
mod verify;
mod yacc_lists;

use grammar_syntax::{Edit, Family, MOST_BYTES, merged, trimmed};
use grammar_theory::{Cancel, Grammar, Nonterminal, Production, Rewrite, Weighted};

pub(crate) use self::code_kept::{code_in_the_way, require_code_kept};
pub use self::convert::Target;
pub(crate) use self::lexicon::Lexicon;
pub(crate) use self::manner::{Constructs, Manner};
use self::placement::Placement;
pub(crate) use self::raising::Rules;
use self::raising::{Patcher, raise, write_constructs};
pub(crate) use self::verify::{Intent, Repair};
use crate::reading::gate;
use crate::{Analysis, Refusal};

/// The checked edits that turn the file into `rewrite`, which was made from `old`.
pub(crate) fn write_rewrite(
    analysis: &Analysis,
    old: &Grammar,
    rewrite: &Rewrite,
    manner: Manner,
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    gate::require_needed_rules(analysis, &rewrite.grammar)?;
    if analysis.notation().operators().is_none() {
        let lexicon = Lexicon::for_rewrite(analysis, rewrite, manner.ascii_only, &|_| false);
        require_enough_capitals(analysis, &lexicon)?;
        return write_placed(
            analysis,
            rewrite,
            &lexicon,
            &Placement::new(analysis, old, rewrite, &lexicon),
            cancel,
        );
    }

    let with_root = starts::under_the_name_root(analysis, rewrite);
    let raised = raise(analysis, old, with_root.as_ref().unwrap_or(rewrite), manner)?;
    let is_construct = |symbol: Nonterminal| raised.constructs[symbol].is_some();
    let mut lexicon = Lexicon::for_rewrite(analysis, &raised.rewrite, manner.ascii_only, &is_construct);
    write_constructs(analysis, &raised, &mut lexicon);

    let (text, tree) = (String::from(analysis.document().text()), analysis.tree());
    let mut placement = Placement::new(analysis, old, &raised.rewrite, &lexicon);
    // Parentheses around one branch are in no production, and would otherwise stay.
    let is_respelt = |production: Production| {
        let alternative = &tree.alternatives[analysis.sources.alternative_of(production)];
        manner.constructs == Constructs::None && tree.parts_of(alternative).has_operators()
    };
    placement.patch(&Patcher { analysis, old, raised: &raised, lexicon: &lexicon, text: &text }, is_respelt);
    write_placed(analysis, &raised.rewrite, &lexicon, &placement, cancel)
}

/// The same for a rewrite that has kept the weights.
pub(crate) fn write_weighted(
    analysis: &Analysis,
    weighted: &Weighted,
    manner: Manner,
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    let rewrite = &weighted.rewrite;
    gate::require_needed_rules(analysis, &rewrite.grammar)?;
    let lexicon = Lexicon::for_rewrite(analysis, rewrite, manner.ascii_only, &|_| false);
    let mut placement = Placement::new(analysis, &analysis.grammar, rewrite, &lexicon);
    placement.weigh(&weighted.weights);
    write_placed(analysis, rewrite, &lexicon, &placement, cancel)
}

fn require_enough_capitals(analysis: &Analysis, lexicon: &Lexicon) -> Result<(), Refusal> {
    if analysis.notation().kind() == Family::Jflap
        && lexicon.order.iter().any(|&symbol| lexicon.name(symbol).len() > 1)
    {
        let needed = analysis.named().count() + lexicon.order.len();
        return Err(Refusal::Impossible(format!(
            "JFLAP has 26 nonterminals, and the result needs {needed}; `cfgls convert` gives a notation with more"
        )));
    }
    Ok(())
}

fn write_placed(
    analysis: &Analysis,
    rewrite: &Rewrite,
    lexicon: &Lexicon,
    placement: &Placement,
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    if analysis.notation().weighted && placement.weights.is_none() && !placement.only_removes_whole_rules() {
        return Err(analysis.complete_weights().err().unwrap_or(Refusal::Weighted));
    }
    if analysis.notation().is_program() {
        code_kept::check(analysis, rewrite, placement)?;
    }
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

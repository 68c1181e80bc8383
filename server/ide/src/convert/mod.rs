//! Writing a file again in another notation, with its comments.
//!
//! `print` does that where the target has all that the file uses. Otherwise the file first goes through steps
//! that keep its language, each of which is read back: what the target lacks is spelt out with groups, and then
//! constructs become rules.

mod comments;
mod constructs;
mod jflap;
mod latex;
mod names;
pub(crate) mod pda;
mod printer;
pub(crate) mod regex;
mod spell_out;
mod spelling;
mod spelt;
mod target;
mod w3c;
pub(crate) mod weights;

use grammar_syntax::{Document, Edit, Family, Span, apply, is_newline};
use grammar_theory::{Cancel, Form, Nonterminal};

pub use self::target::Target;
use crate::edit::edits_from;
use crate::edit::intended::with_rule_added;
use crate::edit::reread::{after_edits, reread};
use crate::edit::{Intent, Lexicon, Repair};
use crate::formats::gbnf::ROOT;
use crate::reading::gate;
use crate::refusal::require_whole;
use crate::transformations::expansion::expand_all;
use crate::transformations::transform;
use crate::wording::approximation::approximation;
use crate::{Analysis, Refusal, TransformOptions, Transformation};

pub(crate) fn convert(analysis: &Analysis, target: Target, ascii_only: bool) -> Result<Vec<Edit>, Refusal> {
    require_whole(analysis)?;
    if analysis.notation().weighted && !target.has_weights() {
        return Err(Refusal::Impossible(format!("{} has no place for the weights", target.title())));
    }
    if target == Target::Yacc && analysis.file_format().has_code(analysis) {
        return Ok(Vec::new());
    }
    let text = String::from(analysis.document().text());
    gate::require_explained(analysis, Span::new(0, text.len()))?;
    let mut converted = match prepared_for(analysis, target, ascii_only)? {
        Some(prepared) => print_in(&prepared, target, ascii_only)?,
        None => print_in(analysis, target, ascii_only)?,
    };
    if target == Target::Gbnf {
        converted = loadable(converted)?;
    }
    Ok(edits_from(&text, converted))
}

pub(crate) fn would_lose_code_by_conversion(analysis: &Analysis) -> bool {
    analysis.file_format().has_code(analysis)
}

/// For a result that is made from the productions alone.
fn require_an_exact_language(analysis: &Analysis) -> Result<(), Refusal> {
    require_whole(analysis)?;
    approximation(analysis).map_or(Ok(()), |reason| Err(Refusal::Impossible(reason)))
}

/// The same grammar without what `target` lacks, if it has any of that.
fn prepared_for(analysis: &Analysis, target: Target, ascii_only: bool) -> Result<Option<Analysis>, Refusal> {
    if let Some(refusal) = analysis.file_format().objection_to_target(analysis, target) {
        return Err(refusal);
    }
    let mut prepared = None;
    if spell_out::is_needed(analysis, target) {
        // In cfgls's own dialect, a group of literals can be written anywhere.
        let own = reread(&print_in(analysis, Target::Ebnf, ascii_only)?, Some(Family::Ebnf))?;
        let (edits, leaves) = spell_out::edits(&own, target)?;
        let after = after_edits(&own, &edits)?;
        spelt::require_leaves(&after, &leaves)?;
        prepared = Some(after);
    }
    let current = prepared.as_ref().unwrap_or(analysis);
    if !matches!(target, Target::Ebnf | Target::Gbnf) && current.has_constructs() {
        prepared = Some(after_edits(current, &expand_all(current, ascii_only, &Cancel::default())?)?);
    }
    Ok(prepared)
}

/// The whole new text.
fn print_in(analysis: &Analysis, target: Target, ascii_only: bool) -> Result<String, Refusal> {
    let text = String::from(analysis.document().text());
    let weight = if analysis.notation().weighted && target != Target::Yacc { " [1.0]" } else { "" };
    let sample = Document::claimed(&format!("{}{weight}", target.sample()), target.claim());
    let mut lexicon = Lexicon::new(analysis);
    lexicon.notation = sample.notation();
    spelling::respell(analysis, target, &mut lexicon, ascii_only)?;
    let mut intended = None;
    if target == Target::Gbnf && lexicon.name(analysis.grammar.start()) != ROOT {
        let root = Nonterminal::new(analysis.grammar.nonterminal_count());
        lexicon.set(root.into(), ROOT.to_owned(), ROOT.to_owned());
        intended = Some(
            with_rule_added(&analysis.grammar, root, analysis.grammar.start().into()).with_roots(&[root]),
        );
    }

    let lines = analysis.document().lines(&text);
    let printed = if target == Target::Jflap {
        jflap::print(analysis, lines, &lexicon)
    } else {
        printer::print(analysis, lines, target, &lexicon, &sample)
    };
    let ends_line = text.ends_with(is_newline) || analysis.file_format().is_markup();
    let top = if text.starts_with('\u{feff}') { '\u{feff}'.len_utf8() } else { 0 };
    let whole = Edit {
        span: Span::new(top, text.len()),
        text: printed.join(lines.newline) + if ends_line { lines.newline } else { "" },
    };
    let mut intent = Intent::new(analysis, intended.as_ref().unwrap_or(&analysis.grammar), &lexicon);
    intent.sample = Some(&sample);
    Ok(apply(&text, &intent.check(&text, vec![whole], Repair::WithPins)?))
}

/// Makes GBNF that llama.cpp can load: removes left recursion, and fails on anything else that it would reject.
fn loadable(mut text: String) -> Result<String, Refusal> {
    let mut analysis = reread(&text, Target::Gbnf.claim())?;
    if analysis.left_recursion().productions().next().is_some() {
        let edits =
            transform(&analysis, Transformation::to(Form::NoLeftRecursion), &TransformOptions::default())?
                .edits;
        text = apply(&text, &edits);
        analysis = reread(&text, Target::Gbnf.claim())?;
    }
    analysis
        .file_format()
        .objection(&analysis)
        .map_or(Ok(text), |objection| Err(Refusal::Impossible(objection)))
}

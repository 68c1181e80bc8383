//! Which names a nonterminal can be given.

use grammar_syntax::internal::{Style, style};
use grammar_syntax::{is_compact_name, is_empty_spelling, is_name, is_nltk_name};

use crate::Analysis;

pub(crate) const TAKEN_BY_A_NONTERMINAL: &str = "is the name of another nonterminal";

pub(crate) fn is_a_nonterminal(analysis: &Analysis, name: &str) -> bool {
    analysis.named().any(|other| analysis.name(other) == name)
}

/// Why a nonterminal cannot be called `name`, in words that follow the name. `of_the_format` is the format's own reason.
pub(crate) fn usual_objection(
    analysis: &Analysis,
    name: &str,
    is_angled: bool,
    of_the_format: Option<&'static str>,
) -> Option<&'static str> {
    let (grammar, notation) = (&analysis.grammar, analysis.notation());
    let is_nltk = style(notation) == Style::Nltk
        && grammar.nonterminals().all(|other| is_nltk_name(analysis.name(other)));
    let objection = if is_a_nonterminal(analysis, name) {
        TAKEN_BY_A_NONTERMINAL
    } else if is_angled && (name.is_empty() || name.contains(['<', '>', '|', '\n', '\r'])) {
        "cannot stand between `<` and `>`"
    } else if is_angled {
        return None;
    } else if analysis.terminals().any(|terminal| analysis.written(terminal) == name) {
        "is the name of a terminal"
    } else if let Some(objection) = of_the_format {
        objection
    } else if !(is_name(name) || notation.operators().is_some() && name.split(' ').all(is_name)) {
        "is not a name: use letters, digits, `_`, `-` or primes"
    } else if notation.compact && !is_compact_name(name) {
        "would be read as several symbols: use one capital, with digits or primes"
    } else if is_empty_spelling(name) {
        "is a way to write the empty body"
    } else if is_nltk && !is_nltk_name(name) {
        "is not a name that NLTK reads"
    } else {
        return None;
    };
    Some(objection)
}

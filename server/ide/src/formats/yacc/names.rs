//! The names that Bison reads, and how an action refers to one.

use grammar_syntax::{Mark, MarkKind, Span, Spelling, is_yacc_name};

use super::BUILT_IN_TOKENS;
use crate::Analysis;
use crate::symbols::legal_names::{TAKEN_BY_A_NONTERMINAL, is_a_nonterminal};

/// In an action, a name with a dot or a dash needs brackets: `$[a.b]`.
pub(super) fn name_at(analysis: &Analysis, span: Span, name: &str) -> String {
    let is_reference =
        analysis.tree().marks_in(span).iter().any(|mark| matches!(mark.kind, MarkKind::Reference(_)));
    let has_brackets = || analysis.document().text().byte(span.start as usize - 1) == b'[';
    if is_reference && name.contains(['.', '-']) && !has_brackets() {
        format!("[{name}]")
    } else {
        name.to_owned()
    }
}

pub(super) fn objection(analysis: &Analysis, name: &str) -> Option<&'static str> {
    let known = analysis.document().names().find(name, Spelling::Bare);
    let is_label = |mark: &Mark| known.is_some_and(|known| mark.kind == MarkKind::Label(known));
    if is_a_nonterminal(analysis, name) {
        Some(TAKEN_BY_A_NONTERMINAL)
    } else if !is_yacc_name(name) {
        Some("is not a name that Bison reads: use ASCII letters, digits, `_`, `.` and `-`")
    } else if BUILT_IN_TOKENS.contains(&name)
        || known.is_some_and(|known| analysis.symbols.of(known).is_some())
    {
        Some("is the name of a token")
    } else if analysis.tree().marks.iter().any(is_label) {
        Some("is a name that an action gives to a value")
    } else {
        None
    }
}

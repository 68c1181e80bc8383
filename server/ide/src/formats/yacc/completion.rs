//! Completion in a Yacc file: its directives, and nothing within code.

use grammar_syntax::{Mark, MarkKind};

use crate::Analysis;
use crate::features::completion::item::{Completion, directives, keyword};

pub(super) fn is_in_code(analysis: &Analysis, offset: u32) -> bool {
    let is_around = |mark: &&Mark| {
        matches!(mark.kind, MarkKind::Action { .. } | MarkKind::ForTheParser)
            && mark.span.start < offset
            && offset <= mark.span.end
    };
    let Some(mark) = analysis.tree().marks.iter().find(is_around) else { return false };
    let text = analysis.document().slice(mark.span);
    let (before, after) = text.split_at((offset - mark.span.start) as usize);
    let is_epilogue = !text.starts_with(['%', '{']);
    is_epilogue || (before.contains('{') && after.contains('}'))
}

pub(super) fn yacc_directives(analysis: &Analysis, offset: u32) -> Vec<Completion> {
    if analysis.tree().marks.iter().any(|mark| mark.kind == MarkKind::Separator && mark.span.end < offset) {
        return vec![keyword("%empty", "the empty body"), keyword("%prec", "take the precedence of a token")];
    }
    let mut items = directives();
    items.extend([
        keyword("%type", "give symbols a type"),
        keyword("%left", "operators that group from the left"),
        keyword("%right", "operators that group from the right"),
        keyword("%nonassoc", "operators that do not group"),
        keyword("%precedence", "a level of precedence alone"),
        keyword("%expect", "how many shift/reduce conflicts are meant"),
    ]);
    items
}

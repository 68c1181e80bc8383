//! Changes to a text.

use crate::Span;

/// Replaces `span` by `text`. The edits of a list are sorted, and neither overlap nor touch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

impl Edit {
    pub fn insert(at: u32, text: String) -> Self {
        Self { span: Span::at(at), text }
    }
}

pub fn apply(text: &str, edits: &[Edit]) -> String {
    apply_within(text, Span::new(0, text.len()), edits)
}

/// What `span` of `text` becomes. The edits must lie in it.
pub(crate) fn apply_within(text: &str, span: Span, edits: &[Edit]) -> String {
    let mut result =
        String::with_capacity(span.len() + edits.iter().map(|edit| edit.text.len()).sum::<usize>());
    let mut copied = span.start as usize;
    for edit in edits {
        result.push_str(&text[copied..edit.span.start as usize]);
        result.push_str(&edit.text);
        copied = edit.span.end as usize;
    }
    result + &text[copied..span.end as usize]
}

/// Sorts edits and joins those that touch. Insertions at one place keep their order.
pub fn merged(mut edits: Vec<Edit>) -> Vec<Edit> {
    edits.sort_by_key(|edit| edit.span);
    edits.dedup_by(|next, previous| {
        let touches = next.span.start <= previous.span.end;
        if touches {
            previous.span.end = previous.span.end.max(next.span.end);
            previous.text.push_str(&next.text);
        }
        touches
    });
    edits
}

/// Shrinks each edit to the part that it changes, and drops the edits that change nothing.
pub fn trimmed(text: &str, mut edits: Vec<Edit>) -> Vec<Edit> {
    edits.retain_mut(|edit| {
        let (old, new) = (edit.span.of(text), edit.text.as_str());
        // A position inside CRLF means nothing to an editor.
        let same = |(one, other): (char, char)| {
            (one == other && !matches!(one, '\r' | '\n')).then_some(one.len_utf8())
        };
        let prefix: usize = old.chars().zip(new.chars()).map_while(same).sum();
        let suffix: usize =
            old[prefix..].chars().rev().zip(new[prefix..].chars().rev()).map_while(same).sum();
        let changes = old != new;
        edit.span = Span { start: edit.span.start + prefix as u32, end: edit.span.end - suffix as u32 };
        edit.text.truncate(edit.text.len() - suffix);
        edit.text.drain(..prefix);
        changes
    });
    edits
}

//! A stretch of the file on one line.

use grammar_syntax::{Document, Span, is_newline};

/// The text of `span`, with a space for each comment and each line break.
pub(crate) fn one_line(document: &Document, span: Span) -> String {
    let (mut pieces, mut start) = (Vec::new(), span.start);
    for comment in document.tree().comments_in(span) {
        pieces.push(document.slice(Span { start, end: comment.span.start }));
        start = comment.span.end.min(span.end);
    }
    pieces.push(document.slice(Span { start, ..span }));
    let lines = pieces.iter().flat_map(|piece| piece.split(is_newline)).map(str::trim);
    lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join(" ")
}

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

/// `span` with the parentheses right around it, if they are not those of a postfix sign.
pub(crate) fn with_own_parentheses(document: &Document, span: Span) -> Span {
    let text = document.text();
    let before = text.bytes_at(span.start as usize).reversed().take_while(|&byte| byte == b' ').count();
    let after = text.bytes_at(span.end as usize).take_while(|&byte| byte == b' ').count();
    let (open, close) = ((span.start as usize).wrapping_sub(before + 1), span.end as usize + after);
    let is_enclosed = text.get_byte(open) == Some(b'(') && text.get_byte(close) == Some(b')');
    let has_sign =
        || matches!(text.get_char(text.byte_to_char(close + 1)), Some('*' | '∗' | '+' | '?' | '{'));
    if is_enclosed && !has_sign() { Span::new(open, close + 1) } else { span }
}

//! The start of a text, from which its format is chosen.

use crate::Rope;
use crate::characters::{is_newline, up_to};

/// An edit within this many bytes has the format chosen again, so it must show here.
const HEAD_BYTES: usize = 32 << 10;

/// Whether an edit at `offset` can change the head. The character after it decides where that is cut.
pub(crate) fn is_in_head(offset: usize) -> bool {
    offset <= HEAD_BYTES + size_of::<char>()
}

/// Whether the text may go on after `head`, unless its lines are very long.
pub(crate) fn may_be_cut(head: &str) -> bool {
    head.len() > HEAD_BYTES * 7 / 8
}

/// Whole lines, where the text is longer.
pub(crate) fn head_of_text(text: &str) -> &str {
    let head = up_to(text, HEAD_BYTES);
    if head.len() == text.len() { head } else { &head[..head.rfind(is_newline).unwrap_or(head.len())] }
}

pub(crate) fn head_of_rope(text: &Rope) -> String {
    let enough = text.len_bytes().min(HEAD_BYTES + size_of::<char>());
    head_of_text(&String::from(text.slice(..text.byte_to_char(enough)))).to_owned()
}

//! The start of a text, from which its format is chosen.

use crate::Rope;
use crate::characters::{is_newline, up_to};

/// How much of a text decides its format. An edit within this many bytes makes the format be chosen again.
const HEAD_BYTES: usize = 32 << 10;

/// Whether an edit at `offset` can change the head. One more character counts, since it decides where the head is cut.
pub(crate) fn is_in_head(offset: usize) -> bool {
    offset <= HEAD_BYTES + size_of::<char>()
}

/// Whether `head` is long enough to be only the start of its text. One that was cut before a very long line is missed.
pub(crate) fn may_be_cut(head: &str) -> bool {
    head.len() > HEAD_BYTES * 7 / 8
}

/// The first [`HEAD_BYTES`] of `text`. If the text is longer, they are cut back to whole lines.
pub(crate) fn head_of_text(text: &str) -> &str {
    let head = up_to(text, HEAD_BYTES);
    if head.len() == text.len() { head } else { &head[..head.rfind(is_newline).unwrap_or(head.len())] }
}

pub(crate) fn head_of_rope(text: &Rope) -> String {
    let enough = text.len_bytes().min(HEAD_BYTES + size_of::<char>());
    head_of_text(&String::from(text.slice(..text.byte_to_char(enough)))).to_owned()
}

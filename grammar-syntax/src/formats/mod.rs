//! The file formats, one a folder. Each knows how to recognise, read and write its files.

mod format;
pub(crate) mod plain;

pub(crate) use self::format::Format;
pub use self::format::Obstacle;
use self::plain::Plain;
use crate::Rope;
use crate::characters::up_to;

/// In the order in which they are tried. The plain format takes every file, and so comes last.
const FORMATS: &[&dyn Format] = &[&Plain];

/// `head` is the start of the text, up to [`HEAD_BYTES`].
pub(crate) fn recognise(head: &str) -> &'static dyn Format {
    FORMATS.iter().copied().find(|format| format.recognises(head)).unwrap_or(&Plain)
}

/// The format is chosen again at each keystroke, so it must show in this much of the text.
const HEAD_BYTES: usize = 16 << 10;

pub(crate) fn head_of_text(text: &str) -> &str {
    up_to(text, HEAD_BYTES)
}

pub(crate) fn head_of_rope(text: &Rope) -> String {
    text.slice(..text.byte_to_char(text.len_bytes().min(HEAD_BYTES))).into()
}

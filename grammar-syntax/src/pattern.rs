//! Terminals that stand for more than their own text.

use crate::Family;

/// The kinds of such terminals. Each is stored as a bare name that includes its delimiters, which tell it from other
/// names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// `[a-z]`. A range such as `"a".."z"` has the name of its class, and `.` has `[^]`.
    Class,
    /// `/[a-z]+/`
    Regex,
    /// `? any letter ?`, or llama.cpp's `<[1000]>`. It stands for something that cfgls cannot know.
    Opaque,
}

impl Pattern {
    pub(crate) fn of(name: &str, family: Family) -> Option<Self> {
        match name.as_bytes() {
            [b'[', .., b']'] => Some(Pattern::Class),
            [b'/', _, .., b'/'] => Some(Pattern::Regex),
            [b'?', _, .., b'?'] => Some(Pattern::Opaque),
            [b'<', _, .., b'>'] | [b'!', b'<', .., b'>'] if family == Family::Gbnf => Some(Pattern::Opaque),
            _ => None,
        }
    }
}

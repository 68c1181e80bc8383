//! The lexer's position, with the text and the token around it.

use super::token::{Kind, Token};
use crate::characters::{is_newline, is_space, line_end, up_to};
use crate::formats::ebnf::dialect::Dialect;

/// How many bytes ahead a closing delimiter is looked for. The limit keeps lexing a long line linear.
const FURTHEST_CLOSER: usize = 400;

/// A token's kind and length.
pub(super) type Cut = (Kind, usize);

#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub(super) before: &'a str,
    /// The text from here on, which is never empty.
    pub(super) rest: &'a str,
    /// The previous token on this line, not counting comments.
    pub(super) previous: Option<Token>,
    pub(super) dialect: &'a Dialect,
}

impl<'a> Place<'a> {
    pub(super) fn first_length(self) -> usize {
        self.rest.chars().next().map_or(0, char::len_utf8)
    }

    pub(super) fn starts_line(self) -> bool {
        self.previous.is_none()
    }

    pub(super) fn is_indented(self) -> bool {
        self.before.ends_with(|c: char| is_space(c) && c != '\u{feff}')
    }

    pub(super) fn touches(self) -> bool {
        self.previous.is_some_and(|previous| previous.span.end as usize == self.before.len())
    }

    pub(super) fn follows_operand(self) -> bool {
        self.previous.is_some_and(Token::ends_operand)
    }

    pub(super) fn line(self) -> &'a str {
        &self.rest[..line_end(self.rest, 0)]
    }

    /// The rest of the line, cut to at most [`FURTHEST_CLOSER`] bytes.
    pub(super) fn near(self) -> &'a str {
        let near = up_to(self.rest, FURTHEST_CLOSER);
        &near[..near.find(is_newline).unwrap_or(near.len())]
    }
}

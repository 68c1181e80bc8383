//! The blocks of a text, lexed with the default [`Lexing`].

use super::openings::Openings;
use super::state::Lexer;
use super::token::{Lexing, Token};
use crate::Span;

pub(crate) struct Blocks {
    pub(crate) tokens: Vec<Token>,
    /// The span of each block, with the index in `tokens` at which it ends.
    blocks: Vec<(Span, usize)>,
}

impl Blocks {
    /// Lexes up to the end of `text`, or of the first block whose end satisfies `is_last`.
    pub(crate) fn lex(text: &str, openings: &Openings, mut is_last: impl FnMut(u32) -> bool) -> Self {
        let mut this = Self { tokens: Vec::with_capacity(text.len() / 8), blocks: Vec::new() };
        let mut lexer = Lexer::new(text, 0, openings, Lexing::default());
        while let Some(span) = lexer.block(&mut this.tokens) {
            this.blocks.push((span, this.tokens.len()));
            if is_last(span.end) {
                break;
            }
        }
        this
    }

    pub(crate) fn count(&self) -> usize {
        self.blocks.len()
    }

    pub(crate) fn end(&self) -> usize {
        self.blocks.last().map_or(0, |(span, _)| span.end as usize)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Span, &[Token])> {
        let starts = [0].into_iter().chain(self.blocks.iter().map(|&(_, end)| end));
        self.blocks.iter().zip(starts).map(|(&(span, end), start)| (span, &self.tokens[start..end]))
    }
}

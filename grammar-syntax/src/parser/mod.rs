//! Blocks of tokens to rules, in a known notation.

mod alternatives;
mod builder;
mod pieces;
mod symbols;

use self::builder::Builder;
use self::pieces::Pieces;
use crate::lexer::{Lexer, Lexing, Token};
use crate::{Names, Notation, Span, Tree};

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, unreachable_pub, unused)]
    grammar,
    "/parser/grammar.rs"
);

/// The blocks of a text, lexed with the default [`Lexing`].
pub(crate) struct Blocks {
    tokens: Vec<Token>,
    /// Each block, with the end of its tokens.
    blocks: Vec<(Span, usize)>,
}

impl Blocks {
    /// Lexes up to the end of `text`, or of the first block whose end satisfies `is_last`.
    pub(crate) fn lex(text: &str, mut is_last: impl FnMut(u32) -> bool) -> Self {
        let mut this = Self { tokens: Vec::with_capacity(text.len() / 8), blocks: Vec::new() };
        let mut lexer = Lexer::new(text, 0, Lexing::default());
        while let Some(span) = lexer.block(&mut this.tokens) {
            this.blocks.push((span, this.tokens.len()));
            if is_last(span.end) {
                break;
            }
        }
        this
    }

    pub(crate) fn end(&self) -> usize {
        self.blocks.last().map_or(0, |(span, _)| span.end as usize)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Span, &[Token])> {
        let starts = [0].into_iter().chain(self.blocks.iter().map(|&(_, end)| end));
        self.blocks.iter().zip(starts).map(|(&(span, end), start)| (span, &self.tokens[start..end]))
    }
}

pub(crate) fn parse(text: &str, blocks: &Blocks, notation: &Notation, names: &mut Names) -> Tree {
    /// Enough to spread the cost of starting the parser, and few enough to stay in the cache.
    const PIECES_IN_A_BATCH: usize = 1024;
    let mut tree = Tree::default();
    tree.rules.reserve(blocks.blocks.len());
    tree.alternatives.reserve(blocks.blocks.len());
    tree.words.reserve(blocks.tokens.len() / 2);
    let mut pieces = Pieces::new(text, notation);
    let mut relexed = Vec::new();
    for (span, mut tokens) in blocks.iter() {
        if notation.lexing != Lexing::default() {
            relexed.clear();
            let mut lexer = Lexer::new(&text[..span.end as usize], span.start as usize, notation.lexing);
            while lexer.block(&mut relexed).is_some() {}
            tokens = &relexed;
        }
        tree.blocks.push(span.start);
        pieces.add_block(tokens, &mut tree);
        if pieces.list.len() >= PIECES_IN_A_BATCH {
            parse_batch(text, &mut pieces, &mut tree, names);
        }
    }
    parse_batch(text, &mut pieces, &mut tree, names);
    tree.problems.sort_by_key(|problem| problem.span);
    tree
}

fn parse_batch(text: &str, pieces: &mut Pieces, tree: &mut Tree, names: &mut Names) {
    if pieces.list.is_empty() {
        return;
    }
    let tokens = (0..).zip(&pieces.list).map(|(index, piece)| Ok((index, (piece.part, index), index + 1)));
    let outcome =
        grammar::BlockParser::new().parse(&mut Builder::new(text, &pieces.list, tree, names), tokens);
    debug_assert!(outcome.is_ok(), "every statement has an end to recover at");
    pieces.list.clear();
}

//! One rule. Each alternative is parsed alone, so that a mistake in one leaves the others readable.

use super::expression::{Expression, lay_out_parts};
use super::{Builder, grammar};
use crate::characters::line_end;
use crate::empty::names_the_empty_body;
use crate::formats::ebnf::lexer::Kind;
use crate::formats::ebnf::opening::Opening;
use crate::formats::ebnf::pieces::{Piece, Role, range_in_word};
use crate::formats::ebnf::statements::Statement;
use crate::{
    Alternative, Aside, AsideKind, FormatNote, FormatNoteKind, Mistake, ProblemKind, Rule, Span, Spelling,
    Unclear, Word,
};

impl Builder<'_> {
    pub(super) fn rule(&mut self, statement: &Statement, opening: &Opening) {
        let head = self.head(statement, opening);
        let arrow = statement.tokens[opening.arrow].span;
        let pieces = self.cutter().pieces(arrow, statement.body());
        if statement.body().is_empty() {
            self.suspect_a_description(arrow);
        }
        let first = self.tree.alternatives.len() as u32;
        let mut broken = Vec::new();
        let mut after = arrow.end;
        for (alternative, bar) in split_at_outer_bars(&pieces) {
            if !self.alternative(alternative, after) {
                broken.push(alternative);
            }
            after = bar.end;
        }

        let alternatives = first..self.tree.alternatives.len() as u32;
        if alternatives.is_empty() {
            let words = [head].into_iter().chain(words_of(&pieces)).collect();
            return self.tree.asides.push(Aside {
                span: statement.span(),
                kind: AsideKind::BrokenRule,
                words,
            });
        }
        self.tree.rules.push(Rule { span: statement.span(), head, arrow, alternatives });
        for pieces in broken {
            let span = pieces[0].span.to(pieces[pieces.len() - 1].span);
            self.tree.asides.push(Aside {
                span,
                kind: AsideKind::StrayLine,
                words: words_of(pieces).collect(),
            });
        }
    }

    /// `sign ::= // all unary operators`
    fn suspect_a_description(&mut self, arrow: Span) {
        let after = arrow.end as usize;
        let comment = &self.text[after..line_end(self.text, after)];
        if comment.contains(char::is_alphabetic) && !names_the_empty_body(comment) {
            self.cutter().doubt(arrow, Unclear::CommentAsBody);
        }
    }

    fn head(&mut self, statement: &Statement, opening: &Opening) -> Word {
        let tokens = &statement.tokens[opening.head.clone()];
        let span = tokens[0].span.to(tokens[tokens.len() - 1].span);
        let written = span.of(self.text);
        let name = if tokens[0].kind == Kind::Angled {
            self.names.intern(written[1..written.len() - 1].trim(), Spelling::Angled)
        } else if tokens.len() > 1 {
            self.names.intern(&written.split_whitespace().collect::<Vec<_>>().join(" "), Spelling::Bare)
        } else {
            self.names.intern(written, Spelling::Bare)
        };
        if range_in_word(written).is_some() && !self.dialect.heads_like_ranges.contains(written) {
            self.cutter().doubt(span, Unclear::HeadAsRange);
        }
        Word { span, name }
    }

    /// Adds it to the tree, unless it has a mistake. An empty one is at `after`.
    fn alternative(&mut self, pieces: &[Piece], after: u32) -> bool {
        let first_word = self.tree.words.len() as u32;
        if pieces.iter().all(|piece| matches!(piece.role, Role::Symbol(_) | Role::Nothing)) {
            self.tree.words.extend(words_of(pieces));
        } else if let Some(parts) = self.expressions(pieces) {
            lay_out_parts(&parts, &mut self.tree);
        } else {
            return false;
        }
        let written = pieces.first().zip(pieces.last()).map(|(first, last)| first.span.to(last.span));
        let (body, words) = (written.unwrap_or(Span::at(after)), first_word..self.tree.words.len() as u32);
        self.tree.alternatives.push(Alternative { body, end: body.end, words });
        true
    }

    fn expressions(&mut self, pieces: &[Piece]) -> Option<Vec<Expression>> {
        let mut is_sound = true;
        let mut terminals = Vec::with_capacity(pieces.len());
        for piece in pieces {
            if piece.role == Role::UnclosedQuote {
                self.problem(piece.span, ProblemKind::UnclosedQuote);
            }
            let is_invalid = matches!(piece.role, Role::Invalid | Role::UnclosedQuote);
            is_sound &= !is_invalid;
            terminals.push(Ok((
                piece.span.start,
                if is_invalid { Role::Nothing } else { piece.role },
                piece.span.end,
            )));
        }
        let mut mistakes = Vec::new();
        let parts = grammar::AlternativeParser::new().parse(&mut mistakes, terminals);
        let last = pieces[pieces.len() - 1].span;
        if parts.is_err() && mistakes.is_empty() {
            mistakes.push(last);
        }
        for span in mistakes {
            // What is missing at the end is wanted by the last sign.
            let span = if span.is_empty() { last } else { span };
            self.tree.notes.push(FormatNote::new(span, FormatNoteKind::Error(Mistake::NoOperand)));
            is_sound = false;
        }
        let parts = parts.ok()?;
        if let Some(note) = parts.iter().find_map(|part| Some(FormatNote::new(part.span, part.excess()?))) {
            self.tree.notes.push(note);
            return None;
        }
        is_sound.then_some(parts)
    }
}

fn words_of(pieces: &[Piece]) -> impl Iterator<Item = Word> {
    pieces.iter().filter_map(|piece| match piece.role {
        Role::Symbol(name) => Some(Word { span: piece.span, name }),
        _ => None,
    })
}

/// Each alternative, with the bar after it.
fn split_at_outer_bars(pieces: &[Piece]) -> Vec<(&[Piece], Span)> {
    let (mut alternatives, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for (at, piece) in pieces.iter().enumerate() {
        match piece.role {
            Role::Open(_) => depth += 1,
            Role::Close => depth = depth.saturating_sub(1),
            Role::Bar if depth == 0 => {
                alternatives.push((&pieces[start..at], piece.span));
                start = at + 1;
            }
            _ => {}
        }
    }
    alternatives.push((&pieces[start..], Span::default()));
    alternatives
}

//! One rule. Each alternative is parsed alone, so that a mistake in one leaves the others readable.

use super::expression::{Expression, lay_out_parts};
use super::{Builder, grammar};
use crate::characters::line_end;
use crate::empty::names_the_empty_body;
use crate::formats::ebnf::classifier::{ParserToken, Role, range_in_word};
use crate::formats::ebnf::lexer::Kind;
use crate::formats::ebnf::rule_start::RuleStart;
use crate::formats::ebnf::statements::Statement;
use crate::{
    Alternative, Aside, AsideKind, FormatNote, FormatNoteKind, Mistake, ProblemKind, Rule, Span, Spelling,
    Unclear, Word,
};

impl Builder<'_> {
    pub(super) fn rule(&mut self, statement: &Statement, rule_start: &RuleStart) {
        let head = self.head(statement, rule_start);
        let arrow = statement.tokens[rule_start.arrow].span;
        let tokens = self.classifier().classify(arrow, statement.body());
        if statement.body().is_empty() {
            self.suspect_a_description(arrow);
        }
        let first = self.tree.alternatives.len() as u32;
        let mut broken = Vec::new();
        let mut after = arrow.end;
        for (alternative, bar) in split_at_outer_bars(&tokens) {
            if !self.alternative(alternative, after) {
                broken.push(alternative);
            }
            after = bar.end;
        }

        let alternatives = first..self.tree.alternatives.len() as u32;
        if alternatives.is_empty() {
            let words = [head].into_iter().chain(words_of(&tokens)).collect();
            return self.tree.asides.push(Aside {
                span: statement.span(),
                kind: AsideKind::BrokenRule,
                words,
            });
        }
        self.tree.rules.push(Rule { span: statement.span(), head, arrow, alternatives });
        for tokens in broken {
            let span = tokens[0].span.to(tokens[tokens.len() - 1].span);
            self.tree.asides.push(Aside {
                span,
                kind: AsideKind::StrayLine,
                words: words_of(tokens).collect(),
            });
        }
    }

    /// Notes a doubt if the body is only a comment that may describe it, as in `sign ::= // all unary operators`.
    fn suspect_a_description(&mut self, arrow: Span) {
        let after = arrow.end as usize;
        let comment = &self.text[after..line_end(self.text, after)];
        if comment.contains(char::is_alphabetic) && !names_the_empty_body(comment) {
            self.classifier().doubt(arrow, Unclear::CommentAsBody);
        }
    }

    fn head(&mut self, statement: &Statement, rule_start: &RuleStart) -> Word {
        let tokens = &statement.tokens[rule_start.head.clone()];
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
            self.classifier().doubt(span, Unclear::HeadAsRange);
        }
        Word { span, name }
    }

    /// Adds one alternative to the tree, or returns false if it has a mistake. An empty one is placed at `after`.
    fn alternative(&mut self, tokens: &[ParserToken], after: u32) -> bool {
        let first_word = self.tree.words.len() as u32;
        if tokens.iter().all(|token| matches!(token.role, Role::Symbol(_) | Role::Nothing)) {
            self.tree.words.extend(words_of(tokens));
        } else if let Some(parts) = self.expressions(tokens) {
            lay_out_parts(&parts, &mut self.tree);
        } else {
            return false;
        }
        let written = tokens.first().zip(tokens.last()).map(|(first, last)| first.span.to(last.span));
        let (body, words) = (written.unwrap_or(Span::at(after)), first_word..self.tree.words.len() as u32);
        self.tree.alternatives.push(Alternative { body, end: body.end, words });
        true
    }

    fn expressions(&mut self, tokens: &[ParserToken]) -> Option<Vec<Expression>> {
        let mut is_sound = true;
        let mut terminals = Vec::with_capacity(tokens.len());
        for token in tokens {
            if token.role == Role::UnclosedQuote {
                self.problem(token.span, ProblemKind::UnclosedQuote);
            }
            let is_invalid = matches!(token.role, Role::Invalid | Role::UnclosedQuote);
            is_sound &= !is_invalid;
            terminals.push(Ok((
                token.span.start,
                if is_invalid { Role::Nothing } else { token.role },
                token.span.end,
            )));
        }
        let mut mistakes = Vec::new();
        let parts = grammar::AlternativeParser::new().parse(&mut mistakes, terminals);
        let last = tokens[tokens.len() - 1].span;
        if parts.is_err() && mistakes.is_empty() {
            mistakes.push(last);
        }
        for span in mistakes {
            // An operand that is missing at the end is reported at the last sign, which needs it.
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

fn words_of(tokens: &[ParserToken]) -> impl Iterator<Item = Word> {
    tokens.iter().filter_map(|token| match token.role {
        Role::Symbol(name) => Some(Word { span: token.span, name }),
        _ => None,
    })
}

/// Each alternative, with the bar after it.
fn split_at_outer_bars(tokens: &[ParserToken]) -> Vec<(&[ParserToken], Span)> {
    let (mut alternatives, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for (at, token) in tokens.iter().enumerate() {
        match token.role {
            Role::Open(_) => depth += 1,
            Role::Close => depth = depth.saturating_sub(1),
            Role::Bar if depth == 0 => {
                alternatives.push((&tokens[start..at], token.span));
                start = at + 1;
            }
            _ => {}
        }
    }
    alternatives.push((&tokens[start..], Span::default()));
    alternatives
}

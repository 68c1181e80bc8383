//! Splitting the tokens after an arrow into bars, bodies, weights and a terminator.

use super::classifier::{Classifier, Part};
use super::symbols;
use crate::characters::{is_decimal, is_number, weight_after_sign, weight_suffix};
use crate::empty::resembles_empty;
use crate::formats::plain::lexer::{Kind, Token};
use crate::{Doubt, Notation, ProblemKind, Span};

impl Classifier<'_> {
    pub(super) fn alternatives(&mut self, mut tokens: &mut [Token], is_separated: bool) {
        // In `Or -> |` the bar is a terminal, since nobody writes two empty alternatives.
        if let [only] = tokens
            && only.span.of(self.text) == "|"
            && !self.notation.quoted
            && !self.notation.is_pinned("bars")
        {
            return self.push(Part::Symbol, Token { kind: Kind::Run, ..*only });
        }
        let starts_with_operator =
            self.double_bar(tokens, 0).is_some() && self.notation.is_listed_terminal("||");
        if let Some(&bar) = tokens.first().filter(|token| token.kind == Kind::Bar && !starts_with_operator) {
            self.doubt(bar.span, Doubt::LeadingBar);
            tokens = &mut tokens[usize::from(self.notation.leading_bar_decorates)..];
        }
        let mut start = 0;
        let mut index = 0;
        while let Some(&token) = tokens.get(index) {
            if let Some(double) = self.double_bar(tokens, index) {
                if self.notation.is_listed_terminal("||") {
                    // The second bar becomes an empty run, which yields no symbol.
                    tokens[index] = Token { kind: Kind::Run, span: double };
                    tokens[index + 1] = Token { kind: Kind::Run, span: Span::at(double.end) };
                    continue;
                }
                self.doubt(double, Doubt::DoubleBar);
            }
            if token.is_separator() {
                let may_end = token.kind == Kind::RepeatedArrow || self.notation.quoted;
                let ends = may_end && index > start && self.ends_in_terminator(tokens[index - 1]);
                self.alternative(&mut tokens[start..index], ends);
                self.push(Part::Bar, token);
                start = index + 1;
            }
            index += 1;
        }
        let last = tokens.last().copied();
        let ends = is_separated || last.is_some_and(|last| self.ends_in_terminator(last));
        if let Some(last) = last
            && !ends
            && matches!(self.notation.terminator, Some(';' | '.'))
        {
            self.doubt(last.span, Doubt::MissingTerminator);
        }
        if let Some(last) = last {
            self.doubt(last.span, Doubt::TrailingNumber);
        }
        self.alternative(&mut tokens[start..], ends);
    }

    fn double_bar(&self, tokens: &[Token], index: usize) -> Option<Span> {
        let [one, other, ..] = tokens[index..] else { return None };
        let is_bar = |token: Token| token.kind == Kind::Bar && token.span.len() == 1;
        (is_bar(one) && is_bar(other) && one.span.end == other.span.start).then(|| one.span.to(other.span))
    }

    fn alternative(&mut self, mut tokens: &mut [Token], ends: bool) {
        let terminator = if ends { take_suffix(&mut tokens, 1) } else { None };
        let weight = self.weight_length(tokens).and_then(|length| take_suffix(&mut tokens, length));
        match *tokens {
            [only] if self.is_empty_body(only) => self.push(Part::Empty, only),
            _ => {
                for &token in &*tokens {
                    symbols::split(self, token, true);
                }
            }
        }
        if let Some(weight) = weight {
            self.push(Part::Weight, weight);
        }
        if let Some(sign) = terminator {
            self.push(Part::Terminator, sign);
        }
    }

    /// The length of the weight that ends an alternative. `(1)` counts only in a weighted file, since it is a body in
    /// many grammars.
    fn weight_length(&self, tokens: &[Token]) -> Option<usize> {
        let Notation { weighted, quoted, last_number_weighs, .. } = *self.notation;
        let last = tokens.last().filter(|last| last.is_bare())?;
        let word = last.span.of(self.text);
        if weighted && let Some(weight) = weight_after_sign(tokens[0].span.to(last.span).of(self.text)) {
            return Some(weight.len());
        }
        if last_number_weighs && is_number(word) {
            return Some(word.len());
        }
        let weight = weight_suffix(word).or((weighted && is_decimal(word)).then_some(word))?;
        (weighted || (quoted && weight.starts_with('['))).then_some(weight.len())
    }

    fn is_empty_body(&mut self, token: Token) -> bool {
        let word = token.span.of(self.text);
        let is_empty = self.notation.reads_as_empty(word);
        let is_unsettled = !is_empty && resembles_empty(word) && !self.notation.is_listed(word);
        if is_unsettled || self.notation.doubtful_marks.contains(word) {
            self.report(token.span, ProblemKind::Doubt(Doubt::LoneMark));
        }
        is_empty
    }
}

/// Cuts `length` bytes off the end, and drops the tokens that are left empty.
fn take_suffix(tokens: &mut &mut [Token], length: usize) -> Option<Token> {
    let end = tokens.last()?.span.end;
    let span = Span { start: end - length as u32, end };
    let count = tokens.partition_point(|token| token.span.start < span.start);
    *tokens = &mut std::mem::take(tokens)[..count];
    if let Some(last) = tokens.last_mut() {
        last.span.end = last.span.end.min(span.start);
    }
    Some(Token { kind: Kind::Run, span })
}

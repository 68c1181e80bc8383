//! The parser's actions, which build the tree from its tokens.

use lalrpop_util::ParseError;

use super::classifier::{ParserToken, Part};
use crate::formats::plain::lexer::{Kind, latex, unquote};
use crate::{
    Alternative, Aside, AsideKind, Expected, Names, Problem, ProblemKind, Rule, Span, Spelling, Tree, Word,
};

pub(super) struct Builder<'t> {
    text: &'t str,
    tokens: &'t [ParserToken],
    tree: &'t mut Tree,
    names: &'t mut Names,
    /// The index of the first token of the statement being parsed.
    first: usize,
}

impl<'t> Builder<'t> {
    pub(super) fn new(
        text: &'t str,
        tokens: &'t [ParserToken],
        tree: &'t mut Tree,
        names: &'t mut Names,
    ) -> Self {
        Self { text, tokens, tree, names, first: 0 }
    }

    fn word(&mut self, token: ParserToken) -> Word {
        let text = token.span.of(self.text);
        let name = match token.kind {
            Kind::Quoted => self.names.intern(&unquote(text, false), Spelling::Quoted),
            Kind::QuotedWithEscapes => self.names.intern(&unquote(text, true), Spelling::Quoted),
            Kind::Angled => self.names.intern(text[1..text.len() - 1].trim(), Spelling::Angled),
            Kind::Command => {
                let (name, spelling) = latex::symbol(text);
                self.names.intern(&name, spelling)
            }
            _ => self.names.intern(text, Spelling::Bare),
        };
        Word { span: token.span, name }
    }

    /// Finishes the statement whose end token is at index `end`, and returns its other tokens and its span.
    fn close(&mut self, end: u32) -> (&'t [ParserToken], Span) {
        let first = std::mem::replace(&mut self.first, end as usize + 1);
        (&self.tokens[first..end as usize], self.tokens[first].span.to(self.tokens[end as usize].span))
    }

    fn alternatives_in_rules(&self) -> u32 {
        self.tree.rules.last().map_or(0, |rule| rule.alternatives.end)
    }

    pub(super) fn alternative(&mut self, separator: u32, body: Option<(u32, u32)>, weight: Option<u32>) {
        let tokens = self.tokens;
        let written = body.map_or(&[][..], |(first, last)| &tokens[first as usize..=last as usize]);
        let first_word = self.tree.words.len() as u32;
        for &token in written.iter().filter(|token| token.part == Part::Symbol) {
            let word = self.word(token);
            self.tree.words.push(word);
        }
        let span_of = |index: u32| tokens[index as usize].span;
        let body =
            body.map_or(Span::at(span_of(separator).end), |(first, last)| span_of(first).to(span_of(last)));
        let end = weight.map_or(body.end, |weight| span_of(weight).end);
        self.tree.alternatives.push(Alternative {
            body,
            end,
            words: first_word..self.tree.words.len() as u32,
        });
    }

    pub(super) fn rule(&mut self, head: u32, end: u32) {
        let (token, arrow) = (self.tokens[head as usize], self.tokens[head as usize + 1].span);
        let alternatives = self.alternatives_in_rules()..self.tree.alternatives.len() as u32;
        let is_same = |rule: &&Rule| rule.head.span.of(self.text) == token.span.of(self.text);
        let repeated =
            self.tree.rules.last().filter(is_same).map(|rule| Word { span: token.span, ..rule.head });
        let head = repeated.unwrap_or_else(|| self.word(token));
        let (_, span) = self.close(end);
        self.tree.rules.push(Rule { span, head, arrow, alternatives });
    }

    pub(super) fn directive(&mut self, end: u32) {
        let kind =
            if self.tokens[self.first].part == Part::Start { AsideKind::Start } else { AsideKind::List };
        self.aside(kind, end);
    }

    fn aside(&mut self, kind: AsideKind, end: u32) {
        let (tokens, span) = self.close(end);
        let words = tokens.iter().filter(|token| matches!(token.part, Part::Head | Part::Symbol));
        let words = words.map(|&token| self.word(token)).collect();
        self.tree.asides.push(Aside { span, kind, words });
    }

    pub(super) fn broken(&mut self, error: ParseError<u32, (Part, u32), ()>, end: u32) {
        let finished = self.alternatives_in_rules() as usize;
        self.tree.alternatives.truncate(finished);
        self.tree.words.truncate(self.tree.alternatives.last().map_or(0, |last| last.words.end as usize));

        let (found, expected) = match error {
            ParseError::UnrecognizedToken { token: (index, ..), expected } => (index, expected),
            _ => (end, Vec::new()),
        };
        let found = self.tokens[found as usize];
        let kind = match found.kind {
            Kind::UnclosedQuote => ProblemKind::UnclosedQuote,
            Kind::Directive if found.part == Part::Invalid => ProblemKind::UnknownDirective,
            _ => ProblemKind::Expected(translate(&expected)),
        };
        self.tree.problems.push(Problem { span: found.span, kind });
        let has_arrow = self.tokens[self.first..end as usize].iter().any(|token| token.part == Part::Arrow);
        self.aside(if has_arrow { AsideKind::BrokenRule } else { AsideKind::StrayLine }, end);
    }
}

fn translate(terminals: &[String]) -> Vec<Expected> {
    let translated = terminals.iter().filter_map(|terminal| match terminal.trim_matches('"') {
        "head" => Some(Expected::Head),
        "arrow" => Some(Expected::Arrow),
        "symbol" => Some(Expected::Symbol),
        "bar" => Some(Expected::Bar),
        "end" => Some(Expected::EndOfLine),
        _ => None,
    });
    let mut expected: Vec<_> = translated.collect();
    expected.sort_unstable();
    expected
}

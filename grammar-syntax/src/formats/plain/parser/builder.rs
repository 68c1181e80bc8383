//! The parser's actions: pieces to the tree.

use lalrpop_util::ParseError;

use super::pieces::{Part, Piece};
use crate::formats::plain::lexer::{Kind, latex, unquote};
use crate::{
    Alternative, Aside, AsideKind, Expected, Names, Problem, ProblemKind, Rule, Span, Spelling, Tree, Word,
};

pub(super) struct Builder<'t> {
    text: &'t str,
    pieces: &'t [Piece],
    tree: &'t mut Tree,
    names: &'t mut Names,
    /// The first piece of the statement being parsed.
    first: usize,
}

impl<'t> Builder<'t> {
    pub(super) fn new(text: &'t str, pieces: &'t [Piece], tree: &'t mut Tree, names: &'t mut Names) -> Self {
        Self { text, pieces, tree, names, first: 0 }
    }

    fn word(&mut self, piece: Piece) -> Word {
        let text = piece.span.of(self.text);
        let name = match piece.kind {
            Kind::Quoted => self.names.intern(&unquote(text, false), Spelling::Quoted),
            Kind::QuotedWithEscapes => self.names.intern(&unquote(text, true), Spelling::Quoted),
            Kind::Angled => self.names.intern(text[1..text.len() - 1].trim(), Spelling::Angled),
            Kind::Command => {
                let (name, spelling) = latex::symbol(text);
                self.names.intern(&name, spelling)
            }
            _ => self.names.intern(text, Spelling::Bare),
        };
        Word { span: piece.span, name }
    }

    /// The pieces of the statement that the piece at `end` closes.
    fn close(&mut self, end: u32) -> (&'t [Piece], Span) {
        let first = std::mem::replace(&mut self.first, end as usize + 1);
        (&self.pieces[first..end as usize], self.pieces[first].span.to(self.pieces[end as usize].span))
    }

    fn alternatives_in_rules(&self) -> u32 {
        self.tree.rules.last().map_or(0, |rule| rule.alternatives.end)
    }

    pub(super) fn alternative(&mut self, separator: u32, body: Option<(u32, u32)>, weight: Option<u32>) {
        let pieces = self.pieces;
        let written = body.map_or(&[][..], |(first, last)| &pieces[first as usize..=last as usize]);
        let first_word = self.tree.words.len() as u32;
        for &piece in written.iter().filter(|piece| piece.part == Part::Symbol) {
            let word = self.word(piece);
            self.tree.words.push(word);
        }
        let span_of = |index: u32| pieces[index as usize].span;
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
        let (piece, arrow) = (self.pieces[head as usize], self.pieces[head as usize + 1].span);
        let alternatives = self.alternatives_in_rules()..self.tree.alternatives.len() as u32;
        let is_same = |rule: &&Rule| rule.head.span.of(self.text) == piece.span.of(self.text);
        let repeated =
            self.tree.rules.last().filter(is_same).map(|rule| Word { span: piece.span, ..rule.head });
        let head = repeated.unwrap_or_else(|| self.word(piece));
        let (_, span) = self.close(end);
        self.tree.rules.push(Rule { span, head, arrow, alternatives });
    }

    pub(super) fn directive(&mut self, end: u32) {
        let kind =
            if self.pieces[self.first].part == Part::Start { AsideKind::Start } else { AsideKind::List };
        self.aside(kind, end);
    }

    fn aside(&mut self, kind: AsideKind, end: u32) {
        let (pieces, span) = self.close(end);
        let words = pieces.iter().filter(|piece| matches!(piece.part, Part::Head | Part::Symbol));
        let words = words.map(|&piece| self.word(piece)).collect();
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
        let found = self.pieces[found as usize];
        let kind = match found.kind {
            Kind::UnclosedQuote => ProblemKind::UnclosedQuote,
            Kind::Directive if found.part == Part::Invalid => ProblemKind::UnknownDirective,
            _ => ProblemKind::Expected(translate(&expected)),
        };
        self.tree.problems.push(Problem { span: found.span, kind });
        let has_arrow = self.pieces[self.first..end as usize].iter().any(|piece| piece.part == Part::Arrow);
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

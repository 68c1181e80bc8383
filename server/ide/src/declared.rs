//! What a file says about its parser: the method, the conflicts that it expects, and precedence.

use grammar_syntax::{CommentKind, Grouping, Mark, MarkKind, Name, Span, Spelling, pins_in};
use grammar_theory::{Associativity, Level, Method, Production, Terminal};

use crate::Analysis;

#[derive(Clone)]
pub(crate) struct Declared<'a> {
    analysis: &'a Analysis,
    /// By terminal.
    pub(super) levels: Vec<Option<Level>>,
    pub(super) end_of_input: Option<Terminal>,
    /// A production without `%prec` has the level of its last terminal.
    has_default_levels: bool,
    /// `%expect`, and in a GLR parser `%expect-rr`.
    pub(crate) expectations: [Option<Expectation>; 2],
    /// A `%expect-rr` in any other parser.
    pub(crate) ignored_expectation: Option<Expectation>,
}

#[derive(Clone, Copy)]
pub(crate) struct Expectation {
    pub(crate) count: usize,
    pub(crate) span: Span,
}

pub(crate) fn pinned_parser(analysis: &Analysis) -> Option<(Method, Span)> {
    for comment in analysis.tree().comments.iter().rev().filter(|comment| comment.kind == CommentKind::Pin) {
        let text = analysis.document().slice(comment.span);
        if let Some(pin) = pins_in(&text).iter().rfind(|pin| pin.key == "parser") {
            return Some((Method::from_id(pin.value)?, comment.span));
        }
    }
    None
}

/// The method that the file is meant for, and the place that says so.
pub(crate) fn wanted_parser(analysis: &Analysis) -> Option<(Method, Span)> {
    pinned_parser(analysis).or_else(|| analysis.file_format().default_parser(analysis))
}

pub(crate) fn wanted_method(analysis: &Analysis) -> Option<Method> {
    wanted_parser(analysis).map(|(method, _)| method)
}

/// The method whose conflicts Bison counts, whatever a pin asks for.
pub(crate) fn bisons_method(analysis: &Analysis) -> Method {
    if has_mark(analysis, MarkKind::CanonicalLr) { Method::Lr1 } else { Method::Lalr }
}

pub(crate) fn has_mark(analysis: &Analysis, kind: MarkKind) -> bool {
    analysis.tree().marks.iter().any(|mark| mark.kind == kind)
}

/// The marks, such as actions and `%prec`, in the alternative that writes `production`.
pub(crate) fn marks_of(analysis: &Analysis, production: Production) -> &[Mark] {
    analysis.tree().marks_in(analysis.tree().alternatives[analysis.sources.alternative_of(production)].span())
}

impl<'a> Declared<'a> {
    pub(crate) fn new(analysis: &'a Analysis) -> Self {
        let levels = vec![None; analysis.grammar.terminal_count()];
        let mut declared = Self {
            analysis,
            levels,
            end_of_input: None,
            has_default_levels: true,
            expectations: [None; 2],
            ignored_expectation: None,
        };
        if let Some(end) = analysis.file_format().end_of_input() {
            declared.end_of_input =
                analysis.document().names().find(end, Spelling::Bare).and_then(|name| declared.token(name));
        }
        let mut level = Level::new(0, Associativity::Undeclared);
        for &Mark { span, kind, .. } in &analysis.tree().marks {
            // A `%expect` inside a rule is about that rule alone, and not the whole file.
            let expectation = |count: u32| {
                if analysis.tree().rules_at(Span::at(span.start + 1)).is_empty() {
                    Some(Expectation { count: count as usize, span })
                } else {
                    None
                }
            };
            let [shift_reduce, reduce_reduce] = declared.expectations;
            match kind {
                MarkKind::Level(grouping) => level = Level::new(level.rank + 1, associativity(grouping)),
                MarkKind::Ranked(name) => {
                    if let Some(token) = declared.token(name) {
                        declared.levels[token] = Some(level);
                    }
                }
                MarkKind::EndOfInput(name) => declared.end_of_input = declared.token(name),
                MarkKind::DefaultPrecedence(holds) => declared.has_default_levels = holds,
                MarkKind::ShiftReduceExpected(count) => {
                    declared.expectations[0] = expectation(count).or(shift_reduce)
                }
                MarkKind::ReduceReduceExpected(count) => {
                    declared.expectations[1] = expectation(count).or(reduce_reduce)
                }
                _ => {}
            }
        }
        if !has_mark(analysis, MarkKind::Glr) {
            declared.ignored_expectation = declared.expectations[1].take();
        }
        declared
    }

    fn token(&self, name: Name) -> Option<Terminal> {
        self.analysis.symbols.of(name)?.terminal()
    }

    pub(crate) fn has_levels(&self) -> bool {
        self.levels.iter().any(Option::is_some)
    }

    /// The same declarations, with `level` for `tokens`.
    pub(super) fn with_level(&self, tokens: &[Terminal], level: Level) -> Self {
        let mut changed = self.clone();
        for &token in tokens {
            changed.levels[token] = Some(level);
        }
        changed
    }

    /// The tokens that need a level before precedence can choose between `next` and the reduction by `production`.
    /// None if only `%prec` can give the production one.
    pub(super) fn unranked(&self, next: Terminal, production: Production) -> Option<Vec<Terminal>> {
        let mut unranked = Vec::new();
        if self.level_of(production).is_none() {
            unranked.push(self.deciding_token(production)?);
        }
        if self.levels[next].is_none() && !unranked.contains(&next) {
            unranked.push(next);
        }
        Some(unranked)
    }

    pub(crate) fn level_of(&self, production: Production) -> Option<Level> {
        for mark in marks_of(self.analysis, production) {
            if let MarkKind::Prec(name) = mark.kind {
                return self.levels[self.token(name)?];
            }
        }
        self.level_of_token(self.deciding_token(production)?)
    }

    pub(crate) fn level_of_token(&self, token: Terminal) -> Option<Level> {
        *self.levels.get(token.index())?
    }

    /// The token whose level a production without `%prec` has.
    pub(crate) fn deciding_token(&self, production: Production) -> Option<Terminal> {
        let last = self.analysis.grammar.body(production).iter().rev().find_map(|symbol| symbol.terminal());
        last.filter(|_| self.has_default_levels)
    }
}

pub(crate) fn associativity(grouping: Grouping) -> Associativity {
    match grouping {
        Grouping::Left => Associativity::Left,
        Grouping::Right => Associativity::Right,
        Grouping::NonAssociative => Associativity::NonAssociative,
        _ => Associativity::Undeclared,
    }
}

//! Finding where statements end and what kind each is, and passing their tokens on to the parser.

use super::classifier::{Classifier, Part};
use super::symbols;
use crate::characters::is_name;
use crate::formats::plain::lexer::{Kind, Token, is_sure_arrow};
use crate::pins::{comment_kind, pins_at};
use crate::{Comment, CommentKind, Doubt, ProblemKind, Span, Tree};

impl Classifier<'_> {
    /// Classifies the tokens of one block. Comments and problems go straight to `tree`.
    pub(super) fn add_block(&mut self, tokens: &[Token], tree: &mut Tree) {
        let mut statement = std::mem::take(&mut self.scratch);
        let mut starts_line = true;
        for (index, &token) in tokens.iter().enumerate() {
            let mut token = token;
            if self.is_arrow_within_a_body(token) {
                token.kind = Kind::Run;
            }
            match token.kind {
                Kind::Newline => starts_line = true,
                Kind::Wrap => starts_line = false,
                Kind::Break => self.statement(&mut statement, false),
                Kind::LatexLineEnd if starts_line => {}
                Kind::LatexLineEnd => self.closed_at = token.span.end,
                Kind::Comment | Kind::UnclosedComment => {
                    let before =
                        index.checked_sub(1).map(|index| tokens[index]).filter(|t| t.kind != Kind::Newline);
                    tree.comments.push(self.comment(token, before));
                }
                _ => {
                    if self.starts_statement(token, &statement, starts_line) {
                        self.statement(&mut statement, token.kind == Kind::Head && !starts_line);
                    } else if token.kind == Kind::InnerHead {
                        let is_angled = token.span.of(self.text).starts_with('<');
                        token.kind = if is_angled { Kind::Angled } else { Kind::Run };
                    }
                    statement.push(token);
                    starts_line = false;
                }
            }
        }
        self.statement(&mut statement, false);
        self.scratch = statement;
        tree.problems.append(&mut self.problems);
    }

    /// Whether an arrow that starts a line is a symbol. In a file with terminators a rule may wrap anywhere, even
    /// before a terminal `:=`.
    fn is_arrow_within_a_body(&self, token: Token) -> bool {
        token.kind == Kind::RepeatedArrow
            && self.notation.terminator.is_some()
            && token.span.of(self.text) != ":"
            && !is_sure_arrow(token.span.of(self.text), &self.notation.openings)
    }

    fn starts_statement(&self, token: Token, statement: &[Token], starts_line: bool) -> bool {
        let (Some(first), Some(&last)) = (statement.first(), statement.last()) else { return true };
        let in_rule = matches!(first.kind, Kind::Prefix | Kind::Head | Kind::InnerHead);
        let is_open = || {
            in_rule && matches!(self.notation.terminator, Some(';' | '.')) && !self.ends_in_terminator(last)
        };
        match token.kind {
            _ if last.kind == Kind::Prefix => false,
            Kind::Prefix | Kind::Head | Kind::Directive => true,
            Kind::InnerHead if starts_line => !is_open() && !self.awaits_a_body(statement),
            Kind::InnerHead => self.ends_in_terminator(last),
            _ if !starts_line || token.is_separator() || token.kind == Kind::Arrow => false,
            _ => !(is_open() || (in_rule && token.span.len() == 1 && self.ends_in_terminator(token))),
        }
    }

    /// Whether a rule with an unmistakable arrow ends in that arrow or in a bar. An indented `x := y` under it is then
    /// an alternative.
    fn awaits_a_body(&self, statement: &[Token]) -> bool {
        let is_sure = |token: &Token| {
            token.kind == Kind::Arrow && is_sure_arrow(token.span.of(self.text), &self.notation.openings)
        };
        let is_open_ended = statement.last().is_some_and(|last| last.kind == Kind::Bar || is_sure(last));
        is_open_ended && statement.iter().take(3).any(is_sure)
    }

    fn comment(&mut self, token: Token, before: Option<Token>) -> Comment {
        let Token { span, .. } = token;
        let text = span.of(self.text);
        let mut kind = comment_kind(text);
        if token.kind == Kind::UnclosedComment {
            self.report(Span { end: span.start + 2, ..span }, ProblemKind::UnclosedComment);
        } else if let Some(before) = before {
            if std::mem::replace(&mut kind, CommentKind::Plain) == CommentKind::Pin {
                self.report(span, ProblemKind::TrailingPin);
            }
            let is_hash =
                text.strip_prefix('#').is_some_and(|rest| !rest.starts_with(' ') || rest.starts_with(" |"));
            if is_hash && before.is_bare() && before.span.end == span.start {
                self.doubt(Span { end: span.start + 1, ..span }, Doubt::TouchingHash);
            }
        } else if kind == CommentKind::Pin {
            for pin in pins_at(self.text, span).filter(|pin| !pin.is_known()) {
                self.report(pin.span, ProblemKind::UnknownPin);
            }
        }
        Comment { span, kind }
    }

    /// Classifies one statement, and empties `tokens`. `is_separated` says that another rule follows on the same line.
    fn statement(&mut self, tokens: &mut Vec<Token>, is_separated: bool) {
        let (Some(&first), Some(&last)) = (tokens.first(), tokens.last()) else { return };
        let arrow = tokens.iter().take(3).position(|token| token.kind == Kind::Arrow);
        match (first.kind, arrow) {
            (Kind::Prefix | Kind::Head | Kind::InnerHead, Some(arrow)) => {
                if arrow == 2 {
                    self.push(Part::Number, first);
                }
                self.head(tokens[arrow - 1]);
                self.push(Part::Arrow, tokens[arrow]);
                let is_separated =
                    is_separated && last.kind == Kind::Run && last.span.of(self.text).ends_with([',', ';']);
                self.alternatives(&mut tokens[arrow + 1..], is_separated);
            }
            (Kind::Directive, _) => self.directive(first, &tokens[1..]),
            _ => {
                let earlier_problems = self.problems.len();
                let is_head =
                    first.kind == Kind::Angled || (first.is_bare() && is_name(first.span.of(self.text)));
                if is_head {
                    self.head(first);
                }
                for &token in &tokens[usize::from(is_head)..] {
                    if token.is_separator() {
                        self.push(Part::Bar, token)
                    } else {
                        symbols::split(self, token, false)
                    }
                }
                // This line is not a rule, so doubts about its signs are dropped.
                let mut own = self.problems.split_off(earlier_problems);
                own.retain(|problem| !matches!(problem.kind, ProblemKind::Doubt(_)));
                self.problems.append(&mut own);
            }
        }
        self.push(
            Part::End,
            Token { kind: Kind::Newline, span: Span::at(last.span.end.max(self.closed_at)) },
        );
        tokens.clear();
    }

    fn head(&mut self, token: Token) {
        let kind = match self.text.as_bytes()[token.span.start as usize] {
            b'<' => Kind::Angled,
            b'\\' => Kind::Command,
            _ => Kind::Plain,
        };
        self.push(Part::Head, Token { kind, ..token });
    }

    fn directive(&mut self, directive: Token, arguments: &[Token]) {
        let part = match directive.span.of(self.text)[1..].trim_start() {
            "start" => Part::Start,
            "token" | "nterm" => Part::Token,
            _ => Part::Invalid,
        };
        self.push(part, directive);
        for &token in arguments {
            let is_symbol =
                token.is_bare() || token.kind == Kind::Angled || (part == Part::Token && token.is_quoted());
            self.push(if is_symbol { Part::Symbol } else { Part::Invalid }, token);
        }
    }
}

//! What a sign is, by its neighbours and the dialect.

use super::{Classifier, ParserToken, Role};
use crate::characters::ends_line;
use crate::formats::ebnf::gbnf;
use crate::formats::ebnf::lexer::{Kind, Token};
use crate::formats::ebnf::statements::is_terminator;
use crate::{FormatNote, FormatNoteKind, Mistake, Spelling, Times, Unclear};

/// Signs that no dialect uses as operators. They are terminals without any doubt, even if the other terminals are
/// quoted.
const HARMLESS: [&str; 10] = ["=", "==", "!=", "<", ">", "<=", ">=", ":", ":=", "&&"];

impl Classifier<'_> {
    /// The role of a sign, or `None` if it is to be left out, as a separating comma is.
    pub(super) fn sign(
        &mut self,
        previous: Option<ParserToken>,
        token: Token,
        next: Option<Token>,
    ) -> Option<Role> {
        let (dialect, written) = (self.dialect, token.span.of(self.text));
        let operand = previous.filter(|previous| previous.ends_operand());
        let is_between_operands = operand.is_some() && next.is_some_and(Token::starts_operand);
        let ends_line = ends_line(self.text, token.span.end);
        if dialect.terminals.contains(written) {
            return Some(self.bare(token));
        }
        Some(match token.kind {
            Kind::Postfix => self.postfix(operand, token, next),
            Kind::Count => self.count(token),
            Kind::Minus if !dialect.is_bare => self.minus(operand, token, next),
            Kind::Comma if dialect.has_commas || dialect.operators.contains(",") => return None,
            // In `{ , item }` the comma is a terminal.
            Kind::Comma if previous.is_some_and(|previous| matches!(previous.role, Role::Open(_))) => {
                self.bare(token)
            }
            Kind::Comma if is_between_operands && !dialect.is_bare => {
                self.doubt(token.span, Unclear::ReadAsTerminal);
                self.bare(token)
            }
            // At the end of a line, `\` only says that the rule goes on.
            Kind::Sign if written == "\\" && ends_line => return None,
            Kind::Sign if written == "/" && dialect.operators.contains("/") => Role::Bar,
            // After an operand, `//` may be meant as a comment. As a whole alternative it is a terminal.
            Kind::Sign if written == "//" && operand.is_some() => {
                self.doubt(token.span, Unclear::Sign);
                self.bare(token)
            }
            Kind::Stop if self.is_any_character(previous, token, next) => self.named("[^]", Spelling::Bare),
            _ if is_terminator(token, dialect)
                && next.is_some_and(|next| next.kind == Kind::Bar)
                && ends_line =>
            {
                return None;
            }
            Kind::Semicolon | Kind::Stop
                if is_terminator(token, dialect) && !dialect.is_bare && dialect.terminator.is_some() =>
            {
                self.mistake(token, Mistake::Misplaced)
            }
            Kind::Arrow if self.opens_another_rule(written) => self.mistake(token, Mistake::Misplaced),
            _ => self.terminal(token),
        })
    }

    fn terminal(&mut self, token: Token) -> Role {
        let written = token.span.of(self.text);
        let role = self.bare(token);
        let is_suspect = token.kind == Kind::Dots || (!self.dialect.is_bare && !HARMLESS.contains(&written));
        if is_suspect && role != Role::Nothing {
            self.doubt(token.span, Unclear::Sign);
        }
        role
    }

    fn mistake(&mut self, token: Token, mistake: Mistake) -> Role {
        self.notes.push(FormatNote::new(token.span, FormatNoteKind::Error(mistake)));
        Role::Invalid
    }

    fn postfix(&mut self, operand: Option<ParserToken>, token: Token, next: Option<Token>) -> Role {
        let (dialect, written) = (self.dialect, token.span.of(self.text));
        let operator = Role::Postfix(Times::of_postfix(written));
        let is_before_operand = next.is_some_and(Token::starts_operand);
        let Some(operand) = operand else {
            let is_plainly_terminal = dialect.is_bare || dialect.has_bare_signs;
            return if is_plainly_terminal { self.bare(token) } else { operator };
        };
        let touches = operand.span.end == token.span.start;
        if dialect.is_gbnf || dialect.operators.contains(written) {
            return operator;
        }
        if dialect.is_bare {
            let is_infix = is_before_operand && (!touches || next.is_some_and(|next| token.touches(next)));
            let before = operand.span.of(self.text);
            let is_class = before.starts_with('[') && before.ends_with(']');
            let is_operand =
                operand.role == Role::Close || is_class || before.contains(char::is_alphanumeric);
            let follows_group = (operand.role == Role::Close || is_class) && touches;
            let is_operator =
                follows_group || (!is_infix && is_operand && (touches || operand.role == Role::Close));
            let ends_row = next.is_none_or(|next| matches!(next.kind, Kind::Close(_) | Kind::Bar));
            if !is_operator && is_operand && ends_row && written == "?" {
                self.doubt(token.span, Unclear::ReadAsTerminal);
            }
            return if is_operator { operator } else { self.bare(token) };
        }
        if touches || !is_before_operand || dialect.has_spaced_postfix {
            return operator;
        }
        self.doubt(token.span, Unclear::ReadAsTerminal);
        self.bare(token)
    }

    fn count(&mut self, token: Token) -> Role {
        let times = Times::of_postfix(token.span.of(self.text));
        if times.most.is_some_and(|most| most < times.least) {
            return self.mistake(token, Mistake::BackwardCount);
        }
        Role::Postfix(if self.dialect.is_gbnf { gbnf::count_as_read(times) } else { times })
    }

    fn minus(&mut self, operand: Option<ParserToken>, token: Token, next: Option<Token>) -> Role {
        let is_before_operand = next.is_some_and(|next| next.starts_operand() || next.kind == Kind::Stop);
        match operand {
            // `{ x }-` is ISO's way to write `x+`: a repetition, minus the empty sequence.
            Some(operand) if !is_before_operand && operand.span.of(self.text) == "}" => {
                Role::Postfix(Times::PLUS)
            }
            Some(_)
                if is_before_operand
                    && (!self.dialect.has_bare_signs || self.dialect.operators.contains("-")) =>
            {
                Role::Minus
            }
            Some(_) if is_before_operand => {
                self.doubt(token.span, Unclear::ReadAsTerminal);
                self.bare(token)
            }
            _ => self.terminal(token),
        }
    }

    fn is_any_character(&self, previous: Option<ParserToken>, token: Token, next: Option<Token>) -> bool {
        let is_repeated = next.is_some_and(|next| next.kind == Kind::Postfix && token.touches(next));
        let has_exception = next.is_some_and(|next| next.kind == Kind::Minus)
            && previous.is_none_or(|previous| !previous.ends_operand());
        self.dialect.is_gbnf
            || self.dialect.operators.contains(".")
            || (!self.dialect.is_bare && (is_repeated || has_exception))
    }

    /// Whether an arrow inside a body starts another rule. It may be a terminal instead: `=` in any file, and `->`
    /// where terminals are bare.
    fn opens_another_rule(&self, arrow: &str) -> bool {
        let is_own = arrow == self.dialect.arrow && !matches!(arrow, "=" | ":" | ":=");
        arrow == "::=" || (!self.dialect.is_bare && is_own)
    }
}

//! Turns a body's tokens into the parser's tokens, by deciding whether each sign and bracket is an operator or a
//! symbol.

mod brackets;
mod leading_bar;
mod merged;
mod parser_token;
mod signs;

pub(super) use self::brackets::{Pair, is_like_a_class, pairs};
pub(super) use self::leading_bar::{LeadingBar, leading_bar};
pub(super) use self::merged::range_in_word;
pub(super) use self::parser_token::{ParserToken, Role};
use super::dialect::Dialect;
use super::gbnf;
use super::lexer::{Kind, Token, class_name, is_padded, literal_text};
use super::statements::is_terminator;
use crate::characters::is_newline;
use crate::empty::EMPTY_SIGNS;
use crate::{FormatNote, FormatNoteKind, Names, Span, Spelling, Unclear};

pub(super) struct Classifier<'a> {
    pub(super) text: &'a str,
    pub(super) dialect: &'a Dialect,
    pub(super) names: &'a mut Names,
    pub(super) notes: &'a mut Vec<FormatNote>,
}

impl Classifier<'_> {
    /// `body` is everything after a rule's `arrow`. Its terminator and separating commas are left out of the result.
    pub(super) fn classify(&mut self, arrow: Span, mut body: &[Token]) -> Vec<ParserToken> {
        if body.last().is_some_and(|&last| is_terminator(last, self.dialect)) {
            body = &body[..body.len() - 1];
        }
        let bracket_roles = self.bracket_roles(body);
        let mut classified: Vec<ParserToken> = Vec::with_capacity(body.len());
        let mut at = 0;
        while let Some(&token) = body.get(at) {
            if let Some((role, length)) = self.merged(&body[at..]) {
                // An unpaired bracket inside a description is no error, so its note is taken back.
                let span = token.span.to(body[at + length - 1].span);
                if bracket_roles[at..at + length].contains(&Some(Role::Invalid)) {
                    self.notes.retain(|note| {
                        !(span.covers(note.span) && matches!(note.kind, FormatNoteKind::Error(_)))
                    });
                }
                classified.push(ParserToken { role, span });
                at += length;
                continue;
            }
            let role = match token.kind {
                Kind::Open(_) | Kind::Close(_) => Some(bracket_roles[at].unwrap_or_else(|| self.bare(token))),
                Kind::Bar => self.bar(arrow, body, at),
                Kind::Wrap => self.wrap(body[at - 1], body[at + 1]),
                Kind::UnclosedQuote => Some(Role::UnclosedQuote),
                Kind::Class => {
                    self.suspect_an_option(body, at);
                    Some(self.symbol(token))
                }
                _ if token.is_symbol() => Some(self.symbol(token)),
                Kind::Dots if is_whole_alternative(body, at) && !self.dialect.is_bare => {
                    Some(self.left_open(token))
                }
                Kind::Semicolon if self.dialect.is_bare && starts_semicolon_comment(self.text, body, at) => {
                    self.doubt(token.span, Unclear::Sign);
                    Some(self.bare(token))
                }
                _ => self.sign(classified.last().copied(), token, body.get(at + 1).copied()),
            };
            if let Some(role) = role {
                classified.push(ParserToken { role, span: token.span });
            }
            at += 1;
        }
        classified
    }

    pub(super) fn symbol(&mut self, token: Token) -> Role {
        let (written, is_gbnf) = (token.span.of(self.text), self.dialect.is_gbnf);
        if self.dialect.has_raw_backslash && matches!(written, r"'\\'" | r#""\\""#) {
            self.doubt(token.span, Unclear::TwoBackslashes);
        }
        match token.kind {
            Kind::Angled if is_gbnf => self.named(written, Spelling::Bare),
            Kind::Angled => self.named(written[1..written.len() - 1].trim(), Spelling::Angled),
            Kind::Class if is_gbnf && gbnf::is_empty_class(written) => Role::Nothing,
            Kind::Class if !is_gbnf && self.dialect.has_raw_backslash => {
                self.named(&class_name(&with_backslashes_before_quotes(written)), Spelling::Bare)
            }
            Kind::Class if !is_gbnf => self.named(&class_name(written), Spelling::Bare),
            Kind::Opaque if written.starts_with('[') => {
                self.named(&format!("? {} ?", &written[1..written.len() - 1]), Spelling::Bare)
            }
            Kind::Regex if written.starts_with('^') => {
                self.named(&format!("/{}/", &written[1..written.len() - 1]), Spelling::Bare)
            }
            Kind::Regex if !written.starts_with('/') => {
                self.named(&format!("/{}/", &written[2..written.len() - 1]), Spelling::Bare)
            }
            _ if token.is_literal() => match literal_text(token, self.text, self.dialect) {
                text if text.is_empty() => Role::Nothing,
                text => self.named(&text, Spelling::Quoted),
            },
            _ => self.bare(token),
        }
    }

    /// Notes a doubt for `[ "0".."9" ]` in a file that has options in brackets. If it is repeated or is a whole
    /// alternative, it is surely a class.
    fn suspect_an_option(&mut self, body: &[Token], at: usize) {
        let inside = body[at].span.of(self.text).trim_matches(['[', ']']);
        let is_repeated =
            body.get(at + 1).is_some_and(|next| matches!(next.kind, Kind::Postfix | Kind::Count));
        let is_like_one = is_padded(inside) && inside.trim_start().starts_with(['"', '\'']);
        if self.dialect.has_sure_options && is_like_one && !is_repeated && !is_whole_alternative(body, at) {
            self.doubt(body[at].span, Unclear::RangeAsClass);
        }
    }

    fn bare(&mut self, token: Token) -> Role {
        let written = token.span.of(self.text);
        // `λ` stays a name here, since only the whole grammar shows whether it is a terminal or has a rule.
        if EMPTY_SIGNS.contains(&written) && written != "λ" && !self.dialect.is_pinned(written) {
            return Role::Nothing;
        }
        self.named(written, Spelling::Bare)
    }

    /// `…` as a whole alternative stands for what the author has left out.
    fn left_open(&mut self, dots: Token) -> Role {
        self.notes.push(FormatNote::new(dots.span, FormatNoteKind::Prose));
        self.named("? … ?", Spelling::Bare)
    }

    fn named(&mut self, text: &str, spelling: Spelling) -> Role {
        Role::Symbol(self.names.intern(text, spelling))
    }

    fn bar(&mut self, arrow: Span, body: &[Token], at: usize) -> Option<Role> {
        if leading_bar(self.text, arrow, body, at).is_none() {
            return Some(Role::Bar);
        }
        let decorates = self.dialect.leading_bar_decorates;
        if self.dialect.leading_bar_is_in_doubt {
            self.doubt(
                body[at].span,
                if decorates { Unclear::BarAsDecoration } else { Unclear::BarAfterEmpty },
            );
        }
        (!decorates).then_some(Role::Bar)
    }

    /// Decides whether a line break stands for a bar. A break between two names after a short line gets a doubt, since
    /// a bar was probably forgotten.
    fn wrap(&mut self, last_above: Token, first_on_line: Token) -> Option<Role> {
        const SHORT_LINE: usize = 40;
        let (dialect, is_bar) = (self.dialect, self.dialect.lines_are_alternatives);
        let above = self.text[..last_above.span.end as usize].chars().rev().take_while(|&c| !is_newline(c));
        let is_short = above.take(SHORT_LINE).count() < SHORT_LINE;
        // A line that starts with an option or a group is the usual way to wrap.
        let is_surely_more = !is_bar && matches!(first_on_line.kind, Kind::Open(_));
        let lacks_a_bar =
            is_short && first_on_line.is_name() && last_above.is_name() && dialect.may_lack_bars;
        if (dialect.lines_are_in_doubt && !is_surely_more) || lacks_a_bar {
            self.doubt(
                first_on_line.span,
                if is_bar { Unclear::LineAsAlternative } else { Unclear::LineAsContinuation },
            );
        }
        is_bar.then_some(Role::Bar)
    }

    pub(super) fn doubt(&mut self, span: Span, unclear: Unclear) {
        if !self.dialect.is_gbnf && !self.dialect.is_pinned(span.of(self.text)) {
            self.notes.push(FormatNote::new(span, FormatNoteKind::Doubt(unclear)));
        }
    }
}

/// Doubles a backslash before a quote. In a file that has `'\'`, such a backslash is a member of the class and not an
/// escape.
fn with_backslashes_before_quotes(class: &str) -> String {
    let escaped = |part: &str| part.replace("\\\"", "\\\\\"").replace("\\'", "\\\\'");
    class.split("\\\\").map(escaped).collect::<Vec<_>>().join("\\\\")
}

/// Whether only bars, or the ends of the body, are beside the token at this index.
fn is_whole_alternative(body: &[Token], at: usize) -> bool {
    [at.wrapping_sub(1), at + 1]
        .iter()
        .all(|&beside| body.get(beside).is_none_or(|token| token.kind == Kind::Bar))
}

/// Whether the token at index `at` is a `;` that seems to start a comment: several spaces are before it, and two bare
/// words follow on its line.
pub(super) fn starts_semicolon_comment(text: &str, body: &[Token], at: usize) -> bool {
    let Some(&[before, sign, first, second]) = body.get(at.wrapping_sub(1)..at + 3) else { return false };
    sign.kind == Kind::Semicolon
        && before.gap(sign, text).len() > 1
        && [first, second].iter().all(|word| word.kind == Kind::Name)
        && !before.gap(second, text).contains(is_newline)
}

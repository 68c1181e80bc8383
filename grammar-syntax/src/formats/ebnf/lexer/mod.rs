//! Text to tokens. Only a comment in brackets looks past the end of its line.

mod classes;
mod comments;
mod enclosed;
mod inside;
mod lexeme;
mod names;
mod place;
mod signs;
mod token;

use logos::Logos;

pub(super) use self::classes::class_name;
pub(super) use self::enclosed::literal_text;
pub(super) use self::inside::{is_padded, starts_prose};
use self::lexeme::Lexeme;
use self::place::{Cut, Place};
pub(super) use self::token::{Kind, Token};
use super::dialect::{Bracket, Dialect};
use crate::Span;
use crate::characters::skip_spaces;

pub(super) fn tokens(text: &str, dialect: &Dialect) -> Vec<Token> {
    let mut tokens = Vec::with_capacity(text.len() / 4);
    let (mut at, mut previous) = (skip_spaces(text, 0), None);
    while at < text.len() {
        let (kind, length) = next(Place { before: &text[..at], rest: &text[at..], previous, dialect });
        debug_assert!(length > 0, "the lexer must move on");
        let token = Token { kind, span: Span::new(at, at + length) };
        tokens.push(token);
        if kind == Kind::Newline {
            previous = None;
        } else if !token.is_comment() {
            previous = Some(token);
        }
        at = skip_spaces(text, at + length);
    }
    tokens
}

/// Whether `text` is read as one class: by any dialect if `is_sure`, and else by the usual one.
pub(crate) fn reads_as_a_class(text: &str, is_sure: bool) -> bool {
    let dialect = Dialect { is_bare: is_sure, ..Dialect::default() };
    let first = next(Place { before: "", rest: text, previous: None, dialect: &dialect });
    first == (Kind::Class, text.len()) && (!is_sure || class_name(text) == text)
}

fn next(place: Place) -> Cut {
    if let Some(comment) = comments::comment(place) {
        return comment;
    }
    let mut lexer = Lexeme::lexer(place.rest);
    let Some(Ok(lexeme)) = lexer.next() else {
        return if place.rest.starts_with(char::is_alphanumeric) {
            names::name(place)
        } else {
            signs::sign(place)
        };
    };
    let length = lexer.span().len();
    let bracket = || match place.rest.as_bytes()[0] {
        b'(' | b')' => Bracket::Round,
        b'[' | b']' => Bracket::Square,
        _ => Bracket::Curly,
    };
    match lexeme {
        Lexeme::Newline => (Kind::Newline, length),
        Lexeme::Word => enclosed::prefixed_regex(place).unwrap_or_else(|| names::name(place)),
        Lexeme::Quote => enclosed::literal(place),
        Lexeme::Code if place.dialect.is_gbnf => names::name(place),
        Lexeme::Code => (Kind::Code, length),
        Lexeme::Count if place.follows_operand() && (place.touches() || !place.dialect.is_bare) => {
            (Kind::Count, length)
        }
        // A count may also follow `.`, which stands for any character.
        Lexeme::Count
            if place.previous.is_some_and(|previous| previous.kind == Kind::Stop)
                && (place.touches() || place.dialect.is_gbnf) =>
        {
            (Kind::Count, length)
        }
        Lexeme::Count => (Kind::Open(Bracket::Curly), 1),
        Lexeme::Dots if place.dialect.is_gbnf => (Kind::Stop, place.first_length()),
        Lexeme::Dots => (Kind::Dots, length),
        Lexeme::Open => {
            enclosed::reference(place).or_else(|| classes::class(place)).unwrap_or((Kind::Open(bracket()), 1))
        }
        Lexeme::Close => (Kind::Close(bracket()), 1),
        Lexeme::Postfix => enclosed::special_sequence(place).unwrap_or_else(|| signs::postfix(place)),
        Lexeme::Bar => signs::bar(place),
        Lexeme::Less => enclosed::angled(place)
            .or_else(|| enclosed::angled_sign(place))
            .unwrap_or_else(|| signs::sign(place)),
        Lexeme::Slash => enclosed::regex(place).unwrap_or_else(|| signs::sign(place)),
        Lexeme::Backslash => signs::backslash(place),
        Lexeme::Percent => signs::directive(place).unwrap_or_else(|| signs::sign(place)),
        Lexeme::Comma => (Kind::Comma, 1),
        Lexeme::Semicolon => (Kind::Semicolon, 1),
        Lexeme::Stop => (Kind::Stop, 1),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn check(text: &str, expected: &str) {
        let show = |token: &Token| format!("{:?}:{}", token.kind, token.span.of(text));
        assert_eq!(
            tokens(text, &Dialect::default()).iter().map(show).collect::<Vec<_>>().join("  "),
            expected
        );
    }

    #[test]
    fn a_question_mark_is_an_option_or_opens_a_special_sequence() {
        check("a? | ? any digit ?", "Name:a  Postfix:?  Bar:|  Opaque:? any digit ?");
        check("a ? b ?", "Name:a  Postfix:?  Name:b  Postfix:?");
    }

    #[test]
    fn a_bracket_opens_a_class_or_an_option() {
        check(
            "[a-z_] [^\"] [else-part]",
            "Class:[a-z_]  Class:[^\"]  Open(Square):[  Name:else-part  Close(Square):]",
        );
        check("[']'] ['\"]", "Open(Square):[  Quoted:']'  Close(Square):]  Class:['\"]");
    }

    #[test]
    fn a_backslash_before_a_quote_is_an_escape_unless_the_line_says_otherwise() {
        check(r#""\"" '\' '/'"#, r#"Quoted:"\""  Raw:'\'  Quoted:'/'"#);
    }

    #[test]
    fn iso_comments_nest() {
        check("(* a (* b *) (*p) *) c", "Comment:(* a (* b *) (*p) *)  Name:c");
    }

    #[test]
    fn a_count_may_follow_the_dot() {
        check(".{2,}", "Stop:.  Count:{2,}");
    }

    #[test]
    fn a_quote_after_a_name_is_a_prime_or_opens_a_literal() {
        check("e' f'('", "Name:e'  Name:f  Quoted:'('");
    }
}

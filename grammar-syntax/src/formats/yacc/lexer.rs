//! The tokens of a Yacc file.

use logos::{Lexer, Logos};

use super::code::{braced_length, comment_end, literal_end, prologue_length};
use crate::Span;
use crate::characters::line_end;

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
// Bison takes a comma for a space.
#[logos(skip r"[ \t\r\n\x0b\x0c,\u{feff}]+")]
pub(super) enum Kind {
    #[regex(r"[A-Za-z_.][A-Za-z0-9_.-]*")]
    Name,
    #[regex(r"[0-9]+|0[xX][0-9A-Fa-f]+")]
    Number,
    #[token("'", literal)]
    Character,
    #[token("\"", literal)]
    String,
    /// Around a string that is to be translated, as in `_("number")`.
    #[token("_(")]
    Translate,
    #[token(")")]
    EndOfTranslate,
    /// `<type>`
    #[token("<", tag)]
    Tag,
    /// `[name]`
    #[token("[", label)]
    Label,
    /// `{ … }`, or the predicate `%?{ … }`
    #[regex(r"(%\?[ \t\r\n]*)?\{", |lexer| enclosed(lexer, braced_length))]
    Code,
    #[token("%{", |lexer| enclosed(lexer, prologue_length))]
    Prologue,
    #[regex(r"%[A-Za-z][A-Za-z0-9_-]*")]
    Directive,
    #[token("%%")]
    Separator,
    /// A comment, or a `#line` from a preprocessor, which is treated as one so that edits keep it.
    #[regex(r"//|/\*", |lexer| enclosed(lexer, |text| comment_end(text, 0)))]
    #[token("#line ", |lexer| enclosed(lexer, |text| Some(line_end(text, 0))))]
    Comment,
    #[token(":")]
    Colon,
    #[token("|")]
    Bar,
    #[token(";")]
    Semicolon,
    #[token("=")]
    Equals,
    /// From the second `%%` to the end.
    Epilogue,
    /// Anything else, and whatever is not closed.
    Error,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) span: Span,
}

/// Lexes `text`. `is_in_rules` says that the first `%%` comes before it.
pub(super) fn tokens(text: &str, mut is_in_rules: bool) -> Vec<Token> {
    let mut tokens = Vec::new();
    for (kind, range) in Kind::lexer(text).spanned() {
        let token = Token { kind: kind.unwrap_or(Kind::Error), span: Span::new(range.start, range.end) };
        if token.kind == Kind::Separator && is_in_rules {
            tokens.push(Token { kind: Kind::Epilogue, span: Span::new(range.start, text.len()) });
            break;
        }
        is_in_rules |= token.kind == Kind::Separator;
        tokens.push(token);
    }
    tokens
}

/// Extends the token to the length that `length_of` finds. If it finds none, the rest of the text is an error.
fn enclosed(lexer: &mut Lexer<Kind>, length_of: fn(&str) -> Option<usize>) -> bool {
    let text = &lexer.source()[lexer.span().start..];
    let length = length_of(text);
    lexer.bump(length.unwrap_or(text.len()) - lexer.slice().len());
    length.is_some()
}

fn literal(lexer: &mut Lexer<Kind>) -> bool {
    let end = literal_end(lexer.source(), lexer.span().start);
    lexer.bump(end.unwrap_or_else(|line_end| line_end) - lexer.span().end);
    end.is_ok()
}

fn label(lexer: &mut Lexer<Kind>) -> bool {
    let Some((_, length)) = label_at(&lexer.source()[lexer.span().start..]) else { return false };
    lexer.bump(length - 1);
    true
}

/// The name of the `[name]` that `text` starts with, and the length of the whole. It may hold spaces and comments.
pub(super) fn label_at(text: &str) -> Option<(&str, usize)> {
    let from_name = after_spaces_and_comments(text.strip_prefix('[')?)?;
    let after_name = from_name.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || "_.-".contains(c));
    let name = &from_name[..from_name.len() - after_name.len()];
    let rest = after_spaces_and_comments(after_name)?.strip_prefix(']')?;
    let starts_well = name.starts_with(|c: char| c.is_ascii_alphabetic() || "_.".contains(c));
    starts_well.then_some((name, text.len() - rest.len()))
}

fn after_spaces_and_comments(mut text: &str) -> Option<&str> {
    loop {
        text = text.trim_start_matches([' ', '\t', '\r', '\n']);
        if !text.starts_with("/*") && !text.starts_with("//") {
            return Some(text);
        }
        text = &text[comment_end(text, 0)?..];
    }
}

/// Extends the token to the end of a `<type>`, which may hold angle brackets of its own, `->` and line breaks. One that
/// is not closed ends at an empty line or a directive.
fn tag(lexer: &mut Lexer<Kind>) -> bool {
    let (rest, mut depth) = (lexer.remainder().as_bytes(), 1);
    for (offset, &byte) in rest.iter().enumerate() {
        match byte {
            b'<' => depth += 1,
            b'>' if !rest[..offset].ends_with(b"-") => depth -= 1,
            b'\n' if matches!(rest.get(offset + 1), None | Some(b'%' | b'\n' | b'\r')) => {
                lexer.bump(offset);
                return false;
            }
            _ => {}
        }
        if depth == 0 {
            lexer.bump(offset + 1);
            return true;
        }
    }
    lexer.bump(rest.len());
    false
}

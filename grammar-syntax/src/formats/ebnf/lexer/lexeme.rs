//! How a token starts. What it is and where it ends may depend on its neighbours.

use logos::Logos;

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lexeme {
    #[regex(r"\r\n|\r|\n")]
    Newline,
    #[regex(r"[A-Za-z0-9_]+")]
    Word,
    #[regex("[\"'`“‘]")]
    Quote,
    #[regex(r"#x[0-9A-Fa-f]+|U\+[0-9A-Fa-f]{4,6}")]
    Code,
    #[regex(r"\{[ \t]*([0-9]+[ \t]*(,[ \t]*([0-9]+[ \t]*)?)?|,[ \t]*[0-9]+[ \t]*)\}")]
    Count,
    #[regex(r"\.\.+|…+|\. \. \.")]
    Dots,
    #[regex(r"[(\[{]")]
    Open,
    #[regex(r"[)\]}]")]
    Close,
    #[regex(r"[*+?]")]
    Postfix,
    #[regex(r"[|｜∣│]")]
    Bar,
    #[token("<")]
    Less,
    #[token("/")]
    Slash,
    #[token("\\")]
    Backslash,
    #[token("%")]
    Percent,
    #[token(",")]
    Comma,
    #[token(";")]
    Semicolon,
    #[token(".")]
    Stop,
}

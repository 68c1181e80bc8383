//! The smallest units of text, which can be told apart without context.

use logos::Logos;

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(subpattern space = r"[\s\u{feff}\u{200b}&&[^\r\n]]")]
#[logos(subpattern other = r#"[^\s\u{feff}\u{200b}A-Za-z0-9_|'"‘’“”#/<,;\\]"#)]
#[logos(skip r"(?&space)+")]
pub(super) enum Lexeme {
    #[regex(r"\r\n|\n|\r")]
    Newline,
    #[token("|")]
    Bar,
    #[token("#")]
    Hash,
    #[token("//")]
    Slashes,
    #[token("%%", priority = 9)]
    Percents,
    #[token("/*")]
    CommentOpener,
    #[regex(r#"['"‘’“”]"#)]
    Quote,
    #[token("<")]
    Less,
    #[regex("[,;]")]
    Separator,
    #[token("\\")]
    Backslash,
    #[regex("[A-Za-z0-9_]+")]
    Plain,
    #[regex("(?&other)|/")]
    Other,
}

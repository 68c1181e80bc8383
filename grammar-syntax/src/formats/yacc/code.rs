//! Scanning the code of actions. As in Bison, one scanner serves C, C++, D and Java. It knows their comments and
//! literals, so that a brace or a `$` inside one does not count.

use std::ops::Range;

use crate::characters::{block_comment_length, line_end};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum CodeToken {
    Open,
    Close,
    /// `%}`
    EndOfPrologue,
    Comment(Range<usize>),
    /// A `$` or an `@`.
    Reference(usize),
}

/// Yields the braces, comments and references of some code. Offsets count from the start of that code.
pub(super) struct Scanner<'a> {
    text: &'a str,
    pub(super) offset: usize,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, offset: 0 }
    }
}

impl Iterator for Scanner<'_> {
    type Item = CodeToken;

    fn next(&mut self) -> Option<CodeToken> {
        let bytes = self.text.as_bytes();
        loop {
            let start = self.offset;
            let byte = *bytes.get(start)?;
            self.offset += 1;
            match (byte, bytes.get(self.offset)) {
                (b'{', _) => return Some(CodeToken::Open),
                (b'<', Some(b'<')) => self.offset += 1,
                // `<%` and `%>` are C's digraphs for braces.
                (b'<', Some(b'%')) => {
                    self.offset += 1;
                    return Some(CodeToken::Open);
                }
                (b'%', Some(b'>')) => {
                    self.offset += 1;
                    return Some(CodeToken::Close);
                }
                (b'}', _) if start > 0 && bytes[start - 1] == b'%' => return Some(CodeToken::EndOfPrologue),
                (b'}', _) => return Some(CodeToken::Close),
                (b'$' | b'@', _) => return Some(CodeToken::Reference(start)),
                (b'"' | b'\'', _) => self.offset = literal_end(self.text, start).unwrap_or_else(|end| end),
                (b'/', Some(b'/' | b'*')) => {
                    self.offset = comment_end(self.text, start).unwrap_or(bytes.len());
                    // A backslash continues a `//` comment.
                    while bytes[start + 1] == b'/'
                        && bytes[self.offset - 1] == b'\\'
                        && self.offset < bytes.len()
                    {
                        let newline = if bytes[self.offset..].starts_with(b"\r\n") { 2 } else { 1 };
                        self.offset = line_end(self.text, self.offset + newline);
                    }
                    return Some(CodeToken::Comment(start..self.offset));
                }
                _ => {}
            }
        }
    }
}

/// The end of the literal whose quote is at `start`. If it is not closed, `Err` holds the end of its line.
pub(super) fn literal_end(text: &str, start: usize) -> Result<usize, usize> {
    let bytes = text.as_bytes();
    let mut offset = start + 1;
    loop {
        match &bytes[offset..] {
            [] | [b'\n' | b'\r', ..] => return Err(offset),
            [b'\\', b'\r', b'\n', ..] => offset += 3,
            [b'\\', _, ..] => offset += 2,
            [byte, ..] if *byte == bytes[start] => return Ok(offset + 1),
            _ => offset += 1,
        }
    }
}

/// The end of the `//` or `/*` comment at `start`, if it has one.
pub(super) fn comment_end(text: &str, start: usize) -> Option<usize> {
    if text[start..].starts_with("//") {
        return Some(line_end(text, start));
    }
    block_comment_length(&text[start..]).map(|length| start + length)
}

/// The length of the code that `text` starts with, up to the brace that closes its first.
pub(super) fn braced_length(text: &str) -> Option<usize> {
    let (mut scanner, mut depth) = (Scanner::new(text), 0usize);
    loop {
        match scanner.next()? {
            CodeToken::Open => depth += 1,
            CodeToken::Close | CodeToken::EndOfPrologue if depth <= 1 => return Some(scanner.offset),
            CodeToken::Close | CodeToken::EndOfPrologue => depth -= 1,
            CodeToken::Comment(_) | CodeToken::Reference(_) => {}
        }
    }
}

pub(super) fn prologue_length(text: &str) -> Option<usize> {
    let mut scanner = Scanner::new(text);
    scanner.find(|token| *token == CodeToken::EndOfPrologue)?;
    Some(scanner.offset)
}

pub(super) enum Referent {
    /// `$exp`, `$<type>exp` or `$[exp.left]`
    Named(Range<usize>),
    /// `$0` or `$-1`
    Outside,
    /// `$1`
    Numbered,
    /// `$$`
    Other,
}

/// What the `$` or `@` at `start` refers to.
pub(super) fn referent(code: &str, start: usize) -> Referent {
    const LONGEST_TYPE: usize = 200;
    let mut rest = &code[start + 1..];
    if rest.starts_with('<')
        && let Some(end) = rest.bytes().take(LONGEST_TYPE).position(|byte| byte == b'>')
    {
        rest = &rest[end + 1..];
    }
    if rest.starts_with(['0', '-']) && rest.trim_start_matches('-').starts_with(|c: char| c.is_ascii_digit())
    {
        return Referent::Outside;
    }
    let (name, signs) = match rest.strip_prefix('[') {
        Some(inside) => (inside, "_.-"),
        None => (rest, "_"),
    };
    let length = name.find(|c: char| !c.is_ascii_alphanumeric() && !signs.contains(c)).unwrap_or(name.len());
    if name.starts_with(|c: char| c.is_ascii_digit()) {
        return Referent::Numbered;
    }
    if length == 0 {
        return Referent::Other;
    }
    let start = code.len() - name.len();
    Referent::Named(start..start + length)
}

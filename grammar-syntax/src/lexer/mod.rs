//! Text to blocks of tokens.
//!
//! With the default [`Lexing`] a block's extent and tokens depend on no other block. That makes them a
//! sound base both for inferring the notation and for reparsing only what an edit touches.

mod lexeme;
mod opening;
mod quotes;

use logos::Logos;

use self::lexeme::Lexeme;
pub(crate) use self::opening::name_length;
use self::opening::{Opening, angled_length, directive, line_end, opening, skip_spaces};
pub(crate) use self::quotes::unquote;
use self::quotes::{is_balanced, quoted_length};
use crate::Span;
use crate::characters::{is_prime, is_weak_arrow};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Number,
    Head,
    /// A head only if the rule before it has ended, which depends on the terminator.
    InnerHead,
    Arrow,
    Directive,
    Bar,
    /// A `:` that starts a line of a rule whose arrow is `:`.
    Colon,
    /// A run of ASCII letters, digits and `_`: the common case, which needs no closer look.
    Plain,
    /// Any other run without spaces. It may hold several symbols.
    Run,
    Angled,
    Quoted,
    QuotedWithEscapes,
    UnclosedQuote,
    Comment,
    UnclosedComment,
    Newline,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) kind: Kind,
    pub(crate) span: Span,
}

impl Token {
    pub(crate) fn is_bare(self) -> bool {
        matches!(self.kind, Kind::Plain | Kind::Run)
    }

    pub(crate) fn is_separator(self) -> bool {
        matches!(self.kind, Kind::Bar | Kind::Colon)
    }

    pub(crate) fn is_quoted(self) -> bool {
        matches!(self.kind, Kind::Quoted | Kind::QuotedWithEscapes)
    }
}

/// The choices of a notation that move the edges of tokens.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Lexing {
    /// `A'x'` is `A` and `'x'`, since no name has a prime.
    pub(crate) touching_quotes: bool,
    pub(crate) escapes: bool,
    /// `a<b>` is `a` and `<b>`, and not one of NLTK's names.
    pub(crate) touching_angles: bool,
    pub(crate) hash: Hash,
}

/// Where a `#` in a body is a symbol, and not a comment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Hash {
    Nowhere,
    #[default]
    Alone,
    Everywhere,
}

pub(crate) struct Lexer<'a> {
    text: &'a str,
    lexing: Lexing,
    at: usize,
    /// The opening that ended the last block, so that it is scanned only once.
    next_opening: Option<Opening>,
    /// The arrow and the indentation of the block's first rule.
    first_rule: Option<(&'a str, usize)>,
    /// Whether the line's quotes balance without and with escapes, and where that line ends.
    balance: ([bool; 2], usize),
}

impl<'a> Lexer<'a> {
    pub(crate) fn new(text: &'a str, at: usize, lexing: Lexing) -> Self {
        Self { text, lexing, at, next_opening: None, first_rule: None, balance: ([false; 2], 0) }
    }

    /// Appends the tokens of the next block.
    pub(crate) fn block(&mut self, tokens: &mut Vec<Token>) -> Option<Span> {
        let start = self.at;
        self.first_rule = None;
        while self.at < self.text.len() {
            let first = skip_spaces(self.text, self.at);
            let indentation = first - self.at;
            if let Some(rule) = self.next_opening.take().or_else(|| opening(self.text, first)) {
                let arrow = rule.arrow.of(self.text);
                let is_inner = |(outer, depth)| is_weak_arrow(arrow) && arrow != outer && indentation > depth;
                if self.first_rule.is_some_and(is_inner) {
                    self.open(rule, Kind::InnerHead, tokens);
                } else if self.at == start {
                    self.first_rule = Some((arrow, indentation));
                    self.open(rule, Kind::Head, tokens);
                } else {
                    self.next_opening = Some(rule);
                    break;
                }
            } else if let Some(span) = directive(self.text, first) {
                if self.at != start {
                    break;
                }
                self.push(Kind::Directive, span.range(), tokens);
            } else if self.text[first..].starts_with(':') && matches!(self.first_rule, Some((":", _))) {
                self.push(Kind::Colon, first..first + 1, tokens);
            }
            self.rest_of_line(tokens);
        }
        (self.at > start).then(|| Span::new(start, self.at))
    }

    fn push(&mut self, kind: Kind, range: std::ops::Range<usize>, tokens: &mut Vec<Token>) {
        self.at = range.end;
        tokens.push(Token { kind, span: Span::new(range.start, range.end) });
    }

    fn open(&mut self, rule: Opening, head: Kind, tokens: &mut Vec<Token>) {
        tokens.extend(rule.number.map(|span| Token { kind: Kind::Number, span }));
        self.push(head, rule.head.range(), tokens);
        while self.at < rule.arrow.start as usize {
            match self.text.as_bytes()[self.at] {
                b'#' | b'%' | b'/' => self.comment(self.at, tokens),
                _ => self.at += 1,
            }
        }
        self.push(Kind::Arrow, rule.arrow.range(), tokens);
    }

    fn comment(&mut self, start: usize, tokens: &mut Vec<Token>) {
        let (kind, end) = match self.text[start..].strip_prefix("/*").map(|inside| inside.find("*/")) {
            None => (Kind::Comment, line_end(self.text, start)),
            Some(Some(length)) => (Kind::Comment, start + length + 4),
            Some(None) => (Kind::UnclosedComment, self.text.len()),
        };
        self.push(kind, start..end, tokens);
    }

    fn rest_of_line(&mut self, tokens: &mut Vec<Token>) {
        let text = self.text;
        loop {
            let mut lexer = Lexeme::lexer(&text[self.at..]);
            let Some(lexeme) = lexer.next() else { return self.at = text.len() };
            let (start, end) = (self.at + lexer.span().start, self.at + lexer.span().end);
            let touches = tokens.last().is_some_and(|last| last.is_bare() && last.span.end as usize == start);
            match lexeme.unwrap_or(Lexeme::Other) {
                Lexeme::Newline => return self.push(Kind::Newline, start..end, tokens),
                Lexeme::Bar => self.push(Kind::Bar, start..end, tokens),
                Lexeme::Plain if !touches => self.push(Kind::Plain, start..end, tokens),
                Lexeme::Hash if self.hash_is_symbol(end, tokens) => {
                    self.extend_run(start..end, touches, tokens)
                }
                Lexeme::Slashes if touches && text[end..].starts_with(char::is_alphanumeric) => {
                    self.extend_run(start..end, touches, tokens);
                }
                Lexeme::Hash | Lexeme::Slashes | Lexeme::Percents => self.comment(start, tokens),
                Lexeme::CommentOpener => self.block_comment(start, tokens),
                Lexeme::Quote if touches && self.is_prime(start) => {
                    self.extend_run(start..end, touches, tokens)
                }
                Lexeme::Quote => self.quoted(start, tokens),
                Lexeme::Less => {
                    match angled_length(&text[start..]).filter(|_| !touches || self.lexing.touching_angles) {
                        Some(length) => self.push(Kind::Angled, start..start + length, tokens),
                        None => self.extend_run(start..end, touches, tokens),
                    }
                }
                Lexeme::Backslash => match self.continued_line(end) {
                    Some(next_line) => self.at = next_line,
                    None => self.extend_run(start..end, touches, tokens),
                },
                Lexeme::Separator => {
                    self.extend_run(start..end, touches, tokens);
                    self.rule_after_separator(tokens);
                }
                Lexeme::Plain | Lexeme::Other => self.extend_run(start..end, touches, tokens),
            }
        }
    }

    fn extend_run(&mut self, range: std::ops::Range<usize>, touches: bool, tokens: &mut Vec<Token>) {
        let start = tokens.pop_if(|_| touches).map_or(range.start, |last| last.span.start as usize);
        self.push(Kind::Run, start..range.end, tokens);
    }

    /// A rule may follow a comment that starts or ends a line.
    fn block_comment(&mut self, start: usize, tokens: &mut Vec<Token>) {
        let starts_line =
            tokens.last().is_none_or(|last| last.kind == Kind::Newline || last.kind == Kind::Comment);
        self.comment(start, tokens);
        let spans_lines = self.text[start..self.at].contains(['\n', '\r']);
        if let Some(rule) =
            opening(self.text, skip_spaces(self.text, self.at)).filter(|_| starts_line || spans_lines)
        {
            self.first_rule.get_or_insert((rule.arrow.of(self.text), 0));
            self.open(rule, Kind::Head, tokens);
        }
    }

    /// `S → XY, X → a` and `a : b ; c : d ;`
    fn rule_after_separator(&mut self, tokens: &mut Vec<Token>) {
        let Some((outer, _)) = self.first_rule else { return };
        let Some(rule) = opening(self.text, skip_spaces(self.text, self.at)) else { return };
        let arrow = rule.arrow.of(self.text);
        if self.text[rule.head.to(rule.arrow).range()].contains(['\n', '\r']) {
            return;
        }
        if matches!(arrow, "->" | "→") {
            self.open(rule, Kind::Head, tokens);
        } else if arrow == outer && self.text[..self.at].ends_with(';') {
            self.open(rule, Kind::InnerHead, tokens);
        }
    }

    /// Where the next line starts, if the backslash before `at` joins it to this one.
    fn continued_line(&self, at: usize) -> Option<usize> {
        let rest = &self.text[skip_spaces(self.text, at)..];
        let next = self.text.len() - rest.strip_prefix("\r\n").or(rest.strip_prefix(['\n', '\r']))?.len();
        let first = skip_spaces(self.text, next);
        let opens = opening(self.text, first).is_some_and(|rule| !is_weak_arrow(rule.arrow.of(self.text)));
        (next < self.text.len() && !opens).then_some(next)
    }

    fn hash_is_symbol(&self, end: usize, tokens: &[Token]) -> bool {
        let Some(last) = tokens.last().filter(|last| last.kind != Kind::Newline) else { return false };
        let is_alone = || {
            let rest = &self.text[skip_spaces(self.text, end)..];
            (last.is_separator() || last.kind == Kind::Arrow)
                && (rest.is_empty() || rest.starts_with(['|', '\n', '\r']))
        };
        match self.lexing.hash {
            Hash::Nowhere => false,
            Hash::Alone => is_alone(),
            Hash::Everywhere => self.first_rule.is_some(),
        }
    }

    /// Whether the quotes from `at` to the end of the line balance, without and with escapes.
    /// Decided once a line, which keeps a long line linear.
    fn balance(&mut self, at: usize) -> [bool; 2] {
        if at >= self.balance.1 {
            let end = line_end(self.text, at);
            self.balance = ([false, true].map(|escapes| is_balanced(&self.text[at..end], escapes)), end);
        }
        self.balance.0
    }

    fn is_prime(&mut self, at: usize) -> bool {
        let follows_name =
            self.text[..at].ends_with(|c: char| c.is_alphanumeric() || c == '_' || is_prime(c));
        let opens_comment = self.text[at..].starts_with("'/*'");
        follows_name
            && self.text[at..].starts_with(is_prime)
            && !opens_comment
            && !(self.lexing.touching_quotes && self.text[at..].starts_with('\'') && self.balance(at)[0])
    }

    /// Takes backslashes the other way than the notation does if only that closes the line's quotes.
    fn quoted(&mut self, start: usize, tokens: &mut Vec<Token>) {
        let rest = &self.text[start..];
        let mut length = quoted_length(rest, false);
        let mut escapes = false;
        if length.is_some_and(|length| rest.as_bytes()[..length].contains(&b'\\')) {
            let [without, with] = self.balance(start);
            escapes = if without == with { self.lexing.escapes } else { with };
            length = quoted_length(rest, escapes);
        }
        match length {
            Some(length) if escapes => self.push(Kind::QuotedWithEscapes, start..start + length, tokens),
            Some(length) => self.push(Kind::Quoted, start..start + length, tokens),
            None => self.push(Kind::UnclosedQuote, start..line_end(self.text, start), tokens),
        }
    }
}

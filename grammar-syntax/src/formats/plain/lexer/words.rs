//! The rest of a line to tokens.

use std::ops::Range;

use logos::Logos;

use super::comments::{starts_pascal_comment, starts_trailing_comment};
use super::latex::{self, Command};
use super::lexeme::Lexeme;
use super::quotes::{clitic_length, is_balanced, quoted_length};
use super::scanner::{is_sure_arrow, rule_start};
use super::state::Lexer;
use super::token::{Hash, Kind, Token};
use super::treebank;
use crate::characters::{
    angled_length, is_prime, is_weak_arrow, line_end, padded_angled_length, skip_spaces,
};

impl Lexer<'_> {
    pub(super) fn rest_of_line(&mut self, tokens: &mut Vec<Token>) {
        let text = self.text;
        loop {
            if self.openings.is_treebank
                && self.rule.is_some()
                && is_within_line(tokens)
                && let Some(name) = treebank::next_name(text, self.at)
            {
                self.push(Kind::Plain, name, tokens);
                continue;
            }
            let mut lexer = Lexeme::lexer(&text[self.at..]);
            let Some(lexeme) = lexer.next() else { return self.at = text.len() };
            let (start, end) = (self.at + lexer.span().start, self.at + lexer.span().end);
            let touches = tokens.last().is_some_and(|last| last.is_bare() && last.span.end as usize == start);
            match lexeme.unwrap_or(Lexeme::Other) {
                Lexeme::Newline => return self.push(Kind::Newline, start..end, tokens),
                Lexeme::Plain if !touches => self.push(Kind::Plain, start..end, tokens),
                Lexeme::Plain => self.extend_run(start..end, touches, tokens),
                Lexeme::Bar if self.lexing.bar_is_symbol && is_within_line(tokens) => {
                    self.extend_run(start..end, touches, tokens)
                }
                Lexeme::Bar => self.push(Kind::Bar, start..end, tokens),
                Lexeme::CommentOpener | Lexeme::Other if self.is_slash_as_bar(start, tokens) => {
                    self.push(Kind::Bar, start..start + 1, tokens)
                }
                Lexeme::Hash if self.hash_is_symbol(end, tokens) => {
                    self.extend_run(start..end, touches, tokens)
                }
                Lexeme::Slashes if self.slashes_are_symbol(end, touches, tokens) => {
                    self.extend_run(start..end, touches, tokens)
                }
                Lexeme::Hash | Lexeme::Slashes | Lexeme::Percents => self.comment(start, tokens),
                Lexeme::CommentOpener => self.block_comment(start, tokens),
                Lexeme::Quote => self.quote(start..end, touches, tokens),
                Lexeme::Less => self.less(start, touches, tokens),
                Lexeme::Backslash => self.backslash(start, touches, tokens),
                Lexeme::Separator | Lexeme::Other if self.starts_comment(start) => {
                    self.comment(start, tokens)
                }
                Lexeme::Separator => {
                    self.extend_run(start..end, touches, tokens);
                    self.rule_after_separator(tokens);
                }
                Lexeme::Other => self.sign(start..end, touches, tokens),
            }
        }
    }

    fn extend_run(&mut self, range: Range<usize>, touches: bool, tokens: &mut Vec<Token>) {
        let start = tokens.pop_if(|_| touches).map_or(range.start, |last| last.span.start as usize);
        self.push(Kind::Run, start..range.end, tokens);
    }

    fn is_slash_as_bar(&self, at: usize, tokens: &[Token]) -> bool {
        self.lexing.slash_is_bar && self.text[at..].starts_with('/') && is_within_line(tokens)
    }

    fn starts_comment(&self, at: usize) -> bool {
        let rest = &self.text[at..];
        starts_pascal_comment(rest, false)
            || (self.openings.is_latex && rest.starts_with('%'))
            || self
                .lexing
                .trailing_comment_sign
                .is_some_and(|sign| starts_trailing_comment(self.text, at, sign))
    }

    fn sign(&mut self, range: Range<usize>, touches: bool, tokens: &mut Vec<Token>) {
        match &self.text[range.clone()] {
            "&" | "~" if self.openings.is_latex => self.at = range.end,
            "$" if self.openings.is_latex => self.push(Kind::LatexLineEnd, range, tokens),
            "{" | "}" if self.openings.is_braced => self.brace(range, touches, tokens),
            _ => self.extend_run(range, touches, tokens),
        }
    }

    /// Adds a brace as a symbol. The `}` that closes the set of all rules ends the last rule instead.
    fn brace(&mut self, range: Range<usize>, touches: bool, tokens: &mut Vec<Token>) {
        let is_closer = self.text[range.start..].starts_with('}');
        let mut closes_the_set = false;
        if let Some(rule) = &mut self.rule {
            let after = self.text[range.end..].trim_start_matches([' ', '\t', ',', ';', '.', ')']);
            let ends_line = after.is_empty() || after.starts_with(['\n', '\r', '#']);
            closes_the_set = is_closer && rule.open_braces == 0 && ends_line;
            rule.open_braces =
                if is_closer { rule.open_braces.saturating_sub(1) } else { rule.open_braces + 1 };
        }
        if closes_the_set {
            self.push(Kind::Break, range.start..range.start, tokens);
        }
        self.extend_run(range, touches && !closes_the_set, tokens);
    }

    fn less(&mut self, start: usize, touches: bool, tokens: &mut Vec<Token>) {
        let rest = &self.text[start..];
        let mut length = angled_length(rest);
        if self.lexing.padded_angles {
            length = length.or_else(|| padded_angled_length(rest));
        }
        match length {
            Some(length) if !touches || self.lexing.touching_angles => {
                self.push(Kind::Angled, start..start + length, tokens)
            }
            _ => self.extend_run(start..start + 1, touches, tokens),
        }
    }

    fn backslash(&mut self, start: usize, touches: bool, tokens: &mut Vec<Token>) {
        if self.openings.is_latex
            && let Some((command, length)) = latex::command(&self.text[start..])
        {
            let range = start..start + length;
            return match command {
                Command::Space => self.at = range.end,
                Command::Bar => self.push(Kind::Bar, range, tokens),
                Command::Arrow | Command::Symbol => self.push(Kind::Command, range, tokens),
                Command::LineEnd => {
                    self.push(Kind::LatexLineEnd, range, tokens);
                    self.rule_after_separator(tokens);
                }
            };
        }
        match self.continued_line(start + 1) {
            Some(next_line) => self.at = next_line,
            None => self.extend_run(start..start + 1, touches, tokens),
        }
    }

    /// Starts a second rule on the same line, as in `S → XY, X → a` and `a : b ; c : d ;`.
    fn rule_after_separator(&mut self, tokens: &mut Vec<Token>) {
        let Some(outer) = self.rule else { return };
        let follows_semicolon = self.text[..self.at].ends_with(';');
        if outer.is_ended && !follows_semicolon {
            return;
        }
        let Some(rule) = self.rule_start_here() else { return };
        let (head, arrow) = (rule.head.of(self.text), rule.arrow.of(self.text));
        // In `f ( a , b ) -> c` the bracket is no head.
        if !head.contains(char::is_alphanumeric)
            || rule.head.to(rule.arrow).of(self.text).contains(['\n', '\r'])
        {
            return;
        }
        let is_own = arrow == outer.arrow;
        let parts_rules = self.openings.is_braced || (is_sure_arrow(arrow, self.openings) && arrow != "::=");
        if matches!(arrow, "->" | "→") || (is_own && parts_rules) {
            self.open(rule, Kind::Head, tokens);
        } else if is_own && follows_semicolon {
            self.open(rule, Kind::InnerHead, tokens);
        }
    }

    /// Where the next line starts, if the backslash before `at` joins it to this one.
    fn continued_line(&self, at: usize) -> Option<usize> {
        let rest = &self.text[skip_spaces(self.text, at)..];
        let next = self.text.len() - rest.strip_prefix("\r\n").or(rest.strip_prefix(['\n', '\r']))?.len();
        let rule = rule_start(self.text, skip_spaces(self.text, next), self.openings);
        let opens = rule.is_some_and(|rule| !is_weak_arrow(rule.arrow.of(self.text)));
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
            Hash::Everywhere => self.rule.is_some(),
        }
    }

    fn slashes_are_symbol(&self, end: usize, touches: bool, tokens: &[Token]) -> bool {
        let is_inside_word = touches && self.text[end..].starts_with(char::is_alphanumeric);
        is_inside_word || (self.lexing.slashes_are_symbol && self.rule.is_some() && is_within_line(tokens))
    }

    fn quote(&mut self, range: Range<usize>, touches: bool, tokens: &mut Vec<Token>) {
        let start = range.start;
        let is_symbol = match &self.text[range.clone()] {
            "'" => self.lexing.single_quote_is_symbol,
            "\"" => self.lexing.double_quote_is_symbol,
            _ => false,
        };
        if is_symbol || (touches && self.is_prime(start)) {
            self.extend_run(range, touches, tokens);
        } else if let Some(length) = clitic_length(&self.text[start..]) {
            self.extend_run(start..start + length, touches, tokens);
        } else {
            self.quoted(start, tokens);
        }
    }

    /// Whether the quotes from `at` to the end of the line pair up, without and with escapes. The answer is cached for
    /// the line, which keeps lexing a long line linear.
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

    /// Adds a quoted terminal. The notation says whether backslashes escape, unless the line's quotes pair up only the
    /// other way.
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

fn is_within_line(tokens: &[Token]) -> bool {
    tokens.last().is_some_and(|last| last.kind != Kind::Newline)
}

//! A block's tokens to statements: which lines belong to its rule, and where another rule starts within a line.

use super::dialect::Dialect;
use super::lexer::{Kind, Token};
use super::rule_start::{RuleStart, indentation, rule_start};
use crate::Span;

/// Words that prose has and the names of a grammar seldom do.
const COMMON_WORDS: [&str; 12] =
    ["the", "an", "are", "this", "that", "be", "can", "which", "we", "it", "must", "may"];
/// Prose has these too, but so do Ada and Pascal.
const COMMON_KEYWORDS: [&str; 2] = ["is", "of"];
/// How many of those words make a line prose. A single one may be a symbol.
const FEWEST_COMMON_WORDS: usize = 2;

/// A rule with all its lines, or one line that is not a rule.
pub(super) struct Statement {
    /// Its tokens, without comments and line ends.
    pub(super) tokens: Vec<Token>,
    /// The head and the arrow, or `None` if the line is not a rule.
    pub(super) rule_start: Option<RuleStart>,
}

impl Statement {
    pub(super) fn span(&self) -> Span {
        self.tokens[0].span.to(self.tokens[self.tokens.len() - 1].span)
    }

    /// Everything after the arrow, including the terminator.
    pub(super) fn body(&self) -> &[Token] {
        self.rule_start.as_ref().map_or(&[], |rule_start| &self.tokens[rule_start.arrow + 1..])
    }
}

pub(super) fn statements(text: &str, block: &[Token], dialect: &Dialect) -> Vec<Statement> {
    let lines = || block.split(|token| token.kind == Kind::Newline);
    let is_closed =
        |line: &[Token]| significant(line).last().is_some_and(|last| is_terminator(last, dialect));
    let mut splitter = Splitter {
        text,
        dialect,
        statements: Vec::new(),
        depth: 0,
        follows_blank_line: false,
        terminators_ahead: lines().filter(|line| is_closed(line)).count(),
    };
    let first = block.iter().take_while(|token| token.is_comment()).count();
    let mut head =
        rule_start(text, &block[first..], dialect).map(|rule_start| block[first + rule_start.arrow]);
    for line in lines() {
        let tokens: Vec<Token> = significant(line).collect();
        if tokens.is_empty() {
            splitter.follows_blank_line |= line.is_empty();
            continue;
        }
        match head {
            Some(arrow) => head = splitter.add_head_line(&tokens, arrow),
            None => splitter.add_line(&tokens),
        }
        splitter.terminators_ahead -= usize::from(is_closed(line));
        splitter.follows_blank_line = false;
    }
    splitter.statements
}

fn significant(line: &[Token]) -> impl Iterator<Item = Token> {
    line.iter().copied().filter(|token| !token.is_comment())
}

/// Whether `token` ends a rule if it is the last on its line.
pub(super) fn is_terminator(token: Token, dialect: &Dialect) -> bool {
    match token.kind {
        Kind::Semicolon => {
            dialect.terminator == Some(';') || !(dialect.is_bare || dialect.terminals.contains(";"))
        }
        Kind::Stop => dialect.terminator == Some('.'),
        _ => false,
    }
}

struct Splitter<'a> {
    text: &'a str,
    dialect: &'a Dialect,
    statements: Vec<Statement>,
    /// How many brackets the last rule has left open.
    depth: usize,
    follows_blank_line: bool,
    /// How many of the lines to come end in a terminator.
    terminators_ahead: usize,
}

impl Splitter<'_> {
    /// Adds a line up to and including the one with the rule's `arrow`, which may be below the head. Returns the arrow
    /// if it is still to come.
    fn add_head_line(&mut self, line: &[Token], arrow: Token) -> Option<Token> {
        let mut statement =
            self.statements.pop().unwrap_or(Statement { tokens: Vec::new(), rule_start: None });
        let Some(position) = line.iter().position(|token| token.span == arrow.span) else {
            statement.tokens.extend(line);
            self.statements.push(statement);
            return Some(arrow);
        };
        statement.tokens.extend(&line[..position]);
        let arrow = statement.tokens.len();
        let names = statement.tokens.iter().rev().take_while(|token| token.is_name()).count();
        statement.tokens.push(line[position]);
        statement.rule_start = Some(RuleStart { head: arrow - names..arrow, arrow });
        self.statements.push(statement);
        self.extend_rule(&line[position + 1..]);
        None
    }

    fn add_line(&mut self, line: &[Token]) {
        let rule = self.statements.last().filter(|last| last.rule_start.is_some());
        let Some(rule) = rule.filter(|rule| self.goes_on(rule, line)) else {
            return self.statements.push(Statement { tokens: line.to_vec(), rule_start: None });
        };
        let (last, mut first) = (rule.tokens[rule.tokens.len() - 1], line[0]);
        if first.kind == Kind::Arrow && first.span.of(self.text) == self.dialect.arrow {
            first.kind = Kind::Bar;
        }
        let is_unmarked = last.ends_operand() && first.starts_operand() && self.depth == 0;
        if is_unmarked {
            self.push(Token { kind: Kind::Wrap, span: Span::at(first.span.start) });
        }
        self.extend_rule(&[&[first], &line[1..]].concat());
    }

    fn push(&mut self, token: Token) {
        if let Some(statement) = self.statements.last_mut() {
            statement.tokens.push(token);
        }
    }

    /// Adds `tokens` to the last rule. After a terminator, they may start another rule.
    fn extend_rule(&mut self, mut tokens: &[Token]) {
        while let Some((&token, rest)) = tokens.split_first() {
            tokens = rest;
            match token.kind {
                Kind::Open(_) => self.depth += 1,
                Kind::Close(_) => self.depth = self.depth.saturating_sub(1),
                _ => {}
            }
            self.push(token);
            if is_terminator(token, self.dialect)
                && let Some(next) = rule_start(self.text, rest, self.dialect)
                && (!self.dialect.is_bare || rest[next.arrow].span.of(self.text) == self.dialect.arrow)
            {
                tokens = &rest[next.arrow + 1..];
                self.statements
                    .push(Statement { tokens: rest[..=next.arrow].to_vec(), rule_start: Some(next) });
                self.depth = 0;
            }
        }
    }

    fn goes_on(&self, rule: &Statement, line: &[Token]) -> bool {
        let (last, first) = (rule.tokens[rule.tokens.len() - 1], line[0]);
        let is_own_arrow = first.kind == Kind::Arrow && first.span.of(self.text) == self.dialect.arrow;
        if first.kind == Kind::Bar || is_own_arrow {
            return true;
        }
        if is_terminator(last, self.dialect) || first.kind == Kind::Directive {
            return false;
        }
        let is_indented = indentation(self.text, first.span) > indentation(self.text, rule.tokens[0].span);
        let is_unfinished = self.dialect.terminator.is_some() && self.terminators_ahead > 0;
        let has_symbols = line.iter().any(|token| token.is_literal() || token.kind == Kind::Angled);
        let is_like_a_body = is_indented && !self.follows_blank_line && (has_symbols || is_unfinished);
        if self.is_prose(line, is_like_a_body) {
            return false;
        }
        let is_awaited = matches!(last.kind, Kind::Bar | Kind::Comma | Kind::Arrow) || self.depth > 0;
        let is_only_terminator = line.len() == 1 && is_terminator(first, self.dialect);
        if is_only_terminator || first.kind == Kind::Comma || (self.dialect.is_gbnf && is_awaited) {
            return true;
        }
        if self.follows_blank_line {
            return (is_indented && (is_awaited || is_unfinished || has_symbols))
                || (self.depth > 0 && has_symbols);
        }
        let starts_as_a_body = first.starts_operand() && first.kind != Kind::Name;
        let has_arrow = line.iter().any(|token| token.kind == Kind::Arrow);
        is_indented || is_awaited || is_unfinished || (starts_as_a_body && !has_arrow)
    }

    /// Whether `line` is an English sentence. If it `is_like_a_body`, `is` and `of` are not enough, since they may be
    /// keywords.
    fn is_prose(&self, line: &[Token], is_like_a_body: bool) -> bool {
        let first = line[0].span.of(self.text);
        if line[0].kind != Kind::Name || super::lexer::starts_prose(first) {
            return false;
        }
        let count =
            |words: &[&str]| line.iter().filter(|token| words.contains(&token.span.of(self.text))).count();
        let common_words = count(&COMMON_WORDS);
        if is_like_a_body && common_words == 0 && first != "where" {
            return false;
        }
        common_words + count(&COMMON_KEYWORDS) >= FEWEST_COMMON_WORDS
    }
}

//! The tokens of set notation. In a pattern or an alphabet each character is a terminal, so `10` is two. In an exponent
//! or a condition, letters make words and digits make numbers.

use logos::Logos;

use super::{Operator, SetError};
use crate::Span;

const LARGEST_NUMBER: i64 = 1_000;
const SUPERSCRIPTS: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵐⁱʲᵏˡᵖʳˢᵗˣʸᶻᴿ", "0123456789+-()nmijklprstxyzR"];

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(skip r"\s+")]
pub(super) enum Token {
    #[regex(r"[a-zA-Zℕ]", |lexer| lexer.slice().chars().next(), priority = 3)]
    Letter(char),
    #[regex("[0-9]+", |lexer| lexer.slice().parse().ok().filter(|&number| number <= LARGEST_NUMBER))]
    Number(i64),
    #[regex(r#"'[^']+'|"[^"]+""#, |lexer| lexer.slice()[1..lexer.slice().len() - 1].to_owned())]
    Quoted(String),
    #[regex(r"\|[a-z]\|", |lexer| lexer.slice().chars().nth(1))]
    Length(char),
    /// The letter, and the word variable.
    #[regex(r"(#_?|[nN]_)\{?[^\s{}()_]\}?\([a-z]\)", |lexer| count_before_the_word(lexer.slice()))]
    #[regex(r"\|[a-z]\|_\{?[^\s{}]", |lexer| count_after_the_word(lexer))]
    Count((char, char)),
    #[regex("==?", |_| Operator::Equal)]
    #[regex("!=|≠|<>", |_| Operator::Unequal)]
    #[token("<", |_| Operator::Less)]
    #[regex("<=|≤|⩽", |_| Operator::AtMost)]
    #[token(">", |_| Operator::Greater)]
    #[regex(">=|≥|⩾", |_| Operator::AtLeast)]
    Relation(Operator),
    #[token("even", |_| 0)]
    #[token("odd", |_| 1)]
    Parity(i64),
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token(",")]
    Comma,
    #[token("^")]
    Caret,
    #[regex(r"[*∗·×]")]
    Star,
    #[token("+")]
    Plus,
    #[regex("[-−]")]
    Minus,
    #[regex("in|∈")]
    In,
    #[token("is")]
    Is,
    #[regex("mod|%")]
    Modulo,
    #[regex("and|∧")]
    And,
    #[regex("or|∨")]
    Or,
    #[regex("not|¬")]
    Not,
    /// A word that is none of the above.
    #[regex("[a-zA-Z][a-zA-Z]+", priority = 1)]
    Unknown,
    Empty,
    Union,
    SuchThat,
    Bar,
    Question,
}

fn count_before_the_word(text: &str) -> Option<(char, char)> {
    let mut backwards = text.chars().rev().skip(1);
    let word = backwards.next()?;
    Some((backwards.skip(1).find(|&character| character != '}')?, word))
}

fn count_after_the_word(lexer: &mut logos::Lexer<Token>) -> Option<(char, char)> {
    let count = (lexer.slice().chars().next_back()?, lexer.slice().chars().nth(1)?);
    if lexer.slice().contains('{') {
        lexer.remainder().starts_with('}').then(|| lexer.bump(1))?;
    }
    Some(count)
}

type Spanned = (usize, Token, usize);

pub(super) fn tokens(text: &str) -> Result<Vec<Spanned>, SetError> {
    let mut scanner = Scanner { text, at: 0, tokens: Vec::new() };
    if !text.trim_start().starts_with('{') {
        scanner.pattern(false)?;
        refuse_a_doubtful_plus(&scanner.tokens)?;
    }
    while let Some(next) = scanner.peek() {
        match next {
            '{' => scanner.set()?,
            '∪' | 'U' => scanner.take(Token::Union),
            _ => return Err(scanner.unknown()),
        }
    }
    Ok(scanner.tokens)
}

/// Some books write a union as `a+b`.
fn refuse_a_doubtful_plus(tokens: &[Spanned]) -> Result<(), SetError> {
    let is_between_operands = |three: &&[Spanned]| {
        three[0].1 != Token::Caret
            && three[1].1 == Token::Plus
            && matches!(three[2].1, Token::Letter(_) | Token::Quoted(_) | Token::Open | Token::Empty)
    };
    match tokens.windows(3).find(is_between_operands) {
        Some(three) if tokens.iter().all(|(_, token, _)| *token != Token::Bar) => Err(SetError::new(
            Span::new(three[1].0, three[1].2),
            "`+` may be a union or a repetition here: write `|` or `^+`",
        )),
        _ => Ok(()),
    }
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    tokens: Vec<Spanned>,
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// The next character that is no space.
    fn peek(&mut self) -> Option<char> {
        self.at = self.text.len() - self.rest().trim_start().len();
        self.rest().chars().next()
    }

    /// The next character is this token.
    fn take(&mut self, token: Token) {
        let end = self.at + self.rest().chars().next().map_or(0, char::len_utf8);
        self.tokens.push((std::mem::replace(&mut self.at, end), token, end));
    }

    fn unknown(&self) -> SetError {
        let word = self.rest().split(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
        let length = word.len().max(self.rest().chars().next().map_or(0, char::len_utf8));
        let span = Span::new(self.at, self.at + length);
        SetError::new(
            span,
            format!("`{}` is not part of the set notation that cfgls knows", span.of(self.text)),
        )
    }

    /// One token of an exponent or a condition.
    fn word(&mut self) -> Result<Token, SetError> {
        let mut lexer = Token::lexer(self.rest());
        let Some(Ok(token)) = lexer.next().filter(|token| *token != Ok(Token::Unknown)) else {
            return Err(self.unknown());
        };
        self.tokens.push((self.at + lexer.span().start, token.clone(), self.at + lexer.span().end));
        self.at += lexer.span().end;
        Ok(token)
    }

    fn set(&mut self) -> Result<(), SetError> {
        self.take(Token::OpenBrace);
        self.pattern(true)?;
        if let Some(':' | '|' | '∣') = self.peek() {
            self.take(Token::SuchThat);
        }
        while let Some(next) = self.peek() {
            match next {
                '{' => self.alphabet()?,
                '^' | 'ᴿ' => self.reversal()?,
                _ if self.word()? == Token::CloseBrace => break,
                _ => {}
            }
        }
        Ok(())
    }

    fn pattern(&mut self, is_in_a_set: bool) -> Result<(), SetError> {
        let mut depth = 0usize;
        while let Some(next) = self.peek() {
            let starts_a_domain =
                self.rest().strip_prefix("in").is_some_and(|rest| rest.trim_start().starts_with('{'));
            match next {
                ':' | '|' | '∣' | '}' if is_in_a_set && depth == 0 => break,
                _ if is_in_a_set && (next == '∈' || starts_a_domain) => {
                    self.word()?;
                    return if self.peek() == Some('{') { self.alphabet() } else { Err(self.unknown()) };
                }
                '(' | ')' | '*' | '∗' | '+' | '\'' | '"' => {
                    self.word()?;
                    depth = (depth + usize::from(next == '(')).saturating_sub(usize::from(next == ')'));
                }
                ',' if is_in_a_set => self.take(Token::Comma),
                '|' | '∪' => self.take(Token::Bar),
                '?' => self.take(Token::Question),
                'ε' | 'λ' | 'ϵ' => self.take(Token::Empty),
                '^' => self.exponent()?,
                _ if SUPERSCRIPTS[0].contains(next) => self.superscript(),
                '{' | '}' | '[' | ']' | '\\' | '_' | '.' | '∅' | 'Σ' => return Err(self.unknown()),
                _ => self.take(Token::Letter(next)),
            }
        }
        Ok(())
    }

    fn alphabet(&mut self) -> Result<(), SetError> {
        self.take(Token::OpenBrace);
        while let Some(next) = self.peek() {
            match next {
                '}' => break,
                ',' | '\'' | '"' => drop(self.word()?),
                _ => self.take(Token::Letter(next)),
            }
        }
        if self.peek().is_some() {
            self.take(Token::CloseBrace);
        }
        for (signs, token) in [("^", Token::Caret), ("*∗", Token::Star), ("+⁺", Token::Plus)] {
            if self.peek().is_some_and(|next| signs.contains(next)) {
                self.take(token);
            }
        }
        Ok(())
    }

    /// In a condition, nothing else is raised.
    fn reversal(&mut self) -> Result<(), SetError> {
        let Some(written) = ["^R", "^{R}", "ᴿ"].into_iter().find(|sign| self.rest().starts_with(sign))
        else {
            return Err(SetError::new(
                Span::new(self.at, self.at + 1),
                "a condition must be linear, and can have no power",
            ));
        };
        let start = self.at;
        self.at += written.len();
        self.tokens.extend([Token::Caret, Token::Letter('R')].map(|token| (start, token, self.at)));
        Ok(())
    }

    fn exponent(&mut self) -> Result<(), SetError> {
        self.take(Token::Caret);
        match self.peek() {
            Some(letter) if letter.is_ascii_alphabetic() => self.take(Token::Letter(letter)),
            Some('{' | '(') => {
                let mut depth = 0;
                while self.peek().is_some() {
                    match self.word()? {
                        Token::Open | Token::OpenBrace => depth += 1,
                        Token::Close | Token::CloseBrace if depth == 1 => break,
                        Token::Close | Token::CloseBrace => depth -= 1,
                        _ => {}
                    }
                }
            }
            Some(_) => {
                let (start, is_a_number) = (self.at, matches!(self.word()?, Token::Number(_)));
                if is_a_number && self.rest().starts_with(['i', 'j', 'k', 'l', 'm', 'n']) {
                    let span = Span::new(start, self.at + 1);
                    return Err(SetError::new(
                        span,
                        format!("write `^{{{}}}`, or put a space after the number", span.of(self.text)),
                    ));
                }
            }
            None => {}
        }
        Ok(())
    }

    /// `²ⁿ` is `^{2n}`, and a lone `⁺` is `+`.
    fn superscript(&mut self) {
        let lowered =
            |raised: char| SUPERSCRIPTS[1].chars().nth(SUPERSCRIPTS[0].chars().position(|it| it == raised)?);
        let plain: String = self.rest().chars().map_while(lowered).collect();
        let (start, end) =
            (self.at, self.at + self.rest().chars().take(plain.len()).map(char::len_utf8).sum::<usize>());
        let inside = Token::lexer(&plain).map(|token| token.unwrap_or(Token::Unknown));
        let tokens: Vec<Token> = match &*plain {
            "+" => vec![Token::Caret, Token::Plus],
            _ => [Token::Caret, Token::OpenBrace]
                .into_iter()
                .chain(inside)
                .chain([Token::CloseBrace])
                .collect(),
        };
        self.tokens.extend(tokens.into_iter().map(|token| (start, token, end)));
        self.at = end;
    }
}

//! Runs of tokens that the parser gets as one: a range, a name with spaces, a description in words, or ISO's `3 *`.

use super::{Classifier, Role};
use crate::characters::is_newline;
use crate::escapes::class_of;
use crate::formats::ebnf::lexer::{Kind, Token, literal_text, starts_prose};
use crate::{FormatNote, FormatNoteKind, Spelling, Times};

/// The second word of `any character`, `anything but` and the like.
const PROSE_WORDS: [&str; 20] = [
    "char",
    "chars",
    "character",
    "characters",
    "letter",
    "letters",
    "digit",
    "symbol",
    "printable",
    "visible",
    "unicode",
    "ascii",
    "valid",
    "other",
    "single",
    "sequence",
    "string",
    "except",
    "but",
    "of",
];

impl Classifier<'_> {
    /// The role of the run that `tokens` start with, and its length in tokens.
    pub(super) fn merged(&mut self, tokens: &[Token]) -> Option<(Role, usize)> {
        if self.dialect.is_gbnf {
            return None;
        }
        if let Some((first, last, length)) = self.range(tokens) {
            return Some((self.named(&class_of([(first, last)], false), Spelling::Bare), length));
        }
        if tokens[0].kind != Kind::Name {
            return None;
        }
        self.prefix(tokens).or_else(|| self.prose(tokens)).or_else(|| self.spaced_name(tokens))
    }

    fn one_character(&self, token: &Token) -> Option<char> {
        /// The longest way to write one character, in bytes: `"\U0010FFFF"`.
        const LONGEST: usize = 12;
        if token.span.len() > LONGEST {
            return None;
        }
        if token.is_literal() {
            literal_text(*token, self.text, self.dialect).parse().ok()
        } else if token.kind == Kind::Name {
            token.span.of(self.text).parse().ok()
        } else {
            None
        }
    }

    /// Reads a range such as `a-z`, `"a".."z"`, `'0' - '9'` or `"a" | … | "z"`. Returns its two ends and its length in
    /// tokens.
    fn range(&self, tokens: &[Token]) -> Option<(char, char, usize)> {
        let written = tokens[0].span.of(self.text);
        if let Some((first, last)) = range_in_word(written)
            && !self.dialect.heads_like_ranges.contains(written)
        {
            return Some((first, last, 1));
        }
        let is_dots = |token: &Token| {
            token.kind == Kind::Dots || matches!(token.span.of(self.text), "\"...\"" | "'...'")
        };
        let is_bar = |token: &Token| matches!(token.kind, Kind::Bar | Kind::Comma);
        let length = match &tokens[1..] {
            [sign, ..] if sign.kind == Kind::Dots && tokens.get(2).is_some_and(is_bar) => 4,
            [sign, ..] if sign.kind == Kind::Dots || (sign.kind == Kind::Minus && tokens[0].is_literal()) => {
                3
            }
            [bar, dots, other, ..] if is_bar(bar) && is_dots(dots) => 4 + usize::from(is_bar(other)),
            _ => return None,
        };
        let (first, last) = (self.one_character(&tokens[0])?, self.one_character(tokens.get(length - 1)?)?);
        let is_plain =
            tokens[0].is_literal() && tokens[1..length - 1].iter().all(|token| !token.is_literal());
        let is_range = if is_plain { first < last } else { is_run_of_letters(first, last) };
        let has_comment =
            tokens[..length].windows(2).any(|pair| !pair[0].gap(pair[1], self.text).trim().is_empty());
        (is_range && !has_comment).then_some((first, last, length))
    }

    fn prefix(&self, tokens: &[Token]) -> Option<(Role, usize)> {
        let [number, star, operand, ..] = tokens else { return None };
        let digits = number.span.of(self.text);
        let is_prefix = star.span.of(self.text) == "*" && operand.starts_operand() && !self.dialect.is_bare;
        (is_prefix && digits.bytes().all(|byte| byte.is_ascii_digit()))
            .then(|| (Role::Prefix(Times::of_postfix(digits)), 2))
    }

    /// Whether `tokens` start a description: `any character …`, `a single letter …`, or a row of plain words in a
    /// dialect whose names never stand in such rows.
    fn starts_description(&self, tokens: &[Token]) -> bool {
        const FEWEST_WORDS: usize = 3;
        /// Shorter words, such as `char`, `digit` and `of`, are often symbols and so prove nothing.
        const SHORTEST_TELLING_WORD: usize = 6;
        let words: Vec<&str> = tokens
            .iter()
            .take(FEWEST_WORDS + 1)
            .take_while(|token| token.kind == Kind::Name)
            .map(|token| token.span.of(self.text))
            .collect();
        let [first, second, ..] = words[..] else { return false };
        let is_prose_word = |word: &str| PROSE_WORDS.iter().any(|known| known.eq_ignore_ascii_case(word));
        let is_article = ["a", "an", "the", "one"].iter().any(|article| article.eq_ignore_ascii_case(first));
        let has_no_rows_of_names =
            !self.dialect.is_bare && (self.dialect.is_angled || self.dialect.has_commas);
        let are_plain_words =
            words.len() >= FEWEST_WORDS && words[1..].iter().all(|word| word.chars().all(char::is_lowercase));
        let is_like_any_character = starts_prose(first) && is_prose_word(second);
        let is_telling = |word: &&str| is_prose_word(word) && word.len() >= SHORTEST_TELLING_WORD;
        let is_like_a_single_letter = is_article && words[1..].iter().any(is_telling);
        is_like_any_character || (are_plain_words && (has_no_rows_of_names || is_like_a_single_letter))
    }

    /// A description runs to the end of its line or its branch.
    fn description_length(&self, tokens: &[Token]) -> usize {
        let mut depth = 0;
        for (index, pair) in tokens.windows(2).enumerate() {
            let ends_branch = match pair[1].kind {
                Kind::Bar | Kind::Wrap | Kind::Close(_) => depth == 0,
                Kind::Comma => depth == 0 && self.dialect.has_commas,
                _ => false,
            };
            let ends_line = !pair[0].gap(pair[1], self.text).trim_matches([' ', '\t']).is_empty();
            if ends_branch || ends_line {
                return index + 1;
            }
            match pair[1].kind {
                Kind::Open(_) => depth += 1,
                Kind::Close(_) => depth -= 1,
                _ => {}
            }
        }
        tokens.len()
    }

    fn prose(&mut self, tokens: &[Token]) -> Option<(Role, usize)> {
        let first = tokens[0];
        if !self.starts_description(tokens) {
            return None;
        }
        let length = self.description_length(tokens);
        let is_one_name =
            self.dialect.has_spaced_names && tokens[..length].iter().all(|token| token.kind == Kind::Name);
        let has_unclosed_bracket =
            tokens[..length].iter().filter(|token| matches!(token.kind, Kind::Open(_))).count()
                > tokens[..length].iter().filter(|token| matches!(token.kind, Kind::Close(_))).count();
        if length == 1
            || is_one_name
            || (has_unclosed_bracket && tokens[length - 1].kind != Kind::UnclosedQuote)
        {
            return None;
        }
        let span = first.span.to(tokens[length - 1].span);
        self.notes.push(FormatNote::new(span, FormatNoteKind::Prose));
        Some((self.named(&format!("? {} ?", span.of(self.text)), Spelling::Bare), length))
    }

    fn spaced_name(&mut self, tokens: &[Token]) -> Option<(Role, usize)> {
        if !self.dialect.has_spaced_names {
            return None;
        }
        let goes_on = |pair: &&[Token]| {
            let gap = pair[0].gap(pair[1], self.text);
            pair[1].kind == Kind::Name && gap.trim().is_empty() && !gap.contains(is_newline)
        };
        let length = 1 + tokens.windows(2).take_while(goes_on).count();
        (length > 1).then(|| (self.name_of_words(&tokens[..length]), length))
    }

    fn name_of_words(&mut self, words: &[Token]) -> Role {
        let words: Vec<&str> = words.iter().map(|word| word.span.of(self.text)).collect();
        self.named(&words.join(" "), Spelling::Bare)
    }
}

/// The ends of `a-z`.
pub(crate) fn range_in_word(word: &str) -> Option<(char, char)> {
    let &[first, b'-', last] = word.as_bytes() else { return None };
    let (first, last) = (char::from(first), char::from(last));
    is_run_of_letters(first, last).then_some((first, last))
}

fn is_run_of_letters(first: char, last: char) -> bool {
    let kind = |c: char| (c.is_numeric(), c.is_lowercase(), c.is_uppercase());
    first.is_alphanumeric() && first < last && kind(first) == kind(last)
}

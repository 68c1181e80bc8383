//! Finding the clues to the notation in one block.

use super::evidence::{Clue, Evidence, TextClue};
use crate::characters::{
    is_all_caps, is_bracket, is_capitalised, is_compact_name, is_decimal, is_nltk_name, is_space,
    weight_after_sign, weight_suffix,
};
use crate::empty::{COMPACT_MARKS, EMPTY_IN_LATEX, MARKS, is_empty_spelling, is_empty_word};
use crate::formats::plain::lexer::{Kind, Token, latex};
use crate::pins::{comment_kind, pins_in};
use crate::{CommentKind, Span};

impl Evidence {
    pub(crate) fn add(&mut self, text: &str, block: &[Token]) {
        Witness { evidence: self, text, weight: 1 }.block(block);
    }

    pub(crate) fn subtract(&mut self, text: &str, block: &[Token]) {
        Witness { evidence: self, text, weight: -1 }.block(block);
    }
}

struct Witness<'a> {
    evidence: &'a mut Evidence,
    text: &'a str,
    /// 1 to add the clues, and -1 to take them back.
    weight: i32,
}

impl<'a> Witness<'a> {
    fn count(&mut self, clue: Clue, holds: bool) {
        self.evidence.count(clue, self.weight * i32::from(holds));
    }

    fn count_text(&mut self, clue: TextClue, text: &str) {
        self.evidence.count_text(clue, text.to_owned(), self.weight);
    }

    pub(super) fn block(&mut self, tokens: &[Token]) {
        for (index, token) in tokens.iter().enumerate() {
            let rest = &tokens[index + 1..];
            match token.kind {
                Kind::Head => self.rule(token.span.of(self.text), rest),
                Kind::Prefix => self.count(Clue::DecimalWeight, is_probability(token.span.of(self.text))),
                Kind::Run => self.count(Clue::PrimeInBody, token.span.of(self.text).contains('\'')),
                Kind::Quoted | Kind::QuotedWithEscapes | Kind::UnclosedQuote => {
                    self.count(Clue::QuotedBackslash, token.span.of(self.text).as_bytes().contains(&b'\\'))
                }
                Kind::Comment if index > 0 && tokens[index - 1].kind != Kind::Newline => {
                    self.count(Clue::BeyondNltk, true)
                }
                Kind::Comment => self.comment(token.span.of(self.text)),
                Kind::Directive if !token.span.of(self.text).ends_with("start") => {
                    let key = match token.span.of(self.text)[1..].trim_start() {
                        "token" => "terminals",
                        "nterm" => "nonterminals",
                        _ => continue,
                    };
                    self.count(Clue::BeyondNltk, true);
                    for name in
                        rest.iter().take_while(|token| token.kind != Kind::Newline).filter(|t| t.is_bare())
                    {
                        self.count_text(TextClue::Pin, &format!("{key}={}", name.span.of(self.text)));
                    }
                }
                _ => {}
            }
        }
    }

    fn comment(&mut self, comment: &str) {
        self.count(Clue::BeyondNltk, !comment.starts_with('#'));
        if comment_kind(comment) == CommentKind::Pin {
            for pin in pins_in(comment)
                .into_iter()
                .filter(|pin| pin.is_known() && !pin.is_allow() && !pin.is_about_the_task())
            {
                self.count_text(TextClue::Pin, &format!("{}={}", pin.key, pin.value));
            }
        }
    }

    fn rule(&mut self, head: &str, after: &[Token]) {
        let Some(arrow_at) = after.iter().position(|token| token.kind == Kind::Arrow) else { return };
        let arrow = after[arrow_at].span.of(self.text);
        self.evidence.count_arrow(arrow, self.weight);
        let is_compact = self.head(head);

        let (body, is_one_line) = self.extent(&after[arrow_at + 1..]);
        let terminator = self.terminator(body);
        self.count(Clue::BeyondNltk, arrow != "->" || !is_one_line);
        if let [.., before, Token { kind: Kind::Run, span }] = *body {
            let word = span.of(self.text);
            let is_number = is_decimal(word) || weight_suffix(word) == Some(word);
            self.count(Clue::EndsInNumber, is_number && !before.is_separator());
        }
        let mut alternatives = body.split(|token| token.is_separator()).peekable();
        let mut is_first = true;
        while let Some(tokens) = alternatives.next() {
            let is_last = alternatives.peek().is_none();
            let ending = if is_last { terminator } else { None };
            let is_blank = self.alternative(tokens, is_compact, ending);
            self.count(Clue::LeadingBar, std::mem::take(&mut is_first) && is_blank && !is_last);
        }
    }

    fn head(&mut self, written: &str) -> bool {
        let unmarked = written.starts_with('\\').then(|| latex::symbol(written).0);
        let head = unmarked.as_deref().unwrap_or(written);
        // The `_` of a subscript that is still being typed does not count against a head.
        let is_compact = is_compact_name(head.strip_suffix('_').unwrap_or(head));
        let is_angled = written.starts_with('<') || written.starts_with("\\langle");
        self.count(Clue::Rule, true);
        self.count(Clue::CompactHead, is_compact);
        self.count(Clue::AngledHead, is_angled);
        self.count(Clue::CapitalisedHead, is_capitalised(head));
        self.count(Clue::AllCapsHead, !is_angled && is_all_caps(head));
        self.count(Clue::PrimedHead, !is_angled && memchr::memchr(b'\'', head.as_bytes()).is_some());
        // In a body these signs would be split from the name, or taken for operators of EBNF.
        let is_odd =
            !is_angled && has_byte(head, |byte| matches!(byte, b'{' | b'}' | b'*' | b'+' | b'?' | b','));
        if (is_compact && head.contains(|c: char| c.is_ascii_digit())) || is_empty_spelling(head) || is_odd {
            self.count_text(TextClue::Head, head);
        }
        is_compact
    }

    /// The tokens of a rule, up to the last line that continues it, and whether they are all on its first line. Later
    /// lines may be half-typed rules or prose, and give no clues.
    fn extent<'t>(&self, tokens: &'t [Token]) -> (&'t [Token], bool) {
        let next_rule =
            tokens.iter().position(|token| matches!(token.kind, Kind::Head | Kind::Prefix | Kind::Break));
        let tokens = &tokens[..next_rule.unwrap_or(tokens.len())];
        let (mut start, mut end, mut is_one_line) = (0, 0, true);
        for line in tokens.split(|token| token.kind == Kind::Newline) {
            if let Some(last) = line.iter().rposition(|token| !token.is_trivia()) {
                let is_joined = line[0].is_separator() || line[0].kind == Kind::Wrap;
                if start == 0 || is_joined || self.closes_a_rule(&line[..=last]) {
                    (end, is_one_line) = (start + last + 1, start == 0);
                }
            }
            start += line.len() + 1;
        }
        (&tokens[..end], is_one_line)
    }

    /// A full stop at the end of an unindented line more likely closes a sentence of prose.
    fn closes_a_rule(&self, line: &[Token]) -> bool {
        let is_indented = self.text[..line[0].span.start as usize].ends_with(is_space);
        match self.last_sign(line[line.len() - 1]) {
            Some(b';') => true,
            Some(b'.') => is_indented || line[line.len() - 1].span.len() == 1,
            _ => false,
        }
    }

    fn last_sign(&self, token: Token) -> Option<u8> {
        (token.kind == Kind::Run).then(|| self.text.as_bytes()[token.span.end as usize - 1])
    }

    /// The span of the sign that ends a rule, if it may be a terminator.
    fn terminator(&mut self, body: &[Token]) -> Option<Span> {
        let &last = body.last()?;
        let sign = self.last_sign(last)?;
        let clue = match sign {
            b';' => Clue::EndsInSemicolon,
            b'.' => Clue::EndsInStop,
            b',' if last.span.len() > 1 || body.iter().any(|token| token.span.end == last.span.start) => {
                Clue::EndsInComma
            }
            _ => return None,
        };
        // In `stmt -> a ; | b ;` the sign is a terminal.
        let ends_others =
            body.windows(2).any(|pair| pair[1].kind == Kind::Bar && self.last_sign(pair[0]) == Some(sign));
        self.count(clue, !ends_others);
        Some(Span { start: last.span.end - 1, end: last.span.end })
    }

    /// Counts the clues in one alternative, and returns whether it is blank.
    fn alternative(&mut self, tokens: &[Token], is_compact: bool, terminator: Option<Span>) -> bool {
        let tokens = self.without_weight(tokens);
        let (mut words, mut only, mut commas) = (0, "", 0);
        let (mut mark, mut is_packed, mut is_typeset) = (None, false, false);
        for &token in tokens {
            let mut word: &'a str = token.span.of(self.text);
            match token.kind {
                Kind::Plain | Kind::Command => {}
                Kind::Run | Kind::Angled => {
                    let is_in_nltk = is_nltk_name(word) || weight_suffix(word).is_some() || word == "\\";
                    self.count(Clue::BeyondNltk, !is_in_nltk && !word.contains('\''));
                    if terminator.is_some_and(|sign| token.span.covers(sign)) && (words > 0 || word.len() > 1)
                    {
                        word = &word[..word.len() - 1];
                    }
                    if let Some(weight) = weight_suffix(word).filter(|weight| weight.contains('.')) {
                        self.count(Clue::DecimalWeight, true);
                        word = &word[..word.len() - weight.len()];
                    }
                    commas += if word == "," { 0 } else { word.matches(',').count() };
                }
                Kind::Quoted | Kind::QuotedWithEscapes => {
                    self.count(Clue::QuotedTerminal, word.chars().nth(2).is_some());

                    self.count(
                        Clue::BeyondNltk,
                        token.kind == Kind::QuotedWithEscapes || !word.starts_with(['\'', '"']),
                    );
                }
                _ => continue,
            }
            if word.is_empty() {
                continue;
            }
            (words, only) = (words + 1, word);
            is_typeset = token.kind == Kind::Command;
            if !token.is_quoted() && !is_typeset && (is_compact || word.len() == 1) {
                mark = mark.or(self.marks_among(word, is_compact));
            }
            is_packed |= is_compact
                && !token.is_quoted()
                && !is_typeset
                && holds_several(word)
                && !is_like_a_name(word);
        }
        if let Some(mark) = mark {
            self.count_text(
                if words == 1 && only.len() == 1 { TextClue::MarkAlone } else { TextClue::MarkAmongOthers },
                mark,
            );
        }
        if words == 1 && (is_empty_spelling(only) || (is_typeset && EMPTY_IN_LATEX.contains(&only))) {
            self.count_text(TextClue::EmptySpelling, only);
        }
        let has_commas_throughout = commas > 0 && self.has_commas_throughout(tokens, is_compact);
        self.count(Clue::SpacedBody, words > 1);
        self.count(Clue::CommaBody, has_commas_throughout);
        self.count(Clue::PackedBody, is_packed && words == 1);
        self.count(
            Clue::CommalessBody,
            !has_commas_throughout
                && (words > 1 || (is_compact && holds_several(only)) || is_bracketed(only)),
        );
        words == 0
    }

    /// Counts a weight after `;` or `:`, and returns the tokens before it.
    fn without_weight<'t>(&mut self, tokens: &'t [Token]) -> &'t [Token] {
        let (Some(first), Some(last)) = (tokens.first(), tokens.last()) else { return tokens };
        if last.kind != Kind::Run {
            return tokens;
        }
        let weight = weight_after_sign(first.span.to(last.span).of(self.text));
        let Some(weight) = weight.filter(|weight| is_decimal(weight[1..].trim_start_matches(is_space)))
        else {
            return tokens;
        };
        self.count(Clue::DecimalWeight, true);
        &tokens[..tokens.partition_point(|token| token.span.start < last.span.end - weight.len() as u32)]
    }

    /// The first sign in `word` that some authors use for the empty body, such as `#` or `$`.
    fn marks_among(&self, word: &str, is_compact: bool) -> Option<&'static str> {
        let extra: &[&str] = if is_compact && !is_empty_word(word) { &COMPACT_MARKS } else { &[] };
        // An underscore inside a word belongs to a name.
        MARKS.iter().chain(extra).copied().find(|&mark| word == mark || (mark != "_" && word.contains(mark)))
    }

    fn has_commas_throughout(&self, tokens: &[Token], is_compact: bool) -> bool {
        let (Some(first), Some(last)) = (tokens.first(), tokens.last()) else { return false };
        let mut parts = first
            .span
            .to(last.span)
            .of(self.text)
            .trim_end_matches([',', ';', '.'])
            .split(',')
            .map(str::trim);
        let is_one_symbol =
            |part: &str| !(part.is_empty() || part.contains(' ') || (is_compact && holds_several(part)));
        parts.clone().nth(1).is_some() && parts.all(is_one_symbol)
    }
}

/// Whether some byte passes `test`. Unlike `any` it never stops early, so the compiler can vectorise it.
fn has_byte(text: &str, test: impl Fn(u8) -> bool) -> bool {
    text.bytes().fold(false, |found, byte| found | test(byte))
}

/// Whether the text before a head is a weight such as `0.4` or `[0.4]`. A number above 1 is a section's number.
fn is_probability(prefix: &str) -> bool {
    let number = prefix.trim_matches(['(', ')', '[', ']', ':']);
    is_decimal(number) && number.parse::<f64>().is_ok_and(|value| value <= 1.0)
}

/// Whether `word` is like `(L)`, which is three symbols.
fn is_bracketed(word: &str) -> bool {
    word.len() > 2 && word.starts_with(is_bracket)
}

/// Whether `word` has a capital and more, apart from brackets around it.
fn holds_several(word: &str) -> bool {
    let core = word.trim_matches(is_bracket);
    core.contains(char::is_uppercase) && !is_compact_name(core) && !is_empty_spelling(core)
}

fn is_like_a_name(word: &str) -> bool {
    let core = word.trim_matches(is_bracket);
    is_capitalised(core) && core.chars().all(|c| c.is_alphanumeric() || c == '_')
}

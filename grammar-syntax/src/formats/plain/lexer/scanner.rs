//! Recognising where a rule or a directive begins.

use super::latex::{self, Command};
use super::openings::Openings;
use super::treebank;
use crate::Span;
use crate::characters::{
    angled_length, arrow_at, block_comment_length, is_name_character, is_nltk_name, is_space, is_weak_arrow,
    line_end, name_length, padded_angled_length, skip_spaces, starts_with_bang,
};

/// The longest head that `with_odd_head` looks for. The limit keeps lexing a long line linear.
const LONGEST_ODD_WORD: usize = 80;

/// The start of a rule up to its arrow, such as `1. S ->`. The arrow may be on a later line.
#[derive(Clone, Copy, Debug)]
pub(super) struct RuleStart {
    /// Text before the rule that introduces all the rules, such as `P = {`.
    pub(super) heading: Option<Span>,
    pub(super) prefix: Option<Span>,
    pub(super) head: Span,
    pub(super) arrow: Span,
}

/// The rule that begins at `at`, if one does.
pub(super) fn rule_start(text: &str, at: usize, openings: &Openings) -> Option<RuleStart> {
    let scanner = Scanner { text, openings };
    let first = *text.as_bytes().get(at)?;
    if openings.is_treebank
        && let Some(length) = treebank::head_length(&text[at..])
    {
        let (head, arrow) = (Span::new(at, at + length), scanner.arrow(at + length + 1)?);
        return Some(RuleStart { heading: None, prefix: None, head, arrow });
    }
    if first == b'#' {
        return scanner.after_hash(at);
    }
    if matches!(first, b'|' | b'\n' | b'\r') || openings.is_label(&text[at..]) {
        return None;
    }
    if openings.has_bang_comments && starts_with_bang(&text[..at], &text[at..]) {
        return None;
    }
    if openings.has_prefixes
        && let Some(rule) = scanner.after_heading(at)
    {
        return Some(rule);
    }
    // Most lines start with the first letter of their head, and need no search for a prefix.
    if !first.is_ascii_alphabetic()
        && let Some(rule) = scanner.after_prefix(at)
    {
        return Some(rule);
    }
    scanner.with_any_head(at)
}

/// The `%start` or other directive that begins at `at`. NLTK allows a space after the `%`.
pub(super) fn directive(text: &str, at: usize, openings: &Openings) -> Option<Span> {
    let spaced = text[at..].strip_prefix('%')?;
    let word = spaced.trim_start_matches(' ');
    let rest = word.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let name = &word[..word.len() - rest.len()];
    let may_be_comment = word.len() < spaced.len() || openings.is_latex;
    let is_prose = may_be_comment && !matches!(name, "start" | "token" | "nterm");
    if name.is_empty() || name.starts_with("empty") || is_prose {
        return None;
    }
    Some(Span::new(at, text.len() - rest.len()))
}

struct Scanner<'a> {
    text: &'a str,
    openings: &'a Openings,
}

impl Scanner<'_> {
    fn with_any_head(&self, at: usize) -> Option<RuleStart> {
        self.with_name(at).or_else(|| self.with_odd_head(at))
    }

    fn with_name(&self, at: usize) -> Option<RuleStart> {
        let text = self.text;
        let mut end = at + self.head_length(&text[at..]);
        if end == at {
            return None;
        }
        if text[end..].starts_with("->") {
            // NLTK reads `A->B -> c` as a rule for `A->B`.
            let longer = text.len() - text[end..].trim_start_matches(is_name_character).len();
            if is_nltk_name(&text[at..longer]) && text[longer..].starts_with(" ->") {
                end = longer;
            }
        }
        let arrow = self.arrow(self.skip_trivia(end))?;
        // `===` on the next line underlines a title, and is no arrow.
        if text[arrow.start as usize..].starts_with("===")
            && text[end..arrow.start as usize].contains(['\n', '\r'])
        {
            return None;
        }
        Some(RuleStart { heading: None, prefix: None, head: Span::new(at, end), arrow })
    }

    fn head_length(&self, text: &str) -> usize {
        if self.openings.is_latex
            && let Some((Command::Symbol, length)) = latex::command(text)
        {
            return length;
        }
        if text.starts_with('<') {
            return angled_length(text).or_else(|| padded_angled_length(text)).unwrap_or(0);
        }
        let length = name_length(text);
        // In `S>aSb` and `S-AB` the author's own arrow is made of name characters, so the name is cut there.
        if let Some(own) = self.openings.arrow.as_deref() {
            let next = skip_spaces(text, length);
            if next == length || !text[next..].starts_with(own) {
                let mut offsets = text[..length].char_indices().map(|(offset, _)| offset);
                return offsets.find(|&offset| text[offset..].starts_with(own)).unwrap_or(length);
            }
        }
        length
    }

    /// Finds a rule whose head is not a usual name, such as `top.rest`, `@` or `,`. It needs an arrow that only
    /// grammars use.
    fn with_odd_head(&self, at: usize) -> Option<RuleStart> {
        let rest = &self.text[at..];
        let is_comment = ["//", "/*", "--", "(*", "%"].iter().any(|sign| rest.starts_with(sign));
        if is_comment || rest.starts_with(['#', '"', '\'', '\\', '<', '\n', '\r']) || self.arrow(at).is_some()
        {
            return None;
        }
        for (length, c) in rest.char_indices().skip(1).take(LONGEST_ODD_WORD) {
            let ends_word = c.is_whitespace() || (self.openings.is_latex && c == '&');
            let next = if ends_word { self.skip_padding(at + length) } else { at + length };
            if let Some(arrow) = self.arrow(next).filter(|&arrow| self.is_sure(arrow)) {
                let head = Span::new(at, at + length);
                return Some(RuleStart { heading: None, prefix: None, head, arrow });
            }
            // A word with one of these signs is more likely a feature structure, a list of names or prose.
            if ends_word || matches!(c, '[' | '(' | ',' | '|' | '=' | ':' | ';' | '"' | '#') {
                break;
            }
        }
        None
    }

    /// Finds a rule that follows a number, a weight, a bullet or LaTeX markup: `1. S`, `0.4 NP`, `- S` or `$S`.
    fn after_prefix(&self, at: usize) -> Option<RuleStart> {
        let rest = &self.text[at..];
        if let Some(rule) = number_length(rest).and_then(|length| self.prefixed(at, length)) {
            return Some(rule);
        }
        let padding = if self.openings.is_latex { latex::padding_length(rest) } else { 0 };
        let length = if padding > 0 { rest[..padding].trim_end().len() } else { loose_prefix_length(rest)? };
        self.prefixed(at, length).filter(|rule| self.is_sure(rule.arrow))
    }

    fn prefixed(&self, at: usize, length: usize) -> Option<RuleStart> {
        let head = self.skip_padding(at + length);
        // In `0.5 S` the `0.` is no line number.
        if head == at + length && self.text[head..].starts_with(|c: char| c.is_ascii_digit()) {
            return None;
        }
        Some(RuleStart { prefix: Some(Span::new(at, at + length)), ..self.with_any_head(head)? })
    }

    fn after_hash(&self, at: usize) -> Option<RuleStart> {
        let arrow = self.openings.arrow_after_hash.as_deref()?;
        let rule = self.prefixed(at, 1)?;
        let is_pin = matches!(rule.head.of(self.text), "cfgls" | "accept" | "reject");
        (rule.arrow.of(self.text) == arrow && !is_pin).then_some(rule)
    }

    /// Finds a rule that follows a heading, as in `P = { S`. A heading with a digit, as in `r1: S`, is the rule's own
    /// prefix.
    fn after_heading(&self, at: usize) -> Option<RuleStart> {
        let heading = Span::new(at, at + heading_length(&self.text[at..])?);
        let rule = self.prefixed(at, heading.len())?;
        let is_on_its_line = rule.arrow.start as usize <= line_end(self.text, at);
        if !is_on_its_line || (!self.is_sure(rule.arrow) && rule.arrow.of(self.text) != "=>") {
            return None;
        }
        let written = heading.of(self.text);
        if written.contains(|c: char| c.is_ascii_digit()) && !written.ends_with('{') {
            return Some(rule);
        }
        Some(RuleStart { heading: Some(heading), prefix: None, ..rule })
    }

    fn arrow(&self, at: usize) -> Option<Span> {
        let length = arrow_length(&self.text[at..], self.openings)?;
        Some(Span::new(at, at + length))
    }

    fn is_sure(&self, arrow: Span) -> bool {
        is_sure_arrow(arrow.of(self.text), self.openings)
    }

    fn skip_padding(&self, at: usize) -> usize {
        let at = skip_spaces(self.text, at);
        if self.openings.is_latex { at + latex::padding_length(&self.text[at..]) } else { at }
    }

    /// Skips spaces, line ends with or without `\`, and comments. It stops at a block comment of several lines, which
    /// could hold other heads.
    fn skip_trivia(&self, mut at: usize) -> usize {
        let text = self.text;
        loop {
            at = self.skip_padding(at);
            match text.as_bytes()[at..] {
                [b'\n' | b'\r', ..] => at += 1,
                [b'\\', ..] if text[skip_spaces(text, at + 1)..].starts_with(['\n', '\r']) => at += 1,
                [b'#', ..] if self.openings.arrow_after_hash.is_some() => return at,
                [b'#', ..] | [b'/', b'/', ..] | [b'%', b'%', ..] => at = line_end(text, at),
                [b'/', b'*', ..] => match block_comment_length(&text[at..line_end(text, at)]) {
                    Some(length) => at += length,
                    None => return at,
                },
                _ => return at,
            }
        }
    }
}

/// The length of the arrow that `text` starts with.
pub(super) fn arrow_length(text: &str, openings: &Openings) -> Option<usize> {
    let usual = arrow_at(text).map(str::len);
    if let Some(own) = openings.arrow.as_ref().filter(|own| text.starts_with(own.as_str())) {
        return usual.max(Some(own.len()));
    }
    if openings.is_latex
        && let Some((Command::Arrow, length)) = latex::command(text)
    {
        return Some(length);
    }
    usual
}

/// Whether `arrow` shows by itself that its line is a rule.
pub(crate) fn is_sure_arrow(arrow: &str, openings: &Openings) -> bool {
    !is_weak_arrow(arrow) || openings.arrow.as_deref() == Some(arrow)
}

/// The length of a leading `12.`, `12)` or `(12)`.
fn number_length(text: &str) -> Option<usize> {
    let digits = text.strip_prefix('(').unwrap_or(text);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < digits.len() && rest.starts_with(['.', ')'])).then(|| text.len() - rest.len() + 1)
}

/// The length of a leading `12`, `12:`, `[12]`, `0.5`, `[0.5]` or bullet. Lines that are not rules start with these
/// too.
fn loose_prefix_length(text: &str) -> Option<usize> {
    let first = text.chars().next()?;
    if matches!(first, '-' | '*' | '•') {
        return text[first.len_utf8()..].starts_with(is_space).then_some(first.len_utf8());
    }
    let digits = text.strip_prefix(['(', '[', '（']).unwrap_or(text);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    if !digits[..digits.len() - rest.len()].contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let rest = rest.strip_prefix(['e', 'E']).and_then(strip_exponent).unwrap_or(rest);
    let closed = rest.strip_prefix([')', ']', '）', ':', '：', '、']);
    (closed.is_some() || rest.starts_with(is_space)).then(|| text.len() - closed.unwrap_or(rest).len())
}

fn strip_exponent(text: &str) -> Option<&str> {
    let digits = text.strip_prefix(['-', '+'])?;
    Some(digits.trim_start_matches(|c: char| c.is_ascii_digit()))
}

/// The length of the `P = {`, `Rules:`, `r1.` or `{` that `text` starts with.
pub(crate) fn heading_length(text: &str) -> Option<usize> {
    let name = name_length(text);
    let mut end = 0;
    if name > 0 {
        let sign = skip_spaces(text, name);
        let is_numbered = text[..name].ends_with(|c: char| c.is_ascii_digit()) && sign == name;
        let is_sign = |c: char| matches!(c, ':' | '=') || (is_numbered && matches!(c, '.' | ')'));
        if !text[sign..].starts_with(is_sign) {
            return None;
        }
        end = sign + 1;
    }
    let brace = skip_spaces(text, end);
    if text[brace..].starts_with('{') {
        end = brace + 1;
    }
    (end > 0).then_some(end)
}

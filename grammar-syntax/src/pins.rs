//! `# cfgls: …` comments.

use crate::{CommentKind, Span};

/// The pins that choose a notation, each with its values. [`pin_keys`] has these and all the others.
pub const PIN_KEYS: [(&str, &[&str]); 12] = [
    ("symbols", &["compact", "spaced"]),
    ("quotes", &["yes", "no"]),
    ("brackets", &["yes", "no"]),
    ("empty", &[]),
    ("terminals", &[]),
    ("nonterminals", &[]),
    ("terminator", &[";", ".", ",", "none"]),
    ("leading-bar", &["empty", "decoration"]),
    ("commas", &["terminals", "separators"]),
    ("weights", &["yes", "no"]),
    ("escapes", &["yes", "no"]),
    ("primes", &["yes", "no"]),
];

const LAYOUT_PINS: [(&str, &[&str]); 12] = [
    ("format", &["plain", "ebnf", "gbnf", "yacc"]),
    ("parser", &["ll1", "lr0", "slr", "lalr", "lr1"]),
    ("symbols", &["touching"]),
    ("brackets", &["padded"]),
    ("weights", &["last"]),
    ("arrow", &[]),
    ("comments", &[]),
    ("bars", &["alternatives", "terminals", "slashes"]),
    ("lines", &["alternatives", "continued"]),
    ("commented-rules", &["yes", "no"]),
    ("drafts", &["merged"]),
    ("unruled", &["terminals", "undefined"]),
];

const EBNF_PINS: [(&str, &[&str]); 3] =
    [("start", &[]), ("operators", &[]), ("letters", &["class", "option"])];

/// The pins that say what the grammar is meant to be. They change no reading, and their values are checked above syntax.
const TASK_KEYS: [&str; 4] = ["language", "form", "book", "derive"];
/// These take the rest of their comment, after a space.
const KEYS_WITH_A_TEXT: [&str; 2] = ["language", "derive"];

/// The keys of the plain format that have a meaning in EBNF too.
const SHARED_KEYS: [&str; 10] = [
    "parser",
    "format",
    "leading-bar",
    "empty",
    "quotes",
    "terminals",
    "nonterminals",
    "terminator",
    "lines",
    "unruled",
];

/// Each key, with the values that it takes. The list is empty for a key that takes symbols.
pub fn pin_keys() -> Vec<(&'static str, Vec<&'static str>)> {
    let mut keys: Vec<(&str, Vec<&str>)> = Vec::new();
    for (key, values) in PIN_KEYS.into_iter().chain(LAYOUT_PINS).chain(EBNF_PINS) {
        match keys.iter_mut().find(|(known, _)| *known == key) {
            Some((_, known)) => known.extend(values),
            None => keys.push((key, values.to_vec())),
        }
    }
    keys
}

/// One setting. A list (`terminals=a,b`) gives one pin for each value, and `allow` one for each code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pin<'a> {
    pub key: &'a str,
    pub value: &'a str,
    /// The span of the value, relative to the comment.
    pub span: Span,
}

impl Pin<'_> {
    pub fn is_allow(self) -> bool {
        matches!(self.key, "allow" | "allow-file")
    }

    /// Whether it holds in any notation, and has no say in how the file is read.
    pub fn is_about_the_task(self) -> bool {
        TASK_KEYS.contains(&self.key)
    }

    pub(crate) fn is_known(self) -> bool {
        let fits = |(key, values): &(&str, &[&str])| {
            *key == self.key && (values.is_empty() || values.contains(&self.value))
        };
        self.is_about_the_task()
            || (!self.value.is_empty() && (self.is_allow() || PIN_KEYS.iter().chain(&LAYOUT_PINS).any(fits)))
    }

    pub(crate) fn is_known_in_ebnf(self) -> bool {
        let is_own = !self.value.is_empty() && EBNF_PINS.iter().any(|&(key, _)| key == self.key);
        is_own
            || self.is_about_the_task()
            || (self.is_known() && (self.is_allow() || SHARED_KEYS.contains(&self.key)))
    }
}

/// The text of a comment without its delimiters, such as `#` or `/* */`.
pub fn comment_text(comment: &str) -> &str {
    let between = |&(opener, closer): &(&str, &str)| comment.strip_prefix(opener)?.strip_suffix(closer);
    let inside = [("(*", "*)"), ("/*", "*/"), ("<!--", "-->")].iter().find_map(between);
    inside
        .or(comment.strip_prefix('!'))
        .unwrap_or(comment.trim_start_matches(['#', '/', '%', '-', ';']))
        .trim_start_matches([' ', '\t'])
}

/// Among plain rules, only a comment after `#`, `//` or `%` can be a pin or an example.
pub(crate) fn comment_kind(comment: &str) -> CommentKind {
    let can_be_more = comment.starts_with(['#', '/', '%']) && !comment.starts_with("/*");
    if can_be_more { kind_of_any_comment(comment) } else { CommentKind::Plain }
}

pub(crate) fn kind_of_any_comment(comment: &str) -> CommentKind {
    match comment_text(comment) {
        text if text.starts_with("cfgls:") => CommentKind::Pin,
        text if text.starts_with("accept:") || text.starts_with("reject:") => CommentKind::Example,
        _ => CommentKind::Plain,
    }
}

/// The pins of the `comment` in `text`, with their spans in that text.
pub(crate) fn pins_at(text: &str, comment: Span) -> impl Iterator<Item = Pin<'_>> {
    pins_in(comment.of(text)).into_iter().map(move |mut pin| {
        pin.span.shift(comment.start);
        pin
    })
}

/// The pins of one comment, known or not.
pub fn pins_in(comment: &str) -> Vec<Pin<'_>> {
    let pin = |key, value: &str| {
        let start = value.as_ptr().addr() - comment.as_ptr().addr();
        let span = Span::new(start, start + value.len());
        Pin { key, value: span.of(comment), span }
    };
    let mut words =
        comment_text(comment).strip_prefix("cfgls:").unwrap_or_default().split_whitespace().peekable();
    if let Some(key) = words.next_if(|&word| matches!(word, "allow" | "allow-file")) {
        // Words after the list of codes are the author's reason.
        let mut goes_on = true;
        let list = words.take_while(|word| std::mem::replace(&mut goes_on, word.ends_with(',')));
        return list
            .flat_map(|word| word.split(','))
            .filter(|code| !code.is_empty())
            .map(|code| pin(key, code))
            .collect();
    }
    let all = comment_text(comment).strip_prefix("cfgls:").unwrap_or_default().trim();
    for key in KEYS_WITH_A_TEXT {
        if let Some(text) = all.strip_prefix(key).filter(|text| !text.starts_with(char::is_alphabetic)) {
            return vec![pin(key, text.trim_start_matches(['=', ':', ' ', '\t']))];
        }
    }
    // A name may have spaces, so `start=` takes the rest of its comment.
    if let Some(name) =
        comment_text(comment).strip_prefix("cfgls:").and_then(|pins| pins.trim().strip_prefix("start="))
    {
        return vec![pin("start", name)];
    }
    let mut pins = Vec::new();
    for word in words {
        match word.split_once('=') {
            None => pins.push(pin("", word)),
            Some((key, list)) if list.starts_with(',') || list.ends_with(',') => pins.push(pin(key, list)),
            Some((key, list)) => pins.extend(list.split(',').map(|value| pin(key, value))),
        }
    }
    pins
}

//! `# cfgls: …` comments.

use crate::{CommentKind, Span};

/// The pins that choose a notation. [`pin_keys`] has these and the pins for a file's layout.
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

const LAYOUT_PINS: [(&str, &[&str]); 10] = [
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

/// Each key, with the values that it takes. None are listed where it takes symbols.
pub fn pin_keys() -> Vec<(&'static str, Vec<&'static str>)> {
    let mut keys: Vec<(&str, Vec<&str>)> = Vec::new();
    for (key, values) in PIN_KEYS.into_iter().chain(LAYOUT_PINS) {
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
    /// Of the value, within the comment.
    pub span: Span,
}

impl Pin<'_> {
    pub fn is_allow(self) -> bool {
        matches!(self.key, "allow" | "allow-file")
    }

    pub(crate) fn is_known(self) -> bool {
        let fits = |(key, values): &(&str, &[&str])| {
            *key == self.key && (values.is_empty() || values.contains(&self.value))
        };
        !self.value.is_empty() && (self.is_allow() || PIN_KEYS.iter().chain(&LAYOUT_PINS).any(fits))
    }
}

fn content(comment: &str) -> &str {
    comment.trim_start_matches(['#', '/', '%']).trim_start_matches([' ', '\t'])
}

pub(crate) fn comment_kind(comment: &str) -> CommentKind {
    match content(comment) {
        text if text.starts_with("cfgls:") => CommentKind::Pin,
        text if text.starts_with("accept:") || text.starts_with("reject:") => CommentKind::Example,
        _ => CommentKind::Plain,
    }
}

/// The pins of one comment, known or not.
pub fn pins_in(comment: &str) -> Vec<Pin<'_>> {
    let pin = |key, value: &str| {
        let start = value.as_ptr().addr() - comment.as_ptr().addr();
        let span = Span::new(start, start + value.len());
        Pin { key, value: span.of(comment), span }
    };
    let mut words = content(comment).strip_prefix("cfgls:").unwrap_or_default().split_whitespace().peekable();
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

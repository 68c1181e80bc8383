//! Writing in a notation, and writing about it.

use std::fmt;

use super::Notation;
use crate::characters::{capital_length, is_empty_spelling};

impl Notation {
    /// Joins written symbols into a body that reads back as them.
    pub fn join<'a>(&self, symbols: impl IntoIterator<Item = &'a str>) -> String {
        let mut body = String::new();
        let mut previous = "";
        for symbol in symbols {
            match () {
                () if previous.is_empty() => {}
                () if self.commas_separate => body.push(','),
                () if !self.compact || would_fuse(previous, symbol) => body.push(' '),
                () => {}
            }
            body.push_str(symbol);
            previous = symbol;
        }
        if self.compact && body != previous && is_empty_spelling(&body) {
            body.insert(body.len() - previous.len(), ' ');
        }
        body
    }

    /// Quotes `terminal`, with `preferred` if that needs no escape.
    pub fn quote(&self, terminal: &str, preferred: char) -> String {
        let quote = [preferred, '\'', '"'].into_iter().find(|&quote| !terminal.contains(quote));
        match quote {
            Some(quote) if !self.lexing.escapes => format!("{quote}{terminal}{quote}"),
            _ => {
                let quote = quote.unwrap_or(preferred);
                format!(
                    "{quote}{}{quote}",
                    terminal.replace('\\', "\\\\").replace(quote, &format!("\\{quote}"))
                )
            }
        }
    }

    /// The pins that make a file read as `self` where it would otherwise read as `other`.
    pub fn pins_against(&self, other: &Notation) -> Vec<String> {
        let (mine, theirs) = (self.choices(), other.choices());
        let differing = mine.into_iter().zip(theirs).filter(|(mine, theirs)| mine != theirs);
        let mut pins: Vec<String> = differing.map(|(mine, _)| mine).collect();
        pins.extend(self.empty_marks.difference(&other.empty_marks).map(|mark| format!("empty={mark}")));
        pins.extend(other.empty_marks.difference(&self.empty_marks).map(|mark| format!("terminals={mark}")));
        pins
    }

    fn choices(&self) -> [String; 9] {
        let either =
            |key: &str, holds: bool, yes: &str, no: &str| format!("{key}={}", if holds { yes } else { no });
        [
            either("symbols", self.compact, "compact", "spaced"),
            either("quotes", self.quoted, "yes", "no"),
            either("brackets", self.angled, "yes", "no"),
            format!("terminator={}", self.terminator.map_or("none".into(), String::from)),
            either("leading-bar", self.leading_bar_decorates, "decoration", "empty"),
            either("commas", self.commas_separate, "separators", "terminals"),
            either("weights", self.weighted, "yes", "no"),
            either("escapes", self.lexing.escapes, "yes", "no"),
            either("primes", self.lexing.touching_quotes, "no", "yes"),
        ]
    }

    /// Whether `ε` may be written where the file has no empty spelling to copy. NLTK and Bison have none.
    pub fn admits_epsilon(&self) -> bool {
        !self.quoted && self.family() != "yacc"
    }

    /// One word for the family that the notation belongs to.
    pub fn family(&self) -> &'static str {
        match self {
            Notation { compact: true, .. } => "compact",
            Notation { angled: true, .. } => "bnf",
            Notation { arrow: ":", terminator: Some(';'), .. } => "yacc",
            Notation { quoted: true, arrow: "->", terminator: None, .. } => "nltk",
            Notation { quoted: true, .. } => "quoted",
            _ => "spaced",
        }
    }
}

/// Whether two symbols of a compact body would read as something else without a space between them.
fn would_fuse(left: &str, right: &str) -> bool {
    let both = format!("{left}{right}");
    let is_absorbed = left.len() > 1 && capital_length(&both, true).is_some_and(|length| length > left.len());
    is_absorbed
        || capital_length(&both, false).is_some_and(|length| length > left.len())
        || ["//", "/*", "%%"].contains(&both.as_str())
}

/// The reading in words.
impl fmt::Display for Notation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Notation { compact: true, .. } => "compact: each character is a symbol",
            Notation { quoted: true, .. } => "terminals in quotes",
            _ => "bare terminals between spaces",
        })?;
        if self.angled {
            f.write_str(", nonterminals in angle brackets")?;
        }
        write!(f, ", arrow `{}`", self.arrow)?;
        if let Some(terminator) = self.terminator {
            write!(f, ", rules end in `{terminator}`")?;
        }
        if let Some(empty) = &self.empty {
            write!(f, ", `{empty}` is the empty body")?;
        }
        let extras = [
            (self.weighted, "weighted"),
            (self.leading_bar_decorates, "a bar before the first alternative is decoration"),
            (self.commas_separate, "commas separate symbols"),
            (self.lexing.escapes, "backslashes escape"),
        ];
        extras.iter().filter(|(holds, _)| *holds).try_for_each(|(_, words)| write!(f, ", {words}"))
    }
}

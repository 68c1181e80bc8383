//! Writing in a notation, and writing about it.

use std::collections::BTreeSet;
use std::fmt;

use super::{Notation, Style};
use crate::characters::capital_length;
use crate::empty::is_empty_spelling;
use crate::formats::plain::Kind;
use crate::formats::yacc;
use crate::{Family, escapes};

impl Notation {
    /// Joins written symbols into a body that reads back as them.
    pub fn join<'a>(&self, symbols: impl IntoIterator<Item = &'a str>) -> String {
        let mut body = String::new();
        let mut previous = "";
        for symbol in symbols {
            if !previous.is_empty() {
                body.push_str(self.gap_between(previous, symbol));
            }
            body.push_str(symbol);
            previous = symbol;
        }
        if self.compact && self.kind == Family::Plain && body != previous && is_empty_spelling(&body) {
            body.insert(body.len() - previous.len(), ' ');
        }
        body
    }

    fn gap_between(&self, left: &str, right: &str) -> &'static str {
        if let Some(operators) = &self.operators {
            operators.joint
        } else if self.kind == Family::Jflap {
            ""
        } else if self.commas_separate {
            ","
        } else if !self.compact || would_fuse(left, right) || self.would_start_a_name(left, right) {
            " "
        } else {
            ""
        }
    }

    /// Whether the two would read as one name without a space: `S` and `0` if `S0` has a rule, or `i` and `d` if `id`
    /// is a terminal.
    fn would_start_a_name(&self, left: &str, right: &str) -> bool {
        let known = [&self.special_heads, &self.terminals, &self.nonterminals];
        if known.iter().all(|names| names.is_empty()) {
            return false;
        }
        let both: String = left.chars().chain(right.chars().take(1)).collect();
        known
            .iter()
            .any(|names| names.range(both.clone()..).next().is_some_and(|name| name.starts_with(&both)))
    }

    /// Quotes `terminal`, with `preferred` if that needs no escape.
    pub fn quote(&self, terminal: &str, preferred: char) -> String {
        let quote = [preferred, '\'', '"'].into_iter().find(|&quote| !terminal.contains(quote));
        match self.kind {
            Family::Gbnf => return escapes::literal(terminal, '"'),
            Family::Yacc => return yacc::c_quoted(terminal),
            Family::Ebnf => return escapes::literal(terminal, quote.unwrap_or(preferred)),
            _ => {}
        }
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
        if self.kind != other.kind {
            return vec![format!("format={}", self.kind.name())];
        }
        if self.kind != Family::Plain {
            return self
                .dialect_pins
                .iter()
                .filter(|pin| !other.dialect_pins.contains(pin))
                .cloned()
                .collect();
        }
        let (mine, theirs) = (self.choices(), other.choices());
        let differing = mine.into_iter().zip(theirs).filter(|(mine, theirs)| mine != theirs);
        let mut pins: Vec<String> = differing.map(|(mine, _)| mine).collect();
        pins.extend(self.empty_marks.difference(&other.empty_marks).map(|mark| format!("empty={mark}")));
        pins.extend(other.empty_marks.difference(&self.empty_marks).map(|mark| format!("terminals={mark}")));
        pins.extend(self.layout_pins().difference(&other.layout_pins()).cloned());
        // A guess that only the other reading makes is ruled out by pinning its opposite.
        if other.lexing.slashes_are_symbol && !self.lexing.slashes_are_symbol {
            pins.push("comments=//".to_owned());
        }
        pins.extend(
            other.comment_signs.difference(&self.comment_signs).map(|sign| format!("terminals={sign}")),
        );
        if self.compact && other.compact && !other.terminals.is_subset(&self.terminals) {
            pins.push("symbols=compact".to_owned());
        }
        pins
    }

    fn layout_pins(&self) -> BTreeSet<String> {
        let signs = ["#", "||", "//", "'", "\""].into_iter().filter(|&sign| self.terminals.contains(sign));
        let mut pins: BTreeSet<_> = signs.map(|sign| format!("terminals={sign}")).collect();
        pins.extend(self.comment_signs.iter().map(|sign| format!("comments={sign}")));
        if let Some(arrow) = &self.openings.arrow {
            pins.insert(format!("arrow={arrow}"));
        }
        if self.lexing.indented_link == Some(Kind::Wrap) {
            pins.insert("lines=continued".to_owned());
        } else if self.openings.lines_are_alternatives || self.lexing.indented_link.is_some() {
            pins.insert("lines=alternatives".to_owned());
        }
        if self.openings.arrow_after_hash.is_some() {
            pins.insert("commented-rules=yes".to_owned());
        }
        pins
    }

    fn choices(&self) -> [String; 10] {
        let either =
            |key: &str, holds: bool, yes: &str, no: &str| format!("{key}={}", if holds { yes } else { no });
        [
            either("symbols", self.compact, "compact", if self.touching { "touching" } else { "spaced" }),
            either("quotes", self.quoted, "yes", "no"),
            either("brackets", self.angled, if self.lexing.padded_angles { "padded" } else { "yes" }, "no"),
            format!("terminator={}", self.terminator.map_or("none".into(), String::from)),
            either("leading-bar", self.leading_bar_decorates, "decoration", "empty"),
            either("commas", self.commas_separate, "separators", "terminals"),
            either("weights", self.weighted, if self.last_number_weighs { "last" } else { "yes" }, "no"),
            either(
                "bars",
                self.lexing.bar_is_symbol,
                "terminals",
                if self.lexing.slash_is_bar { "slashes" } else { "alternatives" },
            ),
            either("escapes", self.lexing.escapes, "yes", "no"),
            either("primes", self.lexing.touching_quotes, "no", "yes"),
        ]
    }

    /// Whether `ε` may be written where the file has no empty spelling to copy. NLTK and Bison have none.
    pub fn admits_epsilon(&self) -> bool {
        !self.quoted && !matches!(self.style(), Style::Yacc | Style::Jflap | Style::Counted)
    }
}

/// Whether two symbols of a compact body would read as something else without a space between them.
fn would_fuse(left: &str, right: &str) -> bool {
    let both = format!("{left}{right}");
    let is_absorbed = left.len() > 1 && capital_length(&both, true).is_some_and(|length| length > left.len());
    // Words keep their spaces: `ifEthenS` would parse, but nobody could read it.
    let is_word = |symbol: &str| {
        symbol.len() > 1 && symbol.ends_with(|c: char| c.is_ascii_lowercase()) && !symbol.contains('_')
    };
    let letters_meet = left.ends_with(char::is_alphanumeric) && right.starts_with(char::is_alphanumeric);
    is_absorbed
        || (letters_meet && (is_word(left) || is_word(right)))
        || capital_length(&both, false).is_some_and(|length| length > left.len())
        || ["//", "/*", "%%"].contains(&both.as_str())
}

/// Describes the notation in words, for the user.
impl fmt::Display for Notation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.kind {
            Family::Gbnf => return f.write_str("GBNF, llama.cpp's grammars of characters"),
            Family::Jflap => return f.write_str("JFLAP's XML: each character is a symbol"),
            Family::Counted => return f.write_str("counted lists of symbols, and one production a line"),
            Family::Yacc => return f.write_str("a Yacc or Bison file"),
            Family::Ebnf => f.write_str("EBNF, ")?,
            Family::Plain => {}
        }
        f.write_str(match self {
            Notation { compact: true, .. } => "compact: each character is a symbol",
            Notation { quoted: true, .. } => "terminals in quotes",
            _ => "bare terminals between spaces",
        })?;
        if self.angled {
            f.write_str(", nonterminals in angle brackets")?;
        }
        write!(f, ", arrow `{}`", self.written_arrow())?;
        if let Some(terminator) = self.terminator {
            write!(f, ", rules end in `{terminator}`")?;
        }
        if let Some(empty) = &self.empty {
            write!(f, ", `{empty}` is the empty body")?;
        }
        let extras = [
            (self.touching, "signs may touch names"),
            (self.openings.is_latex, "in LaTeX"),
            (self.openings.lines_are_alternatives, "one alternative a line"),
            (self.openings.arrow_after_hash.is_some(), "each rule starts with `#`"),
            (self.lexing.bar_is_symbol, "`|` is a terminal"),
            (self.lexing.slash_is_bar, "`/` parts alternatives"),
            (self.weighted, "weighted"),
            (self.leading_bar_decorates, "a bar before the first alternative is decoration"),
            (
                self.commas_separate
                    || self.operators.as_ref().is_some_and(|operators| operators.joint != " "),
                "commas separate symbols",
            ),
            (self.dialect_pins.iter().any(|pin| pin == "lines=alternatives"), "one alternative a line"),
            (self.lexing.escapes, "backslashes escape"),
        ];
        extras.iter().filter(|(holds, _)| *holds).try_for_each(|(_, words)| write!(f, ", {words}"))
    }
}

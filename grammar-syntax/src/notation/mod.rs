//! How one file spells its rules: the arrow, quotes, spaces between symbols, the empty body and so on.

mod print;
mod style;

use std::collections::BTreeSet;

pub use self::style::Style;
use crate::characters::{is_all_caps, is_capitalised, is_name_character};
use crate::empty::{EMPTY_IN_LATEX, is_empty_spelling};
use crate::formats::plain::{Lexing, Openings};
use crate::{Doubt, Family, Operators};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Notation {
    /// Each character is a symbol, as in `aSb`.
    pub compact: bool,
    /// Terminals are in quotes.
    pub quoted: bool,
    /// Nonterminals are in angle brackets.
    pub angled: bool,
    /// The commonest arrow.
    pub arrow: &'static str,
    pub terminator: Option<char>,
    /// The commonest spelling of the empty body, if there is any.
    pub empty: Option<String>,
    pub weighted: bool,
    pub leading_bar_decorates: bool,
    pub commas_separate: bool,
    /// Every head is one capital, so that a compact reading is possible.
    pub compact_heads: bool,
    /// Some head is in ALL_CAPS, so such a name without a rule is not taken for a token.
    pub all_caps_heads: bool,
    pub(crate) kind: Family,
    /// A Yacc file with more than rules and lists of symbols.
    pub(crate) is_program: bool,
    /// None in a format that has no operators.
    pub(crate) operators: Option<Operators>,
    /// In EBNF, the pin for each choice that was made.
    pub(crate) dialect_pins: Vec<String>,
    pub(crate) capitalised_heads: bool,
    /// The file uses only syntax that NLTK accepts.
    pub(crate) is_within_nltk: bool,
    /// Symbols are separated by spaces, but may also touch, as in `Tail;`.
    pub(crate) touching: bool,
    /// Any number that ends an alternative is its weight, even a whole one.
    pub(crate) last_number_weighs: bool,
    pub(crate) unruled_are_terminals: bool,
    /// The keys of the file's own pins.
    pub(crate) pinned_keys: BTreeSet<String>,
    /// The signs that a pin calls the start of a comment.
    pub(crate) comment_signs: BTreeSet<String>,
    pub(crate) terminals: BTreeSet<String>,
    pub(crate) nonterminals: BTreeSet<String>,
    /// Further signs that mean the empty body when they stand alone.
    pub(crate) empty_marks: BTreeSet<String>,
    pub(crate) doubtful_marks: BTreeSet<String>,
    /// Heads such as `S0`, `eps` and `list+`, which would be split or read as empty if they had no rule.
    pub(crate) special_heads: BTreeSet<String>,
    /// The doubts worth reporting in this file.
    pub(crate) doubts: Vec<Doubt>,
    pub(crate) lexing: Lexing,
    pub(crate) openings: Openings,
}

/// What a bare name without a rule stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unruled {
    Terminal,
    Undefined,
}

impl Notation {
    pub fn kind(&self) -> Family {
        self.kind
    }

    /// Whether it is a Yacc file with code, types, aliases, precedence or settings.
    pub fn is_program(&self) -> bool {
        self.is_program
    }

    /// How to write options, repetitions and groups, in a format that has them.
    pub fn operators(&self) -> Option<&Operators> {
        self.operators.as_ref()
    }

    pub fn unruled(&self, name: &str) -> Unruled {
        let is_token = (self.angled && self.kind == Family::Plain)
            || self.unruled_are_terminals
            || (!self.all_caps_heads && is_all_caps(name));
        let is_wordlike =
            || name.contains(char::is_alphanumeric) || name.chars().all(|c| matches!(c, '_' | '/'));
        let looks_like_a_head = || {
            let unprimed = name.trim_end_matches('`');
            self.capitalised_heads && is_capitalised(name) && unprimed.chars().all(is_name_character)
        };
        if self.nonterminals.contains(name) {
            Unruled::Undefined
        } else if self.is_listed_terminal(name) || is_token {
            Unruled::Terminal
        } else if (self.quoted && is_wordlike()) || looks_like_a_head() {
            Unruled::Undefined
        } else {
            Unruled::Terminal
        }
    }

    /// Whether a pin or `%token` lists `name` as a terminal.
    pub(crate) fn is_listed_terminal(&self, name: &str) -> bool {
        self.terminals.contains(name)
    }

    /// Whether a pin settles how `name` reads.
    pub fn is_listed(&self, name: &str) -> bool {
        self.is_listed_terminal(name) || self.nonterminals.contains(name)
    }

    /// Whether `word`, alone in an alternative, is the empty body.
    pub fn reads_as_empty(&self, word: &str) -> bool {
        let is_spelling =
            is_empty_spelling(word) || (self.openings.is_latex && EMPTY_IN_LATEX.contains(&word));
        self.empty_marks.contains(word)
            || (is_spelling && !self.special_heads.contains(word) && !self.is_listed(word))
    }

    /// Whether the file has a pin with this key.
    pub fn is_pinned(&self, key: &str) -> bool {
        self.pinned_keys.contains(key)
    }

    /// The commonest arrow, also where it is one of the author's own. [`Notation::arrow`] is then `->`.
    pub fn written_arrow(&self) -> &str {
        match &self.openings.arrow {
            Some(own) => own,
            None if self.openings.is_latex && self.arrow == "->" => "\\to",
            None => self.arrow,
        }
    }

    /// Whether a pin makes a terminal of every name without a rule, also of one in angle brackets.
    pub fn takes_unruled_for_terminals(&self) -> bool {
        self.unruled_are_terminals
    }

    /// Whether the file may well be meant for NLTK.
    pub fn suits_nltk(&self) -> bool {
        self.is_within_nltk && self.style() == Style::Nltk
    }

    pub fn is_latex(&self) -> bool {
        self.openings.is_latex
    }

    /// Whether `|` within a line is a terminal, so that each production needs a rule of its own.
    pub fn has_bars_as_terminals(&self) -> bool {
        self.lexing.bar_is_symbol
    }

    /// Whether the rules stand between `{` and `}`.
    pub(crate) fn is_braced(&self) -> bool {
        self.openings.is_braced
    }

    pub(crate) fn is_in_doubt(&self, doubt: Doubt) -> bool {
        self.doubts.contains(&doubt)
    }
}

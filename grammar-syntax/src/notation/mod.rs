//! A file's choices within the one syntax.

mod evidence;
mod infer;
mod pins;
mod print;
mod witness;

use std::collections::BTreeSet;

pub(crate) use self::evidence::Evidence;
pub(crate) use self::pins::comment_kind;
pub use self::pins::{PIN_KEYS, Pin, pins_in};
use crate::Doubt;
use crate::characters::{is_all_caps, is_capitalised, is_empty_spelling, is_name_character};
use crate::lexer::Lexing;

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
    pub(crate) capitalised_heads: bool,
    pub(crate) symbols_pinned: bool,
    pub(crate) terminals: BTreeSet<String>,
    pub(crate) nonterminals: BTreeSet<String>,
    /// Further signs that mean the empty body when they stand alone.
    pub(crate) empty_marks: BTreeSet<String>,
    pub(crate) doubtful_marks: BTreeSet<String>,
    /// Heads such as `S0` and `eps`, which read differently for having a rule.
    pub(crate) special_heads: BTreeSet<String>,
    /// The doubts worth reporting in this file.
    pub(crate) doubts: Vec<Doubt>,
    pub(crate) lexing: Lexing,
}

/// What a bare name without a rule stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unruled {
    Terminal,
    Undefined,
}

impl Notation {
    pub fn unruled(&self, name: &str) -> Unruled {
        let is_token = self.angled || (!self.all_caps_heads && is_all_caps(name));
        let is_wordlike =
            || name.contains(char::is_alphanumeric) || name.chars().all(|c| matches!(c, '_' | '/'));
        let looks_like_a_head =
            || self.capitalised_heads && is_capitalised(name) && name.chars().all(is_name_character);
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
        self.empty_marks.contains(word)
            || (is_empty_spelling(word) && !self.special_heads.contains(word) && !self.is_listed(word))
    }

    pub(crate) fn is_in_doubt(&self, doubt: Doubt) -> bool {
        self.doubts.contains(&doubt)
    }
}

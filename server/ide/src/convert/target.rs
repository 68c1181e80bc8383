//! The notations that a file can be converted to.

use std::str::FromStr;

use grammar_syntax::Family;
use grammar_syntax::internal::{Style, style};

use crate::Analysis;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    Nltk,
    Spaced,
    Bnf,
    Yacc,
    /// In the style of the W3C.
    Ebnf,
    Gbnf,
    Jflap,
    Latex,
}

impl Target {
    pub const ALL: &[Target] = &[
        Target::Nltk,
        Target::Spaced,
        Target::Bnf,
        Target::Yacc,
        Target::Ebnf,
        Target::Gbnf,
        Target::Jflap,
        Target::Latex,
    ];

    /// The target's name, its name in messages, and a sample file in it.
    fn facts(self) -> [&'static str; 3] {
        match self {
            Target::Nltk => ["nltk", "NLTK's notation", "S -> 'a' S"],
            Target::Spaced => {
                ["spaced", "bare symbols between spaces", "# cfgls: quotes=no escapes=yes\nS -> '\\\\' S"]
            }
            Target::Bnf => ["bnf", "BNF", "<s> ::= '\\\\' <s>"],
            Target::Yacc => ["yacc", "Yacc", "s : '\\\\' s ;"],
            Target::Ebnf => ["ebnf", "EBNF", "s ::= ( \"a\" s )*"],
            Target::Gbnf => ["gbnf", "GBNF", "root ::= ( \"a\" root )*"],
            Target::Jflap => ["jflap", "JFLAP", "<structure><type>grammar</type></structure>"],
            Target::Latex => ["latex", "LaTeX", "S &\\to a S \\mid \\varepsilon"],
        }
    }

    pub fn name(self) -> &'static str {
        self.facts()[0]
    }

    pub(crate) fn title(self) -> &'static str {
        self.facts()[1]
    }

    /// Whether the file is in this notation already.
    pub(crate) fn is_that_of(self, analysis: &Analysis) -> bool {
        let own = match style(analysis.notation()) {
            Style::Nltk => Target::Nltk,
            Style::Spaced => Target::Spaced,
            Style::Bnf => Target::Bnf,
            Style::Yacc => Target::Yacc,
            Style::Ebnf => Target::Ebnf,
            Style::Gbnf => Target::Gbnf,
            Style::Jflap => Target::Jflap,
            _ => return false,
        };
        self == own
    }

    /// A file that has this notation.
    pub(super) fn sample(self) -> &'static str {
        self.facts()[2]
    }

    /// Whether the result is for another program, and so must be UTF-8 with LF and no byte-order mark.
    pub fn is_for_another_tool(self) -> bool {
        matches!(self, Target::Nltk | Target::Yacc | Target::Gbnf | Target::Jflap)
    }

    /// The format to assume when the result is read back. GBNF needs this, since its text looks like other EBNF.
    pub(super) fn claim(self) -> Option<Family> {
        (self == Target::Gbnf).then_some(Family::Gbnf)
    }

    /// Whether the target can write weights. In Yacc they become comments.
    pub(super) fn has_weights(self) -> bool {
        !matches!(self, Target::Ebnf | Target::Gbnf | Target::Jflap)
    }
}

impl FromStr for Target {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Target::ALL
            .iter()
            .copied()
            .find(|target| target.name() == name)
            .ok_or_else(|| format!("there is no notation `{name}`"))
    }
}

//! The notations that a file can be converted to.

use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    Nltk,
    Spaced,
    Bnf,
    Yacc,
}

impl Target {
    pub const ALL: &[Target] = &[Target::Nltk, Target::Spaced, Target::Bnf, Target::Yacc];

    pub fn name(self) -> &'static str {
        match self {
            Target::Nltk => "nltk",
            Target::Spaced => "spaced",
            Target::Bnf => "bnf",
            Target::Yacc => "yacc",
        }
    }

    /// Whether another program reads it, which wants UTF-8 with no mark and LF.
    pub fn is_for_another_tool(self) -> bool {
        matches!(self, Target::Nltk | Target::Yacc)
    }

    /// A file that has this notation.
    pub(super) fn specimen(self) -> &'static str {
        match self {
            Target::Nltk => "S -> 'a' S",
            Target::Spaced => "# cfgls: quotes=no escapes=yes\nS -> '\\\\' S",
            Target::Bnf => "<s> ::= '\\\\' <s>",
            Target::Yacc => "s : '\\\\' s ;",
        }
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

//! The kinds of file that have a reader of their own.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// A head, an arrow and alternatives, with no operators.
    #[default]
    Plain,
    Ebnf,
    /// llama.cpp's EBNF.
    Gbnf,
    /// JFLAP's XML.
    Jflap,
    /// Counted lists of the symbols, and then one production a line with no arrow.
    Counted,
    /// A whole file for Yacc or Bison.
    Yacc,
}

impl Family {
    /// The format that a file's name suggests, called its *claim*: Yacc for `parser.y`. Most names suggest none, and
    /// then the text decides.
    pub fn claimed_by(file_name: &str) -> Option<Self> {
        match file_name.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
            "ebnf" => Some(Family::Ebnf),
            "gbnf" => Some(Family::Gbnf),
            "y" | "yy" | "ypp" | "yacc" => Some(Family::Yacc),
            _ => None,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Family::Plain => "plain",
            Family::Ebnf => "ebnf",
            Family::Gbnf => "gbnf",
            Family::Jflap => "jflap",
            Family::Counted => "counted",
            Family::Yacc => "yacc",
        }
    }

    pub fn has_operators(self) -> bool {
        matches!(self, Family::Ebnf | Family::Gbnf)
    }
}

//! How a file writes its options, repetitions and groups, to be copied by what is added.

use crate::Times;
use crate::formats::ebnf::reads_as_a_class;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Operators {
    /// `[ x ]`, and not `x?`.
    pub(crate) brackets_options: bool,
    /// `{ x }`, and not `x*`.
    pub(crate) braces_repetitions: bool,
    /// `x+` can be written.
    pub(crate) has_postfix: bool,
    /// `( x )`, and not `(x)`.
    pub(crate) is_padded: bool,
    /// What stands between two parts.
    pub(crate) joint: &'static str,
}

impl Operators {
    /// Whether the file has an operator for `times`.
    pub fn can_write(&self, times: Times) -> bool {
        match times {
            Times::OPTION if self.brackets_options => true,
            Times::STAR if self.braces_repetitions => true,
            Times::ONCE => true,
            _ => self.has_postfix,
        }
    }

    fn brackets_for(&self, times: Times) -> Option<(char, char)> {
        match times {
            Times::ONCE => Some(('(', ')')),
            Times::OPTION if self.brackets_options => Some(('[', ']')),
            Times::STAR if self.braces_repetitions => Some(('{', '}')),
            _ => None,
        }
    }

    /// Writes `branches` with the operator for `times`. With `is_one_symbol`, a postfix sign needs no parentheses.
    pub fn write(&self, times: Times, branches: &[String], is_one_symbol: bool) -> String {
        let (inside, space) = (branches.join(" | "), if self.is_padded { " " } else { "" });
        match self.brackets_for(times) {
            // `[ "a".."z" ]` would be the range itself, and no option.
            Some(('[', _)) if reads_as_a_class(&format!("[{space}{inside}{space}]"), false) => {
                format!("[{space}({space}{inside}{space}){space}]")
            }
            Some((open, close)) => format!("{open}{space}{inside}{space}{close}"),
            None if is_one_symbol => inside + &times.postfix(),
            None => format!("({space}{inside}{space}){}", times.postfix()),
        }
    }
}

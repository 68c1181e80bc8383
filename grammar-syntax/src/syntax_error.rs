//! The syntax errors of a file, from both the problems and the notes of its tree.

use crate::parsed::Parsed;
use crate::{FormatNoteKind, Mistake, ProblemKind, Span};

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum SyntaxError<'a> {
    /// In plain rules, or in a quote, comment or pin.
    Common(&'a ProblemKind),
    /// In syntax that only one format has.
    OfTheFormat(Mistake),
}

impl Parsed {
    /// Each syntax error with its place. Titles and lists that are passed over have none.
    pub(crate) fn syntax_errors(&self) -> impl Iterator<Item = (Span, SyntaxError<'_>)> {
        let problems = self.tree.problems.iter();
        let common =
            problems.filter(|problem| problem.is_error() && !self.frame.passes_over(problem.span.start));
        let of_the_format = self.tree.notes.iter().filter_map(|note| match note.kind {
            FormatNoteKind::Error(mistake) => Some((note.span, SyntaxError::OfTheFormat(mistake))),
            _ => None,
        });
        common.map(|problem| (problem.span, SyntaxError::Common(&problem.kind))).chain(of_the_format)
    }
}

//! What only the cfgls binary needs. This is not a public interface, and may change in any release.

pub use crate::actions::fitting::fitting_actions;
pub use crate::convert::pda::to_pda;
pub use crate::convert::regex::to_regex;
use crate::diagnostics::marks_at;
pub use crate::diagnostics::parts::{diagnostics_in, parts_for_diagnostics};
pub use crate::diagnostics::{diagnostics_for_an_editor, task_diagnostics};
pub use crate::features::hover::HoverStyle;
use crate::features::hover::hover;
pub use crate::figure::{Figure, FigureFormat, write_figure};
pub use crate::marking::feedback::feedback;
pub use crate::marking::judgement::{Judgement, judgement, judgement_of_the_task, task_in_words};
pub use crate::marking::repairs::repairs;
pub use crate::marking::task::sign;
pub use crate::marking::{Feedback, Language, Repair, Standard, judge};
use crate::reading::premises;
pub use crate::sentences::cyk::{CykEntry, CykTable, cyk_table, needs_cnf_for_cyk};
pub use crate::sentences::derivation::Derivation;
pub use crate::sentences::letters::sentence_as_data;
pub use crate::sentences::rejection::Rejection;
pub use crate::sentences::tree_data::{tree_as_json, tree_in_brackets};
pub use crate::sentences::tree_drawing::{tree_as_latex, trees_as_svg};
pub use crate::tables::classes::what_the_sets_leave_out;
pub use crate::tables::grid::NumberedProduction;
pub use crate::transformations::Requirement;
pub use crate::transformations::book::{BOOK_NAMES, Book, book_called, book_of, by_the_book, prefer_book};
pub use crate::transformations::mending::kept_trees::{KeptTree, kept_trees};
pub use crate::transformations::mending::transform_in_order;
use crate::{Analysis, Severities, Span};

/// Marks a version that is being typed. If it is large, its reading is checked in full only when an edit or a verdict
/// is asked for.
pub fn hurried(mut analysis: Analysis) -> Analysis {
    analysis.is_hurried = true;
    analysis
}

/// Marks an analysis whose edits are printed and overwrite no file. An open question then blocks only the edits that
/// delete a rule which may be needed.
pub fn for_printing(mut analysis: Analysis) -> Analysis {
    analysis.only_prints = true;
    analysis
}

/// A warning to show beside a bare answer, such as a list of sentences. It names what the answer depends on: an open
/// question, symbols without a rule, or an empty language.
pub fn premise(analysis: &Analysis) -> Option<String> {
    premises::of_the_language(analysis)
}

/// Like [`Analysis::hover`], for an editor that marks the diagnostics of these `severities`.
pub fn hover_in_an_editor(
    analysis: &Analysis,
    offset: u32,
    style: HoverStyle,
    severities: &Severities,
) -> Option<(Span, String)> {
    hover(analysis, offset, style, marks_at(analysis, severities, offset))
}

//! What only the fronts of cfgls need. It is no interface, and may change in any release.

use crate::Analysis;
pub use crate::diagnostics::diagnostics_for_an_editor;
use crate::reading::premises;

/// For a version that is being typed. A large one is then audited only when an edit or a verdict is asked for.
pub fn hurried(mut analysis: Analysis) -> Analysis {
    analysis.is_hurried = true;
    analysis
}

/// For a result that is printed, and replaces no file. The gate then lets pass all that keeps the rules.
pub fn for_printing(mut analysis: Analysis) -> Analysis {
    analysis.only_prints = true;
    analysis
}

/// For an answer that has no place for words, such as a list: the open question, the symbols without a rule, or the
/// empty language that it rests on.
pub fn premise(analysis: &Analysis) -> Option<String> {
    premises::of_the_language(analysis)
}

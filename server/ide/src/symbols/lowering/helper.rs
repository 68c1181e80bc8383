//! A *helper* is the nonterminal that lowering makes for a construct. The user never sees one.

use grammar_syntax::{Span, Times};
use grammar_theory::{Nonterminal, Terminal};

#[derive(Clone, Copy)]
pub(crate) struct Helper {
    pub(crate) kind: HelperKind,
    pub(crate) times: Times,
    /// The whole construct.
    pub(crate) span: Span,
    /// From its first branch to its last.
    pub(crate) operand: Span,
    /// The head of the rule that it is in.
    pub(crate) owner: Nonterminal,
    /// The helper that follows one round: this one, or the helper for the remainder of its count.
    pub(crate) next: Nonterminal,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum HelperKind {
    Construct,
    /// What is left of a count once its operand has been taken.
    Remainder,
    /// An exception between sets of terminals, with a production for each that is left.
    ExactException,
    /// Any other `a - b`, which is read as `a`. A rewrite sees this terminal in its place, and so leaves it whole.
    LooseException(Terminal),
}

impl Helper {
    pub(crate) fn is_exception(self) -> bool {
        matches!(self.kind, HelperKind::ExactException | HelperKind::LooseException(_))
    }
}

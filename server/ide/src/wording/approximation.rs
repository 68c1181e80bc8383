//! An exception `a - b` that is read as `a`, since what it leaves is not known.

use grammar_theory::Nonterminal;

use super::phrases::{clipped, show};
use crate::Analysis;
use crate::one_line::one_line;
use crate::symbols::lowering::{Helper, HelperKind};

pub(crate) fn approximation(analysis: &Analysis) -> Option<String> {
    loose_exceptions(analysis).next().map(|(symbol, _)| how_it_is_read(analysis, symbol))
}

pub(crate) fn loose_exceptions(analysis: &Analysis) -> impl Iterator<Item = (Nonterminal, Helper)> {
    analysis.helpers().filter(|(_, helper)| matches!(helper.kind, HelperKind::LooseException(_)))
}

pub(crate) fn how_it_is_read(analysis: &Analysis, exception: Nonterminal) -> String {
    let kept = analysis.production_span(analysis.grammar.productions_of(exception)[0]);
    let kept = clipped(one_line(analysis.document(), kept).into());
    format!("`{}` is read as `{kept}`", show(analysis, exception))
}

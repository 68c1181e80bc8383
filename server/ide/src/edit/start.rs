//! Declaring the start symbol.

use grammar_theory::Nonterminal;

use super::{Intent, Lexicon, Repair};
use crate::{Analysis, Edit, Refusal};

/// The edits that name `start` as the start symbol.
pub(crate) fn declare(analysis: &Analysis, start: Nonterminal) -> Result<Vec<Edit>, Refusal> {
    let text = String::from(analysis.document().text());
    let lines = analysis.document().lines(&text);
    let written = analysis.written(start);
    let edit = lines
        .redeclare_start(&written)
        .unwrap_or_else(|| lines.declare(&analysis.document().start_line(&written)));
    let roots = analysis.grammar.roots().iter().copied();
    let others = roots.filter(|&root| root != start && root != analysis.grammar.start());
    let intended = analysis.grammar.clone().with_roots(&others.chain([start]).collect::<Vec<_>>());
    Intent::new(analysis, &intended, &Lexicon::new(analysis)).check(&text, vec![edit], Repair::WithPins)
}

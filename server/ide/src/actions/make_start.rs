//! Make a symbol the start, where the first head seems not to be meant as it.

use grammar_theory::Nonterminal;

use super::{Cursor, Offers};
use crate::diagnostics::unreachable::better_start;
use crate::edit::{Intent, Lexicon, Repair};
use crate::{Analysis, Code, Edit, Refusal};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let Some(&(head, rule)) =
        cursor.rules.iter().find(|&&(head, _)| analysis.usefulness().is_unreachable(head))
    else {
        return;
    };
    if let Some(better) = better_start(analysis).filter(|better| better.reaches[head]) {
        let start = better.symbol;
        let diagnostic = (Code::Unreachable, rule.head.span.to(rule.span));
        offers
            .mend(diagnostic, title(analysis, start), move |analysis| make_start(analysis, start))
            .preferred();
    }
}

pub(super) fn title(analysis: &Analysis, start: Nonterminal) -> String {
    format!("Make `{}` the start symbol", analysis.show(start))
}

pub(super) fn make_start(analysis: &Analysis, start: Nonterminal) -> Result<Vec<Edit>, Refusal> {
    let text = String::from(analysis.document().text());
    let lines = analysis.document().lines(&text);
    let written = analysis.written(start);
    let edit = lines
        .redeclare_start(&written)
        .unwrap_or_else(|| lines.declare(&analysis.document().start_line(&written)));
    let others = analysis
        .grammar
        .roots()
        .iter()
        .copied()
        .filter(|&root| root != start && root != analysis.grammar.start());
    let intended = analysis.grammar.clone().with_roots(&others.chain([start]).collect::<Vec<_>>());
    Intent::new(analysis, &intended, &Lexicon::new(analysis)).check(&text, vec![edit], Repair::WithPins)
}

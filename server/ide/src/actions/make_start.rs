//! Make a symbol the start, where the first head seems not to be meant as it.

use grammar_theory::Nonterminal;

use super::{Cursor, Offers};
use crate::diagnostics::unreachable::better_start;
use crate::edit::{Intent, Lexicon, Lines, Repair};
use crate::{Analysis, Code, Edit, Refusal};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let Some((_, rule)) = cursor.rules.iter().find(|&&(head, _)| analysis.usefulness().is_unreachable(head))
    else {
        return;
    };
    if let Some(start) = better_start(analysis) {
        let diagnostic = (Code::Unreachable, rule.head.span.to(rule.span));
        offers
            .mend(diagnostic, title(analysis, start), move |analysis| make_start(analysis, start))
            .preferred();
    }
}

pub(super) fn title(analysis: &Analysis, start: Nonterminal) -> String {
    format!("Make `{}` the start symbol", analysis.show(start))
}

/// Reading back adds the `%start` line to a file that has none.
pub(super) fn make_start(analysis: &Analysis, start: Nonterminal) -> Result<Vec<Edit>, Refusal> {
    let text = String::from(analysis.document().text());
    let edit = Lines::new(analysis, &text).redeclare_start(&analysis.written(start));
    let lexicon = Lexicon::new(analysis);
    let mut intent = Intent::new(analysis, &analysis.grammar, &lexicon);
    intent.start = start;
    intent.check(&text, edit.into_iter().collect(), Repair::WithPins)
}

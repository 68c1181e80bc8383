//! `left-recursion`

use super::{Message, Report};
use crate::{Analysis, Family};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    // There it is `invalid-gbnf`.
    if analysis.notation().kind() == Family::Gbnf {
        return;
    }
    let recursion = analysis.left_recursion();
    for production in recursion.productions().filter(|&production| analysis.is_alternative(production)) {
        report.add(analysis.production_span(production), || {
            let head = analysis.grammar.head(production);
            let next = recursion.next_symbol(production).unwrap_or(head);
            let aside = if analysis.grammar.body(production)[0] == next.into() {
                ""
            } else {
                " behind nullable symbols"
            };
            let path = analysis.show_left_recursion(production);
            let text = format!("`{}` is left-recursive{aside}: {path}", analysis.show(head));
            let message = Message::about(head, text)
                .help("run `cfgls transform remove-left-recursion` for a top-down parser");
            if next == head {
                message
            } else {
                message.related(analysis.span_of(next), format!("`{}` leads back", analysis.show(next)))
            }
        });
    }
}

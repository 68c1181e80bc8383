//! Why a file is read as it is.

use grammar_syntax::AsideKind;
use grammar_syntax::internal::decisions;

use crate::Analysis;
use crate::formats::Start;
use crate::reading::start;
use crate::wording::phrases::show;

pub(crate) fn reasons(analysis: &Analysis) -> Vec<String> {
    let mut reasons: Vec<String> =
        Vec::from_iter(analysis.file_format().why_read_so(analysis).map(str::to_owned));
    for decision in decisions(analysis.document()) {
        let (subject, meaning) = (decision.subject(analysis.document().text()), decision.taken.meaning());
        reasons.push(format!("{subject} is read as {meaning}, since {}", decision.reason));
    }
    let notation = analysis.notation();
    if notation.written_arrow() != notation.arrow && !notation.is_latex() {
        reasons.push(format!("`{}` is the arrow, since it follows every head", notation.written_arrow()));
    }
    for list in &analysis.document().frame().lists {
        let kind = if list.is_of_terminals { "terminals" } else { "nonterminals" };
        reasons.push(format!("line {} lists the {kind}", analysis.line_number(list.items[0].span.start)));
    }
    reasons.push(reason_for_start(analysis));
    reasons
}

fn reason_for_start(analysis: &Analysis) -> String {
    let start = show(analysis, analysis.grammar.start());
    let directive = analysis.tree().asides.iter().rfind(|aside| aside.kind == AsideKind::Start);
    match directive.map(|aside| aside.span).or(analysis.document().frame().start.map(|word| word.span)) {
        _ if analysis.has_chosen_start => format!("`{start}` was asked for as the start symbol"),
        Some(span) => {
            format!("line {} names `{start}` as the start symbol", analysis.line_number(span.start))
        }
        None => match analysis.file_format().start() {
            Start::Named { name, format, .. } if start == name => format!("{format} starts at `{name}`"),
            _ if start::is_not_the_first_head(analysis) => {
                format!("`{start}` is the start symbol, since it reaches more than the first rule does")
            }
            _ => format!("`{start}` is the start symbol, since its rule comes first"),
        },
    }
}

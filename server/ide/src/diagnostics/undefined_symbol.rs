//! `undefined-symbol`

use grammar_theory::Nonterminal;

use super::{Message, Report};
use crate::Analysis;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let undefined = analysis.grammar.nonterminals().skip(analysis.symbols.heads);
    for symbol in undefined.filter(|&symbol| analysis.is_undefined(symbol)) {
        let declared = (symbol == analysis.grammar.start()).then(|| analysis.span_of(symbol));
        for span in declared.into_iter().chain(analysis.use_spans(symbol)) {
            report.add(span, || {
                let name = analysis.show(symbol);
                let terminal = if analysis.notation().quoted { "quote it" } else { "list it after `%token`" };
                Message::about(symbol, format!("`{name}` has no rule")).help(format!(
                    "add a rule for `{name}`, mend its spelling, or {terminal} if it is a terminal"
                ))
            });
        }
    }
}

/// The defined nonterminal that `undefined` may be a slip for.
pub(crate) fn nearest_name(analysis: &Analysis, undefined: Nonterminal) -> Option<Nonterminal> {
    const LONGEST_COMPARED: usize = 200;
    let wanted = analysis.name(undefined).to_lowercase();
    let allowed = (wanted.chars().count() / 3).clamp(1, 4);
    // A slip leaves one end of a long name alone, which spares comparing most names in full.
    let (wanted_bytes, end) = (wanted.as_bytes(), wanted.len() / 4);
    let is_close = |name: &[u8]| {
        name.len().abs_diff(wanted.len()) <= allowed
            && name.len() <= LONGEST_COMPARED
            && (name[..end.min(name.len())].eq_ignore_ascii_case(&wanted_bytes[..end])
                || name[name.len().saturating_sub(end)..]
                    .eq_ignore_ascii_case(&wanted_bytes[wanted.len() - end..]))
    };
    let heads = analysis.grammar.nonterminals().take(analysis.symbols.heads);
    let close = heads.filter(|&head| is_close(analysis.name(head).as_bytes()));
    let scored = close.map(|head| (strsim::osa_distance(&wanted, &analysis.name(head).to_lowercase()), head));
    scored.filter(|&(distance, _)| distance <= allowed).min().map(|(_, head)| head)
}

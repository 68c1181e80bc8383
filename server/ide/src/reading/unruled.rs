//! A language that is empty only because the lexicon or the tokens are defined elsewhere.

use grammar_syntax::internal::{Choice, Question};
use grammar_theory::Usefulness;

use crate::Analysis;
use crate::wording::phrases::{listed, show};

/// With fewer such names or rules, the grammar is more likely unfinished, and being written from the top down.
const FEWEST_NAMES: usize = 3;

pub(super) fn question(analysis: &Analysis) -> Option<Question> {
    let (grammar, notation) = (&analysis.grammar, analysis.notation());
    let is_empty = !analysis.usefulness_as_read().is_generating(grammar.start());
    if !is_empty || !analysis.file_format().judges_names_by_shape() || notation.is_pinned("unruled") {
        return None;
    }
    let unruled: Vec<_> = analysis.without_rule().filter(|&symbol| analysis.is_undefined(symbol)).collect();
    let is_exercise =
        notation.compact_heads && unruled.iter().all(|&symbol| analysis.name(symbol).len() == 1);
    let are_many = unruled.len().min(analysis.symbols.heads) >= FEWEST_NAMES;
    if is_exercise || !are_many || unruled.contains(&grammar.start()) {
        return None;
    }
    if !Usefulness::assuming(grammar, &unruled, &[]).is_generating(grammar.start()) {
        return None;
    }
    let places: Vec<_> = unruled.iter().map(|&symbol| analysis.span_of(symbol)).collect();
    let names = listed(unruled.iter().map(|&symbol| format!("`{}`", show(analysis, symbol))));
    let question =
        Question::new(places[0], Choice::UnruledAreTerminals(false), Choice::UnruledAreTerminals(true));
    Some(question.since(&format!("{names} have no rules, which makes the language empty")).guarding(places))
}

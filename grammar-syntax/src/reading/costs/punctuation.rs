//! Numbers, commas and semicolons that belong to the page, and not to the language.

use rustc_hash::FxHashMap;

use super::{Cost, Flaw, Weight};
use crate::characters::{is_newline, is_number};
use crate::reading::view::View;
use crate::{Doubt, Name, Rule, Span, Word};

/// Fewer bodies or rules than this may be alike by chance.
const FEWEST_ALIKE: usize = 3;

/// Whether the numbers of each head sum to 1, as nearly as rounded weights do.
pub(in crate::reading) fn sum_to_one(numbers: &[(Name, f64)]) -> bool {
    const TOLERANCE: f64 = 0.02;
    let mut sums = FxHashMap::default();
    for &(head, number) in numbers {
        *sums.entry(head).or_insert(0.0) += number;
    }
    sums.values().all(|sum| (sum - 1.0).abs() <= TOLERANCE)
}

/// `S -> NP VP 0.8`, where each head's numbers sum to 1, and `S -> NP VP 12`.
pub(super) fn numbers_that_end_every_body(view: &View) -> Option<Cost> {
    if view.notation.weighted || view.notation.compact {
        return None;
    }
    let value =
        |word: &Word| Some(word.span.of(view.text)).filter(|text| is_number(text))?.parse::<f64>().ok();
    let mut numbers = Vec::new();
    for (head, alternative) in view.productions() {
        let (last, symbols) = view.tree.words_of(alternative).split_last()?;
        if symbols.is_empty() || symbols.iter().any(|word| value(word).is_some()) {
            return None;
        }
        numbers.push((head, value(last)?));
    }
    let are_shares = sum_to_one(&numbers);
    let fewest = if are_shares { 2 } else { FEWEST_ALIKE + 1 };
    let first = view.bodies().next()?.last()?.span;
    (numbers.len() >= fewest)
        .then(|| Flaw::LastNumbers.at(first, Weight::sure_if(are_shares && !view.has_no_choice())))
}

/// `S -> a A;` on every line but the last, with the sign nowhere else.
pub(super) fn sign_between_rules(view: &View) -> Option<Cost> {
    let (last, others) = view.tree.rules.split_last()?;
    let written = |rule: &Rule| rule.span.of(view.text);
    let first = others.first().filter(|_| !view.notation.quoted && !view.notation.openings.is_braced)?;
    let sign = written(first).chars().next_back().filter(|sign| matches!(sign, ',' | ';'))?;
    let is_read_so =
        view.notation.terminator == Some(sign) && view.doubts(Doubt::MissingTerminator).next().is_none();
    let is_terminal = written(last).contains(sign) || view.lists_terminal(&sign.to_string());
    let ends_its_line = |pair: &[Rule]| {
        written(&pair[0]).find(sign) == Some(pair[0].span.len() - 1)
            && pair[0].span.gap_to(pair[1].span).of(view.text).contains(is_newline)
    };
    if is_read_so || is_terminal || !view.tree.rules.windows(2).all(ends_its_line) {
        return None;
    }
    // A single `stmt -> id ;` is too little evidence, but a comma that touches the end of a body is enough.
    let is_touching_comma = sign == ',' && !written(first).ends_with(" ,");
    if others.len() == 1 && !view.has_list_of_terminals() && !is_touching_comma {
        return None;
    }
    let weight = Weight::sure_if(view.has_list_of_terminals() || others.len() >= FEWEST_ALIKE);
    Some(Flaw::LastSign(sign).at(Span { start: first.span.end - 1, ..first.span }, weight))
}

/// Finds commas that separate symbols, as in `S -> a,S,a | b,S,b`. It takes several such bodies, since `L -> L,x | x`
/// is a list.
pub(super) fn commas_in_every_body(view: &View) -> Option<Cost> {
    /// One body in so many may lack its commas by mistake.
    const BODIES_FOR_EACH_SLIP: usize = 20;
    let notation = view.notation;
    if notation.quoted || notation.commas_separate || !view.text.contains(',') || view.lists_terminal(",") {
        return None;
    }
    let (mut with_commas, mut without) = (Vec::new(), 0);
    for alternative in &view.tree.alternatives {
        let (body, words) = (alternative.body.of(view.text), view.tree.words_of(alternative));
        let is_one_symbol = |part: &str| !part.trim().is_empty() && !part.trim().contains([' ', '\t', '(']);
        let is_packed = notation.compact && words.len() != 2 * body.matches(',').count() + 1;
        if body.contains(',') && body.split(',').all(is_one_symbol) && !is_packed {
            with_commas.push(alternative.body);
        } else if words.len() > 1 {
            without += 1;
        }
    }
    let first = *with_commas.first()?;
    let are_enough = with_commas.len() >= FEWEST_ALIKE || view.has_list_of_terminals();
    let is_everywhere = are_enough && without * BODIES_FOR_EACH_SLIP <= with_commas.len();
    is_everywhere.then(|| Flaw::Commas.at(first, Weight::sure_if(view.has_list_of_terminals())))
}

//! Which names say nothing: a letter such as `A` or `x_1`, and a numbered copy such as `item2` beside `item`.

use grammar_syntax::Times;
use grammar_theory::Nonterminal;
use grammar_theory::internal::Kind;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Analysis;
use crate::symbols::lowering::HelperKind;

/// For each nonterminal.
pub(crate) fn kinds(analysis: &Analysis) -> Vec<Kind> {
    let names: FxHashSet<(&str, Option<u32>)> =
        analysis.named().map(|symbol| parts(analysis.name(symbol))).collect();
    let operands: FxHashSet<Nonterminal> =
        analysis.symbols.operands.iter().map(|&(_, operand, _)| operand).collect();
    let has_plus = analysis.notation().operators().is_some_and(|operators| operators.can_write(Times::PLUS));
    let mut numbers: FxHashMap<&str, u32> = FxHashMap::default();
    let mut number_of = |stem| {
        let fresh = numbers.len() as u32;
        *numbers.entry(stem).or_insert(fresh)
    };
    let kind = |symbol: Nonterminal| {
        if let Some(helper) = analysis.helper(symbol) {
            let is_star = helper.kind == HelperKind::Construct && helper.times == Times::STAR;
            return if is_star && has_plus { Kind::Star } else { Kind::Construct };
        }
        match parts(analysis.name(symbol)) {
            _ if operands.contains(&symbol) => Kind::Telling,
            (stem, _) if is_a_letter(stem) => Kind::Copy(number_of("")),
            (stem, None) if stem == analysis.name(symbol) => Kind::Original(number_of(stem)),
            (stem, Some(number)) if is_in_a_series(stem, number, &names) => Kind::Copy(number_of(stem)),
            _ => Kind::Telling,
        }
    };
    analysis.grammar.nonterminals().map(kind).collect()
}

/// False if the name alone shows that it says something.
pub(crate) fn may_say_nothing(name: &str) -> bool {
    let (stem, number) = parts(name);
    is_a_letter(stem) || number.is_some()
}

/// `item` and 2 for `item_2`, `item₂` or `item''`.
fn parts(name: &str) -> (&str, Option<u32>) {
    let is_prime = |c: char| matches!(c, '\'' | '’' | '′');
    let stem = name.trim_end_matches(|c: char| digit(c).is_some() || is_prime(c) || "_-{}".contains(c));
    let index = &name[stem.len()..];
    let number =
        index.chars().filter_map(digit).reduce(|sum, digit| sum.saturating_mul(10).saturating_add(digit));
    let primes = index.matches(is_prime).count() as u32;
    (stem, number.or((primes > 0).then_some(primes)))
}

fn digit(character: char) -> Option<u32> {
    let subscript = ('₀'..='₉').contains(&character).then(|| u32::from(character) - u32::from('₀'));
    character.to_digit(10).or(subscript)
}

/// A character of a script without capitals, such as `名`, can be a whole word.
fn is_a_letter(stem: &str) -> bool {
    stem.is_empty() || stem.parse().is_ok_and(|c: char| c.is_uppercase() || c.is_lowercase())
}

/// The 8 of `int8` is a size and no count, since there is no `int7`.
fn is_in_a_series(stem: &str, number: u32, names: &FxHashSet<(&str, Option<u32>)>) -> bool {
    let has = |number| names.contains(&(stem, number));
    (number > 0 && has(Some(number - 1))) || (number <= 2 && (has(None) || has(Some(number + 1))))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letters_and_numbered_copies_say_nothing() {
        let names = ["top", "A", "x_1", "item", "item2", "int", "int8", "int16", "名"];
        let analysis = Analysis::of_text(&names.map(|name| format!("{name} -> 'a'\n")).concat()).unwrap();
        let mute = names.into_iter().zip(kinds(&analysis)).filter(|(_, kind)| matches!(kind, Kind::Copy(_)));
        assert_eq!(mute.map(|(name, _)| name).collect::<Vec<_>>(), ["A", "x_1", "item2"]);
    }
}

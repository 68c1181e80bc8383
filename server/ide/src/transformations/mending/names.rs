//! What a person would call the new symbols.

use grammar_theory::internal::{Mended, Purpose};

use crate::Analysis;
use crate::edit::Wishes;
use crate::symbols::helper_names::joint_of_names;

const LETTERS: [&str; 6] = ["T", "F", "P", "Q", "R", "U"];
const WORDS: [&str; 3] = ["term", "factor", "primary"];

pub(super) fn wishes(analysis: &Analysis, mended: &Mended) -> Wishes {
    let mut wishes = Wishes::default();
    for &(symbol, purpose) in &mended.purposes {
        let Some(ancestor) = mended.rewrite.ancestor(analysis.grammar.nonterminal_count(), symbol) else {
            continue;
        };
        let name = analysis.name(analysis.owner(ancestor));
        let is_a_letter = analysis.notation().compact || name.chars().count() == 1;
        let lower = name.to_lowercase();
        let is_an_expression =
            ["e", "t", "f"].contains(&&lower[..]) || lower.starts_with("exp") || WORDS.contains(&&lower[..]);
        let joint = joint_of_names(analysis);
        let words: Vec<String> = match purpose {
            Purpose::Level(_) if is_a_letter && is_an_expression => LETTERS.map(str::to_owned).into(),
            Purpose::Level(count) if is_an_expression && count <= WORDS.len() => {
                WORDS.map(str::to_owned).into()
            }
            Purpose::Level(1) if !is_a_letter => vec![format!("simple{joint}{lower}")],
            Purpose::Matched if is_a_letter => vec!["M".to_owned()],
            Purpose::Unmatched if is_a_letter => vec!["U".to_owned()],
            Purpose::Matched => vec![format!("matched{joint}{lower}")],
            Purpose::Unmatched => vec![format!("unmatched{joint}{lower}")],
            _ => Vec::new(),
        };
        wishes.insert(symbol, words.iter().map(|word| in_the_case_of(name, word)).collect());
    }
    wishes
}

fn in_the_case_of(model: &str, word: &str) -> String {
    if !model.contains(char::is_lowercase) {
        word.to_uppercase()
    } else if model.starts_with(char::is_uppercase) {
        word[..1].to_uppercase() + &word[1..]
    } else {
        word.to_lowercase()
    }
}

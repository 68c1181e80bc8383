//! The names that each target notation allows.

use grammar_syntax::{is_empty_spelling, is_name, is_nltk_name, resembles_empty};
use rustc_hash::FxHashSet;

use super::latex;
use super::target::Target;
use crate::formats::gbnf::{ROOT, gbnf_name, is_gbnf_name};
use crate::formats::yacc::BUILT_IN_TOKENS;
use crate::symbols::new_names::identifier;
use crate::{Analysis, Refusal};

/// A name for each named nonterminal: its own, where `target` allows that.
pub(super) fn rename(analysis: &Analysis, target: Target) -> Result<Vec<String>, Refusal> {
    let mut taken: FxHashSet<String> =
        analysis.named().map(|symbol| analysis.name(symbol).to_owned()).collect();
    let mut names = Vec::new();
    for symbol in analysis.named() {
        let own = analysis.name(symbol);
        let hides_root = target == Target::Gbnf && own == ROOT && symbol != analysis.grammar.start();
        if allows_name(target, own) && !hides_root {
            names.push(own.to_owned());
            continue;
        }
        let name = candidates(target, own)
            .find(|name| allows_name(target, name) && name != ROOT && taken.insert(name.clone()));
        let too_many =
            || format!("JFLAP has 26 nonterminals, and the grammar needs {}", analysis.named().count());
        names.push(name.ok_or_else(|| Refusal::Impossible(too_many()))?);
    }
    Ok(names)
}

/// Names to try for `name`, best first. The list is endless except for JFLAP, which has only `A` to `Z`.
fn candidates(target: Target, name: &str) -> Box<dyn Iterator<Item = String>> {
    if target == Target::Jflap {
        let initials: Vec<char> = name.chars().map(|c| c.to_ascii_uppercase()).collect();
        return Box::new(initials.into_iter().chain('A'..='Z').map(String::from));
    }
    if let Some(formula) = latex::formula(name).filter(|_| target == Target::Latex) {
        return Box::new((0..).map(move |primes| formula.clone() + &"'".repeat(primes)));
    }
    let (stem, joint) = if target == Target::Gbnf {
        (gbnf_name(&legal_stem(Target::Yacc, name)), '-')
    } else {
        (legal_stem(target, name), '_')
    };
    Box::new([stem.clone()].into_iter().chain((2..).map(move |number| format!("{stem}{joint}{number}"))))
}

pub(super) fn allows_name(target: Target, name: &str) -> bool {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    match target {
        // Python counts no combining mark as a letter.
        Target::Nltk => {
            is_nltk_name(name)
                && is_name(name)
                && name.chars().all(|c| {
                    c.is_ascii() || c.is_lowercase() || c.is_uppercase() || c.is_numeric() || c >= '\u{3040}'
                })
        }
        Target::Spaced => is_name(name),
        Target::Latex if latex::formula(name).is_some_and(|formula| formula != name) => false,
        Target::Bnf | Target::Latex => {
            name.starts_with(|c: char| c.is_alphanumeric() || c == '_') && !name.contains(['<', '>'])
        }
        Target::Yacc => {
            name.chars().all(is_word)
                && !name.starts_with(|c: char| c.is_ascii_digit())
                && !BUILT_IN_TOKENS.contains(&name)
        }
        // `a-z` would be a range.
        Target::Ebnf => {
            let is_plain =
                |word: &str| !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || c == '_');
            name.starts_with(|c: char| c.is_alphabetic() || c == '_')
                && name.split('-').all(is_plain)
                && !matches!(name.as_bytes(), [_, b'-', _])
                && (name.is_ascii() || !(is_empty_spelling(name) || resembles_empty(name)))
        }
        Target::Gbnf => is_gbnf_name(name),
        Target::Jflap => name.parse().is_ok_and(|c: char| c.is_ascii_uppercase()),
    }
}

/// `E'` becomes `E_prime`, `A₁` `A_1`, and `<a b>` `a_b`.
fn legal_stem(target: Target, name: &str) -> String {
    let mut plain = String::new();
    for c in name.chars() {
        match c {
            '\'' | '’' | '′' => plain.push_str("_prime"),
            '₀'..='₉' => {
                if !plain.ends_with(|c: char| c.is_ascii_digit()) {
                    plain.push('_');
                }
                plain.extend(char::from_digit(c as u32 - '₀' as u32, 10));
            }
            _ if c.is_ascii() || allows_name(target, &format!("a{c}")) => plain.push(c),
            _ => plain.push_str(&format!("u{:x}", c as u32)),
        }
    }
    let stem = identifier(&plain);
    if allows_name(target, &stem) { stem } else { format!("n_{stem}") }
}

//! How each target notation writes a symbol.

use grammar_syntax::{is_empty_spelling, is_name, is_nltk_name};
use grammar_theory::Terminal;
use rustc_hash::FxHashSet;

use super::target::Target;
use crate::edit::naming::identifier;
use crate::edit::{Lexicon, Refusal};
use crate::{Analysis, phrases::clipped};

const BISON_KEYWORDS: [&str; 4] = ["error", "YYEOF", "YYerror", "YYUNDEF"];

pub(super) fn respell(
    analysis: &Analysis,
    target: Target,
    lexicon: &mut Lexicon,
    ascii_only: bool,
) -> Result<(), Refusal> {
    let grammar = &analysis.grammar;
    let mut taken: FxHashSet<String> =
        grammar.nonterminals().map(|symbol| analysis.name(symbol).to_owned()).collect();
    for symbol in grammar.nonterminals() {
        let mut name = analysis.name(symbol).to_owned();
        if !allows_name(target, &name) {
            let stem = legal_stem(target, &name);
            let mut candidates =
                [stem.clone()].into_iter().chain((2..).map(|number| format!("{stem}_{number}")));
            name = candidates
                .find(|name| allows_name(target, name) && taken.insert(name.clone()))
                .unwrap_or(stem);
        }
        let written = if target == Target::Bnf { format!("<{name}>") } else { name.clone() };
        lexicon.set(symbol.into(), name, written);
    }
    for terminal in (0..grammar.terminal_count()).map(Terminal::new) {
        let name = analysis.name(terminal);
        let is_free = !taken.contains(name) && !is_empty_spelling(name);
        let is_token =
            name.len() > 1 && !name.contains(char::is_lowercase) && analysis.written(terminal) == name;
        let written = match target {
            Target::Nltk if name.contains('\'') && name.contains('"') => {
                let name = clipped(name.into());
                return Err(Refusal::Impossible(format!(
                    "NLTK has no way to write the terminal `{name}`, which holds both kinds of quote"
                )));
            }
            Target::Nltk => lexicon.notation.quote(name, '\''),
            Target::Spaced if is_free && can_stand_bare(name) => name.to_owned(),
            Target::Yacc if is_free && is_token && allows_name(target, name) => name.to_owned(),
            // Bison takes single quotes only around one byte.
            Target::Yacc if name.len() == 1 && name != "'" => lexicon.notation.quote(name, '\''),
            Target::Yacc => format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\"")),
            Target::Spaced | Target::Bnf => lexicon.notation.quote(name, '"'),
        };
        lexicon.set(terminal.into(), name.to_owned(), written);
    }
    lexicon.empty = match target {
        Target::Nltk => "",
        Target::Spaced if !ascii_only && !taken.contains("ε") => "ε",
        Target::Spaced | Target::Yacc => "%empty",
        Target::Bnf => "\"\"",
    }
    .to_owned();
    Ok(())
}

fn allows_name(target: Target, name: &str) -> bool {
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
        Target::Bnf => {
            name.starts_with(|c: char| c.is_alphanumeric() || c == '_') && !name.contains(['<', '>'])
        }
        Target::Yacc => {
            name.chars().all(is_word)
                && !name.starts_with(|c: char| c.is_ascii_digit())
                && !BISON_KEYWORDS.contains(&name)
        }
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

fn can_stand_bare(terminal: &str) -> bool {
    let has_syntax = terminal
        .contains(|c: char| c.is_whitespace() || "|'\"‘’“”#\\\u{feff}\u{200b}".contains(c))
        || ["//", "/*", "%%", "->", "→"].iter().any(|sign| terminal.contains(sign));
    let is_mixed =
        terminal.contains(char::is_alphanumeric) && terminal.contains(|c| "()[]{}<>,;.".contains(c));
    !has_syntax && !is_mixed
}

//! A word or a sign of EBNF that is only ever a whole alternative, and so may be the empty body.

use grammar_syntax::Spelling;
use grammar_theory::{Grammar, Nonterminal, Terminal};

use crate::Analysis;
use crate::question::Question;

const WORDS: [&str; 9] = ["e", "nothing", "none", "nil", "null", "vazio", "vacio", "vide", "leer"];
const SIGNS: [&str; 4] = ["$", "&", "@", "~"];

pub(super) fn may_be_empty(analysis: &Analysis) -> Option<Question> {
    if analysis.notation().empty.is_some() {
        return None;
    }
    let terminal = analysis.terminals().find(|&terminal| is_suspect(analysis, terminal))?;
    let name = analysis.name(terminal);
    let meaning = if analysis.is_token(terminal) { "a token" } else { "a terminal" };
    let readings = [
        (meaning.to_owned(), format!("terminals={name}")),
        ("the empty body".to_owned(), format!("empty={name}")),
    ];
    Some(Question::between(analysis.span_of(terminal), &format!("`{name}`"), readings))
}

fn is_suspect(analysis: &Analysis, terminal: Terminal) -> bool {
    let (grammar, name) = (&analysis.grammar, analysis.name(terminal));
    let is_word = WORDS.iter().any(|word| word.eq_ignore_ascii_case(name)) && analysis.is_token(terminal);
    let spelling = analysis.document().names().spelling(analysis.symbols.word(terminal.into()).name);
    let is_sign = SIGNS.contains(&name) && spelling == Spelling::Bare;
    if !(is_word || is_sign) || analysis.notation().is_listed(name) {
        return false;
    }
    let Some(heads) = heads_with_it_alone(grammar, terminal) else { return false };
    // Every other terminal has quotes.
    if is_sign && analysis.notation().quoted {
        return true;
    }
    let has_longer_body = |&head: &Nonterminal| grammar.bodies_of(head).any(|body| body.len() > 1);
    // In `TRUE | FALSE | NULL` or `+ | &` it is one more of a kind.
    let lists_symbols = |&head: &Nonterminal| {
        grammar.bodies_of(head).any(|body| matches!(body, [other] if *other != terminal.into()))
    };
    if is_sign || may_be_keyword(analysis, name) {
        heads.iter().any(|head| has_longer_body(head) && !lists_symbols(head))
    } else {
        heads.iter().all(has_longer_body)
    }
}

/// `null` and its like among bare keywords, and `NULL` anywhere.
fn may_be_keyword(analysis: &Analysis, word: &str) -> bool {
    word.starts_with('N') || (word.starts_with('n') && word != "nothing" && !analysis.notation().quoted)
}

/// None if some body has `terminal` beside another symbol.
fn heads_with_it_alone(grammar: &Grammar, terminal: Terminal) -> Option<Vec<Nonterminal>> {
    let mut heads = Vec::new();
    for production in grammar.productions() {
        match grammar.body(production) {
            [only] if *only == terminal.into() => heads.push(grammar.head(production)),
            body if body.contains(&terminal.into()) => return None,
            _ => {}
        }
    }
    heads.sort_unstable();
    heads.dedup();
    Some(heads)
}

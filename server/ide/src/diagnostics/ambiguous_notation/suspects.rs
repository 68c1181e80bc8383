//! Symbols that look like a misreading once the whole grammar is known.

use grammar_syntax::{Spelling, is_name};
use grammar_theory::{Symbol, Terminal};

use super::Question;
use crate::Analysis;

/// A terminal that looks like `|`, or `/` in a grammar that has no alternatives otherwise.
pub(super) fn false_bar(analysis: &Analysis) -> Option<Question> {
    let has_no_choice = analysis.grammar.production_count() == analysis.symbols.heads;
    let signs = ["∣", "│", "¦", "｜"].into_iter().chain(has_no_choice.then_some("/"));
    let mut unsettled = signs.filter(|sign| !analysis.notation().is_listed(sign));
    let symbol = unsettled.find_map(|sign| {
        analysis.symbols.of(analysis.document().names().find(sign, Spelling::Bare)?)?.terminal()
    })?;
    let sign = analysis.name(symbol);
    let reading = ("a terminal".to_owned(), format!("terminals={sign}"));
    Some(Question::misspelt(
        analysis.span_of(symbol),
        &format!("`{sign}`"),
        reading,
        "a bar between alternatives, which is written `|`",
    ))
}

/// A word such as `aSb` or `E+T` in a spaced file, which has no rule but holds a symbol that has.
pub(super) fn fused_symbols(analysis: &Analysis) -> Option<Question> {
    let (notation, names) = (analysis.notation(), analysis.document().names());
    if notation.compact || notation.quoted || notation.angled {
        return None;
    }
    let is_head = |text: &str| {
        let symbol =
            names.find(text, Spelling::Bare).and_then(|name| analysis.symbols.of(name)?.nonterminal());
        symbol.is_some_and(|symbol| analysis.grammar.is_defined(symbol))
    };
    let is_fused = |&symbol: &Symbol| {
        let text = analysis.name(symbol);
        let mut capitals = text.matches(char::is_uppercase).peekable();
        let is_packed = notation.compact_heads && capitals.peek().is_some() && capitals.all(is_head);
        let is_punctuated = !is_name(text)
            && text.split(|c: char| c.is_ascii_punctuation() && !"_'".contains(c)).any(is_head);
        let is_bare = names.spelling(analysis.symbols.word(symbol).name) == Spelling::Bare;
        is_bare
            && ((is_packed && !grammar_syntax::is_compact_name(text)) || is_punctuated)
            && !notation.is_listed(text)
    };
    let terminals = (0..analysis.grammar.terminal_count()).map(|index| Symbol::from(Terminal::new(index)));
    let undefined = analysis.grammar.nonterminals().skip(analysis.symbols.heads).map(Symbol::from);
    let symbol =
        terminals.chain(undefined).filter(is_fused).min_by_key(|&symbol| analysis.span_of(symbol))?;
    let list = if symbol.terminal().is_some() { "terminals" } else { "nonterminals" };
    let name = analysis.name(symbol);
    let keep = if name.contains(',') {
        "allow-file ambiguous-notation".to_owned()
    } else {
        format!("{list}={name}")
    };
    let (span, subject) = (analysis.span_of(symbol), format!("`{}`", analysis.show(symbol)));
    let whole = ("one symbol".to_owned(), keep);
    Some(if notation.compact_heads {
        Question::between(
            span,
            &subject,
            [whole, ("one symbol a character".to_owned(), "symbols=compact".to_owned())],
        )
    } else {
        Question::misspelt(span, &subject, whole, "several symbols, which need spaces between them")
    })
}

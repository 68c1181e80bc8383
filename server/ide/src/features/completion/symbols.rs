//! What can be written in a rule: its symbols and the empty body.

use grammar_syntax::Span;
use grammar_theory::{Symbol, Terminal};

use super::item::{Completion, CompletionKind, MOST_ITEMS, directives, keyword};
use super::typed::Typed;
use crate::features::navigation::occurrences_of;
use crate::symbols::near_names::NAMES_OF_THE_EMPTY_BODY;
use crate::{Analysis, plural};

/// How well a name matches what was typed. The best match comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    Whole,
    Start,
    Inside,
}

/// `before` is the line up to what is typed.
pub(super) fn complete_in_rule(analysis: &Analysis, typed: &Typed, before: &str) -> Vec<Completion> {
    // A rule of EBNF goes on over indented lines.
    let is_wrapped = analysis.notation().operators().is_some() && !before.is_empty();
    let is_in_body = (is_wrapped || !before.trim().is_empty()) && !before.trim_start().starts_with("%start");
    let mut items = Vec::new();
    if is_in_body && starts_alternative(analysis, before) {
        items.extend(empty_body(analysis, typed));
    }
    if analysis.notation().reads_as_empty(&typed.text) && !items.is_empty() && analysis.notation().compact {
        return items;
    }
    items.extend(matching_symbols(analysis, typed, is_in_body));
    if !is_in_body && typed.span.is_empty() && analysis.file_format().has_directives_among_rules() {
        items.extend(directives());
    }
    items
}

pub(super) fn starts_alternative(analysis: &Analysis, before: &str) -> bool {
    ["|", "->", "→", analysis.notation().written_arrow()].iter().any(|sign| before.trim_end().ends_with(sign))
}

/// The completion for the empty body. If the user has typed a whole spelling of it, that spelling is kept.
fn empty_body(analysis: &Analysis, typed: &Typed) -> Option<Completion> {
    let notation = analysis.notation();
    let text = match notation.empty.as_deref() {
        _ if typed.opener.is_some() => return None,
        _ if notation.reads_as_empty(&typed.text) => &typed.text,
        Some(own) => own,
        None if notation.admits_epsilon() => "ε",
        None => return None,
    };
    let spelling =
        [text].into_iter().chain(NAMES_OF_THE_EMPTY_BODY).find(|word| word.starts_with(&typed.text))?;
    let filter = if typed.text.is_empty() { format!("epsilon {text} lambda") } else { spelling.to_owned() };
    Some(Completion { filter: Some(filter), ..keyword(text, "the empty body") })
}

pub(super) fn matching_symbols(analysis: &Analysis, typed: &Typed, with_terminals: bool) -> Vec<Completion> {
    let grammar = &analysis.grammar;
    let terminals = (0..if with_terminals { grammar.terminal_count() } else { 0 }).map(Terminal::new);
    let terminals = terminals.filter(|&terminal| analysis.symbols.made(terminal).is_none());
    let symbols = analysis.named().map(Symbol::from).chain(terminals.map(Symbol::from));
    let wanted = typed.text.to_lowercase();
    let fit = |symbol: Symbol| {
        let name = analysis.name(symbol);
        let place = name.to_lowercase().find(&wanted)?;
        let how = if name == typed.text {
            Match::Whole
        } else if place == 0 {
            Match::Start
        } else {
            Match::Inside
        };
        suits(analysis, symbol, typed).then_some((how, symbol))
    };
    let mut matching: Vec<_> = symbols.filter_map(fit).collect();
    matching.sort_by_key(|&(how, _)| how);
    matching.iter().take(MOST_ITEMS + 1).map(|&(_, symbol)| symbol_item(analysis, symbol, typed)).collect()
}

fn suits(analysis: &Analysis, symbol: Symbol, typed: &Typed) -> bool {
    let is_of_its_kind = match typed.opener {
        None => true,
        Some('<') => analysis.written(symbol).starts_with('<'),
        Some(_) => symbol.terminal().is_some(),
    };
    // The word being typed is a symbol too, but no suggestion unless it is written elsewhere.
    let has_rule = symbol.nonterminal().is_some_and(|head| analysis.grammar.is_defined(head));
    let is_being_typed = analysis.span_of(symbol).touches(Span::at(typed.span.end)) && !has_rule;
    is_of_its_kind && (!is_being_typed || occurrences_of(analysis, symbol).len() > 1)
}

fn symbol_item(analysis: &Analysis, symbol: Symbol, typed: &Typed) -> Completion {
    let (kind, detail) = match symbol.nonterminal().map(|head| analysis.grammar.productions_of(head).len()) {
        Some(0) => (CompletionKind::Nonterminal, "no rule yet".to_owned()),
        Some(count) => (CompletionKind::Nonterminal, plural(count, "alternative")),
        None => (CompletionKind::Terminal, "terminal".to_owned()),
    };
    let text = analysis.written(symbol).into_owned();
    // An editor matches with the quote that was typed, which need not be the file's.
    let other_quote = typed.opener.filter(|&opener| !text.starts_with(opener));
    let filter = other_quote.map(|quote| format!("{quote}{}{quote}", analysis.name(symbol)));
    Completion { text, kind, detail, filter }
}

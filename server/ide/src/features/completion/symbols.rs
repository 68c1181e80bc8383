//! What can be written in a rule: its symbols and the empty body.

use grammar_syntax::{Family, Span};
use grammar_theory::{Symbol, Terminal};

use super::item::{Completion, CompletionKind, MOST_ITEMS, directives, keyword};
use super::typed::Typed;
use crate::{Analysis, plural};

/// The best comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    Whole,
    Start,
    Inside,
}

impl Analysis {
    /// `before` is the line up to what is typed.
    pub(super) fn complete_in_rule(&self, typed: &Typed, before: &str) -> Vec<Completion> {
        // A rule of EBNF goes on over indented lines.
        let is_wrapped = self.notation().operators().is_some() && !before.is_empty();
        let is_in_body =
            (is_wrapped || !before.trim().is_empty()) && !before.trim_start().starts_with("%start");
        let mut items = Vec::new();
        if is_in_body && self.starts_alternative(before) {
            items.extend(self.empty_body(typed));
        }
        if self.notation().reads_as_empty(&typed.text) && !items.is_empty() && self.notation().compact {
            return items;
        }
        items.extend(self.matching_symbols(typed, is_in_body));
        if !is_in_body && typed.span.is_empty() && self.notation().kind() == Family::Plain {
            items.extend(directives());
        }
        items
    }

    fn starts_alternative(&self, before: &str) -> bool {
        ["|", "->", "→", self.notation().written_arrow()].iter().any(|sign| before.trim_end().ends_with(sign))
    }

    /// A finished spelling stays as it is.
    fn empty_body(&self, typed: &Typed) -> Option<Completion> {
        let notation = self.notation();
        let text = match notation.empty.as_deref() {
            _ if typed.opener.is_some() => return None,
            _ if notation.reads_as_empty(&typed.text) => &typed.text,
            Some(own) => own,
            None if notation.admits_epsilon() => "ε",
            None => return None,
        };
        let spelling = [text, "epsilon", "lambda"].into_iter().find(|word| word.starts_with(&typed.text))?;
        let filter =
            if typed.text.is_empty() { format!("epsilon {text} lambda") } else { spelling.to_owned() };
        Some(Completion { filter: Some(filter), ..keyword(text, "the empty body") })
    }

    pub(super) fn matching_symbols(&self, typed: &Typed, with_terminals: bool) -> Vec<Completion> {
        let grammar = &self.grammar;
        let terminals = (0..if with_terminals { grammar.terminal_count() } else { 0 }).map(Terminal::new);
        let terminals = terminals.filter(|&terminal| self.symbols.made(terminal).is_none());
        let symbols = self.named().map(Symbol::from).chain(terminals.map(Symbol::from));
        let wanted = typed.text.to_lowercase();
        let fit = |symbol: Symbol| {
            let name = self.name(symbol);
            let place = name.to_lowercase().find(&wanted)?;
            let how = if name == typed.text {
                Match::Whole
            } else if place == 0 {
                Match::Start
            } else {
                Match::Inside
            };
            self.suits(symbol, typed).then_some((how, symbol))
        };
        let mut matching: Vec<_> = symbols.filter_map(fit).collect();
        matching.sort_by_key(|&(how, _)| how);
        matching.iter().take(MOST_ITEMS + 1).map(|&(_, symbol)| self.symbol_item(symbol, typed)).collect()
    }

    fn suits(&self, symbol: Symbol, typed: &Typed) -> bool {
        let is_of_its_kind = match typed.opener {
            None => true,
            Some('<') => self.written(symbol).starts_with('<'),
            Some(_) => symbol.terminal().is_some(),
        };
        // The word being typed is a symbol too, but no suggestion unless it is written elsewhere.
        let has_rule = symbol.nonterminal().is_some_and(|head| self.grammar.is_defined(head));
        let is_being_typed = self.span_of(symbol).touches(Span::at(typed.span.end)) && !has_rule;
        is_of_its_kind && (!is_being_typed || self.occurrences_of(symbol).len() > 1)
    }

    fn symbol_item(&self, symbol: Symbol, typed: &Typed) -> Completion {
        let (kind, detail) = match symbol.nonterminal().map(|head| self.grammar.productions_of(head).len()) {
            Some(0) => (CompletionKind::Nonterminal, "no rule yet".to_owned()),
            Some(count) => (CompletionKind::Nonterminal, plural(count, "alternative")),
            None => (CompletionKind::Terminal, "terminal".to_owned()),
        };
        let text = self.written(symbol).into_owned();
        // An editor matches with the quote that was typed, which need not be the file's.
        let other_quote = typed.opener.filter(|&opener| !text.starts_with(opener));
        let filter = other_quote.map(|quote| format!("{quote}{}{quote}", self.name(symbol)));
        Completion { text, kind, detail, filter }
    }
}

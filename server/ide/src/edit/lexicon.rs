//! How each symbol of an intended grammar is named and written.

use grammar_syntax::Notation;
use grammar_theory::{Nonterminal, Symbol, Terminal};

use crate::Analysis;

#[derive(Clone, Debug, Default)]
pub(super) struct Entry {
    /// Without quotes or angle brackets.
    pub(super) name: String,
    pub(super) written: String,
}

pub(crate) struct Lexicon<'a> {
    pub(crate) notation: &'a Notation,
    pub(super) nonterminals: Vec<Entry>,
    terminals: Vec<Entry>,
    pub(super) empty: String,
    /// The new nonterminals that the result has, in the order that a reader meets them.
    pub(super) order: Vec<Nonterminal>,
}

impl<'a> Lexicon<'a> {
    /// The file's own symbols.
    pub(crate) fn new(analysis: &'a Analysis) -> Self {
        let (grammar, notation) = (&analysis.grammar, analysis.notation());
        let entry = |symbol: Symbol| Entry {
            name: analysis.name(symbol).to_owned(),
            written: match &*analysis.written(symbol) {
                // The prime of `a'` is a terminal in a compact file, but alone it would open a quote.
                prime @ ("'" | "’") => notation.quote(prime, '"'),
                "|" if !notation.has_bars_as_terminals() => notation.quote("|", '\''),
                written => written.to_owned(),
            },
        };
        let writes_nothing =
            || !notation.admits_epsilon() || analysis.tree().alternatives.iter().any(|a| a.body.is_empty());
        Self {
            notation,
            nonterminals: grammar.nonterminals().map(|symbol| entry(symbol.into())).collect(),
            terminals: (0..grammar.terminal_count())
                .map(|index| entry(Terminal::new(index).into()))
                .collect(),
            empty: notation
                .empty
                .clone()
                .unwrap_or_else(|| if writes_nothing() { "" } else { "ε" }.to_owned()),
            order: Vec::new(),
        }
    }

    fn entry(&self, symbol: Symbol) -> &Entry {
        match symbol {
            Symbol::Nonterminal(nonterminal) => &self.nonterminals[nonterminal],
            Symbol::Terminal(terminal) => &self.terminals[terminal],
        }
    }

    /// Renames `symbol`, or adds it if its number is the next.
    pub(crate) fn set(&mut self, symbol: Symbol, name: String, written: String) {
        let (entries, index) = match symbol {
            Symbol::Nonterminal(nonterminal) => (&mut self.nonterminals, nonterminal.index()),
            Symbol::Terminal(terminal) => (&mut self.terminals, terminal.index()),
        };
        entries.resize(entries.len().max(index + 1), Entry::default());
        entries[index] = Entry { name, written };
    }

    pub(crate) fn name(&self, symbol: impl Into<Symbol>) -> &str {
        &self.entry(symbol.into()).name
    }

    pub(crate) fn written(&self, symbol: impl Into<Symbol>) -> &str {
        &self.entry(symbol.into()).written
    }

    pub(crate) fn body(&self, body: &[Symbol]) -> String {
        if body.is_empty() {
            self.empty.clone()
        } else {
            self.notation.join(body.iter().map(|&symbol| self.written(symbol)))
        }
    }

    pub(super) fn least_length(&self, body: &[Symbol]) -> usize {
        body.iter().map(|&symbol| self.written(symbol).len()).sum()
    }
}

//! How each symbol of an intended grammar is named and written.

use grammar_syntax::{Notation, Span, Spelling};
use grammar_theory::{Nonterminal, Symbol, Terminal};

use crate::Analysis;
use crate::one_line::{one_line, with_own_parentheses};
use crate::symbols::characters::{class_spelling, only_member};
use crate::symbols::new_names::quote_like_the_file;

#[derive(Clone, Debug, Default)]
pub(super) struct Entry {
    /// Without quotes or angle brackets.
    pub(super) name: String,
    pub(super) written: String,
    /// The symbol is written as a construct, so its name never appears in the text.
    is_anonymous: bool,
}

pub(crate) struct Lexicon<'a> {
    pub(crate) notation: &'a Notation,
    pub(super) nonterminals: Vec<Entry>,
    terminals: Vec<Entry>,
    pub(crate) empty: String,
    /// The new nonterminals that the result has, in the order that a reader meets them.
    pub(crate) order: Vec<Nonterminal>,
}

impl<'a> Lexicon<'a> {
    /// The file's own symbols.
    pub(crate) fn new(analysis: &'a Analysis) -> Self {
        let (grammar, notation) = (&analysis.grammar, analysis.notation());
        let entry = |symbol: Symbol| Entry {
            name: analysis.name(symbol).to_owned(),
            written: match &*analysis.written(symbol) {
                written if analysis.file_format().has_records() => written.to_owned(),
                // The prime of `a'` is a terminal in a compact file, but alone it would open a quote.
                prime @ ("'" | "’") => notation.quote(prime, '"'),
                "|" if !notation.has_bars_as_terminals() => notation.quote("|", '\''),
                // A head of several words may read as one name only in the angle brackets that its uses have.
                written if written.contains(' ') && is_used_in_angles(analysis, written) => {
                    format!("<{written}>")
                }
                written => written.to_owned(),
            },
            is_anonymous: analysis.is_helper(symbol),
        };
        let terminal_entry = |terminal: Terminal| {
            let entry = entry(terminal.into());
            Entry { written: movable(analysis, terminal, entry.written), ..entry }
        };

        Self {
            notation,
            nonterminals: grammar.nonterminals().map(|symbol| entry(symbol.into())).collect(),
            terminals: analysis.terminals().map(terminal_entry).collect(),
            empty: notation.empty.clone().unwrap_or_else(|| unspelt_empty_body(analysis).to_owned()),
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
        entries[index] = Entry { name, written, is_anonymous: false };
    }

    /// They get the next numbers, and quotes where the file has them.
    pub(crate) fn add_terminals(&mut self, analysis: &Analysis, names: &[impl AsRef<str>]) {
        for name in names.iter().map(AsRef::as_ref) {
            let written =
                if self.notation.quoted { quote_like_the_file(analysis, name) } else { name.to_owned() };
            self.set(Terminal::new(self.terminals.len()).into(), name.to_owned(), written);
        }
    }

    pub(super) fn set_construct(&mut self, symbol: Nonterminal, written: String) {
        self.set(symbol.into(), String::new(), written);
        self.nonterminals[symbol].is_anonymous = true;
    }

    pub(super) fn is_anonymous(&self, symbol: Nonterminal) -> bool {
        self.nonterminals[symbol].is_anonymous
    }

    pub(crate) fn empty_body(&self) -> &str {
        &self.empty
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

fn is_used_in_angles(analysis: &Analysis, head: &str) -> bool {
    analysis.document().names().find(head, Spelling::Angled).is_some()
}

/// How to write the empty body in a file that does not yet show a spelling for it.
fn unspelt_empty_body(analysis: &Analysis) -> &'static str {
    let notation = analysis.notation();
    let has_unwritten = analysis.tree().alternatives.iter().any(|alternative| alternative.body.is_empty());
    if has_unwritten || (notation.operators().is_some() && notation.terminator.is_some()) {
        ""
    } else if notation.admits_epsilon() {
        "ε"
    } else if notation.operators().is_some() {
        let prefers_single_quotes = analysis.file_format().admits_single_quotes()
            && quote_like_the_file(analysis, "").starts_with('\'');
        if prefers_single_quotes { "''" } else { "\"\"" }
    } else {
        ""
    }
}

/// A spelling of `terminal` that reads as meant wherever an edit puts it.
fn movable(analysis: &Analysis, terminal: Terminal, written: String) -> String {
    if let Some(made) = analysis.symbols.made(terminal) {
        let Some(set) = &made.class else {
            return exception_text(analysis, analysis.symbols.terminals[terminal].span);
        };
        return match only_member(set) {
            Some(only) => quote_like_the_file(analysis, &only.to_string()),
            None => class_spelling(set, analysis.file_format().class_syntax()),
        };
    }
    analysis.file_format().movable_spelling(analysis, terminal, written)
}

/// Other tools bind `-` less tightly, so the author's parentheses go where the exception goes.
pub(super) fn exception_text(analysis: &Analysis, exception: Span) -> String {
    one_line(analysis.document(), with_own_parentheses(analysis.document(), exception))
}

//! What each symbol is called, and where each symbol and production is written.

use std::borrow::Cow;

use grammar_syntax::{Rule, Span, Spelling, Word};
use grammar_theory::{Nonterminal, Production, Symbol};

use crate::Analysis;
use crate::symbols::helper_names::{construct_text, invent_names};

impl Analysis {
    /// The name without quotes or angle brackets. A helper has the name that it would get as a rule.
    pub(crate) fn name(&self, symbol: impl Into<Symbol>) -> &str {
        let symbol = symbol.into();
        let other = match symbol {
            Symbol::Terminal(terminal) => self.symbols.other_name(terminal),
            Symbol::Nonterminal(nonterminal) => {
                nonterminal.index().checked_sub(self.symbols.nonterminals.len()).map(|helper| {
                    self.helper_names.get_or_init(|| invent_names(self, self.helpers()))[helper].as_str()
                })
            }
        };
        other.unwrap_or_else(|| self.document.names().text(self.symbols.word(symbol).name))
    }

    /// The symbol as the file first spells it.
    pub(crate) fn written(&self, symbol: impl Into<Symbol>) -> Cow<'_, str> {
        let symbol = symbol.into();
        if let Some(helper) = self.helper(symbol) {
            return construct_text(self, helper).into();
        }
        if let Some(made) = symbol.terminal().and_then(|terminal| self.symbols.made(terminal)) {
            return made.name.as_str().into();
        }
        let Word { name, span } = self.symbols.word(symbol);
        match self.document.names().spelling(name) {
            Spelling::Bare if span.len() == self.document.names().text(name).len() => {
                self.document.names().text(name).into()
            }
            _ => self.document.slice(span),
        }
    }

    /// `name` with the angle brackets or the markup that `model` has.
    pub(crate) fn written_like(&self, model: Nonterminal, name: &str) -> String {
        let model = self.owner(model);
        let written = self.written(model);
        match written.rsplit_once(self.name(model)) {
            _ if written.starts_with('<') => format!("<{name}>"),
            Some((before, after)) => format!("{before}{name}{after}"),
            None => name.to_owned(),
        }
    }

    pub(crate) fn is_angled(&self, nonterminal: Nonterminal) -> bool {
        self.document.names().spelling(self.symbols.word(nonterminal.into()).name) == Spelling::Angled
    }

    /// The first head of a defined symbol, and the first use of any other.
    pub(crate) fn span_of(&self, symbol: impl Into<Symbol>) -> Span {
        self.symbols.word(symbol.into()).span
    }

    /// Where `production` is written. Never empty: an empty alternative gets the span of the arrow or bar before it.
    pub(crate) fn production_span(&self, production: Production) -> Span {
        self.sources.span(production)
    }

    /// Each symbol of the body, with its place.
    pub(crate) fn placed_symbols(&self, production: Production) -> impl Iterator<Item = (Symbol, Span)> {
        let spans = self.sources.symbol_spans(production);
        self.grammar.body(production).iter().enumerate().map(move |(index, &symbol)| (symbol, spans[index]))
    }

    /// The productions that `rule` writes for its head, one for each alternative.
    pub(crate) fn productions_in(&self, rule: &Rule) -> impl Iterator<Item = Production> {
        rule.alternatives().map(|alternative| self.sources.production_of(alternative))
    }

    pub(crate) fn head_of(&self, rule: &Rule) -> Nonterminal {
        self.grammar.head(self.sources.production_of(rule.alternatives().start))
    }

    pub(crate) fn head_with_name(&self, name: &str) -> Option<Nonterminal> {
        let find = |spelling| self.document().names().find(name, spelling);
        self.symbols.head_named(self.document(), find(Spelling::Bare).or(find(Spelling::Angled))?)
    }

    /// Whether the rule with this index is the first on its line, so that a pin above the line is for it.
    pub(crate) fn starts_its_line(&self, rule: usize) -> bool {
        let line = |index: usize| self.line_number(self.tree().rules[index].span.start);
        rule == 0 || line(rule - 1) != line(rule)
    }

    pub(crate) fn rules_of(&self, head: Nonterminal) -> impl Iterator<Item = &Rule> {
        self.grammar.productions_of(head).iter().filter_map(|&production| {
            let rule = &self.tree().rules[self.tree().rule_of(self.sources.alternative_of(production))];
            let is_its_first = self.sources.production_of(rule.alternatives().start) == production;
            is_its_first.then_some(rule)
        })
    }

    /// The spans of `nonterminal` in bodies, in the order of the text.
    pub(crate) fn use_spans(&self, nonterminal: Nonterminal) -> impl Iterator<Item = Span> + use<> {
        let users = self.grammar.uses_of(nonterminal).chunk_by(Production::eq).map(|run| run[0]);
        let symbols = users.flat_map(|user| self.placed_symbols(user));
        let uses = symbols.filter(|&(symbol, _)| symbol == nonterminal.into());
        let mut spans: Vec<_> = uses.map(|(_, span)| span).collect();
        let operands = self.symbols.operands.iter().filter(|&&(_, operand, _)| operand == nonterminal);
        spans.extend(operands.map(|&(.., span)| span));
        spans.sort_unstable();
        spans.dedup();
        spans.into_iter()
    }
}

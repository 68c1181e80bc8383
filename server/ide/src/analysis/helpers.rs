//! Telling the symbols that the user wrote from the helpers that lowering made, and seeing through those.

use grammar_syntax::{Pattern, Span, Spelling};
use grammar_theory::{Nonterminal, Production, Symbol, Terminal, nonterminals_in};

use crate::Analysis;
use crate::symbols::characters::Characters;
use crate::symbols::lowering::Helper;

impl Analysis {
    /// The nonterminals that have a name in the file.
    pub(crate) fn named(&self) -> impl Iterator<Item = Nonterminal> + Clone + use<> {
        (0..self.symbols.nonterminals.len()).map(Nonterminal::new)
    }

    /// The named nonterminals that are the head of no rule.
    pub(crate) fn without_rule(&self) -> impl Iterator<Item = Nonterminal> + use<> {
        self.named().skip(self.symbols.heads)
    }

    pub(crate) fn helpers(&self) -> impl Iterator<Item = (Nonterminal, Helper)> + Clone {
        let numbers = self.symbols.nonterminals.len()..;
        numbers.map(Nonterminal::new).zip(self.symbols.helpers.iter().copied())
    }

    pub(crate) fn has_constructs(&self) -> bool {
        !self.symbols.helpers.is_empty()
    }

    pub(crate) fn terminals(&self) -> impl Iterator<Item = Terminal> + Clone + use<> {
        (0..self.grammar.terminal_count()).map(Terminal::new)
    }

    pub(crate) fn helper(&self, symbol: impl Into<Symbol>) -> Option<Helper> {
        self.symbols.helper(symbol.into().nonterminal()?)
    }

    pub(crate) fn is_helper(&self, symbol: impl Into<Symbol>) -> bool {
        self.helper(symbol).is_some()
    }

    /// For a helper, the head of the rule that contains it. Any other symbol is its own owner.
    pub(crate) fn owner(&self, symbol: Nonterminal) -> Nonterminal {
        self.helper(symbol).map_or(symbol, |helper| helper.owner)
    }

    /// Whether `production` is a whole alternative of a rule.
    pub(crate) fn is_alternative(&self, production: Production) -> bool {
        !self.is_helper(self.grammar.head(production))
    }

    /// All productions made from the same branch as `production`. A branch gives two under `+`, and one more for each
    /// step of a count such as `{2,4}`.
    pub(crate) fn copies_of(&self, production: Production) -> Vec<Production> {
        let (mut head, span) = (self.grammar.head(production), self.production_span(production));
        let mut copies = vec![production];
        while let Some(helper) = self.helper(head).filter(|helper| helper.span != span) {
            let siblings = self.grammar.productions_of(head).iter();
            copies.extend(
                siblings.filter(|&&other| other != production && self.production_span(other) == span),
            );
            if helper.next == head {
                break;
            }
            head = helper.next;
        }
        copies
    }

    /// The named nonterminals that the rules of `head` have, within constructs too. One may come several times.
    pub(crate) fn names_under(&self, head: Nonterminal) -> Vec<Nonterminal> {
        let (mut names, mut todo) = (Vec::new(), vec![head]);
        while let Some(above) = todo.pop() {
            let written = self
                .grammar
                .productions_of(above)
                .iter()
                .filter(|&&production| self.sources.is_written(production));
            let next = self.helper(above).map(|helper| helper.next);
            for symbol in written.flat_map(|&production| nonterminals_in(self.grammar.body(production))) {
                if !self.is_helper(symbol) {
                    names.push(symbol);
                } else if Some(symbol) != next {
                    todo.push(symbol);
                }
            }
            names.extend(self.operands_of(above));
        }
        names
    }

    /// The nonterminals that an exception names. Its text needs their rules, though its productions may not.
    pub(crate) fn operands_of(&self, exception: Nonterminal) -> impl Iterator<Item = Nonterminal> {
        let operands = &self.symbols.operands;
        let first = operands.partition_point(|&(helper, ..)| helper < exception);
        operands[first..]
            .iter()
            .take_while(move |&&(helper, ..)| helper == exception)
            .map(|&(_, operand, _)| operand)
    }

    pub(crate) fn pattern(&self, terminal: Terminal) -> Option<Pattern> {
        match self.symbols.made(terminal) {
            Some(made) => made.class.is_some().then_some(Pattern::Class),
            None => self.document().pattern(self.symbols.terminals[terminal].name),
        }
    }

    pub(crate) fn class(&self, terminal: Terminal) -> Option<Characters> {
        self.symbols.class(self.document(), terminal)
    }

    /// In EBNF, a name without a rule, which is left to the lexer.
    pub(crate) fn is_token(&self, terminal: Terminal) -> bool {
        let (name, names) = (self.symbols.terminals[terminal].name, self.document().names());
        self.notation().operators().is_some()
            && names.spelling(name) != Spelling::Quoted
            && self.symbols.made(terminal).is_none()
            && names.text(name).starts_with(|c: char| c.is_alphabetic() || c == '_')
    }

    /// The places of `token` in bodies.
    pub(crate) fn token_uses(&self, token: Terminal) -> impl Iterator<Item = Span> {
        let words = self.tree().words.iter();
        words.filter(move |word| self.symbols.of(word.name) == Some(token.into())).map(|word| word.span)
    }
}

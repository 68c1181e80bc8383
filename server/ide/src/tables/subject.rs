//! The grammar that a table is built for. It is the file's, with the symbols that only a parser needs:
//!
//! ```text
//! a : b { act(); } c       a → b $@1 c,  $@1 → ε          a mid-rule action is a reduction
//! x+, in LL(1)             H → x H′,  H′ → H | ε          since H → x H | x has a common prefix
//! %start a b, in Yacc      $start → YY_PARSE_a a | YY_PARSE_b b
//! ```
//!
//! The file's symbols keep their numbers, and the added ones come after them.

use grammar_syntax::{MarkKind, Times};
use grammar_theory::{GrammarBuilder, Level, Method, Nonterminal, Precedence, Production, Symbol, Terminal};
use rustc_hash::FxHashMap;

use super::built::{Origin, Subject};
use crate::Analysis;
use crate::declared::{Declared, marks_of};
use crate::wording::phrases::show;

impl Subject {
    pub(super) fn new(analysis: &Analysis, method: Method, declared: Declared) -> Self {
        let given = &analysis.grammar;
        let mut builder = Builder {
            analysis,
            productions: GrammarBuilder::with_capacity(given.production_count(), given.size()),
            levels: Vec::new(),
            origins: Vec::new(),
            added_names: FxHashMap::default(),
            nonterminals: given.nonterminal_count(),
            terminals: given.terminal_count(),
        };
        for production in given.productions() {
            let head = given.head(production);
            let is_plus = analysis.helper(head).is_some_and(|helper| helper.times == Times::PLUS);
            if !(is_plus && method == Method::Ll1) {
                builder.copy(production, declared.level_of(production));
            } else if production == given.productions_of(head)[0] {
                builder.factored_repetition(head);
            }
        }
        let has_several_parsers =
            analysis.file_format().has_a_parser_for_each_start() && given.roots().len() > 1;
        let start = if has_several_parsers { builder.common_start() } else { given.start() };

        let mut precedence = Precedence::default();
        precedence.of_terminals = declared.levels;
        precedence.of_productions = builder.levels;
        precedence.end_of_input = declared.end_of_input;
        let grammar = builder.productions.finish(start, builder.nonterminals, builder.terminals);
        Self { grammar, precedence, origins: builder.origins, added_names: builder.added_names }
    }

    pub(super) fn is_added(&self, symbol: impl Into<Symbol>) -> bool {
        self.added_names.contains_key(&symbol.into())
    }
}

struct Builder<'a> {
    analysis: &'a Analysis,
    productions: GrammarBuilder,
    levels: Vec<Option<Level>>,
    origins: Vec<Origin>,
    added_names: FxHashMap<Symbol, String>,
    nonterminals: usize,
    terminals: usize,
}

impl Builder<'_> {
    fn push(&mut self, head: Nonterminal, body: Vec<Symbol>, origin: Origin, level: Option<Level>) {
        self.productions.push(head, body);
        self.levels.push(level);
        self.origins.push(origin);
    }

    fn add_nonterminal(&mut self, name: String) -> Nonterminal {
        let added = Nonterminal::new(self.nonterminals);
        self.nonterminals += 1;
        self.added_names.insert(added.into(), name);
        added
    }

    fn origin(&self, production: Production) -> Origin {
        Origin { production, span: self.analysis.production_span(production) }
    }

    /// As in Bison, the production of a mid-rule action comes before the one that has it.
    fn copy(&mut self, production: Production, level: Option<Level>) {
        let analysis = self.analysis;
        let mut symbols = analysis.placed_symbols(production).peekable();
        let mut body = Vec::new();
        for mark in marks_of(analysis, production) {
            if let MarkKind::Action { is_mid_rule: true, .. } = mark.kind {
                while let Some((symbol, _)) = symbols.next_if(|(_, span)| span.start < mark.span.start) {
                    body.push(symbol);
                }
                let action = self.add_nonterminal(format!("$@{}", self.added_names.len() + 1));
                self.push(action, Vec::new(), Origin { production, span: mark.span }, None);
                body.push(action.into());
            }
        }
        body.extend(symbols.map(|(symbol, _)| symbol));
        self.push(analysis.grammar.head(production), body, self.origin(production), level);
    }

    fn factored_repetition(&mut self, helper: Nonterminal) {
        let (analysis, given) = (self.analysis, &self.analysis.grammar);
        let more = self.add_nonterminal(format!("({})?", show(analysis, helper)));
        for &production in given.productions_of(helper) {
            if let Some(branch) = given.body(production).strip_suffix(&[helper.into()]) {
                self.push(helper, [branch, &[more.into()]].concat(), self.origin(production), None);
            }
        }
        let whole = Origin { production: given.productions_of(helper)[0], span: analysis.span_of(helper) };
        self.push(more, vec![helper.into()], whole, None);
        self.push(more, Vec::new(), whole, None);
    }

    /// Bison tells the parser which root to read by a token before the input.
    fn common_start(&mut self) -> Nonterminal {
        let (analysis, start) = (self.analysis, self.add_nonterminal("$start".to_owned()));
        for &root in analysis.grammar.roots() {
            let Some(&first) = analysis.grammar.productions_of(root).first() else { continue };
            let switch = Symbol::from(Terminal::new(self.terminals));
            self.terminals += 1;
            self.added_names.insert(switch, format!("YY_PARSE_{}", analysis.name(root)));
            self.push(
                start,
                vec![switch, root.into()],
                Origin { production: first, span: analysis.span_of(root) },
                None,
            );
        }
        start
    }
}

//! A rewritten grammar in a shape that is easy to change.

use grammar_theory::{Grammar, GrammarBuilder, Nonterminal, Production, Rewrite, Symbol, nonterminals_in};

/// A body, with the production of the file that it stems from.
pub(crate) type Alternative = (Vec<Symbol>, Option<Production>);

/// The alternatives of each head.
#[derive(Clone)]
pub(crate) struct Rules(pub(crate) Vec<Vec<Alternative>>);

impl Rules {
    pub(crate) fn of(rewrite: &Rewrite) -> Self {
        Self::with_origins(&rewrite.grammar, |production| rewrite.origins[production])
    }

    /// The rewrite that changes nothing.
    pub(crate) fn unchanged(grammar: &Grammar) -> Self {
        Self::with_origins(grammar, Some)
    }

    fn with_origins(grammar: &Grammar, origin: impl Fn(Production) -> Option<Production>) -> Self {
        let alternative = |&production: &Production| (grammar.body(production).to_vec(), origin(production));
        Self(
            grammar
                .nonterminals()
                .map(|head| grammar.productions_of(head).iter().map(alternative).collect())
                .collect(),
        )
    }

    pub(super) fn bodies(&self, head: Nonterminal) -> Vec<&[Symbol]> {
        self.0[head].iter().map(|(body, _)| &body[..]).collect()
    }

    pub(super) fn is_as_in(&self, grammar: &Grammar, head: Nonterminal) -> bool {
        head.index() < grammar.nonterminal_count() && grammar.bodies_of(head).eq(self.bodies(head))
    }

    /// Each head with each nonterminal of its bodies.
    pub(super) fn uses(&self) -> impl Iterator<Item = (Nonterminal, Nonterminal)> {
        let heads = (0..self.0.len()).map(Nonterminal::new);
        heads.flat_map(|head| {
            self.0[head].iter().flat_map(|(body, _)| nonterminals_in(body)).map(move |used| (head, used))
        })
    }

    /// Removes the rules that none of `kept` leads to.
    pub(super) fn drop_unreached(&mut self, kept: impl Iterator<Item = Nonterminal>) {
        let (mut is_reached, mut todo) = (vec![false; self.0.len()], Vec::from_iter(kept));
        while let Some(head) = todo.pop() {
            if !std::mem::replace(&mut is_reached[head], true) {
                todo.extend(self.0[head].iter().flat_map(|(body, _)| nonterminals_in(body)));
            }
        }
        for (rule, _) in self.0.iter_mut().zip(is_reached).filter(|(_, is_reached)| !is_reached) {
            rule.clear();
        }
    }

    /// Builds the rewrite, with the start symbols and terminals of `model`, and no roles.
    pub(crate) fn finish(self, model: &Grammar) -> Rewrite {
        let (mut builder, mut origins) =
            (GrammarBuilder::with_capacity(model.production_count(), model.size()), Vec::new());
        let count = self.0.len();
        for (index, rule) in self.0.into_iter().enumerate() {
            for (body, origin) in rule {
                builder.push(Nonterminal::new(index), body);
                origins.push(origin);
            }
        }
        let grammar = builder.finish(model.start(), count, model.terminal_count()).with_roots(model.roots());
        Rewrite { grammar, origins, roles: Vec::new(), steps: Vec::new() }
    }
}

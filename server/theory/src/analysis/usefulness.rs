//! Which symbols take part in deriving a sentence.

use crate::{Derivable, Grammar, Nonterminal, Production, Symbol, nonterminals_in};

/// Generating symbols, then those reachable once non-generating productions are set aside. Linear.
#[derive(Clone, Debug)]
pub struct Usefulness {
    generating: Derivable,
    /// The round of the breadth-first search that reaches each symbol, or 0.
    round: Vec<u32>,
    reached_by: Vec<Option<Production>>,
}

impl Usefulness {
    pub(crate) fn new(grammar: &Grammar) -> Self {
        Self::assuming(grammar, &[], &[])
    }

    /// Gives some symbols the benefit of the doubt, for a grammar that is known only in part.
    pub fn assuming(grammar: &Grammar, generating: &[Nonterminal], reachable: &[Nonterminal]) -> Self {
        let count = grammar.nonterminal_count();
        let generating = Derivable::generating(grammar, generating);
        let mut this = Self { generating, round: vec![0; count], reached_by: vec![None; count] };
        let mut found = Vec::new();
        for &root in grammar.roots().iter().rev().chain(reachable) {
            if std::mem::replace(&mut this.round[root], 1) == 0 {
                found.push(root);
            }
        }
        let mut next = 0;
        while let Some(&head) = found.get(next) {
            next += 1;
            for &production in grammar.productions_of(head) {
                let body = grammar.body(production);
                if this.blocker(body).is_some() {
                    continue;
                }
                for symbol in nonterminals_in(body) {
                    if this.round[symbol] == 0 {
                        this.round[symbol] = this.round[head] + 1;
                        this.reached_by[symbol] = Some(production);
                        found.push(symbol);
                    }
                }
            }
        }
        this
    }

    pub fn is_generating(&self, nonterminal: Nonterminal) -> bool {
        self.generating.contains(nonterminal)
    }

    /// Generating, but in no derivation of a sentence.
    pub fn is_unreachable(&self, nonterminal: Nonterminal) -> bool {
        self.is_generating(nonterminal) && self.round[nonterminal] == 0
    }

    pub fn is_useful(&self, nonterminal: Nonterminal) -> bool {
        self.is_generating(nonterminal) && self.round[nonterminal] != 0
    }

    /// The first non-generating symbol of `body`.
    #[inline]
    pub fn blocker(&self, body: &[Symbol]) -> Option<Nonterminal> {
        nonterminals_in(body).find(|&symbol| !self.is_generating(symbol))
    }

    /// The last production on a shortest way from the start symbol to `nonterminal`.
    pub fn reached_by(&self, nonterminal: Nonterminal) -> Option<Production> {
        self.reached_by[nonterminal]
    }

    pub(crate) fn keeps(&self, grammar: &Grammar, production: Production) -> bool {
        self.is_useful(grammar.head(production)) && self.blocker(grammar.body(production)).is_none()
    }

    pub(crate) fn generating_rounds(&self) -> &[u32] {
        self.generating.rounds()
    }

    pub(crate) fn reachable_rounds(&self) -> &[u32] {
        &self.round
    }

    /// For each non-generating symbol, the one to mend first: an undefined symbol that it needs, or
    /// else a member of a recursion that never ends. Linear.
    pub fn root_causes(&self, grammar: &Grammar) -> Vec<Option<Nonterminal>> {
        let mut cause = vec![None; grammar.nonterminal_count()];
        let dead: Vec<_> = grammar.nonterminals().filter(|&symbol| !self.is_generating(symbol)).collect();
        let needs = dead.iter().flat_map(|&head| {
            let needed = grammar.bodies_of(head).flat_map(nonterminals_in);
            needed.filter(|&symbol| !self.is_generating(symbol)).map(move |symbol| (head, symbol))
        });
        if dead.is_empty() {
            return cause;
        }
        let graph = crate::graph::Graph::new(cause.len(), needs);
        for members in graph.components().iter().filter(|members| !self.is_generating(members[0])) {
            let below = members.iter().flat_map(|&member| graph.successors(member));
            let inherited = below.filter_map(|&symbol| cause[symbol]).min_by_key(|&c| grammar.is_defined(c));
            // A recursion with no way out stays broken whatever is mended below it.
            let is_endless = |member: Nonterminal| {
                grammar.is_defined(member)
                    && grammar.bodies_of(member).all(|body| body.contains(&member.into()))
            };
            for &member in members {
                cause[member] =
                    Some(if is_endless(member) { member } else { inherited.unwrap_or(members[0]) });
            }
        }
        cause
    }
}

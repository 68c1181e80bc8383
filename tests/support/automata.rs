//! LR tables the slow way: canonical LR(1) from sets of items, and LALR(1) by merging its states.

use std::collections::{BTreeMap, BTreeSet};

use super::oracle::{Grammar, Symbol};

/// A production, a dot and a lookahead. The lookahead "" is the end of the input.
type Item = (usize, usize, String);
type State = BTreeSet<Item>;

pub(crate) struct Automata {
    /// The added one comes first.
    productions: Vec<(String, Vec<Symbol>)>,
    /// With "" for ε.
    first: BTreeMap<String, BTreeSet<String>>,
    states: Vec<State>,
}

impl Automata {
    pub(crate) fn new(grammar: &Grammar) -> Self {
        let useless = &grammar.non_generating() | &grammar.unreachable();
        let is_useless =
            |symbol: &Symbol| matches!(symbol, Symbol::Nonterminal(name) if useless.contains(name));
        let kept = grammar
            .productions
            .iter()
            .filter(|(head, body)| !useless.contains(head) && !body.iter().any(is_useless));
        let added = (String::new(), vec![Symbol::Nonterminal(grammar.start.clone())]);
        let mut this = Self {
            productions: [added].into_iter().chain(kept.cloned()).collect(),
            first: BTreeMap::new(),
            states: Vec::new(),
        };
        loop {
            let before = this.first.clone();
            for (head, body) in this.productions.clone() {
                let more = this.first_of(&body, "");
                this.first.entry(head).or_default().extend(more);
            }
            if this.first == before {
                break;
            }
        }
        let mut todo = vec![this.closure([(0, 0, String::new())].into())];
        while let Some(state) = todo.pop() {
            if !this.states.contains(&state) {
                let symbols: BTreeSet<_> = state.iter().filter_map(|item| this.next(item)).collect();
                for symbol in symbols {
                    let moved = state.iter().filter(|item| this.next(item) == Some(symbol));
                    todo.push(this.closure(
                        moved.map(|(production, dot, next)| (*production, dot + 1, next.clone())).collect(),
                    ));
                }
                this.states.push(state);
            }
        }
        this
    }

    fn next(&self, (production, dot, _): &Item) -> Option<&Symbol> {
        self.productions[*production].1.get(*dot)
    }

    fn first_of(&self, symbols: &[Symbol], then: &str) -> BTreeSet<String> {
        match symbols.split_first() {
            None => [then.to_owned()].into(),
            Some((Symbol::Terminal(name), _)) => [name.clone()].into(),
            Some((Symbol::Nonterminal(name), rest)) => {
                let mut first = self.first.get(name).cloned().unwrap_or_default();
                if first.remove("") {
                    first.extend(self.first_of(rest, then));
                }
                first
            }
        }
    }

    fn closure(&self, mut state: State) -> State {
        let mut todo: Vec<Item> = state.iter().cloned().collect();
        while let Some(item) = todo.pop() {
            let Some(Symbol::Nonterminal(name)) = self.next(&item) else { continue };
            for lookahead in self.first_of(&self.productions[item.0].1[item.1 + 1..], &item.2) {
                let predicted =
                    (0..self.productions.len()).filter(|&production| self.productions[production].0 == *name);
                for production in predicted {
                    let new = (production, 0, lookahead.clone());
                    if state.insert(new.clone()) {
                        todo.push(new);
                    }
                }
            }
        }
        state
    }

    fn follow(&self, head: &str) -> BTreeSet<String> {
        let items = self.states.iter().flatten().filter(|item| self.productions[item.0].0 == head);
        items.map(|item| item.2.clone()).collect()
    }

    /// States, shift/reduce conflicts and reduce/reduce conflicts.
    pub(crate) fn lr(&self, method: &str) -> [usize; 3] {
        let mut merged = BTreeMap::<BTreeSet<(usize, usize)>, State>::new();
        for state in &self.states {
            merged
                .entry(state.iter().map(|item| (item.0, item.1)).collect())
                .or_default()
                .extend(state.clone());
        }
        let states: Vec<&State> =
            if method == "lr1" { self.states.iter().collect() } else { merged.values().collect() };
        let bodies = self.productions.iter().flat_map(|(_, body)| body);
        let terminals = bodies
            .filter_map(|symbol| if let Symbol::Terminal(name) = symbol { Some(name.clone()) } else { None });
        let lookaheads: BTreeSet<String> = terminals.chain([String::new()]).collect();
        let mut counts = [states.len(), 0, 0];
        for (state, next) in states.iter().flat_map(|state| lookaheads.iter().map(move |next| (state, next)))
        {
            let shifts = state.iter().any(|item| {
                self.next(item) == Some(&Symbol::Terminal(next.clone()))
                    || (item.0, item.1, next.as_str()) == (0, 1, "")
            });
            let reduces = |item: &&Item| match method {
                "lr0" => true,
                "slr" => self.follow(&self.productions[item.0].0).contains(next),
                _ => item.2 == *next,
            };
            let finished = state.iter().filter(|item| item.0 > 0 && self.next(item).is_none());
            let reductions = finished.filter(reduces).map(|item| item.0).collect::<BTreeSet<_>>().len();
            counts[1] += usize::from(shifts && reductions > 0);
            counts[2] += reductions.saturating_sub(1);
        }
        counts
    }

    /// Each crowded cell, as its nonterminal and its lookahead.
    pub(crate) fn ll1_conflicts(&self) -> BTreeSet<(String, String)> {
        let (mut filled, mut crowded) = (BTreeSet::new(), BTreeSet::new());
        for (head, body) in &self.productions[1..] {
            let lookaheads: BTreeSet<_> =
                self.follow(head).iter().flat_map(|then| self.first_of(body, then)).collect();
            for next in lookaheads {
                let cell = (head.clone(), next);
                if !filled.insert(cell.clone()) {
                    crowded.insert(cell);
                }
            }
        }
        crowded
    }
}

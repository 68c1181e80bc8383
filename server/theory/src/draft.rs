//! A grammar in the middle of being transformed.

use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use crate::alternative::{Alternative, Body, joined};
use crate::alternative::{merge_equal_bodies, spread_self_loop};
use crate::book::Book;
use crate::rewrite::{MOST_PRODUCTIONS, MOST_SYMBOLS, ancestor};
use crate::{
    Cancel, Declined, Grammar, GrammarBuilder, Groups, Nonterminal, Options, Production, Reason, Rewrite,
    Role, RoundSet, Stage, Step, Symbol, WeightError, empty_weights, nonterminals_in, unit_target,
};

pub(crate) type Outcome<T = ()> = Result<T, Declined>;

/// Every change goes through [`Draft::set`], which keeps the limits and writes the steps.
#[derive(Clone, Debug)]
pub(crate) struct Draft {
    /// As in [`Grammar::roots`].
    pub(crate) roots: Vec<Nonterminal>,
    pub(crate) book: Book,
    rules: Vec<Vec<Alternative>>,
    /// Which of the input's nonterminals had no rule to begin with.
    undefined: Vec<bool>,
    roles: Vec<Role>,
    terminals: usize,
    productions: usize,
    symbols: usize,
    most_productions: usize,
    steps: Option<Vec<Step>>,
    cancel: Cancel,
    is_weighted: bool,
    /// The first reason why the weights are no longer right. The rules still are, so the work goes on.
    weight_fault: Option<WeightError>,
}

impl Draft {
    pub(crate) fn new(grammar: &Grammar, options: &Options) -> Self {
        let written = |&p: &Production| Alternative {
            body: Body::from_slice(grammar.body(p)),
            origin: Some(p),
            reason: Reason::Written,
            weight: 1.0,
        };
        let rule = |head| grammar.productions_of(head).iter().map(written).collect();
        Self {
            roots: grammar.roots().to_vec(),
            book: Book::default(),
            rules: grammar.nonterminals().map(rule).collect(),
            undefined: grammar.nonterminals().map(|head| !grammar.is_defined(head)).collect(),
            roles: Vec::new(),
            terminals: grammar.terminal_count(),
            productions: grammar.production_count(),
            symbols: grammar.size() - grammar.production_count(),
            most_productions: MOST_PRODUCTIONS,
            steps: options.record_steps.then(Vec::new),
            cancel: options.cancel.clone(),
            is_weighted: false,
            weight_fault: None,
        }
    }

    pub(crate) fn weighted(grammar: &Grammar, weights: &[f64], options: &Options) -> Self {
        let mut draft = Self { is_weighted: true, ..Self::new(grammar, options) };
        for alternative in draft.rules.iter_mut().flatten() {
            alternative.weight = alternative.origin.map_or(1.0, |production| weights[production.index()]);
        }
        draft
    }

    pub(crate) fn is_weighted(&self) -> bool {
        self.is_weighted
    }

    /// In the order of [`Draft::grammar`].
    pub(crate) fn weights(&self) -> Vec<f64> {
        self.rules.iter().flatten().map(|alternative| alternative.weight).collect()
    }

    pub(crate) fn weight_fault(&self) -> Option<WeightError> {
        self.weight_fault
    }

    fn given_ancestor(&self, symbol: Nonterminal) -> Nonterminal {
        ancestor(self.undefined.len(), &self.roles, symbol).unwrap_or_default()
    }

    /// The weight with which each symbol derives ε. Without weights, 0.
    pub(crate) fn empty_weights(&mut self) -> Vec<f64> {
        if self.is_weighted {
            let fault = match empty_weights(&self.grammar(), &self.weights()) {
                Ok(empty) => return empty,
                Err(WeightError::Diverges(head)) => WeightError::Diverges(self.given_ancestor(head)),
                Err(WeightError::TooEntangled(head, most)) => {
                    WeightError::TooEntangled(self.given_ancestor(head), most)
                }
                Err(other) => other,
            };
            self.weight_fault.get_or_insert(fault);
        }
        vec![0.0; self.nonterminal_count()]
    }

    /// Leaves out `head → head` and duplicates, whose weight goes to the other bodies.
    pub(crate) fn tidy(&mut self, head: Nonterminal, rule: &mut Vec<Alternative>) {
        if !spread_self_loop(head, rule) && self.is_weighted {
            let fault = WeightError::Diverges(self.given_ancestor(head));
            self.weight_fault.get_or_insert(fault);
        }
        merge_equal_bodies(rule);
    }

    pub(crate) fn heads(&self) -> impl DoubleEndedIterator<Item = Nonterminal> + Clone + use<> {
        (0..self.rules.len()).map(Nonterminal::new)
    }

    pub(crate) fn is_root(&self, nonterminal: Nonterminal) -> bool {
        self.roots.contains(&nonterminal)
    }

    pub(crate) fn nonterminal_count(&self) -> usize {
        self.rules.len()
    }

    pub(crate) fn rule(&self, head: Nonterminal) -> &[Alternative] {
        &self.rules[head]
    }

    pub(crate) fn size(&self) -> usize {
        self.productions + self.symbols
    }

    pub(crate) fn is_new(&self, nonterminal: Nonterminal) -> bool {
        nonterminal.index() >= self.undefined.len()
    }

    pub(crate) fn mentions_undefined(&self, body: &[Symbol]) -> bool {
        nonterminals_in(body).any(|symbol| self.undefined.get(symbol.index()) == Some(&true))
    }

    pub(crate) fn is_used(&self, nonterminal: Nonterminal) -> bool {
        self.rules.iter().flatten().any(|alternative| alternative.body.contains(&nonterminal.into()))
    }

    /// A new nonterminal, as yet without a rule.
    pub(crate) fn fresh(&mut self, role: Role) -> Nonterminal {
        self.roles.push(role);
        self.rules.push(Vec::new());
        Nonterminal::new(self.rules.len() - 1)
    }

    /// A new nonterminal with this rule.
    pub(crate) fn define(&mut self, role: Role, alternatives: Vec<Alternative>) -> Outcome<Nonterminal> {
        let head = self.fresh(role);
        self.set(head, alternatives, Reason::Written)?;
        Ok(head)
    }

    /// Refuses early if this many more productions and symbols would pass the limits.
    pub(crate) fn reserve(&self, productions: u64, symbols: u64) -> Outcome {
        let productions = productions.saturating_add(self.productions as u64);
        let symbols = symbols.saturating_add(self.symbols as u64);
        if self.cancel.is_cancelled() {
            Err(Declined::Cancelled)
        } else if productions > self.most_productions as u64 {
            Err(Declined::TooManyProductions(productions))
        } else if symbols > MOST_SYMBOLS as u64 {
            Err(Declined::TooManySymbols(symbols))
        } else {
            Ok(())
        }
    }

    /// Refuses if the draft has passed the limits, or the work has been cancelled.
    pub(crate) fn check_limits(&self) -> Outcome {
        self.reserve(0, 0)
    }

    /// Replaces a rule, leaving out duplicates and `A → A`. What goes is removed for `reason`, so a symbol that
    /// had no rule may be given any.
    pub(crate) fn set(
        &mut self,
        head: Nonterminal,
        mut alternatives: Vec<Alternative>,
        reason: Reason,
    ) -> Outcome {
        self.tidy(head, &mut alternatives);
        if let Some(steps) = &mut self.steps {
            record_change(steps, head, &self.rules[head], &alternatives, reason);
        }
        let symbols = |rule: &[Alternative]| rule.iter().map(|a| a.body.len()).sum::<usize>();
        self.productions = self.productions + alternatives.len() - self.rules[head].len();
        self.symbols = self.symbols + symbols(&alternatives) - symbols(&self.rules[head]);
        self.rules[head] = alternatives;
        self.check_limits()
    }

    /// Removes the alternatives for which `objection` gives a reason.
    pub(crate) fn remove(
        &mut self,
        head: Nonterminal,
        mut objection: impl FnMut(&Alternative) -> Option<Reason>,
    ) {
        let Self { rules, steps, productions, symbols, .. } = self;
        rules[head].retain(|alternative| {
            let Some(reason) = objection(alternative) else { return true };
            *productions -= 1;
            *symbols -= alternative.body.len();
            if let Some(steps) = steps {
                steps.push(Step::Removed { head, body: alternative.body.to_vec(), reason });
            }
            false
        });
    }

    /// Changes the weights of a rule, and nothing else.
    pub(crate) fn reweigh(&mut self, head: Nonterminal, weights: &[f64]) {
        for (alternative, &weight) in self.rules[head].iter_mut().zip(weights) {
            alternative.weight = weight;
        }
    }

    /// Removes every production that needs a symbol which has lost its last rule. Linear.
    pub(crate) fn prune(&mut self) -> Outcome {
        let is_emptied =
            |&head: &Nonterminal| self.rules[head].is_empty() && !self.mentions_undefined(&[head.into()]);
        let emptied: Vec<_> = self.heads().filter(is_emptied).collect();
        if !emptied.is_empty() {
            // The productions are numbered in the order in which `remove` sees them.
            let mut lacks = self.lacking_symbols(emptied).into_iter();
            for head in self.heads() {
                self.remove(head, |_| lacks.next()?.map(Reason::NoRulesLeft));
            }
        }
        if self.roots.iter().any(|&root| self.rules[root].is_empty()) {
            Err(Declined::EmptyLanguage)
        } else {
            Ok(())
        }
    }

    /// For each production, a symbol of its body that has no rule left, or soon will have none.
    fn lacking_symbols(&self, mut emptied: Vec<Nonterminal>) -> Vec<Option<Nonterminal>> {
        let grammar = self.grammar();
        let mut alternatives_left: Vec<usize> = self.rules.iter().map(Vec::len).collect();
        let mut lacks = vec![None; grammar.production_count()];
        while let Some(symbol) = emptied.pop() {
            for &production in grammar.uses_of(symbol) {
                let head = grammar.head(production);
                if lacks[production].is_none() {
                    alternatives_left[head] -= 1;
                    if alternatives_left[head] == 0 {
                        emptied.push(head);
                    }
                }
                lacks[production] = Some(symbol);
            }
        }
        lacks
    }

    /// Removes the rules of new symbols that nothing uses in the end.
    fn drop_unused_helpers(&mut self) {
        let mut is_kept: Vec<bool> =
            self.heads().map(|head| !self.is_new(head) || self.is_root(head)).collect();
        let mut todo: Vec<_> = self.heads().filter(|&head| is_kept[head]).collect();
        while let Some(head) = todo.pop() {
            let used = self.rules[head].iter().flat_map(|alternative| nonterminals_in(&alternative.body));
            for symbol in used {
                if !is_kept[symbol] {
                    is_kept[symbol] = true;
                    todo.push(symbol);
                }
            }
        }
        for head in self.heads().filter(|&head| !is_kept[head]) {
            self.remove(head, |_| Some(Reason::Unreachable));
        }
    }

    /// Runs `work` on a copy that may grow to `most_productions`, and returns it if that suffices.
    pub(crate) fn attempt(
        &self,
        most_productions: usize,
        work: impl FnOnce(&mut Draft) -> Outcome,
    ) -> Option<Draft> {
        let mut copy =
            Draft { most_productions: most_productions.min(self.most_productions), ..self.clone() };
        work(&mut copy).ok()?;
        Some(Draft { most_productions: self.most_productions, ..copy })
    }

    /// Productions come grouped by head, in the order of [`Draft::rule`].
    pub(crate) fn grammar(&self) -> Grammar {
        let mut builder = GrammarBuilder::with_capacity(self.productions, self.symbols);
        for head in self.heads() {
            for alternative in &self.rules[head] {
                builder.push(head, alternative.body.iter().copied());
            }
        }
        builder.finish(self.roots[0], self.rules.len(), self.terminals).with_roots(&self.roots)
    }

    pub(crate) fn finish(self) -> Outcome<Rewrite> {
        Ok(self.finish_with_weights()?.0)
    }

    pub(crate) fn finish_with_weights(mut self) -> Outcome<(Rewrite, Vec<f64>)> {
        self.prune()?;
        self.drop_unused_helpers();
        let weights = if self.is_weighted { self.weights() } else { Vec::new() };
        let rewrite = Rewrite {
            grammar: self.grammar(),
            origins: self.rules.iter().flatten().map(|alternative| alternative.origin).collect(),
            roles: self.roles,
            steps: self.steps.unwrap_or_default(),
        };
        Ok((rewrite, weights))
    }

    pub(crate) fn records_steps(&self) -> bool {
        self.steps.is_some()
    }

    pub(crate) fn record(&mut self, step: Step) {
        if let Some(steps) = &mut self.steps {
            steps.push(step);
        }
    }

    /// Starts a new heading in the recorded steps.
    pub(crate) fn stage(&mut self, stage: Stage) {
        self.record(Step::Stage(stage));
    }

    /// `rounds` gives the round that finds each symbol, or 0.
    pub(crate) fn record_rounds(&mut self, set: RoundSet, rounds: &[u32]) {
        let Some(steps) = &mut self.steps else { return };
        let last = rounds.iter().max().map_or(0, |&round| round as usize);
        let numbered = rounds.iter().enumerate().map(|(i, &round)| (round as usize, Nonterminal::new(i)));
        let by_round = Groups::new(last + 2, numbered);
        steps.extend((1..=last + 1).map(|round| Step::Round {
            set,
            round,
            added: by_round.get(round).to_vec(),
        }));
    }
}

fn record_change(
    steps: &mut Vec<Step>,
    head: Nonterminal,
    old: &[Alternative],
    new: &[Alternative],
    reason: Reason,
) {
    let mut staying: FxHashSet<&[Symbol]> = new.iter().map(|a| &a.body[..]).collect();
    let mut before = FxHashSet::default();
    // The one old body of each origin, or `None` where there are several.
    let mut sources = FxHashMap::default();
    for alternative in old {
        let body = &alternative.body[..];
        sources.entry(alternative.origin).and_modify(|only| *only = None).or_insert(Some(body));
        let is_repeat = !before.insert(body);
        if staying.remove(body) {
            continue;
        }
        let reason = if is_repeat {
            Reason::Duplicate
        } else if unit_target(body) == Some(head) {
            Reason::SelfLoop
        } else {
            reason
        };
        steps.push(Step::Removed { head, body: body.to_vec(), reason });
    }
    sources.remove(&None);
    for added in new.iter().filter(|a| !before.contains(&a.body[..])) {
        let source = sources.get(&added.origin).copied().flatten().map(<[Symbol]>::to_vec);
        steps.push(Step::Added { head, body: added.body.to_vec(), reason: added.reason, source });
    }
}

//! Removing unit productions.

use rustc_hash::FxHashMap;

use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::graph::{Components, Graph};
use crate::rewrite::MOST_SYMBOLS;
use crate::{
    Declined, Grammar, Nonterminal, Production, Reason, Stage, Step, Usefulness, nonterminals_in, unit_reach,
    unit_target,
};

/// Up to this many nonterminals the steps list every unit pair and every rule's replacement.
const MOST_SHOWN: usize = 200;

/// Gives each head the other bodies of all that it reaches by unit productions.
pub(super) fn remove(draft: &mut Draft) -> Outcome {
    let grammar = draft.grammar();
    replace_units(draft, &grammar, &vec![true; grammar.nonterminal_count()])
}

/// Skips the heads that are about to become unreachable, whose rules can be quadratic in all.
/// The caller removes useless symbols next.
pub(super) fn remove_where_reachable(draft: &mut Draft) -> Outcome {
    if draft.records_steps() && draft.nonterminal_count() <= MOST_SHOWN {
        return remove(draft);
    }
    let grammar = draft.grammar();
    let usefulness = Usefulness::new(&grammar);
    let mut needed = vec![false; grammar.nonterminal_count()];
    for &root in grammar.roots() {
        needed[root] = true;
    }
    for production in
        grammar.productions().filter(|&p| grammar.body(p).len() > 1 && usefulness.keeps(&grammar, p))
    {
        nonterminals_in(grammar.body(production)).for_each(|symbol| needed[symbol] = true);
    }
    replace_units(draft, &grammar, &needed)
}

fn replace_units(draft: &mut Draft, grammar: &Grammar, needed: &[bool]) -> Outcome {
    let graph = Graph::of_units(grammar);
    let has_units = |&head: &Nonterminal| !graph.successors(head).is_empty();
    if !grammar.nonterminals().any(|head| has_units(&head)) {
        return Ok(());
    }
    draft.stage(Stage::RemoveUnits);
    if draft.records_steps() && grammar.nonterminal_count() <= MOST_SHOWN {
        for from in grammar.nonterminals().filter(has_units) {
            draft.record(Step::UnitPairs {
                from,
                to: unit_reach(grammar, from).iter().map(|pair| pair.0).collect(),
            });
        }
    }
    let heads: Vec<_> =
        grammar.nonterminals().filter(has_units).filter(|head| needed[head.index()]).collect();
    let closures = Closures::new(draft, grammar, &graph, &heads)?;
    let mut written_for = vec![None; grammar.production_count()];
    for head in heads {
        let mut rule = Vec::new();
        let own = grammar.productions_of(head).iter().filter_map(|&p| closures.representative[p]);
        own.for_each(|body| written_for[body] = Some(head));
        for alternative in draft.rule(head) {
            let Some(target) = unit_target(&alternative.body) else {
                rule.push(alternative.clone());
                continue;
            };
            for &source in closures.of(target) {
                let body = closures.representative[source].unwrap_or(source);
                if written_for[body].replace(head) != Some(head) {
                    let reason = Reason::ThroughUnit(grammar.head(source));
                    rule.push(Alternative::derive(
                        alternative,
                        Body::from_slice(grammar.body(source)),
                        reason,
                    ));
                }
            }
        }
        draft.set(head, rule, Reason::Unit)?;
    }
    draft.prune()
}

/// The distinct non-unit bodies that symbols reach by unit productions.
///
/// The members of a cycle share one list. Lists are built from the leaves up, and only for the symbols
/// that are asked about or have several parents, so a long chain is walked once.
struct Closures {
    components: Components,
    /// For each production worth copying, the first with the same body.
    representative: Vec<Option<Production>>,
    lists: Vec<Option<Vec<Production>>>,
}

impl Closures {
    fn new(draft: &Draft, grammar: &Grammar, graph: &Graph, heads: &[Nonterminal]) -> Outcome<Self> {
        let components = graph.components();
        let mut firsts = FxHashMap::default();
        let representative = grammar.productions().map(|p| {
            let body = grammar.body(p);
            (unit_target(body).is_none() && !draft.mentions_undefined(body))
                .then(|| *firsts.entry(body).or_insert(p))
        });
        let mut this = Self {
            representative: representative.collect(),
            lists: vec![None; components.count()],
            components,
        };
        this.refuse_if_hopeless(draft, grammar, graph, heads)?;

        // 2 marks a component that gets a list; 1, one that only its single parent walks through.
        let mut demand = vec![0u8; this.components.count()];
        heads
            .iter()
            .flat_map(|&head| graph.successors(head))
            .for_each(|&to| demand[this.components.of(to)] = 2);
        for component in (0..demand.len()).rev() {
            if demand[component] > 0 {
                this.below(graph, component).for_each(|child| demand[child] = 2.min(demand[child] + 1));
            }
        }
        let mut listed_for = vec![usize::MAX; grammar.production_count()];
        let mut total = 0;
        for component in (0..demand.len()).filter(|&component| demand[component] == 2) {
            let mut list = Vec::new();
            let mut add = |production: &Production| {
                let body = this.representative[*production];
                if body.is_some_and(|body| std::mem::replace(&mut listed_for[body], component) != component) {
                    list.push(*production);
                }
            };
            let mut todo = std::collections::VecDeque::from([component]);
            while let Some(next) = todo.pop_front() {
                if let Some(known) = &this.lists[next] {
                    known.iter().for_each(&mut add);
                    continue;
                }
                let members = this.components.members(next).iter();
                members.flat_map(|&member| grammar.productions_of(member)).for_each(&mut add);
                todo.extend(this.below(graph, next));
            }
            total += list.len();
            if total > MOST_SYMBOLS {
                return Err(Declined::TooManyProductions(total as u64));
            }
            draft.reserve(0, 0)?;
            this.lists[component] = Some(list);
        }
        Ok(this)
    }

    fn below<'a>(&'a self, graph: &'a Graph, component: usize) -> impl Iterator<Item = usize> + 'a {
        let targets = self.components.members(component).iter().flat_map(|&member| graph.successors(member));
        targets.map(|&target| self.components.of(target)).filter(move |&child| child != component)
    }

    /// Counts the distinct bodies along each head's heaviest path: a lower bound in linear time.
    fn refuse_if_hopeless(
        &self,
        draft: &Draft,
        grammar: &Grammar,
        graph: &Graph,
        heads: &[Nonterminal],
    ) -> Outcome {
        let mut heaviest = vec![0u64; self.components.count()];
        for component in 0..heaviest.len() {
            let productions =
                self.components.members(component).iter().flat_map(|&m| grammar.productions_of(m));
            let own = productions.filter(|&&p| self.representative[p] == Some(p)).count() as u64;
            heaviest[component] =
                own + self.below(graph, component).map(|child| heaviest[child]).max().unwrap_or(0);
        }
        let after: u64 = heads.iter().map(|&head| heaviest[self.components.of(head)]).sum();
        let before: u64 = heads.iter().map(|&head| grammar.productions_of(head).len() as u64).sum();
        draft.reserve(after.saturating_sub(before), 0)
    }

    fn of(&self, symbol: Nonterminal) -> &[Production] {
        self.lists[self.components.of(symbol)].as_deref().unwrap_or_default()
    }
}

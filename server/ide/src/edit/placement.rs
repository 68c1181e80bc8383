//! Which written productions stay, and beside what each new one goes.

use grammar_syntax::Rule;
use grammar_theory::{Groups, Nonterminal, Production, Rewrite};
use rustc_hash::FxHashMap;

use super::naming::ancestor;
use crate::Analysis;

pub(super) struct Placement {
    /// For each production of the file.
    pub(super) is_kept: Vec<bool>,
    /// For each production of the file, the new productions of the same head that come after it.
    pub(super) followers: Groups<Production>,
    /// For each rule of the file, the new heads whose rules come after it.
    pub(super) new_rules: Groups<Nonterminal>,
    /// Each new start symbol, with the old one before whose first rule it goes.
    pub(super) new_starts: Vec<(Nonterminal, Nonterminal)>,
    additions: Vec<Production>,
}

impl Placement {
    /// `order` holds the new nonterminals.
    pub(super) fn new(analysis: &Analysis, rewrite: &Rewrite, order: &[Nonterminal]) -> Self {
        let (old, new) = (&analysis.grammar, &rewrite.grammar);
        let mut is_kept = vec![false; old.production_count()];
        let mut followers = Vec::new();
        for head in old.nonterminals().filter(|&head| old.is_defined(head)) {
            let written = old.productions_of(head);
            let origin = |production: Production| {
                rewrite.origins[production].filter(|&origin| old.head(origin) == head)
            };
            let same = |production: Production| {
                origin(production).filter(|&origin| old.body(origin) == new.body(production))
            };
            new.productions_of(head)
                .iter()
                .filter_map(|&production| same(production))
                .for_each(|kept| is_kept[kept] = true);
            let mut spare: Option<FxHashMap<_, _>> = None;
            let mut anchor = written[0];
            for &production in new.productions_of(head) {
                let body = new.body(production);
                // An empty body goes last, where authors write it.
                anchor = origin(production)
                    .filter(|_| !body.is_empty())
                    .unwrap_or(anchor.max(origin(production).unwrap_or(anchor)));
                if same(production).is_none() {
                    let unkept = || {
                        written.iter().rev().filter(|&&p| !is_kept[p]).map(|&p| (old.body(p), p)).collect()
                    };
                    match spare.get_or_insert_with(unkept).remove(body) {
                        Some(twin) => is_kept[twin] = true,
                        None => followers.push((anchor.index(), production)),
                    }
                }
            }
        }

        let rules = analysis.tree().rules.len();
        let last_rule = |head: Nonterminal| {
            old.productions_of(head).last().map(|last| analysis.tree().rule_of(last.index()))
        };
        let roots = new.roots().iter().copied().zip(old.roots().iter().copied());
        let new_starts: Vec<_> = roots.filter(|(new_root, old_root)| new_root != old_root).collect();
        let helpers = order.iter().copied().filter(|&symbol| !new.is_root(symbol));
        let placed = helpers
            .map(|symbol| (ancestor(rewrite, old.nonterminal_count(), symbol).and_then(last_rule), symbol));
        // Stand-ins belong to no rule, and go to the end.
        let (beside, last): (Vec<_>, Vec<_>) = placed.partition(|(rule, _)| rule.is_some());
        let placed = beside
            .iter()
            .chain(&last)
            .map(|&(rule, symbol)| (rule.unwrap_or(rules.saturating_sub(1)), symbol));
        let of_new_heads = order.iter().flat_map(|&head| new.productions_of(head)).copied();
        Self {
            is_kept,
            additions: followers.iter().map(|&(_, production)| production).chain(of_new_heads).collect(),
            followers: Groups::new(old.production_count(), followers.iter().copied()),
            new_rules: Groups::new(rules, placed),
            new_starts,
        }
    }

    pub(super) fn removes(&self, index: usize, rule: &Rule) -> bool {
        rule.alternatives().all(|p| !self.is_kept[p] && self.followers.get(p).is_empty())
            && self.new_rules.get(index).is_empty()
    }

    pub(super) fn new_productions(&self) -> impl Iterator<Item = Production> {
        self.additions.iter().copied()
    }

    /// Weights stay right only if each head keeps all of its productions or none.
    pub(super) fn keeps_weights(&self, analysis: &Analysis) -> bool {
        let grammar = &analysis.grammar;
        let is_whole = |head| {
            grammar.productions_of(head).windows(2).all(|pair| self.is_kept[pair[0]] == self.is_kept[pair[1]])
        };
        self.additions.is_empty() && grammar.nonterminals().all(is_whole)
    }
}

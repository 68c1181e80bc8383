//! Dropping a production that the others derive.
//!
//! `A → α` adds nothing if `A ⇒* α` without it. So each body is parsed as if it were a sentence, from the bottom up:
//! whatever derives a stretch of it is a symbol that may begin or continue any body. Below, `S ⇒ a S b ⇒ a b`.
//!
//! ```text
//! S → a S b | a b | ε   │   S → a S b | ε
//! ```
//!
//! Cost: a bounded number of steps for each production. Source: chart parsing (Kay, 1980), on a trie of all bodies.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Change, Tidier};
use crate::draft::Outcome;
use crate::{Derivable, Grammar, GrammarBuilder, Groups, Production, Reason, Symbol};

/// A production whose parse takes more is kept.
const MOST_STEPS: usize = 20_000;
/// In a longer rule, parsing each body is quicker than comparing each with all.
const MOST_COMPARED: usize = 200;
/// For finding the nullable symbols again, which costs the grammar's size each time.
const MOST_WORK_ON_NULLABLES: usize = 5_000_000;

impl Tidier<'_> {
    /// A dropped production would take its weight with it, so a weighted grammar keeps them all.
    pub(super) fn drop_derived(&mut self, only: Option<Production>) -> Outcome {
        if self.draft.is_weighted() {
            return Ok(());
        }
        let grammar = self.draft.grammar();
        let origins: Vec<_> =
            self.draft.heads().flat_map(|head| self.draft.rule(head)).map(|it| it.origin).collect();
        let mut candidates = candidates(&grammar);
        candidates
            .retain(|&it| !self.is_construct(grammar.head(it)) && (only.is_none() || origins[it] == only));
        if candidates.is_empty() {
            return Ok(());
        }
        // Of two that derive each other, the shorter and earlier one stays.
        candidates.sort_by_key(|&production| Reverse((grammar.body(production).len(), production)));
        let mut parser = BodyParser::new(&grammar);
        let mut dropped = Vec::new();
        for production in candidates {
            self.draft.check_limits()?;
            dropped.extend(parser.try_to_drop(production).map(|through| (production, through)));
        }
        dropped.sort_unstable();
        for (production, through) in dropped {
            let [body, through] = [production, through].map(|it| grammar.body(it).to_vec());
            self.changes.push(Change::Derived { head: grammar.head(production), body, through });
        }
        let mut is_dropped = parser.is_dropped.into_iter();
        for head in self.draft.heads() {
            self.draft.remove(head, |_| is_dropped.next()?.then_some(Reason::Replaced));
        }
        Ok(())
    }
}

/// A production can be derived only if each of its symbols is written elsewhere too, and another body of its head has
/// no terminal that it lacks.
fn candidates(grammar: &Grammar) -> Vec<Production> {
    let mut uses: FxHashMap<Symbol, u32> = FxHashMap::default();
    for &symbol in grammar.productions().flat_map(|production| grammar.body(production)) {
        *uses.entry(symbol).or_default() += 1;
    }
    let may_be_derived = |&production: &Production| {
        let (body, rule) = (grammar.body(production), grammar.productions_of(grammar.head(production)));
        let may_lead_to_it = |&other: &Production| {
            other != production
                && grammar.body(other).iter().all(|it| it.terminal().is_none() || body.contains(it))
        };
        body.iter().all(|symbol| uses[symbol] > 1)
            && (rule.len() > MOST_COMPARED || rule.iter().any(may_lead_to_it))
    };
    grammar.productions().filter(may_be_derived).collect()
}

/// A prefix of some bodies. The empty one is 0.
type Node = usize;

struct Trie {
    children: FxHashMap<(Node, Symbol), Node>,
    /// The productions whose whole body a node is.
    ends: Groups<Production>,
    /// The children that a nullable symbol leads to.
    skips: Groups<Node>,
    /// For each symbol, the prefixes that end in it and have only nullable symbols before it.
    beginnings: FxHashMap<Symbol, Vec<Node>>,
}

impl Trie {
    fn new(grammar: &Grammar, nullable: &Derivable) -> Self {
        let (mut children, mut beginnings) = (FxHashMap::default(), FxHashMap::<_, Vec<_>>::default());
        let (mut ends, mut skips) = (Vec::new(), Vec::new());
        for production in grammar.productions() {
            let (mut node, mut is_at_the_front) = (0, true);
            for &symbol in grammar.body(production) {
                let fresh = children.len() + 1;
                let child = *children.entry((node, symbol)).or_insert(fresh);
                if child == fresh && is_at_the_front {
                    beginnings.entry(symbol).or_default().push(child);
                }
                if child == fresh && nullable.has_symbol(symbol) {
                    skips.push((node, child));
                }
                (node, is_at_the_front) = (child, is_at_the_front && nullable.has_symbol(symbol));
            }
            ends.push((node, production));
        }
        let count = children.len() + 1;
        let (ends, skips) = (Groups::new(count, ends.into_iter()), Groups::new(count, skips.into_iter()));
        Self { children, ends, skips, beginnings }
    }
}

struct BodyParser<'a> {
    grammar: &'a Grammar,
    trie: Trie,
    /// None of its witnesses is dropped.
    nullable: Derivable,
    work_on_nullables: usize,
    is_dropped: Vec<bool>,
}

impl<'a> BodyParser<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        let nullable = Derivable::nullable(grammar);
        let (trie, is_dropped) = (Trie::new(grammar, &nullable), vec![false; grammar.production_count()]);
        Self { grammar, trie, nullable, work_on_nullables: 0, is_dropped }
    }

    /// If it is dropped, the production that its derivation starts with.
    fn try_to_drop(&mut self, production: Production) -> Option<Production> {
        self.is_dropped[production] = true;
        let through = if self.nullables_do_without(production) { self.parse(production) } else { None };
        self.is_dropped[production] = through.is_some();
        through
    }

    /// The parse passes over nullable symbols, so none may owe that to the production in question.
    fn nullables_do_without(&mut self, production: Production) -> bool {
        let (grammar, head) = (self.grammar, self.grammar.head(production));
        if self.nullable.witness(head) != Some(production) {
            return true;
        }
        let is_another_way =
            |&other: &Production| !self.is_dropped[other] && self.nullable.has_production(other);
        if !grammar.productions_of(head).iter().any(is_another_way)
            || self.work_on_nullables > MOST_WORK_ON_NULLABLES
        {
            return false;
        }
        self.work_on_nullables += grammar.size();
        // A dropped production becomes `A → A`, so that the others keep their numbers.
        let mut rest = GrammarBuilder::with_capacity(grammar.production_count(), grammar.size());
        for other in grammar.productions() {
            let itself = [grammar.head(other).into()];
            let body = if self.is_dropped[other] { &itself } else { grammar.body(other) };
            rest.push(grammar.head(other), body.iter().copied());
        }
        let without = Derivable::nullable(&rest.finish(
            grammar.start(),
            grammar.nonterminal_count(),
            grammar.terminal_count(),
        ));
        let is_still_nullable = without.contains(head);
        if is_still_nullable {
            self.nullable = without;
        }
        is_still_nullable
    }

    fn parse(&self, production: Production) -> Option<Production> {
        let (grammar, trie) = (self.grammar, &self.trie);
        let (head, body) = (grammar.head(production), grammar.body(production));
        if body.is_empty() {
            return self.nullable.witness(head);
        }
        // For each position, the prefixes that derive a stretch up to there, with the stretch's start.
        let mut chart: Vec<Vec<(Node, usize)>> = vec![Vec::new()];
        let (mut seen_symbols, mut seen_prefixes, mut steps) =
            (FxHashSet::default(), FxHashSet::default(), 0);
        for (position, &read) in body.iter().enumerate() {
            seen_symbols.clear();
            seen_prefixes.clear();
            let (mut symbols, mut prefixes, mut column) = (vec![(read, position)], Vec::new(), Vec::new());
            while let Some((symbol, start)) = symbols.pop() {
                let begun = trie.beginnings.get(&symbol).into_iter().flatten().map(|&node| (node, start));
                let continued = chart[start]
                    .iter()
                    .filter_map(|&(node, earlier)| Some((*trie.children.get(&(node, symbol))?, earlier)));
                prefixes.extend(begun.chain(continued));
                steps += chart[start].len() + prefixes.len();
                while let Some((node, start)) = prefixes.pop() {
                    if !seen_prefixes.insert((node, start)) {
                        continue;
                    }
                    column.push((node, start));
                    prefixes.extend(trie.skips.get(node).iter().map(|&child| (child, start)));
                    for &complete in trie.ends.get(node).iter().filter(|&&it| !self.is_dropped[it]) {
                        let found = (grammar.head(complete).into(), start);
                        if found == (head.into(), 0) && position + 1 == body.len() {
                            return Some(complete);
                        }
                        if seen_symbols.insert(found) {
                            symbols.push(found);
                        }
                    }
                }
                if steps > MOST_STEPS {
                    return None;
                }
            }
            chart.push(column);
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn worked_example() {
        Tidier::check_example(include_str!("derived.rs"), &[], |tidier, _| tidier.drop_derived(None));
    }
}

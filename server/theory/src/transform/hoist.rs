//! Removes `A → B` by repeating each use of `A` with `B`, where copying `B` into `A` would cost more.
//!
//! The usual way to remove `A → B` copies all of `B` into `A`. If `B` is a long word list and `A` has few
//! uses, it is smaller to *hoist* `B` into those uses. A unit production `P → A` is a use too, and gets `P → B`
//! beside it. A start symbol needs all of its language, so nothing is hoisted out of it. The unit productions that
//! remain go the usual way.
//!
//! ```text
//! S → A X | X B   │   S → A X | X B | B X
//! A → B | a       │   A → a
//! B → b | c | d   │   B → b | c | d
//! X → x           │   X → x
//! ```
//!
//! Cost: about linear. The method is cfgls's own, and greedy: it goes by estimated sizes, from the top of the
//! unit productions down.

use smallvec::smallvec;

use crate::draft::{Alternative, Draft, Outcome};
use crate::graph::Graph;
use crate::{Nonterminal, Reason, Stage, nonterminals_in, unit_target};

/// A symbol under more unit productions than this is left alone, which keeps the pass linear.
const MOST_PARENTS: usize = 64;
/// The size of a production whose body is a pair: its head and two symbols.
const PAIR_SIZE: u64 = 3;
/// A rule that only unit productions use vanishes once it has been copied into their heads. If at most this many
/// rules get such a copy, that saves more than hoisting does.
const FEW_COPIES: u64 = 2;

/// Bodies must have one or two symbols.
pub(super) fn hoist_units(draft: &mut Draft) -> Outcome {
    let units = Graph::of_units(&draft.grammar());
    let components = units.components();
    // Components come with the targets of unit productions before their heads.
    let bottom_up: Vec<Nonterminal> = components.iter().flatten().copied().collect();

    let mut table = Table::estimate(draft, &bottom_up);
    for &symbol in bottom_up.iter().rev().filter(|&&symbol| !draft.is_root(symbol)) {
        let Some(cost) = table.cost_of_repeating_uses(symbol) else { continue };
        for &target in units.successors(symbol) {
            let is_on_cycle = components.of(target) == components.of(symbol);
            if !is_on_cycle && table.copying_costs_more(target, cost) {
                table.hoist(symbol, target);
            }
        }
    }
    table.write_to(draft)
}

/// What is known of each nonterminal.
struct Table(Vec<Entry>);

#[derive(Default)]
struct Entry {
    rule: Vec<Alternative>,
    is_changed: bool,
    /// The pairs that hold this symbol.
    uses: Vec<Use>,
    /// Each `P` with `P → A`, where `A` is this symbol.
    parents: Vec<Nonterminal>,
    /// The size of its rule, if unit productions are removed the usual way.
    size: u64,
    /// How many rules would then hold its bodies, its own included if that is still needed.
    copies: u64,
    /// Each `B` whose `A → B` has been hoisted.
    hoisted: Vec<Nonterminal>,
}

/// One alternative of `head`.
#[derive(Clone, Copy)]
struct Use {
    head: Nonterminal,
    position: usize,
}

impl Table {
    fn estimate(draft: &Draft, bottom_up: &[Nonterminal]) -> Self {
        let mut entries: Vec<Entry> =
            draft.heads().map(|head| Entry { rule: draft.rule(head).to_vec(), ..Entry::default() }).collect();
        for &head in bottom_up {
            for (position, Alternative { body, .. }) in draft.rule(head).iter().enumerate() {
                let size = if let Some(target) = unit_target(body) {
                    entries[target].parents.push(head);
                    entries[target].size
                } else {
                    for symbol in nonterminals_in(body) {
                        entries[symbol].uses.push(Use { head, position });
                    }
                    1 + body.len() as u64
                };
                entries[head].size = entries[head].size.saturating_add(size);
            }
        }
        for &head in bottom_up.iter().rev() {
            let is_needed = !entries[head].uses.is_empty() || draft.is_root(head);
            let in_parents = entries[head].parents.iter().map(|&parent| entries[parent].copies);
            entries[head].copies = in_parents.fold(u64::from(is_needed), u64::saturating_add);
        }
        Self(entries)
    }

    /// The size that hoisting one unit production of `symbol` adds, or `None` if it is to be left alone.
    fn cost_of_repeating_uses(&self, symbol: Nonterminal) -> Option<u64> {
        let Entry { uses, parents, .. } = &self.0[symbol];
        // `A A` would need three more bodies, not one.
        let is_doubled = |&Use { head, position }: &Use| {
            let body = &self.0[head].rule[position].body;
            body[0] == body[1]
        };
        if uses.is_empty() || parents.len() > MOST_PARENTS || uses.iter().any(is_doubled) {
            return None;
        }
        let costs = uses.iter().map(|used| self.0[used.head].copies.saturating_mul(PAIR_SIZE));
        Some(costs.fold(0, u64::saturating_add))
    }

    /// Hoisting is sure to save one copy of `target`, so one is weighed against all that hoisting adds.
    fn copying_costs_more(&self, target: Nonterminal, cost: u64) -> bool {
        let Entry { uses, copies, size, .. } = &self.0[target];
        let is_shared = !uses.is_empty() || *copies > FEW_COPIES;
        is_shared && *size > cost
    }

    /// Lets `target` stand wherever `symbol` does, so that `symbol → target` can go.
    fn hoist(&mut self, symbol: Nonterminal, target: Nonterminal) {
        self.0[symbol].hoisted.push(target);
        self.0[symbol].is_changed = true;
        for used in self.0[symbol].uses.clone() {
            self.repeat_use(used, symbol, target);
        }
        for parent in self.0[symbol].parents.clone() {
            // A parent that has lost `parent → symbol` needs no `parent → target`. Looking at its last hoist only
            // keeps this linear, and a needless unit production changes no language.
            if self.0[parent].hoisted.last() != Some(&symbol) {
                self.add(parent, Alternative::new(smallvec![target.into()], Reason::Substituted(symbol)));
                self.0[target].parents.push(parent);
            }
        }
    }

    fn repeat_use(&mut self, Use { head, position }: Use, symbol: Nonterminal, target: Nonterminal) {
        let old = &self.0[head].rule[position];
        let body = old.body.iter().map(|&other| if other == symbol.into() { target.into() } else { other });
        let repeated = old.derive(body.collect(), Reason::Substituted(symbol));
        let position = self.0[head].rule.len();
        for used in nonterminals_in(&repeated.body) {
            self.0[used].uses.push(Use { head, position });
        }
        self.add(head, repeated);
    }

    fn add(&mut self, head: Nonterminal, alternative: Alternative) {
        self.0[head].rule.push(alternative);
        self.0[head].is_changed = true;
    }

    fn write_to(self, draft: &mut Draft) -> Outcome {
        draft.stage(Stage::HoistUnits);
        for (head, Entry { mut rule, mut hoisted, is_changed, .. }) in draft.heads().zip(self.0) {
            if !is_changed {
                continue;
            }
            hoisted.sort_unstable();
            // An added unit production came after its head was dealt with, so it has not been hoisted.
            rule.retain(|alternative| {
                let is_added = matches!(alternative.reason, Reason::Substituted(_));
                let target = unit_target(&alternative.body);
                is_added || target.is_none_or(|target| hoisted.binary_search(&target).is_err())
            });
            draft.set(head, rule, Reason::Unit)?;
        }
        draft.prune()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("hoist.rs"));
        example.assert_rules_after(hoist_units);
    }
}

//! Inlining a name that says nothing, and only renames another.
//!
//! ```text
//! S → a A | A A   │   S → a C | C C
//! A → B           │   C → c | d
//! B → C           │
//! C → c | d       │
//! ```
//!
//! Cost: linear.

use super::{Change, Tidier};
use crate::draft::Outcome;
use crate::transform::merge::replace_symbols;
use crate::{Nonterminal, unit_target};

impl Tidier<'_> {
    /// Every symbol must derive a sentence. No chain of renamings is then a cycle.
    pub(super) fn inline_renamings(&mut self) -> Outcome {
        let mut targets: Vec<_> =
            self.draft.heads().map(|head| self.renamed_by(head).unwrap_or(head)).collect();
        let before = self.changes.len();
        for symbol in self.draft.heads() {
            let mut chain = Vec::new();
            let mut target = symbol;
            while targets[target] != target {
                chain.push(target);
                target = targets[target];
            }
            for link in chain {
                targets[link] = target;
            }
            if target != symbol {
                self.changes.push(Change::Inlined { symbol, target });
            }
        }
        if self.changes.len() == before { Ok(()) } else { replace_symbols(self.draft, &targets) }
    }

    fn renamed_by(&self, head: Nonterminal) -> Option<Nonterminal> {
        let [only] = self.draft.rule(head) else { return None };
        if !self.may_go(head) || (self.draft.is_weighted() && only.weight != 1.0) {
            return None;
        }
        unit_target(&only.body).filter(|&target| !self.is_construct(target))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn worked_example() {
        Tidier::check_example(include_str!("renaming.rs"), &[], |tidier, _| tidier.inline_renamings());
    }
}

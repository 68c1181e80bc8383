//! Merging symbols that derive alike, where the name of one says nothing.
//!
//! It is the partition refinement of `transform/merge.rs`. Only symbols that may be merged start in one class, so a
//! name that says something is never lost, not even as a part of a rule that goes.
//!
//! ```text
//! S → a A | b B   │   S → a A | b A
//! A → c A | d     │   A → c A | d
//! B → d | c B     │
//! ```
//!
//! Cost: linear for each round. Source: Moore (1956).

use rustc_hash::FxHashMap;

use super::{Change, Kind, Tidier};
use crate::Nonterminal;
use crate::draft::Outcome;
use crate::transform::merge::{replace_symbols, representatives};

impl Tidier<'_> {
    pub(super) fn merge_alike(&mut self, only: Option<Nonterminal>) -> Outcome {
        let Some(mut replacements) = representatives(self.draft, self.first_classes())? else {
            return Ok(());
        };
        let before = self.changes.len();
        for symbol in self.draft.heads() {
            if !self.may_go(symbol) || only.is_some_and(|only| only != symbol) {
                replacements[symbol] = symbol;
            } else if replacements[symbol] != symbol {
                self.changes.push(Change::Merged { symbol, into: replacements[symbol] });
            }
        }
        if self.changes.len() == before { Ok(()) } else { replace_symbols(self.draft, &replacements) }
    }

    /// In each class the symbols that must stay come first, so that one of them stands for it.
    fn first_classes(&self) -> Vec<Vec<Nonterminal>> {
        let mut classes: FxHashMap<Kind, Vec<Nonterminal>> = FxHashMap::default();
        for head in self.draft.heads().filter(|&head| !self.draft.rule(head).is_empty()) {
            let key = match self.kind(head) {
                Kind::Telling => continue,
                Kind::Original(number) | Kind::Copy(number) => Kind::Copy(number),
                Kind::Star | Kind::Construct => Kind::Construct,
            };
            classes.entry(key).or_default().push(head);
        }
        for class in classes.values_mut() {
            class.sort_by_key(|&member| self.may_go(member));
        }
        classes.into_values().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn worked_example() {
        Tidier::check_example(include_str!("alike.rs"), &[], |tidier, _| tidier.merge_alike(None));
    }
}

//! A symbol `X⁺` for all that `X` derives but ε.
//!
//! A body that starts with nullable symbols is taken apart into cases: the first of them derives something, or
//! it derives ε and the second derives something, and so on. `X⁺` has those cases of the bodies of `X`, without
//! the empty one. Here `X⁺` takes the place of `X` in `S`:
//!
//! ```text
//! S → X       │   S → X⁺
//! X → A A     │   X → A A
//! A → a | ε   │   A → a | ε
//!             │   X⁺ → A⁺ A | A⁺
//!             │   A⁺ → a
//! ```
//!
//! Cost: quadratic in the length of a body, where leaving symbols out is exponential. Source: Rosenkrantz and
//! Stearns (1970), who remove ε from LL grammars in this way.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::draft::{Alternative, Draft, Outcome, joined};
use crate::{Derivable, Grammar, Nonterminal, Reason, Role, Symbol};

/// Makes each `X⁺` when it is first asked for. [`NonEmpty::define_pending`] then gives them their rules.
pub(super) struct NonEmpty<'a> {
    grammar: &'a Grammar,
    nullable: &'a Derivable,
    made: FxHashMap<Nonterminal, Nonterminal>,
    /// Each `X` whose `X⁺` has no rule yet.
    pending: Vec<Nonterminal>,
}

impl<'a> NonEmpty<'a> {
    pub(super) fn new(grammar: &'a Grammar, nullable: &'a Derivable) -> Self {
        Self { grammar, nullable, made: FxHashMap::default(), pending: Vec::new() }
    }

    /// `X⁺` for a nullable `X`.
    pub(super) fn symbol_for(&mut self, draft: &mut Draft, original: Nonterminal) -> Symbol {
        let non_empty = self.made.entry(original).or_insert_with(|| {
            self.pending.push(original);
            draft.fresh(Role::NonEmpty(original))
        });
        (*non_empty).into()
    }

    /// Adds the cases of `alternative` to `rule`, by which nullable symbol at the start of `positions` is the
    /// first to derive something. The last case is that none does.
    pub(super) fn add_cases(
        &mut self,
        draft: &mut Draft,
        alternative: &Alternative,
        positions: Range<usize>,
        rule: &mut Vec<Alternative>,
    ) -> Outcome {
        let body = &alternative.body;
        let (before, from_there) = body.split_at(positions.start);
        let run: Vec<_> = body[positions].iter().map_while(|&symbol| self.if_nullable(symbol)).collect();
        draft.reserve((rule.len() + run.len()) as u64, run.len() as u64 * body.len() as u64 / 2)?;
        for (skipped, &symbol) in run.iter().enumerate() {
            let case = joined(&[before, &[self.symbol_for(draft, symbol)], &from_there[skipped + 1..]]);
            rule.push(alternative.derive(case, Reason::NonEmpty));
        }
        rule.push(alternative.derive(joined(&[before, &from_there[run.len()..]]), Reason::NonEmpty));
        Ok(())
    }

    pub(super) fn define_pending(&mut self, draft: &mut Draft) -> Outcome {
        while let Some(original) = self.pending.pop() {
            let mut rule = Vec::new();
            for body in self.grammar.bodies_of(original) {
                let alternative = Alternative::new(body.into(), Reason::NonEmpty);
                self.add_cases(draft, &alternative, 0..body.len(), &mut rule)?;
            }
            rule.retain(|alternative| !alternative.body.is_empty());
            draft.set(self.made[&original], rule, Reason::NonEmpty)?;
        }
        Ok(())
    }

    /// A symbol that is newer than the grammar is some `X⁺`, and so is not nullable.
    fn if_nullable(&self, symbol: Symbol) -> Option<Nonterminal> {
        let is_old = |symbol: &Nonterminal| symbol.index() < self.grammar.nonterminal_count();
        symbol.nonterminal().filter(is_old).filter(|&symbol| self.nullable.contains(symbol))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("non_empty.rs"));
        let (grammar, x) = (example.grammar.clone(), example.nonterminal("X"));
        let nullable = Derivable::nullable(&grammar);
        example.assert_rules_after(|draft| {
            let mut non_empty = NonEmpty::new(&grammar, &nullable);
            let body = joined(&[&[non_empty.symbol_for(draft, x)]]);
            draft.set(grammar.start(), vec![Alternative::new(body, Reason::NonEmpty)], Reason::NonEmpty)?;
            non_empty.define_pending(draft)
        });
    }
}

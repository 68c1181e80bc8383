//! Folding `x x*` and `x* x` into `x+`. Below, `H` is `( x y )*`, and `S'` is `( x y )+`.
//!
//! ```text
//! S → a x y H   │   S → a S'
//! H → x y H | ε │   H → x y H | ε
//!               │   S' → x y S' | x y
//! ```
//!
//! Cost: linear, times the length of what is repeated.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Change, Kind, Tidier};
use crate::draft::{Alternative, Body, Outcome, joined};
use crate::{Nonterminal, Reason, Role, Symbol};

impl Tidier<'_> {
    pub(super) fn fold_into_plus(&mut self, only: Option<Nonterminal>) -> Outcome {
        // `x+` is lowered with its branches twice, and both copies must get the same symbol.
        let mut plus_of = FxHashMap::default();
        for head in self.draft.heads().filter(|&head| only.is_none_or(|only| only == head)) {
            let (mut rule, before) = (self.draft.rule(head).to_vec(), self.changes.len());
            for alternative in &mut rule {
                while let Some((star, place)) = self.foldable(head, &alternative.body) {
                    let plus = match plus_of.get(&star) {
                        Some(&known) => known,
                        None => self.plus_for(head, star)?,
                    };
                    plus_of.insert(star, plus);
                    let body = &alternative.body;
                    self.changes.push(Change::Folded { head, symbols: body[place.clone()].to_vec() });
                    let folded = joined(&[&body[..place.start], &[plus.into()], &body[place.end..]]);
                    *alternative = alternative.derive(folded, Reason::Repetition);
                }
            }
            if self.changes.len() > before {
                self.draft.set(head, rule, Reason::Replaced)?;
            }
        }
        Ok(())
    }

    /// A star in `body`, and the positions that it and one more round take.
    fn foldable(&self, head: Nonterminal, body: &[Symbol]) -> Option<(Nonterminal, Range<usize>)> {
        let is_given = |symbol: &Symbol| symbol.nonterminal().is_none_or(|it| !self.draft.is_new(it));
        body.iter().enumerate().find_map(|(at, symbol)| {
            let star = symbol.nonterminal().filter(|&star| star != head && self.kind(star) == Kind::Star)?;
            let rounds = self.rounds_of(star);
            let length = if let [only] = &rounds[..] { only.len() } else { 1 };
            let is_a_round =
                |symbols: &[Symbol]| symbols.iter().all(is_given) && self.is_one_round(symbols, &rounds);
            if at >= length && is_a_round(&body[at - length..at]) {
                Some((star, at - length..at + 1))
            } else if body.get(at + 1..at + 1 + length).is_some_and(is_a_round) {
                Some((star, at..at + 1 + length))
            } else {
                None
            }
        })
    }

    fn rounds_of(&self, star: Nonterminal) -> Vec<&[Symbol]> {
        self.draft.rule(star).iter().filter_map(|it| it.body.strip_suffix(&[star.into()])).collect()
    }

    /// Whether `symbols` are the one round, or a group of all the rounds.
    fn is_one_round(&self, symbols: &[Symbol], rounds: &[&[Symbol]]) -> bool {
        match (symbols, rounds) {
            (_, [only]) => symbols == *only && !only.is_empty(),
            (&[Symbol::Nonterminal(group)], [_, _, ..]) if self.is_construct(group) => {
                self.draft.rule(group).iter().map(|branch| &branch.body[..]).eq(rounds.iter().copied())
            }
            _ => false,
        }
    }

    fn plus_for(&mut self, head: Nonterminal, star: Nonterminal) -> Outcome<Nonterminal> {
        let rounds: Vec<Body> = self.rounds_of(star).into_iter().map(Body::from).collect();
        let plus = self.draft.fresh(Role::Tail(head));
        let bodies =
            rounds.iter().map(|round| joined(&[round, &[plus.into()]])).chain(rounds.iter().cloned());
        let rule = bodies.map(|body| Alternative::new(body, Reason::Repetition)).collect();
        self.draft.set(plus, rule, Reason::Replaced)?;
        Ok(plus)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn worked_example() {
        Tidier::check_example(include_str!("plus.rs"), &[("H", Kind::Star)], |tidier, _| {
            tidier.fold_into_plus(None)
        });
    }
}

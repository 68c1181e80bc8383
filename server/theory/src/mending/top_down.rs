//! Searching for an LL(1) grammar.
//!
//! Ambiguous operators, left recursion and common prefixes go first. A conflict that is left hides behind a
//! nonterminal, so each way to bring it into one rule is tried, and that rule is factored. The attempt with the
//! fewest conflicts and the least size goes on first.
//!
//! ```text
//! S → A | B   │   S → x S₁
//! A → x a     │   S₁ → a | b
//! B → x b     │
//! ```
//!
//! Cost: a bounded number of tables. Source: Foster (1968), "A syntax improving program".

use super::absorb::absorb;
use super::disambiguate::{mend_operators_and_lists, require_unambiguous};
use super::{Mended, Mender, Move, Order, Unmended, ending_in};
use crate::draft::Outcome;
use crate::transform::{left_factor, left_recursion, substitute};
use crate::{
    Cancel, Declined, Form, Grammar, Lookahead, Method, Nonterminal, Options, Precedence, Production, Symbol,
    Table, TableHalt,
};

/// The sum of the sizes of all attempts.
const MOST_WORK: usize = 150_000;
/// An attempt may be so many times as large as the first.
const MOST_GROWTH: usize = 4;
/// One conflict is as bad as so many symbols.
const COST_OF_A_CONFLICT: usize = 8;

struct Attempt {
    mender: Mender,
    conflicts: usize,
    first: Option<Clash>,
}

#[derive(Clone)]
struct Clash {
    head: Nonterminal,
    lookahead: Lookahead,
    productions: Vec<Production>,
    /// The lookahead may follow the head, as well as begin it.
    is_about_ending: bool,
}

pub fn to_ll1(grammar: &Grammar, order: Order, options: &Options) -> Result<Mended, Unmended> {
    let mut attempt = Attempt::new(Mender::new(grammar, options), &options.cancel)?;
    if attempt.first.is_some() {
        if require_unambiguous(grammar, &options.cancel).is_err() {
            mend_operators_and_lists(&mut attempt.mender, order)?;
        }
        attempt = search(attempt.mender, &options.cancel)?;
    }
    let mended = attempt.mender.finish(grammar)?;
    match attempt.first {
        None => Ok(mended),
        Some(Clash { head, lookahead, is_about_ending, .. }) => {
            let head = mended.rewrite.ancestor(grammar.nonterminal_count(), head).unwrap_or(grammar.start());
            Err(Unmended::Conflict { head, lookahead, is_about_ending })
        }
    }
}

/// An attempt without a conflict, or else the first of those with the fewest.
fn search(mut mender: Mender, cancel: &Cancel) -> Outcome<Attempt> {
    if !Form::NoLeftRecursion.holds_for(&mender.grammar) {
        left_recursion::remove(&mut mender.draft)?;
        mender.made(Move::RemoveLeftRecursion);
    }
    let mut best = factored(mender, cancel)?;
    let largest = MOST_GROWTH * best.mender.draft.size();
    let (mut open, mut work) = (best.successors(cancel)?, 0);
    while best.first.is_some() && work < MOST_WORK {
        open.retain(|attempt| attempt.mender.draft.size() <= largest);
        let Some(cheapest) = (0..open.len()).min_by_key(|&index| open[index].cost()) else { break };
        let attempt = open.remove(cheapest);
        let successors = attempt.successors(cancel)?;
        work += successors.iter().map(|it| it.mender.draft.size()).sum::<usize>();
        open.extend(successors);
        if attempt.conflicts < best.conflicts {
            best = attempt;
        }
    }
    Ok(best)
}

fn factored(mut mender: Mender, cancel: &Cancel) -> Outcome<Attempt> {
    left_factor::factor_all(&mut mender.draft)?;
    mender.made(Move::LeftFactor);
    Attempt::new(mender, cancel)
}

impl Attempt {
    fn new(mender: Mender, cancel: &Cancel) -> Outcome<Self> {
        let grammar = &mender.grammar;
        let table =
            Table::new(grammar, Method::Ll1, &Precedence::default(), cancel, &|_| {}).map_err(|halt| {
                if halt == TableHalt::Cancelled {
                    Declined::Cancelled
                } else {
                    Declined::TooManySymbols(grammar.size() as u64)
                }
            })?;
        let first = table.conflicts().first().map(|conflict| {
            let actions = table.cell(conflict.row, conflict.lookahead).actions;
            let productions: Vec<_> = actions.iter().filter_map(|action| action.production()).collect();
            let is_about_ending = productions.iter().any(|&it| !table.can_begin(it, conflict.lookahead));
            Clash {
                head: grammar.head(productions[0]),
                lookahead: conflict.lookahead,
                productions,
                is_about_ending,
            }
        });
        Ok(Self { conflicts: table.conflicts().len(), first, mender })
    }

    fn cost(&self) -> (bool, usize) {
        (
            self.conflicts > 0,
            COST_OF_A_CONFLICT * self.conflicts + self.mender.draft.size() + self.mender.moves.len(),
        )
    }

    /// Each way to work on the first conflict.
    fn successors(&self, cancel: &Cancel) -> Outcome<Vec<Attempt>> {
        let (Some(clash), grammar) = (&self.first, &self.mender.grammar) else { return Ok(Vec::new()) };
        let mut menders = Vec::new();
        for &production in &clash.productions {
            let body = grammar.body(production);
            if let Some(&Symbol::Nonterminal(corner)) = body.first() {
                let mut mender = self.mender.clone();
                substitute::once(&mut mender.draft, clash.head, |it| (it.body[..] == *body).then_some(0))?;
                mender.made(Move::Substitute(corner));
                menders.push(mender);
            }
        }
        if clash.is_about_ending {
            for (symbol, next) in followers(grammar, clash) {
                let mut mender = self.mender.clone();
                absorb(&mut mender, symbol, next)?;
                menders.push(mender);
            }
        }
        menders.retain(|mender| mender.moves.len() > self.mender.moves.len());
        menders.into_iter().map(|mender| factored(mender, cancel)).collect()
    }
}

/// Each symbol that can end in the head of the conflict, with one after it that might begin with the lookahead.
fn followers(grammar: &Grammar, clash: &Clash) -> Vec<(Nonterminal, Symbol)> {
    const MOST_FOLLOWERS: usize = 8;
    let can_end_in_it = ending_in(grammar, [clash.head]);
    let mut found = Vec::new();
    for pair in grammar.productions().flat_map(|production| grammar.body(production).windows(2)) {
        if let [Symbol::Nonterminal(symbol), next] = *pair
            && can_end_in_it[symbol]
            && next.terminal().is_none_or(|terminal| Some(terminal) == clash.lookahead)
            && found.len() < MOST_FOLLOWERS
            && !found.contains(&(symbol, next))
        {
            found.push((symbol, next));
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mending::testing::assert_example;

    #[test]
    fn worked_example() {
        assert_example(include_str!("top_down.rs"), |mender| {
            *mender = search(mender.clone(), &Cancel::default())?.mender;
            Ok(())
        });
    }
}

//! Giving each `else` to the nearest `if`.
//!
//! Take `A → α S | α S β`, where `S` can end in an `A`. A β after two α may then belong to either. It can always
//! move to the inner one, so the `S` before a β may as well be *matched*: it does not end in a short form.
//!
//! ```text
//! S → if S | if S else S | x   │   S → S₁ | S₂
//!                              │   S₁ → if S₁ else S₁ | x
//!                              │   S₂ → if S | if S₁ else S₂
//! ```
//!
//! Cost: a copy of each rule that can end in a short form. Source: Aho, Lam, Sethi and Ullman (2006), section 4.3.2.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::smallvec;

use super::{Mender, Move, Purpose, ending_in};
use crate::draft::{Alternative, Outcome};
use crate::{Grammar, Nonterminal, Reason, Role, Symbol};

/// `head → short | short ending`
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dangling {
    pub head: Nonterminal,
    pub short: Vec<Symbol>,
    pub ending: Vec<Symbol>,
}

impl Dangling {
    pub fn long(&self) -> Vec<Symbol> {
        [&self.short[..], &self.ending].concat()
    }
}

pub fn dangling_pairs(grammar: &Grammar, head: Nonterminal) -> Vec<Dangling> {
    let bodies: FxHashSet<&[Symbol]> = grammar.bodies_of(head).collect();
    let mut can_end_in_head = None;
    let mut pairs = Vec::new();
    for long in grammar.bodies_of(head) {
        for (short, ending) in (2..long.len()).map(|length| long.split_at(length)) {
            if let Some(inner) = short[short.len() - 1].nonterminal()
                && ending[0].terminal().is_some()
                && bodies.contains(short)
                && can_end_in_head.get_or_insert_with(|| ending_in(grammar, [head]))[inner]
            {
                pairs.push(Dangling { head, short: short.to_vec(), ending: ending.to_vec() });
            }
        }
    }
    pairs
}

pub(super) fn match_nearest(mender: &mut Mender, chosen: &Dangling) -> Outcome {
    let grammar = mender.grammar.clone();
    let mut pairs: Vec<_> = grammar.nonterminals().flat_map(|head| dangling_pairs(&grammar, head)).collect();
    pairs.retain(|pair| pair.ending == chosen.ending);
    let can_dangle = ending_in(&grammar, pairs.iter().map(|pair| pair.head));
    let open_end = |body: &[Symbol]| {
        body.last()?.nonterminal().filter(|last| can_dangle.get(last.index()) == Some(&true))
    };
    let is_short = |head, body: &[Symbol]| pairs.iter().any(|pair| pair.head == head && pair.short == body);

    // The symbols that need a matched form.
    let mut todo: Vec<_> = pairs.iter().filter_map(|pair| open_end(&pair.short)).collect();
    let (mut matched, mut originals) = (FxHashMap::default(), Vec::new());
    while let Some(symbol) = todo.pop() {
        matched.entry(symbol).or_insert_with(|| {
            originals.push(symbol);
            todo.extend(
                grammar.bodies_of(symbol).filter(|body| !is_short(symbol, body)).filter_map(open_end),
            );
            mender.draft.fresh(Role::Part(symbol))
        });
    }
    let with_matched_inside = |head: Nonterminal, alternative: &Alternative| {
        let mut changed = alternative.clone();
        for pair in pairs.iter().filter(|pair| pair.head == head && pair.long() == alternative.body[..]) {
            if let Some(inner) = open_end(&pair.short) {
                changed.body[pair.short.len() - 1] = matched[&inner].into();
            }
        }
        changed
    };

    for &symbol in &originals {
        let mut rule = Vec::new();
        for alternative in mender.draft.rule(symbol).iter().filter(|it| !is_short(symbol, &it.body)) {
            let last = open_end(&alternative.body).map(|last| matched[&last]);
            rule.push(ending_with(with_matched_inside(symbol, alternative), last));
        }
        mender.draft.set(matched[&symbol], rule, Reason::Replaced)?;
        mender.purposes.push((matched[&symbol], Purpose::Matched));
    }
    let heads: FxHashSet<_> = pairs.iter().map(|pair| pair.head).collect();
    for head in grammar.nonterminals().filter(|head| heads.contains(head)) {
        let old = mender.draft.rule(head).to_vec();
        if originals != [head] {
            let rule = old.iter().map(|it| with_matched_inside(head, it)).collect();
            mender.draft.set(head, rule, Reason::Replaced)?;
            continue;
        }
        // With one symbol, the textbook also names the rest, so that no alternative is written twice.
        let unmatched = mender.draft.fresh(Role::Part(head));
        let mut rule = Vec::new();
        for alternative in old.iter().filter(|it| open_end(&it.body).is_some()) {
            let last = (!is_short(head, &alternative.body)).then_some(unmatched);
            rule.push(ending_with(with_matched_inside(head, alternative), last));
        }
        mender.draft.set(unmatched, rule, Reason::Replaced)?;
        mender.purposes.push((unmatched, Purpose::Unmatched));
        let units =
            [matched[&head], unmatched].map(|it| Alternative::new(smallvec![it.into()], Reason::Replaced));
        mender.draft.set(head, units.to_vec(), Reason::Replaced)?;
    }
    mender.made(Move::Nearest(chosen.clone()));
    Ok(())
}

fn ending_with(mut alternative: Alternative, last: Option<Nonterminal>) -> Alternative {
    if let (Some(new), Some(old)) = (last, alternative.body.last_mut()) {
        *old = new.into();
    }
    alternative
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mending::testing::assert_example;

    #[test]
    fn worked_example() {
        assert_example(include_str!("dangling.rs"), |mender| {
            let pairs = dangling_pairs(&mender.grammar, Nonterminal::new(0));
            match_nearest(mender, &pairs[0])
        });
    }
}

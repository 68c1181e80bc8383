//! Nonterminals that stand for one terminal each.

use rustc_hash::FxHashMap;
use smallvec::smallvec;

use crate::draft::{Alternative, Draft, Outcome};
use crate::{Reason, Role, Symbol, Terminal};

/// Replaces the terminals that `is_chosen` picks, given their position, in bodies of two or more symbols.
/// A symbol whose only alternative is the terminal is reused, unless it is the start symbol.
pub(crate) fn introduce(draft: &mut Draft, is_chosen: impl Fn(usize, Terminal) -> bool) -> Outcome {
    let mut stand_ins = FxHashMap::default();
    for head in draft.heads().rev().filter(|&head| !draft.is_root(head)) {
        if let [only] = draft.rule(head)
            && let [Symbol::Terminal(terminal)] = only.body[..]
        {
            stand_ins.insert(terminal, head);
        }
    }
    let chosen = |position: usize, symbol: Symbol| symbol.terminal().filter(|&t| is_chosen(position, t));
    let is_affected =
        |a: &Alternative| a.body.len() > 1 && a.body.iter().enumerate().any(|(i, &s)| chosen(i, s).is_some());
    for head in draft.heads() {
        if !draft.rule(head).iter().any(is_affected) {
            continue;
        }
        let mut rule = draft.rule(head).to_vec();
        for alternative in rule.iter_mut().filter(|alternative| is_affected(alternative)) {
            alternative.reason = Reason::StandIn;
            for (position, symbol) in alternative.body.iter_mut().enumerate() {
                let Some(terminal) = chosen(position, *symbol) else { continue };
                let stand_in = match stand_ins.get(&terminal) {
                    Some(&known) => known,
                    None => draft.define(
                        Role::StandIn(terminal),
                        vec![Alternative::new(smallvec![*symbol], Reason::StandIn)],
                    )?,
                };
                stand_ins.insert(terminal, stand_in);
                *symbol = stand_in.into();
            }
        }
        draft.set(head, rule, Reason::StandIn)?;
    }
    Ok(())
}

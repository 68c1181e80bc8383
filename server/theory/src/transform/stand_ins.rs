//! Nonterminals that stand for one terminal each.
//!
//! In a body of two or more symbols, a terminal `a` is replaced by a symbol whose only body is `a`. One that
//! the grammar has already is reused, unless it is a start symbol.
//!
//! ```text
//! S → a S b | c   │   S → A S Xb | c
//! A → a           │   A → a
//!                 │   Xb → b
//! ```
//!
//! Cost: linear. Source: Hopcroft, Motwani and Ullman (2006), section 7.1.5.

use rustc_hash::FxHashMap;
use smallvec::smallvec;

use crate::draft::{Alternative, Draft, Outcome};
use crate::{Nonterminal, Reason, Role, Symbol, Terminal};

/// Replaces the terminals that `is_chosen` picks, given their position in the body.
pub(crate) fn introduce(draft: &mut Draft, is_chosen: impl Fn(usize, Terminal) -> bool) -> Outcome {
    let mut stand_ins = StandIns::existing(draft);
    let is_affected = |alternative: &Alternative| {
        let mut terminals = alternative.body.iter().map(|symbol| symbol.terminal()).enumerate();
        alternative.body.len() > 1
            && terminals
                .any(|(position, terminal)| terminal.is_some_and(|terminal| is_chosen(position, terminal)))
    };
    for head in draft.heads() {
        if !draft.rule(head).iter().any(is_affected) {
            continue;
        }
        let mut rule = draft.rule(head).to_vec();
        for alternative in rule.iter_mut().filter(|alternative| is_affected(alternative)) {
            alternative.reason = Reason::StandIn;
            for (position, symbol) in alternative.body.iter_mut().enumerate() {
                if let Symbol::Terminal(terminal) = *symbol
                    && is_chosen(position, terminal)
                {
                    *symbol = stand_ins.get_or_define(draft, terminal)?.into();
                }
            }
        }
        draft.set(head, rule, Reason::StandIn)?;
    }
    Ok(())
}

struct StandIns(FxHashMap<Terminal, Nonterminal>);

impl StandIns {
    fn existing(draft: &Draft) -> Self {
        let mut stand_ins = FxHashMap::default();
        for head in draft.heads().filter(|&head| !draft.is_root(head)) {
            if let [only] = draft.rule(head)
                && let [Symbol::Terminal(terminal)] = only.body[..]
                && (only.weight == 1.0 || !draft.is_weighted())
            {
                stand_ins.entry(terminal).or_insert(head);
            }
        }
        Self(stand_ins)
    }

    fn get_or_define(&mut self, draft: &mut Draft, terminal: Terminal) -> Outcome<Nonterminal> {
        if let Some(&known) = self.0.get(&terminal) {
            return Ok(known);
        }
        let rule = vec![Alternative::new(smallvec![terminal.into()], Reason::StandIn)];
        let stand_in = draft.define(Role::StandIn(terminal), rule)?;
        self.0.insert(terminal, stand_in);
        Ok(stand_in)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("stand_ins.rs"));
        example.assert_rules_after(|draft| introduce(draft, |_, _| true));
    }
}

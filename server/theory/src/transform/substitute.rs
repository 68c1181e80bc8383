//! Replacing an occurrence of a nonterminal by its alternatives.
//!
//! `A → α B γ` becomes `A → α β γ` for each `B → β`. The rule of `B` stays. With the second symbol chosen:
//!
//! ```text
//! S → a B c | d   │   S → a b c | a b B c | d
//! B → b | b B     │   B → b | b B
//! ```
//!
//! Cost: linear in the result. Source: Hopcroft and Ullman (1979), lemma 4.3.

use crate::draft::{Alternative, Draft, Outcome, joined};
use crate::{Nonterminal, Reason};

/// Substitutes, in each alternative of `head`, the nonterminal at the position that `choose` gives.
/// Returns whether there was any.
pub(crate) fn once(
    draft: &mut Draft,
    head: Nonterminal,
    choose: impl Fn(&Alternative) -> Option<usize>,
) -> Outcome<bool> {
    let chosen = |alternative: &Alternative| {
        let position = choose(alternative)?;
        Some((position, alternative.body.get(position)?.nonterminal()?))
    };
    let Some((_, first)) = draft.rule(head).iter().find_map(chosen) else { return Ok(false) };
    let growth =
        draft.rule(head).iter().filter_map(chosen).map(|(_, symbol)| draft.rule(symbol).len() as u64);
    draft.reserve(growth.map(|count| count.saturating_sub(1)).sum(), 0)?;
    let (mut rule, mut symbols) = (Vec::new(), 0);
    let mut reason = Reason::Substituted(first);
    for alternative in draft.rule(head) {
        let Some((position, symbol)) = chosen(alternative) else {
            rule.push(alternative.clone());
            continue;
        };
        if symbol != first {
            reason = Reason::Replaced;
        }
        let (before, after) = (&alternative.body[..position], &alternative.body[position + 1..]);
        for inner in draft.rule(symbol) {
            let body = joined(&[before, &inner.body, after]);
            symbols += body.len() as u64;
            draft.reserve(0, symbols)?;
            rule.push(
                alternative
                    .derive(body, Reason::Substituted(symbol))
                    .weighing(alternative.weight * inner.weight),
            );
        }
    }
    draft.set(head, rule, reason)?;
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("substitute.rs"));
        let head = example.grammar.start();
        example.assert_rules_after(|draft| once(draft, head, |_| Some(1)).map(drop));
    }
}

//! Substituting a nonterminal everywhere.

use crate::draft::{Alternative, Draft, Outcome, joined};
use crate::{Grammar, Nonterminal, Reason, Symbol};

pub(super) fn inline(draft: &mut Draft, grammar: &Grammar, symbol: Nonterminal) -> Outcome {
    let inner = draft.rule(symbol).to_vec();
    let mut users: Vec<_> =
        grammar.uses_of(symbol).iter().map(|&production| grammar.head(production)).collect();
    users.sort_unstable();
    users.dedup();
    if users.contains(&symbol) {
        return Ok(());
    }
    for head in users {
        let (mut rule, mut symbols) = (Vec::new(), 0);
        for alternative in draft.rule(head) {
            let pieces: Vec<&[Symbol]> = alternative.body.split(|&other| other == symbol.into()).collect();
            let count = (inner.len() as u64).saturating_pow(pieces.len() as u32 - 1);
            draft.reserve(count.saturating_add(rule.len() as u64), 0)?;
            for choice in 0..count as usize {
                let variant = variant(alternative, &pieces, &inner, choice, symbol);
                symbols += variant.body.len() as u64;
                draft.reserve(0, symbols)?;
                rule.push(variant);
            }
        }
        draft.set(head, rule, Reason::Substituted(symbol))?;
    }
    if !draft.is_root(symbol) {
        draft.remove(symbol, |_| Some(Reason::Unreachable));
    }
    Ok(())
}

/// The digits of `choice` say which of the `inner` alternatives goes between each two pieces.
fn variant(
    of: &Alternative,
    pieces: &[&[Symbol]],
    inner: &[Alternative],
    mut choice: usize,
    symbol: Nonterminal,
) -> Alternative {
    let mut parts = Vec::new();
    for piece in pieces[1..].iter().rev() {
        parts.extend([piece, &inner[choice % inner.len()].body[..]]);
        choice /= inner.len();
    }
    parts.push(pieces[0]);
    parts.reverse();
    of.derive(joined(&parts), Reason::Substituted(symbol))
}

//! Flattening a list of lists.
//!
//! Nothing shows where one inner list ends, if both have the same separator or none. The outer list may as well
//! hold the inner one's items.
//!
//! ```text
//! A → A B | ε   │   A → A x | ε
//! B → B x | x   │
//! ```
//!
//! Cost: linear in the two rules.

use super::{Mender, Move};
use crate::draft::{Alternative, Outcome, joined};
use crate::{Grammar, Nonterminal, Reason, Symbol, unit_target};

struct List<'a> {
    item: &'a [Symbol],
    separator: &'a [Symbol],
    may_be_empty: bool,
    grows_at_its_end: bool,
}

/// For `A → A s α | α` and `A → A α | ε`, and their mirror images.
fn as_list(grammar: &Grammar, head: Nonterminal) -> Option<List<'_>> {
    let &[one, other] = grammar.productions_of(head) else { return None };
    let (mut base, mut round) = (grammar.body(one), grammar.body(other));
    if base.contains(&head.into()) {
        std::mem::swap(&mut base, &mut round);
    }
    let grows_at_its_end = round.first() == Some(&head.into());
    let added = if grows_at_its_end { &round[1..] } else { round.strip_suffix(&[head.into()])? };
    let (item, separator) = match (base, grows_at_its_end) {
        ([], _) => (added, base),
        (_, true) => (base, added.strip_suffix(base)?),
        (_, false) => (base, added.strip_prefix(base)?),
    };
    (!added.contains(&head.into())).then_some(List {
        item,
        separator,
        may_be_empty: base.is_empty(),
        grows_at_its_end,
    })
}

pub(super) fn flatten(mender: &mut Mender, head: Nonterminal) -> Outcome {
    let grammar = mender.grammar.clone();
    let Some(outer) = as_list(&grammar, head) else { return Ok(()) };
    let inner = unit_target(outer.item).and_then(|item| as_list(&grammar, item));
    let Some(inner) = inner.filter(|inner| inner.separator == outer.separator) else { return Ok(()) };
    let round = if outer.grows_at_its_end {
        joined(&[&[head.into()], outer.separator, inner.item])
    } else {
        joined(&[inner.item, outer.separator, &[head.into()]])
    };
    let base = joined(&[if outer.may_be_empty || inner.may_be_empty { &[] } else { inner.item }]);
    let flat = |old: &Alternative| {
        old.derive(
            if old.body.contains(&head.into()) { round.clone() } else { base.clone() },
            Reason::Repetition,
        )
    };
    let rule = mender.draft.rule(head).iter().map(flat).collect();
    mender.draft.set(head, rule, Reason::Replaced)?;
    mender.made(Move::FlattenList(head));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mending::testing::assert_example;

    #[test]
    fn worked_example() {
        assert_example(include_str!("nested_lists.rs"), |mender| flatten(mender, Nonterminal::new(0)));
    }
}

//! Turning a rule that recurses at one end into its first item and a repetition.
//!
//! The repetition is a new nonterminal `R → α R | ε`, which a format with operators writes as `( α )*`. Where
//! each way to go on starts with an item, that is written once in front, to give `x ( , x )*`:
//!
//! ```text
//! L → x , L | x   │   L → x L'
//!                 │   L' → , x L' | ε
//! ```
//!
//! Otherwise `A → A α | β` becomes `A → β ( α )*`, and `A → α A | β` becomes `A → ( α )* β`.
//!
//! Cost: linear in the rule. Source: Arden's rule (1961), and the identity `(x s)* x = x (s x)*`.

use crate::draft::{Alternative, Body, Draft, Outcome, joined};
use crate::{Declined, Grammar, Nonterminal, Options, Reason, Rewrite, Role, Symbol};

/// A rule as its rounds, without the recursion, and the bodies that end it.
struct List {
    is_left_recursive: bool,
    rounds: Vec<Body>,
    ends: Vec<Body>,
}

/// Whether `head` has itself in its bodies, and only ever first or only ever last.
pub fn is_list(grammar: &Grammar, head: Nonterminal) -> bool {
    as_list(grammar.bodies_of(head), head).is_some()
}

/// Changes nothing unless [`is_list`]. With `has_plus`, `x x*` becomes `R → x R | x`, to be written `x+`.
pub fn fold_list(
    grammar: &Grammar,
    head: Nonterminal,
    has_plus: bool,
    options: &Options,
) -> Result<Rewrite, Declined> {
    let mut draft = Draft::new(grammar, options);
    fold(&mut draft, head, has_plus)?;
    draft.finish()
}

fn as_list<'a>(bodies: impl Iterator<Item = &'a [Symbol]> + Clone, head: Nonterminal) -> Option<List> {
    let itself = [Symbol::from(head)];
    [true, false].into_iter().find_map(|is_left_recursive| {
        let mut list = List { is_left_recursive, rounds: Vec::new(), ends: Vec::new() };
        for body in bodies.clone() {
            match if is_left_recursive { body.strip_prefix(&itself) } else { body.strip_suffix(&itself) } {
                Some(round) => list.rounds.push(round.into()),
                None => list.ends.push(body.into()),
            }
        }
        let is_plain = |body: &Body| !body.contains(&itself[0]);
        let has_rounds =
            !list.rounds.is_empty() && list.rounds.iter().all(|round| !round.is_empty() && is_plain(round));
        (has_rounds && !list.ends.is_empty() && list.ends.iter().all(is_plain)).then_some(list)
    })
}

fn fold(draft: &mut Draft, head: Nonterminal, has_plus: bool) -> Outcome {
    let Some(mut list) = as_list(draft.rule(head).iter().map(|alternative| &alternative.body[..]), head)
    else {
        return Ok(());
    };
    let model = draft.rule(head)[0].clone();
    let new = |body: Body| Alternative::new(body, Reason::Repetition);
    let tail = draft.fresh(Role::Tail(head));
    let again = [Symbol::from(tail)];

    if has_plus && list.rounds == list.ends {
        let bodies = list.rounds.iter().map(|round| joined(&[round, &again])).chain(list.ends);
        draft.set(tail, bodies.map(new).collect(), Reason::Replaced)?;
        return draft.set(
            head,
            vec![model.derive(again[..].into(), Reason::BeginsRepetition)],
            Reason::Replaced,
        );
    }
    list.put_the_item_first();
    let bodies = list.rounds.iter().map(|round| joined(&[round, &again])).chain([Body::new()]);
    draft.set(tail, bodies.map(new).collect(), Reason::Replaced)?;
    let end: Body = match &list.ends[..] {
        [only] => only.clone(),
        _ => [draft.define(Role::Rest(head), list.ends.into_iter().map(new).collect())?.into()][..].into(),
    };
    let body = if list.is_left_recursive { joined(&[&end, &again]) } else { joined(&[&again, &end]) };
    draft.set(head, vec![model.derive(body, Reason::BeginsRepetition)], Reason::Replaced)
}

impl List {
    /// `( x s )* x` becomes `x ( s x )*`.
    fn put_the_item_first(&mut self) {
        if let [item] = &self.ends[..]
            && !self.is_left_recursive
            && self.rounds.iter().all(|round| round.starts_with(item))
        {
            self.rounds = self.rounds.iter().map(|round| joined(&[&round[item.len()..], item])).collect();
            self.is_left_recursive = true;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("fold_list.rs"));
        let head = example.nonterminal("L");
        example.assert_rules_after(|draft| fold(draft, head, true));
    }
}

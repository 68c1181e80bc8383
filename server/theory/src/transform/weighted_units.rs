//! The rules of a weighted grammar without their unit productions.
//!
//! `A → B [w]` becomes the bodies of `B`, each with w times its weight. On a cycle that is Gauss–Jordan
//! elimination: each member in turn loses its `A → A`, and is substituted into the others. Below, `A` comes back
//! to itself with 0.5 × 0.4 = 0.2, so its other bodies are divided by 0.8.
//!
//! ```text
//! A → B [0.5] | a [0.5]   │   A → a [0.625] | b [0.375]
//! B → A [0.4] | b [0.6]   │   B → a [0.25] | b [0.75]
//! ```
//!
//! Cost: the size of the result, times that of the longest cycle. Source: Stolcke (1995), section 4.5.

use crate::draft::{Alternative, Draft, Outcome};
use crate::graph::Graph;
use crate::rewrite::MOST_SYMBOLS;
use crate::{Declined, Nonterminal, Reason, unit_target};

/// The rule of each of `heads`, and of all that they reach by unit productions. Other rules are empty.
pub(crate) fn without_units(draft: &mut Draft, heads: &[Nonterminal]) -> Outcome<Vec<Vec<Alternative>>> {
    let units = Graph::of_units(&draft.grammar());
    let is_needed = reached_from(&units, heads, draft.nonterminal_count());
    let mut elimination = Elimination { rules: vec![Vec::new(); draft.nonterminal_count()], copies: 0 };
    let components = units.components();
    for members in components.iter().filter(|members| is_needed[members[0]]) {
        for &head in members {
            elimination.rules[head] = draft.rule(head).to_vec();
            elimination.substitute(draft, head, |target| components.of(target) != components.of(head))?;
        }
        for &pivot in members {
            for &head in members.iter().filter(|&&head| head != pivot) {
                elimination.substitute(draft, head, |target| target == pivot)?;
            }
        }
    }
    Ok(elimination.rules)
}

fn reached_from(units: &Graph, heads: &[Nonterminal], count: usize) -> Vec<bool> {
    let (mut is_reached, mut todo) = (vec![false; count], heads.to_vec());
    while let Some(symbol) = todo.pop() {
        if !is_reached[symbol] {
            is_reached[symbol] = true;
            todo.extend(units.successors(symbol));
        }
    }
    is_reached
}

struct Elimination {
    rules: Vec<Vec<Alternative>>,
    copies: usize,
}

impl Elimination {
    fn substitute(
        &mut self,
        draft: &mut Draft,
        head: Nonterminal,
        is_chosen: impl Fn(Nonterminal) -> bool,
    ) -> Outcome {
        let mut rule = Vec::new();
        for alternative in std::mem::take(&mut self.rules[head]) {
            self.copies += 1;
            match unit_target(&alternative.body).filter(|&target| is_chosen(target)) {
                Some(target) => {
                    self.copies += self.rules[target].len();
                    rule.extend(through_unit(&alternative, target, &self.rules[target]));
                }
                None => rule.push(alternative),
            }
            if self.copies > MOST_SYMBOLS {
                return Err(Declined::TooManyProductions(self.copies as u64));
            }
        }
        draft.tidy(head, &mut rule);
        self.rules[head] = rule;
        draft.check_limits()
    }
}

/// What takes the place of the unit production `unit`, whose body is `target`.
pub(crate) fn through_unit<'a>(
    unit: &'a Alternative,
    target: Nonterminal,
    rule_of_target: &'a [Alternative],
) -> impl Iterator<Item = Alternative> + 'a {
    rule_of_target.iter().map(move |inner| {
        unit.derive(inner.body.clone(), Reason::ThroughUnit(target)).weighing(unit.weight * inner.weight)
    })
}

#[cfg(test)]
mod tests {
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        Example::in_comment_of(include_str!("weighted_units.rs"))
            .assert_rules_after(crate::transform::units::remove);
    }
}

//! Checking a proof by induction. It trusts nothing of the search.
//!
//! Suppose that a goal of the proof is false, and take a shortest sentence that shows any to be. Its step hands that
//! sentence, or a shorter one, on to a premise. A shorter one there is not, and the same one cannot be handed on for
//! ever, since those premises form no cycle.

use rustc_hash::FxHashMap;

use super::{Goal, Proof, Step};
use crate::graph::Graph;
use crate::{Grammar, Symbol};

pub(super) struct Premise {
    pub(super) goal: Goal,
    /// It is about a proper part of the sentence.
    pub(super) is_shorter: bool,
}

/// What `goal` follows from by `step`. None if the step does not fit it. No symbol of the grammar may be nullable.
pub(super) fn premises(grammar: &Grammar, goal: &Goal, step: &Step) -> Option<Vec<Premise>> {
    let Goal { form, target } = goal;
    let about_a_part = |part: &[Symbol], target| Premise {
        goal: Goal { form: part.to_vec(), target },
        is_shorter: part.len() < form.len(),
    };
    let with_replaced = |start: usize, end: usize, new: &[Symbol]| Premise {
        goal: Goal { form: [&form[..start], new, &form[end..]].concat(), target: *target },
        is_shorter: false,
    };
    match step {
        Step::Same => (form[..] == [(*target).into()]).then(Vec::new),
        Step::Split(production, ends) => {
            let body = grammar.body(*production);
            if grammar.head(*production) != *target
                || ends.len() != body.len()
                || ends.last() != Some(&form.len())
            {
                return None;
            }
            let (mut found, mut start) = (Vec::new(), 0);
            for (&symbol, &end) in body.iter().zip(ends) {
                let piece = form.get(start..end)?;
                if piece != [symbol] {
                    found.push(about_a_part(piece, symbol.nonterminal()?));
                }
                start = end;
            }
            Some(found)
        }
        Step::Generalise(part, cover) => Some(vec![
            about_a_part(form.get(part.clone())?, *cover),
            with_replaced(part.start, part.end, &[(*cover).into()]),
        ]),
        Step::Cases(position) => {
            let bodies = grammar.bodies_of(form.get(*position)?.nonterminal()?);
            Some(bodies.map(|body| with_replaced(*position, position + 1, body)).collect())
        }
    }
}

pub(super) fn proves(grammar: &Grammar, proof: &Proof, goals: &[Goal]) -> bool {
    let numbers: FxHashMap<&Goal, usize> =
        proof.keys().enumerate().map(|(number, goal)| (goal, number)).collect();
    let mut of_the_same_sentence = Vec::new();
    for (goal, step) in proof {
        let Some(premises) = premises(grammar, goal, step) else { return false };
        for premise in premises {
            let Some(&number) = numbers.get(&premise.goal) else { return false };
            if !premise.is_shorter {
                of_the_same_sentence.push((numbers[goal], number));
            }
        }
    }
    let has_a_cycle = of_the_same_sentence.iter().any(|(from, to)| from == to)
        || Graph::new(proof.len(), of_the_same_sentence.into_iter()).components().count() < proof.len();
    !has_a_cycle && goals.iter().all(|goal| proof.contains_key(goal))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{GrammarBuilder, Nonterminal, Terminal};

    #[test]
    fn a_goal_may_not_rest_on_itself_for_the_same_sentence() {
        let ([one, other], [a, b]) = ([0, 1].map(Nonterminal::new), [0, 1].map(Terminal::new));
        let mut builder = GrammarBuilder::with_capacity(2, 2);
        builder.push(one, [a.into()]);
        builder.push(other, [b.into()]);
        let false_goal = Goal { form: vec![one.into()], target: other };
        let proof = Proof::from_iter([
            (false_goal.clone(), Step::Generalise(0..1, other)),
            (Goal { form: vec![other.into()], target: other }, Step::Same),
        ]);
        assert!(!proves(&builder.finish(one, 2, 2), &proof, &[false_goal]));
    }
}

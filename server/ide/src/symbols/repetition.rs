//! The productions that an operator stands for. Repetition is right recursion:
//!
//! ```text
//! ( a | b )    H → a | b
//! a?           H → a | ε
//! a*           H → a H | ε
//! a+           H → a H | a
//! a{2,5}       H → a R          where R is a helper for the remainder, a{1,4}
//! a{0,5}       H → a R | ε
//! ```

use grammar_syntax::Times;
use grammar_theory::{Nonterminal, Symbol};

/// What one production of a helper is made of.
#[derive(Clone, Copy)]
pub(crate) struct Recipe {
    /// The index of a branch, or none for ε.
    pub(crate) branch: Option<usize>,
    /// The helper itself, or that of its remainder, comes after the branch.
    pub(crate) goes_on: bool,
}

/// The count that needs a helper of its own once the operand has been taken.
pub(crate) fn remainder(times: Times) -> Option<Times> {
    if matches!(times, Times::STAR | Times::PLUS) { None } else { times.after_one() }
}

/// The productions of a helper. The first ones are the branches in order, unless the count is zero.
pub(crate) fn recipes(times: Times, branches: usize) -> impl Iterator<Item = Recipe> {
    let each =
        |count: usize, goes_on: bool| (0..count).map(move |branch| Recipe { branch: Some(branch), goes_on });
    let taken = each(if times.most == Some(0) { 0 } else { branches }, times.after_one().is_some());
    let last = each(if times == Times::PLUS { branches } else { 0 }, false);
    let skipped = (times.least == 0).then_some(Recipe { branch: None, goes_on: false });
    taken.chain(last).chain(skipped)
}

/// `next` is the helper itself, or that of its remainder.
pub(crate) fn bodies_for(times: Times, branches: &[Vec<Symbol>], next: Nonterminal) -> Vec<Vec<Symbol>> {
    let body = |recipe: Recipe| {
        let mut body = recipe.branch.map_or(Vec::new(), |branch| branches[branch].clone());
        if recipe.goes_on {
            body.push(next.into());
        }
        body
    };
    recipes(times, branches.len()).map(body).collect()
}

/// The reverse of [`bodies_for`]: the branches that give just these bodies, in any order.
pub(crate) fn branches_of(times: Times, bodies: &[&[Symbol]], next: Nonterminal) -> Option<Vec<Vec<Symbol>>> {
    let branch_of = |body: &[Symbol]| match times.after_one() {
        Some(_) => body.strip_suffix(&[next.into()]).map(<[Symbol]>::to_vec),
        None => (times == Times::ONCE || !body.is_empty()).then(|| body.to_vec()),
    };
    let branches: Vec<_> = bodies.iter().copied().filter_map(branch_of).collect();
    let (mut made, mut given) = (bodies_for(times, &branches, next), bodies.to_vec());
    made.sort_unstable();
    made.dedup();
    given.sort_unstable();
    given.dedup();
    (made == given && !branches.is_empty()).then_some(branches)
}

#[cfg(test)]
mod tests {
    use grammar_theory::Terminal;

    use super::*;

    #[test]
    fn the_bodies_of_each_operator_give_its_branches_back_and_fit_no_other() {
        let (a, next) = (Symbol::from(Terminal::new(0)), Nonterminal::new(0));
        let all = [Times::OPTION, Times::STAR, Times::PLUS, Times::new(2, Some(5))];
        let expected: [&[&[Symbol]]; 4] =
            [&[&[a], &[]], &[&[a, next.into()], &[]], &[&[a, next.into()], &[a]], &[&[a, next.into()]]];
        for (times, bodies) in all.into_iter().zip(expected) {
            assert_eq!(bodies_for(times, &[vec![a]], next), bodies);
            assert_eq!(branches_of(times, bodies, next), Some(vec![vec![a]]));
        }
        assert_eq!(branches_of(Times::PLUS, expected[1], next), None);
    }
}

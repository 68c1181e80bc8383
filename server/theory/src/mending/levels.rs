//! A nonterminal for each level of precedence.
//!
//! An *operator* is a body that begins or ends with its own head. Two of them compete where one ends and the other
//! begins with the same operand, and the order says which gets it. So an operand may not have, along its edge, an
//! operator that should have lost. Each such set of barred operators is a *context*, and becomes a nonterminal.
//! The tree that an operator-precedence parser builds breaks no bar, so each sentence keeps a tree.
//!
//! ```text
//! E → E + E | E * E | ( E ) | n   │   E → E + E₁ | E₁
//!                                 │   E₁ → E₁ * E₂ | E₂
//!                                 │   E₂ → ( E ) | n
//! ```
//!
//! Cost: the rule's size for each pair of levels. Source: Aasa (1995), "Precedences in specifications and
//! implementations of programming languages".

use std::cmp::{Ordering, Reverse};

use rustc_hash::FxHashMap;
use smallvec::smallvec;

use super::{Mender, Move, Order, Purpose};
use crate::draft::{Alternative, Draft, Outcome};
use crate::{Associativity, Grammar, Level, Nonterminal, Reason, Role, Symbol};

const MOST_OPERATORS: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    Infix,
    Prefix,
    Postfix,
}

impl Shape {
    /// None if the body is no operator.
    pub fn of(head: Nonterminal, body: &[Symbol]) -> Option<Self> {
        let [first, .., last] = *body else { return None };
        match (first == head.into(), last == head.into()) {
            (true, true) => Some(Shape::Infix),
            (false, true) => Some(Shape::Prefix),
            (true, false) => Some(Shape::Postfix),
            (false, false) => None,
        }
    }

    pub fn has_left_operand(self) -> bool {
        self != Shape::Prefix
    }

    pub fn has_right_operand(self) -> bool {
        self != Shape::Postfix
    }
}

pub(super) fn compete<'a>(head: Nonterminal, bodies: impl Iterator<Item = &'a [Symbol]> + Clone) -> bool {
    let mut shapes = bodies.filter_map(|body| Shape::of(head, body));
    shapes.clone().any(Shape::has_left_operand) && shapes.any(Shape::has_right_operand)
}

/// The operators of `head`. There are none unless two of them compete, or one with itself.
pub fn competing_operators(grammar: &Grammar, head: Nonterminal) -> Vec<Vec<Symbol>> {
    if !compete(head, grammar.bodies_of(head)) {
        return Vec::new();
    }
    grammar.bodies_of(head).filter(|body| Shape::of(head, body).is_some()).map(<[Symbol]>::to_vec).collect()
}

struct Operator {
    /// Its place in the rule.
    alternative: usize,
    shape: Shape,
    level: Level,
}

/// Which of two operators gets the operand between them. None if that is left open.
fn first_wins(first: Level, second: Level) -> Option<bool> {
    match (first.rank.cmp(&second.rank), first.associativity) {
        (Ordering::Greater, _) | (Ordering::Equal, Associativity::Left) => Some(true),
        (Ordering::Less, _) | (Ordering::Equal, Associativity::Right) => Some(false),
        (Ordering::Equal, _) => None,
    }
}

/// A bit for each operator that is barred from an edge.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Context {
    on_the_left: u128,
    on_the_right: u128,
}

/// An operator in a context, with the numbers of the contexts of its operands.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Entry {
    alternative: usize,
    left: Option<usize>,
    right: Option<usize>,
}

pub(super) fn layer(mender: &mut Mender, head: Nonterminal, order: Order) -> Outcome {
    let (bodies, rule) = (competing_operators(&mender.grammar, head), mender.draft.rule(head).to_vec());
    if bodies.is_empty() || bodies.len() > MOST_OPERATORS || bodies.len() == rule.len() {
        return Ok(());
    }
    let shapes = rule.iter().enumerate().filter_map(|(index, it)| Some((index, Shape::of(head, &it.body)?)));
    let operators: Vec<_> = shapes
        .zip(order(head, &bodies))
        .map(|((alternative, shape), level)| Operator { alternative, shape, level })
        .collect();
    let layers = merge_equal(&contexts(&operators, &mender.draft)?);
    write(mender, head, &rule, &layers)?;
    mender.made(Move::Levels(head, bodies));
    Ok(())
}

/// What each context allows, from the one that bars nothing.
fn contexts(operators: &[Operator], draft: &Draft) -> Outcome<Vec<Vec<Entry>>> {
    let those = |is_barred: &dyn Fn(&Operator) -> bool| {
        operators
            .iter()
            .enumerate()
            .filter(|(_, it)| is_barred(it))
            .fold(0, |bits, (bit, _)| bits | 1u128 << bit)
    };
    let (mut found, mut numbers) =
        (vec![Context::default()], FxHashMap::from_iter([(Context::default(), 0)]));
    let mut rules = Vec::new();
    while let Some(&context) = found.get(rules.len()) {
        draft.reserve((found.len() * operators.len()) as u64, 0)?;
        let mut number_of = |inner: Context| {
            *numbers.entry(inner).or_insert_with(|| {
                found.push(inner);
                found.len() - 1
            })
        };
        let mut entries = Vec::new();
        for (bit, &Operator { alternative, shape, level }) in operators.iter().enumerate() {
            if (context.on_the_left | context.on_the_right) >> bit & 1 == 1 {
                continue;
            }
            let on_the_right =
                those(&|it| it.shape.has_right_operand() && first_wins(it.level, level) == Some(false));
            let on_the_left =
                those(&|it| it.shape.has_left_operand() && first_wins(level, it.level) == Some(true));
            let left = shape.has_left_operand().then(|| number_of(Context { on_the_right, ..context }));
            let right = shape.has_right_operand().then(|| number_of(Context { on_the_left, ..context }));
            entries.push(Entry { alternative, left, right });
        }
        rules.push(entries);
    }
    Ok(rules)
}

/// Contexts that allow the same trees become one *layer*, as the states of an automaton do when it is minimised.
/// The more a layer allows, the earlier it comes.
fn merge_equal(rules: &[Vec<Entry>]) -> Vec<Vec<Entry>> {
    let renumbered = |rule: &[Entry], classes: &[usize]| -> Vec<Entry> {
        let class = |context: Option<usize>| context.map(|it| classes[it]);
        rule.iter().map(|&it| Entry { left: class(it.left), right: class(it.right), ..it }).collect()
    };
    let mut largest_first: Vec<usize> = (0..rules.len()).collect();
    largest_first.sort_by_key(|&context| Reverse(rules[context].len()));
    let mut classes = vec![0; rules.len()];
    loop {
        let (mut layers, mut numbers, mut refined) = (Vec::new(), FxHashMap::default(), classes.clone());
        for &context in &largest_first {
            refined[context] =
                *numbers.entry(renumbered(&rules[context], &classes)).or_insert_with_key(|rule| {
                    layers.push(rule.clone());
                    layers.len() - 1
                });
        }
        if refined == classes {
            return layers;
        }
        classes = refined;
    }
}

/// A layer that allows all that a later one does has a unit production to it, in the place of those alternatives.
fn write(mender: &mut Mender, head: Nonterminal, rule: &[Alternative], layers: &[Vec<Entry>]) -> Outcome {
    let atoms: Vec<_> = rule.iter().filter(|it| Shape::of(head, &it.body).is_none()).cloned().collect();
    let mut symbols: Vec<Symbol> = vec![head.into()];
    let mut written = vec![(0, head)];
    for (number, layer) in layers.iter().enumerate().skip(1) {
        if let [only] = &atoms[..]
            && layer.is_empty()
            && only.body.len() == 1
        {
            symbols.push(only.body[0]);
        } else {
            let fresh = mender.draft.fresh(Role::Part(head));
            symbols.push(fresh.into());
            written.push((number, fresh));
        }
    }
    mender.purposes.extend(written[1..].iter().map(|&(_, it)| (it, Purpose::Level(written.len() - 1))));
    for (number, symbol) in written {
        let layer = &layers[number];
        let next =
            (number + 1..layers.len()).find(|&it| layers[it].iter().all(|entry| layer.contains(entry)));
        let mut alternatives = Vec::new();
        for entry in layer.iter().filter(|entry| next.is_none_or(|next| !layers[next].contains(entry))) {
            let mut alternative = rule[entry.alternative].clone();
            let last = alternative.body.len() - 1;
            for (position, operand) in [(0, entry.left), (last, entry.right)] {
                if let Some(operand) = operand {
                    alternative.body[position] = symbols[operand];
                }
            }
            alternatives.push(alternative);
        }
        match next {
            Some(next) => alternatives.push(Alternative::new(smallvec![symbols[next]], Reason::Replaced)),
            None => alternatives.extend(atoms.iter().cloned()),
        }
        mender.draft.set(symbol, alternatives, Reason::Replaced)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mending::testing::{as_written, assert_example};

    #[test]
    fn worked_example() {
        assert_example(include_str!("levels.rs"), |mender| layer(mender, Nonterminal::new(0), &as_written));
    }
}

//! A regular expression for a grammar in which no symbol embeds itself.
//!
//! Symbols that use each other then do so only last, or only first. They are solved for one at a time, by Arden's rule:
//! `A → α A | β` gives `A = α* β`.
//!
//! ```text
//! S → a T | c   │   (ab)*c
//! T → b S       │
//! ```
//!
//! Cost: the expression can be exponentially long, so its size is limited. Source: Arden (1961).

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::analysis::growth::Growth;
use crate::{Grammar, Nonterminal, Symbol, Terminal};

pub const LARGEST_EXPRESSION: usize = 10_000;
const DEEPEST: usize = 200;
const LARGEST_GROUP: usize = 300;

#[derive(Debug, PartialEq, Eq)]
enum Shape {
    Letter(Terminal),
    /// With no parts, it is ε.
    Row(Vec<Expression>),
    /// With no branches, it is the empty language.
    Choice(Vec<Expression>),
    Star(Expression),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Expression {
    size: usize,
    depth: usize,
    shape: Rc<Shape>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoExpression {
    EmbedsItself(Nonterminal),
    TooLarge,
}

type Made = Result<Expression, NoExpression>;

impl Expression {
    fn new(shape: Shape) -> Made {
        let parts = match &shape {
            Shape::Letter(_) => &[][..],
            Shape::Row(parts) | Shape::Choice(parts) if parts.len() == 1 => return Ok(parts[0].clone()),
            Shape::Row(parts) | Shape::Choice(parts) => parts,
            Shape::Star(inner) => std::slice::from_ref(inner),
        };
        let size = 1 + parts.iter().map(|part| part.size).sum::<usize>();
        let depth = 1 + parts.iter().map(|part| part.depth).max().unwrap_or(0);
        if size > LARGEST_EXPRESSION || depth > DEEPEST {
            Err(NoExpression::TooLarge)
        } else {
            Ok(Self { size, depth, shape: shape.into() })
        }
    }

    fn row(parts: impl IntoIterator<Item = Expression>) -> Made {
        let opened =
            |part: Expression| if let Shape::Row(inner) = &*part.shape { inner.clone() } else { vec![part] };
        Self::new(Shape::Row(parts.into_iter().flat_map(opened).collect()))
    }

    fn or(self, other: Expression) -> Made {
        let opened = |part: Expression| {
            if let Shape::Choice(inner) = &*part.shape { inner.clone() } else { vec![part] }
        };
        let (mut branches, mut more) = (opened(self), opened(other));
        more.retain(|branch| !branches.contains(branch));
        branches.extend(more);
        Self::new(Shape::Choice(branches))
    }

    fn star(self) -> Made {
        match &*self.shape {
            Shape::Star(_) => Ok(self),
            Shape::Row(parts) if parts.is_empty() => Ok(self),
            _ => Self::new(Shape::Star(self)),
        }
    }

    /// With `|`, `*`, brackets and `ε`. `joint` goes between the parts of a row.
    pub fn written(&self, letter: &dyn Fn(Terminal) -> String, joint: &str) -> String {
        let inside = |part: &Expression, is_under_a_star: bool| match &*part.shape {
            Shape::Choice(_) => format!("({})", part.written(letter, joint)),
            Shape::Row(_) if is_under_a_star => format!("({})", part.written(letter, joint)),
            _ => part.written(letter, joint),
        };
        match &*self.shape {
            Shape::Letter(terminal) => letter(*terminal),
            Shape::Row(parts) if parts.is_empty() => "ε".to_owned(),
            Shape::Row(parts) => parts.iter().map(|part| inside(part, false)).collect::<Vec<_>>().join(joint),
            Shape::Choice(branches) if branches.is_empty() => "∅".to_owned(),
            Shape::Choice(branches) => branches
                .iter()
                .map(|it| it.written(letter, joint))
                .collect::<Vec<_>>()
                .join(&format!("{joint}|{joint}")),
            Shape::Star(inner) => inside(inner, true) + "*",
        }
    }
}

/// What stands beside each symbol of the group in a rule. Under `None` is what has no such symbol.
type Equation = BTreeMap<Option<Nonterminal>, Expression>;

fn add(equation: &mut Equation, symbol: Option<Nonterminal>, beside: Expression) -> Result<(), NoExpression> {
    let whole = match equation.remove(&symbol) {
        Some(known) => known.or(beside)?,
        None => beside,
    };
    equation.insert(symbol, whole);
    Ok(())
}

/// `grammar` has one start symbol.
pub fn expression(grammar: &Grammar) -> Made {
    let growth = Growth::new(grammar);
    let grows_on = |group: &[Nonterminal], side: usize| {
        group.iter().find(|&&head| growth.recursions(head).any(|(_, sides)| sides[side])).copied()
    };
    if let Some(symbol) = growth.groups.iter().find_map(|group| grows_on(group, 0).and(grows_on(group, 1))) {
        return Err(NoExpression::EmbedsItself(symbol));
    }
    let mut solved: Vec<Option<Expression>> = vec![None; grammar.nonterminal_count()];
    for group in growth.groups.iter() {
        if group.len() > LARGEST_GROUP {
            return Err(NoExpression::TooLarge);
        }
        let mut group = group.to_vec();
        group.sort_by_key(|&head| (head == grammar.start(), std::cmp::Reverse(head)));
        let mut equations = Vec::new();
        for &head in &group {
            let mut equation = Equation::new();
            for &production in grammar.productions_of(head).iter().filter(|&&it| growth.useful[it]) {
                let symbols =
                    grammar.body(production).iter().copied().filter(|&symbol| growth.has_letters(symbol));
                let own =
                    symbols.clone().filter_map(Symbol::nonterminal).find(|symbol| group.contains(symbol));
                let parts = symbols.filter_map(|symbol| match symbol {
                    Symbol::Terminal(terminal) => Expression::new(Shape::Letter(terminal)).ok(),
                    Symbol::Nonterminal(used) => solved[used].clone(),
                });
                add(&mut equation, own, Expression::row(parts)?)?;
            }
            equations.push(equation);
        }
        solve(&group, &mut equations, grows_on(&group, 1).is_some())?;
        for (&head, mut equation) in group.iter().zip(equations) {
            solved[head] = equation.remove(&None);
        }
    }
    solved[grammar.start()].take().map_or_else(|| Expression::new(Shape::Choice(Vec::new())), Ok)
}

/// Takes each symbol of the group out of all equations, in turn.
fn solve(
    group: &[Nonterminal],
    equations: &mut [Equation],
    is_left_linear: bool,
) -> Result<(), NoExpression> {
    let around = |outer: &Expression, inner: &Expression| {
        Expression::row(if is_left_linear {
            [inner.clone(), outer.clone()]
        } else {
            [outer.clone(), inner.clone()]
        })
    };
    for (index, &symbol) in group.iter().enumerate() {
        if let Some(round) = equations[index].remove(&Some(symbol)) {
            let rounds = round.star()?;
            for beside in equations[index].values_mut() {
                *beside = around(&rounds, beside)?;
            }
        }
        let solution = equations[index].clone();
        for equation in equations.iter_mut() {
            let Some(outer) = equation.remove(&Some(symbol)) else { continue };
            for (&other, inner) in &solution {
                add(equation, other, around(&outer, inner)?)?;
            }
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("expression.rs"));
        example.assert_result([expression(&example.grammar)
            .unwrap()
            .written(&|it| example.name(it).to_owned(), "")]);
    }
}

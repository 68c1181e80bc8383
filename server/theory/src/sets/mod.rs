//! Languages in set notation, such as `{ aⁿ w : |w| ≤ n }`. They need not be context-free.
//!
//! A *quantity* is a number variable, or the count of one letter in a word variable. Terms are linear in them.

mod as_grammar;
mod walk;

pub(crate) use self::as_grammar::as_grammar;
use crate::Terminal;

/// The sentences that the pattern gives, for all values of the variables that meet the condition.
///
/// Each word variable is in the pattern. Each number variable is in an exponent that subtracts no variable, or else in
/// none, and then shares no atom with another such variable.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Set {
    pub pattern: Vec<Item>,
    pub quantities: usize,
    pub words: Vec<WordVariable>,
    pub condition: Condition,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Item {
    /// A word that is not empty, so many times. A value for which the exponent is negative gives no sentence.
    Power(Vec<Terminal>, Term),
    /// The index of a word variable, and whether it is reversed.
    Word(usize, bool),
}

/// Its letters, each with the quantity that counts it.
pub type WordVariable = Vec<(Terminal, usize)>;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    pub constant: i64,
    /// For the first quantities. The others have 0.
    pub factors: Vec<i64>,
}

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Condition {
    pub atoms: Vec<Atom>,
    pub formula: Formula,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Atom {
    pub term: Term,
    pub test: Test,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Test {
    Zero,
    Negative,
    MultipleOf(i64),
    /// This word variable is its own mirror image. The term is left aside.
    Palindrome(usize),
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Formula {
    Atom(usize),
    Not(Box<Formula>),
    All(Vec<Formula>),
    Any(Vec<Formula>),
}

impl Default for Formula {
    fn default() -> Self {
        Formula::All(Vec::new())
    }
}

impl Formula {
    pub fn negated(self) -> Self {
        Formula::Not(Box::new(self))
    }

    pub(crate) fn holds(&self, atom_holds: &impl Fn(usize) -> bool) -> bool {
        match self {
            Formula::Atom(index) => atom_holds(*index),
            Formula::Not(inner) => !inner.holds(atom_holds),
            Formula::All(parts) => parts.iter().all(|part| part.holds(atom_holds)),
            Formula::Any(parts) => parts.iter().any(|part| part.holds(atom_holds)),
        }
    }
}

impl Condition {
    /// Adds an atom, which the formula does not use yet.
    pub fn atom(&mut self, term: Term, test: Test) -> Formula {
        self.atoms.push(Atom { term, test });
        Formula::Atom(self.atoms.len() - 1)
    }

    pub fn require(&mut self, more: Formula) {
        match &mut self.formula {
            Formula::All(parts) => parts.push(more),
            other => *other = Formula::All(vec![other.clone(), more]),
        }
    }
}

impl Test {
    /// For a palindrome, `value` is 0 if it is one.
    pub(crate) fn passes(self, value: i64) -> bool {
        match self {
            Test::Zero | Test::Palindrome(_) => value == 0,
            Test::Negative => value < 0,
            Test::MultipleOf(modulus) => value.rem_euclid(modulus) == 0,
        }
    }
}

impl Term {
    pub fn constant(constant: i64) -> Self {
        Self { constant, factors: Vec::new() }
    }

    pub fn quantity(index: usize) -> Self {
        Self { constant: 0, factors: (0..=index).map(|at| i64::from(at == index)).collect() }
    }

    /// `self + times × other`
    pub fn plus(&self, times: i64, other: &Term) -> Self {
        let sum = |own: i64, others: i64| own.saturating_add(times.saturating_mul(others));
        let factors =
            (0..self.factors.len().max(other.factors.len())).map(|at| sum(self.factor(at), other.factor(at)));
        Self { constant: sum(self.constant, other.constant), factors: factors.collect() }
    }

    pub fn factor(&self, quantity: usize) -> i64 {
        self.factors.get(quantity).copied().unwrap_or(0)
    }

    /// The quantities that it depends on.
    pub fn quantities(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.factors.len()).filter(|&quantity| self.factors[quantity] != 0)
    }

    /// A quantity without a value counts as 0.
    fn value(&self, values: &[Option<i64>]) -> i64 {
        self.constant
            + self.factors.iter().zip(values).map(|(factor, value)| factor * value.unwrap_or(0)).sum::<i64>()
    }
}

impl Set {
    fn exponents(&self) -> impl Iterator<Item = &Term> {
        self.pattern.iter().filter_map(|item| match item {
            Item::Power(_, exponent) => Some(exponent),
            Item::Word(..) => None,
        })
    }

    /// The number variables that only the condition has, as `k` in `{ aⁿ : n = 2k }`.
    pub fn hidden_numbers(&self) -> Vec<usize> {
        let is_a_count = |quantity: usize| self.words.iter().flatten().any(|&(_, count)| count == quantity);
        let is_in_the_pattern =
            |quantity: usize| self.exponents().any(|exponent| exponent.factor(quantity) != 0);
        (0..self.quantities)
            .filter(|&quantity| !is_a_count(quantity) && !is_in_the_pattern(quantity))
            .collect()
    }
}

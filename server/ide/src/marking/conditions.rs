//! The meaning of a set's conditions, and of the terms in them.

use grammar_syntax::internal::{Expression, Node, Operator, SetError};
use grammar_theory::internal::{Formula, Term, Test};

use super::patterns::{Lowered, Lowering};

const LARGEST_FACTOR: u64 = 100_000;
const LARGEST_MODULUS: i64 = 100;

impl Lowering<'_> {
    /// A condition that must hold, and so may say what a variable ranges over.
    pub(super) fn required(&mut self, condition: &Expression) -> Lowered<Formula> {
        match &condition.node {
            Node::Binary(one, Operator::And, other) => {
                Ok(Formula::All(vec![self.required(one)?, self.required(other)?]))
            }
            Node::Binary(subject, Operator::In, range) => match (&subject.node, &range.node) {
                (Node::Name(_), Node::Alphabet(..) | Node::Name('N' | 'ℕ')) => Ok(Formula::default()),
                _ => Err(SetError::new(
                    condition.span,
                    "a variable ranges over `N`, or over words such as `{a,b}*`",
                )),
            },
            _ => self.formula(condition),
        }
    }

    fn formula(&mut self, condition: &Expression) -> Lowered<Formula> {
        use Operator::*;
        Ok(match &condition.node {
            Node::Not(inner) => self.formula(inner)?.negated(),
            Node::Binary(one, And, other) => Formula::All(vec![self.formula(one)?, self.formula(other)?]),
            Node::Binary(one, Or, other) => Formula::Any(vec![self.formula(one)?, self.formula(other)?]),
            Node::Parity(number, remainder) => {
                let term = self.term(number)?;
                self.has_remainder(&term, 2, *remainder)
            }
            Node::Binary(one, relation @ (Equal | Unequal | Less | AtMost | Greater | AtLeast), other) => {
                match (&one.node, &other.node) {
                    (Node::Name(word), Node::Reversed(same)) | (Node::Reversed(word), Node::Name(same))
                        if word == same =>
                    {
                        let (Some(word), Equal | Unequal) = (self.word_called(*word), relation) else {
                            return Err(SetError::new(
                                condition.span,
                                "a word variable can only be equal to its reverse, or not",
                            ));
                        };
                        let is_a_palindrome =
                            self.set.condition.atom(Term::default(), Test::Palindrome(word));
                        if *relation == Equal { is_a_palindrome } else { is_a_palindrome.negated() }
                    }
                    _ => self.comparison(one, *relation, other)?,
                }
            }
            _ => return Err(SetError::new(condition.span, "this is no condition that can stand here")),
        })
    }

    /// A side with `mod` has one case for each remainder.
    fn comparison(&mut self, one: &Expression, relation: Operator, other: &Expression) -> Lowered<Formula> {
        let (lefts, rights) = (self.cases(one)?, self.cases(other)?);
        let mut cases = Vec::new();
        for ((if_left, left), (if_right, right)) in
            lefts.iter().flat_map(|left| rights.iter().map(move |right| (left, right)))
        {
            let (excess, lack) = (left.plus(-1, right), right.plus(-1, left));
            let (term, test, is_negated) = match relation {
                Operator::Equal | Operator::Unequal => (excess, Test::Zero, relation == Operator::Unequal),
                Operator::Less | Operator::AtLeast => (excess, Test::Negative, relation == Operator::AtLeast),
                _ => (lack, Test::Negative, relation == Operator::AtMost),
            };
            let mut parts = vec![if_left.clone(), if_right.clone()];
            if term.quantities().next().is_some() {
                let atom = self.set.condition.atom(term, test);
                parts.push(if is_negated { atom.negated() } else { atom });
            } else if is_negated == if test == Test::Zero { term.constant == 0 } else { term.constant < 0 } {
                continue;
            }
            cases.push(Formula::All(parts));
        }
        Ok(Formula::Any(cases))
    }

    fn cases(&mut self, side: &Expression) -> Lowered<Vec<(Formula, Term)>> {
        let Node::Binary(number, Operator::Modulo, modulus) = &side.node else {
            return Ok(vec![(Formula::default(), self.term(side)?)]);
        };
        let Node::Number(modulus @ 1..=LARGEST_MODULUS) = modulus.node else {
            return Err(SetError::new(
                modulus.span,
                format!("`mod` takes a number from 1 to {LARGEST_MODULUS}"),
            ));
        };
        // `n = 1 mod 3` is meant as a congruence, and would be read as `n = 1`.
        let term = self.term(number)?;
        if term.quantities().next().is_none() {
            return Err(SetError::new(side.span, "put `mod` after the variable, as in `n mod 3 = 1`"));
        }
        Ok((0..modulus)
            .map(|remainder| (self.has_remainder(&term, modulus, remainder), Term::constant(remainder)))
            .collect())
    }

    fn has_remainder(&mut self, term: &Term, modulus: i64, remainder: i64) -> Formula {
        self.set.condition.atom(term.plus(-1, &Term::constant(remainder)), Test::MultipleOf(modulus))
    }

    pub(super) fn term(&mut self, number: &Expression) -> Lowered<Term> {
        let error = |message: &str| SetError::new(number.span, message);
        let word_called = |name: char| {
            self.word_called(name).ok_or_else(|| error(&format!("say `{name} in {{a,b}}*`, or the like")))
        };
        let term = match &number.node {
            Node::Number(constant) => Term::constant(*constant),
            Node::Name(name) if self.word_called(*name).is_none() => {
                self.number_called(*name, number.span)?
            }
            Node::Length(word) => self.length_of(word_called(*word)?),
            Node::Count(letter, word) => {
                let (word, letter) = (word_called(*word)?, self.letters.number(&letter.to_string()));
                let count = self.set.words[word].iter().find(|&&(own, _)| own == letter);
                Term::quantity(count.ok_or_else(|| error("the word does not have this letter"))?.1)
            }
            Node::Binary(one, Operator::Plus, other) => self.term(one)?.plus(1, &self.term(other)?),
            Node::Binary(one, Operator::Minus, other) => self.term(one)?.plus(-1, &self.term(other)?),
            Node::Binary(one, Operator::Times, other) => match (self.term(one)?, self.term(other)?) {
                (times, term) | (term, times) if times.quantities().next().is_none() => {
                    Term::default().plus(times.constant, &term)
                }
                _ => return Err(error("a product of two variables is not linear")),
            },
            Node::Binary(_, Operator::Modulo, _) => {
                return Err(error("`mod` must be a whole side of a comparison"));
            }
            _ => return Err(error("a number must stand here; words can only be compared as `w = w^R`")),
        };
        let is_small =
            term.factors.iter().chain([&term.constant]).all(|factor| factor.unsigned_abs() <= LARGEST_FACTOR);
        if is_small { Ok(term) } else { Err(error("this number is too large")) }
    }
}

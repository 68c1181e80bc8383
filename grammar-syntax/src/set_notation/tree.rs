//! Set notation as it is written.

use crate::Span;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Language {
    Sets(Vec<SetText>),
    /// The branches of a regular expression.
    Regular(Vec<Vec<Item>>),
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SetText {
    /// Several, as in `{ a, ab }`, share the conditions.
    pub patterns: Vec<Vec<Item>>,
    /// The `{a,b}*` of `{ w in {a,b}* : … }`.
    pub domain: Option<Expression>,
    /// Those between commas.
    pub conditions: Vec<Expression>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Item {
    pub span: Span,
    pub piece: Piece,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Piece {
    /// A terminal, or the name of a word variable.
    Letter(char),
    Quoted(String),
    Empty,
    /// Its branches.
    Group(Vec<Vec<Item>>),
    Power(Box<Item>, Expression),
    /// `*`, `+` or `?`.
    Repeated(Box<Item>, char),
}

/// A number or a condition. Which of the two is meant shows only where it stands.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Expression {
    pub span: Span,
    pub node: Node,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Node {
    Number(i64),
    Name(char),
    /// `|w|`
    Length(char),
    /// A letter and a word variable: `#a(w)`.
    Count(char, char),
    /// `w^R`
    Reversed(char),
    /// `{a,b}`, with the `*` or `+` after it.
    Alphabet(Vec<String>, Option<char>),
    Not(Box<Expression>),
    /// `is even` has the remainder 0.
    Parity(Box<Expression>, i64),
    Binary(Box<Expression>, Operator, Box<Expression>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operator {
    Or,
    And,
    In,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Plus,
    Minus,
    Times,
    Modulo,
}

impl Expression {
    pub(super) fn new(start: usize, node: Node, end: usize) -> Self {
        Self { span: Span::new(start, end), node }
    }

    pub(super) fn binary(left: Self, operator: Operator, right: Self) -> Self {
        Self { span: left.span.to(right.span), node: Node::Binary(Box::new(left), operator, Box::new(right)) }
    }

    /// `a < b < c` is `a < b and b < c`.
    pub(super) fn chain(first: Self, rest: Vec<(Operator, Self)>) -> Self {
        let lefts = [&first].into_iter().chain(rest.iter().map(|(_, operand)| operand));
        let links = lefts
            .zip(&rest)
            .map(|(left, (operator, right))| Self::binary(left.clone(), *operator, right.clone()));
        links
            .reduce(|so_far, link| Self::binary(so_far, Operator::And, link))
            .unwrap_or_else(|| first.clone())
    }
}

impl Item {
    pub(super) fn new(start: usize, piece: Piece, end: usize) -> Self {
        Self { span: Span::new(start, end), piece }
    }
}

//! The parser's values, and how they are laid out in the tree.

use lalrpop_util::ParseError;

use crate::formats::ebnf::classifier::Role;
use crate::parts::{Node, NodeKind};
use crate::{DEEPEST_NESTING, FormatNoteKind, MOST_COPIES, Name, Span, Times, Tree, Word};

pub(super) struct Expression {
    pub(super) span: Span,
    shape: Shape,
    /// How many constructs are around its deepest word.
    depth: usize,
}

enum Shape {
    Symbol(Name),
    Nothing,
    /// `takes_sign`: no sign follows the brackets yet. One that does replaces their meaning, so `{ x }+` is `x+`.
    Construct {
        times: Times,
        branches: Vec<Branch>,
        takes_sign: bool,
    },
    Exception(Vec<Branch>),
}

pub(super) struct Branch {
    span: Span,
    parts: Vec<Expression>,
}

impl Branch {
    /// `after` is the end of the bracket or bar before the branch, and is where an empty branch is placed.
    pub(super) fn new(after: u32, parts: Vec<Expression>) -> Self {
        let written = parts.first().zip(parts.last()).map(|(first, last)| first.span.to(last.span));
        Self { span: written.unwrap_or(Span::at(after)), parts }
    }

    fn of(only: Expression) -> Self {
        Self { span: only.span, parts: vec![only] }
    }
}

fn depth_around(branches: &[Branch]) -> usize {
    1 + branches.iter().flat_map(|branch| &branch.parts).map(|part| part.depth).max().unwrap_or(0)
}

impl Expression {
    pub(super) fn symbol(span: Span, name: Name) -> Self {
        Self { span, shape: Shape::Symbol(name), depth: 0 }
    }

    pub(super) fn nothing(span: Span) -> Self {
        Self { span, shape: Shape::Nothing, depth: 0 }
    }

    pub(super) fn mistake(error: ParseError<u32, Role, ()>, mistakes: &mut Vec<Span>) -> Self {
        let span = match error {
            ParseError::UnrecognizedToken { token: (start, _, end), .. } => Span { start, end },
            ParseError::UnrecognizedEof { location, .. } => Span::at(location),
            _ => Span::default(),
        };
        mistakes.push(span);
        Self::nothing(span)
    }

    pub(super) fn bracketed(span: Span, times: Times, branches: Vec<Branch>) -> Self {
        Self::construct(span, times, branches, true)
    }

    /// Drops parentheses that fill the whole construct, so `{ ( a | b ) }` is `{ a | b }`.
    fn construct(span: Span, times: Times, mut branches: Vec<Branch>, takes_sign: bool) -> Self {
        if let [Branch { parts, .. }] = &mut branches[..]
            && let [Expression { shape: Shape::Construct { times: Times::ONCE, branches: inner, .. }, .. }] =
                &mut parts[..]
        {
            branches = std::mem::take(inner);
        }
        Self { span, depth: depth_around(&branches), shape: Shape::Construct { times, branches, takes_sign } }
    }

    pub(super) fn postfixed(self, times: Times, end: u32) -> Self {
        let span = Span { end, ..self.span };
        match self.shape {
            Shape::Construct { branches, takes_sign: true, .. } => {
                Self::construct(span, times, branches, false)
            }
            // The expression is refused later for its depth, so a long row like `x****` need not nest any deeper.
            _ if self.is_too_deep() => Self { span, ..self },
            _ => Self::construct(span, times, vec![Branch::of(self)], false),
        }
    }

    pub(super) fn prefixed(self, start: u32, times: Times) -> Self {
        Self::construct(Span { start, ..self.span }, times, vec![Branch::of(self)], false)
    }

    pub(super) fn exception(kept: Self, excepted: Vec<Self>) -> Self {
        let branches: Vec<_> = [kept].into_iter().chain(excepted).map(Branch::of).collect();
        let span = branches[0].span.to(branches[branches.len() - 1].span);
        Self { span, depth: depth_around(&branches), shape: Shape::Exception(branches) }
    }

    fn is_too_deep(&self) -> bool {
        self.depth > DEEPEST_NESTING
    }

    /// The limit on nesting or on copies that it exceeds, if any.
    pub(super) fn excess(&self) -> Option<FormatNoteKind> {
        if self.is_too_deep() {
            Some(FormatNoteKind::TooDeep)
        } else if self.copies() > MOST_COPIES {
            Some(FormatNoteKind::TooManyCopies)
        } else {
            None
        }
    }

    fn copies(&self) -> u64 {
        let (times, branches) = match &self.shape {
            Shape::Symbol(_) | Shape::Nothing => return 1,
            Shape::Construct { times, branches, .. } => (*times, branches),
            Shape::Exception(branches) => (Times::ONCE, branches),
        };
        let inner = branches.iter().flat_map(|branch| &branch.parts).map(Self::copies).max();
        inner.unwrap_or(1).saturating_mul(times.copies().into())
    }

    /// Adds its nodes and words to `tree`. Parentheses around a single branch get no node.
    pub(super) fn lay_out(&self, tree: &mut Tree) {
        match &self.shape {
            Shape::Nothing => {}
            Shape::Symbol(name) => {
                with_node(tree, self.span, NodeKind::Word, |tree| {
                    tree.words.push(Word { span: self.span, name: *name })
                });
            }
            Shape::Construct { times: Times::ONCE, branches, .. } if branches.len() == 1 => {
                lay_out_parts(&branches[0].parts, tree);
            }
            Shape::Construct { times, branches, .. } => {
                with_node(tree, self.span, NodeKind::Construct(*times), |tree| {
                    lay_out_branches(branches, tree)
                });
            }
            Shape::Exception(branches) => {
                with_node(tree, self.span, NodeKind::Exception, |tree| lay_out_branches(branches, tree));
            }
        }
    }
}

pub(super) fn lay_out_parts(parts: &[Expression], tree: &mut Tree) {
    for part in parts {
        part.lay_out(tree);
    }
}

fn lay_out_branches(branches: &[Branch], tree: &mut Tree) {
    for branch in branches {
        with_node(tree, branch.span, NodeKind::Branch, |tree| lay_out_parts(&branch.parts, tree));
    }
}

fn with_node(tree: &mut Tree, span: Span, kind: NodeKind, add_children: impl FnOnce(&mut Tree)) {
    let (index, words_before) = (tree.nodes.len(), tree.words.len());
    tree.nodes.push(Node { span, kind, nodes_under: 0, words: 0 });
    add_children(tree);
    tree.nodes[index].nodes_under = (tree.nodes.len() - index - 1) as u32;
    tree.nodes[index].words = (tree.words.len() - words_before) as u32;
}

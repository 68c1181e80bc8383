//! The inside of an alternative that has operators.
//!
//! An alternative is a row of *parts*. A part is a word, or a *construct* with *branches*, and each branch is a
//! row of parts again. So `"a" ( b | c d )*` has two parts, and its second has two branches.

use crate::{Span, Times, Word};

/// Parts and branches are stored in preorder, each with how much is under it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Node {
    pub(crate) span: Span,
    pub(crate) kind: NodeKind,
    pub(crate) nodes_under: u32,
    pub(crate) words: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NodeKind {
    Word,
    Branch,
    Construct(Times),
    Exception,
}

/// A row of siblings.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Parts<'a> {
    /// The nodes in preorder. There are none if the alternative has only words.
    pub(crate) nodes: &'a [Node],
    pub(crate) words: &'a [Word],
}

/// A part, or a branch of one.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Part<'a> {
    /// Its text, including its brackets and sign. The span of an empty branch is empty.
    pub span: Span,
    kind: NodeKind,
    under: Parts<'a>,
}

impl<'a> Iterator for Parts<'a> {
    type Item = Part<'a>;

    fn next(&mut self) -> Option<Part<'a>> {
        let node = match self.nodes.split_off_first() {
            Some(&node) => node,
            None => Node { span: self.words.first()?.span, kind: NodeKind::Word, nodes_under: 0, words: 1 },
        };
        let nodes = self.nodes.split_off(..node.nodes_under as usize)?;
        let words = self.words.split_off(..node.words as usize)?;
        Some(Part { span: node.span, kind: node.kind, under: Parts { nodes, words } })
    }
}

impl Parts<'_> {
    /// Whether any operator or bracket is written here.
    pub fn has_operators(self) -> bool {
        !self.nodes.is_empty()
    }
}

impl<'a> Part<'a> {
    pub fn word(self) -> Option<Word> {
        if self.kind == NodeKind::Word { self.under.words.first().copied() } else { None }
    }

    /// How often one of its branches is taken.
    pub fn times(self) -> Times {
        if let NodeKind::Construct(times) = self.kind { times } else { Times::ONCE }
    }

    /// `a - b`. Its first branch is `a`, and the others are what is taken away.
    pub fn is_exception(self) -> bool {
        self.kind == NodeKind::Exception
    }

    /// The branches of a construct, or the parts of a branch.
    pub fn children(self) -> Parts<'a> {
        self.under
    }

    /// Its words at any depth, in order.
    pub fn words(self) -> &'a [Word] {
        self.under.words
    }
}

//! A parse tree, as both the parsers and the tables give it.

use crate::Symbol;

/// A parse tree in preorder. A nonterminal without children derives ε.
pub type Tree = Vec<TreeNode>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TreeNode {
    pub symbol: Symbol,
    pub depth: usize,
}

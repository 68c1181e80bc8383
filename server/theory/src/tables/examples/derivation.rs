//! A derivation as the searches find it, from the conflict outwards, and its tree.

use super::lengths::Choice;
use crate::tables::augmented::{Augmented, Item};
use crate::{Shortest, Symbol, Terminal, Tree, TreeNode};

/// Even a shortest sentence can be exponentially long.
const MOST_NODES: usize = 20_000;

#[derive(Clone, Default)]
pub(super) struct Derivation {
    /// The item of the conflict, and then the item that predicted each. What stands before a dot is derived to
    /// its shortest sentence.
    pub(super) spine: Vec<Item>,
    /// One for each symbol that comes after the conflict, in preorder.
    pub(super) choices: Vec<Choice>,
}

/// A node of a tree, in preorder, in which some subtrees are left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OutlineNode {
    pub symbol: Symbol,
    pub depth: usize,
    /// Whatever this nonterminal derives would do.
    pub is_folded: bool,
}

/// A sentence, and the place in it where the parser has the conflict.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MarkedSentence {
    pub terminals: Vec<Terminal>,
    /// How many terminals have been read there.
    pub position: usize,
}

pub(super) struct Outline {
    pub(super) nodes: Vec<OutlineNode>,
    nodes_before_conflict: usize,
}

impl Derivation {
    /// Goes on with a derivation whose spine begins where this one's ends.
    pub(super) fn within(mut self, context: &Derivation) -> Self {
        self.spine.extend(&context.spine[1..]);
        self.choices.extend(&context.choices);
        self
    }

    pub(super) fn outline(&self, augmented: &Augmented) -> Outline {
        let grammar = &augmented.grammar;
        let leaf =
            |symbol: Symbol, depth| OutlineNode { symbol, depth, is_folded: symbol.nonterminal().is_some() };
        let inner = |symbol: Symbol, depth| OutlineNode { symbol, depth, is_folded: false };
        let mut nodes = Vec::new();
        let mut after_conflict = Vec::new();
        let mut depth = 0;
        for (distance, &item) in self.spine.iter().enumerate().rev() {
            let production = augmented.production(item);
            if production != augmented.start_production() {
                nodes.push(inner(grammar.head(production).into(), depth));
                depth += 1;
            }
            nodes.extend(
                grammar.body(production)[..augmented.dot(item)].iter().map(|&symbol| leaf(symbol, depth)),
            );
            let after_child = if distance == 0 { item } else { item.advanced() };
            after_conflict.extend(augmented.rest(after_child).iter().rev().map(|&symbol| (symbol, depth)));
        }
        let nodes_before_conflict = nodes.len();
        let mut choices = self.choices.iter();
        while let Some((symbol, depth)) = after_conflict.pop() {
            if let Some(&Some(production)) = choices.next() {
                nodes.push(inner(symbol, depth));
                after_conflict.extend(grammar.body(production).iter().rev().map(|&child| (child, depth + 1)));
            } else {
                nodes.push(leaf(symbol, depth));
            }
        }
        Outline { nodes, nodes_before_conflict }
    }
}

impl Outline {
    /// Derives each folded nonterminal to its shortest sentence, unless the tree grows too large.
    pub(super) fn unfold(
        &self,
        augmented: &Augmented,
        shortest: &Shortest,
    ) -> Option<(MarkedSentence, Tree)> {
        let mut tree = Tree::new();
        let mut sentence = MarkedSentence { terminals: Vec::new(), position: 0 };
        for (index, node) in self.nodes.iter().enumerate() {
            let mut todo = vec![(node.symbol, node.depth)];
            while let Some((symbol, depth)) = todo.pop() {
                tree.push(TreeNode { symbol, depth });
                if tree.len() > MOST_NODES {
                    return None;
                }
                match symbol {
                    Symbol::Terminal(terminal) => sentence.terminals.push(terminal),
                    Symbol::Nonterminal(head) if node.is_folded => {
                        let body = augmented.grammar.body(shortest.witness(head)?);
                        todo.extend(body.iter().rev().map(|&child| (child, depth + 1)));
                    }
                    Symbol::Nonterminal(_) => {}
                }
            }
            if index < self.nodes_before_conflict {
                sentence.position = sentence.terminals.len();
            }
        }
        Some((sentence, tree))
    }
}

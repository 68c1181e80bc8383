//! A parse tree with names.

use std::fmt;

use grammar_theory::Tree;
use serde::Serialize;

use crate::Analysis;

/// Deeper nodes are drawn with their depth as a number, or the drawing would be quadratic.
const DEEPEST_DRAWN: usize = 200;

/// Nodes in preorder. Displays as a drawing, one node a line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ParseTree(Vec<Node>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
struct Node {
    label: String,
    depth: usize,
    terminal: bool,
}

impl ParseTree {
    /// Adds an `ε` under each nonterminal that has no children.
    pub(super) fn new(analysis: &Analysis, tree: &Tree) -> Self {
        let mut nodes = Vec::new();
        for (index, node) in tree.iter().enumerate() {
            let terminal = node.symbol.terminal().is_some();
            nodes.push(Node { label: analysis.show(node.symbol).into_owned(), depth: node.depth, terminal });
            if !terminal && tree.get(index + 1).is_none_or(|next| next.depth <= node.depth) {
                nodes.push(Node {
                    label: analysis.empty_sign().to_owned(),
                    depth: node.depth + 1,
                    terminal: true,
                });
            }
        }
        Self(nodes)
    }
}

impl fmt::Display for ParseTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Backwards, a node has a later sibling if its depth has been seen since the last shallower node.
        let mut seen: Vec<bool> = Vec::new();
        let mut has_sibling = vec![false; self.0.len()];
        for (index, node) in self.0.iter().enumerate().rev() {
            seen.resize(node.depth + 1, false);
            has_sibling[index] = std::mem::replace(&mut seen[node.depth], true);
        }
        let mut open: Vec<bool> = Vec::new();
        for (node, has_sibling) in self.0.iter().zip(has_sibling) {
            open.truncate(node.depth);
            open.iter()
                .take(DEEPEST_DRAWN)
                .skip(1)
                .try_for_each(|&is_open| f.write_str(if is_open { "│  " } else { "   " }))?;
            match node.depth {
                0 => {}
                1..=DEEPEST_DRAWN => f.write_str(if has_sibling { "├─ " } else { "└─ " })?,
                depth => write!(f, "({depth}) ")?,
            }
            writeln!(f, "{}", node.label)?;
            open.push(has_sibling);
        }
        Ok(())
    }
}

//! A parse tree with names.

use std::collections::BTreeSet;
use std::fmt;

use grammar_theory::{Symbol, Tree};
use rustc_hash::FxHashMap;
use serde::{Serialize, Serializer};

use crate::Analysis;
use crate::one_line::one_line;
use crate::symbols::helper_names::operand_is_one_symbol;
use crate::wording::phrases::{clipped, empty_sign, show};

/// Deeper nodes are drawn with their depth as a number, or the drawing would be quadratic.
const DEEPEST_DRAWN: usize = 200;

/// Nodes in preorder. Displays as a drawing, one node a line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ParseTree(pub(super) Vec<Node>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(super) struct Node {
    pub(super) label: String,
    pub(super) depth: usize,
    pub(super) terminal: bool,
    /// Without quotes or brackets, and for a terminal the text that it matched. None for the leaf that stands for ε.
    #[serde(rename = "empty", skip_serializing_if = "Option::is_some", serialize_with = "as_true")]
    pub(super) name: Option<String>,
}

/// A page needs to know only that a leaf has no name.
fn as_true<S: Serializer>(_: &Option<String>, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_bool(true)
}

impl ParseTree {
    /// From the label and depth of each node in preorder. None if those are not the depths of one tree.
    pub(crate) fn of_labels(labels: Vec<(String, usize)>) -> Option<Self> {
        let has_a_root = labels.first().is_some_and(|&(_, depth)| depth == 0);
        let has_parents =
            labels.windows(2).all(|pair| (1..=pair[0].1.saturating_add(1)).contains(&pair[1].1));
        if !has_a_root || !has_parents {
            return None;
        }
        let node = |(label, depth)| Node { label, depth, terminal: false, name: None };
        Some(Self(labels.into_iter().map(node).collect()))
    }

    pub(crate) fn has_node(&self, name: &str) -> bool {
        self.0.iter().any(|node| node.name.as_deref() == Some(name))
    }

    /// The stretches of two or more terminals that some node derives.
    pub(crate) fn groups(&self) -> BTreeSet<(usize, usize)> {
        let (mut groups, mut starts, mut position) = (BTreeSet::new(), Vec::new(), 0);
        for node in &self.0 {
            groups.extend(starts.drain(node.depth.min(starts.len())..).map(|start| (start, position)));
            starts.push(position);
            position += usize::from(node.terminal && node.name.is_some());
        }
        groups.extend(starts.into_iter().map(|start| (start, position)));
        groups.retain(|(start, end)| end - start > 1);
        groups
    }

    /// Adds an `ε` under each nonterminal that has no children. `texts` has what each terminal matched, if that is known.
    ///
    /// A repetition is right recursion in `tree`. Here its rounds stand side by side, under one node if each is one symbol.
    pub(crate) fn new(analysis: &Analysis, tree: &Tree, texts: &[String]) -> Self {
        Self::of_a_parser(analysis, tree, texts, &[], &FxHashMap::default())
    }

    /// A tree from a parser table. A node marked in `is_folded`, which may be shorter than the tree, gets `…` in place
    /// of its subtree. `added_names` names the symbols that only the table has.
    pub(crate) fn of_a_parser(
        analysis: &Analysis,
        tree: &Tree,
        texts: &[String],
        is_folded: &[bool],
        added_names: &FxHashMap<Symbol, String>,
    ) -> Self {
        let (mut nodes, mut texts) = (Vec::new(), texts.iter());
        // The ancestors of the node at hand, each with the depth at which it is shown.
        let mut above: Vec<(Symbol, usize)> = Vec::new();
        for (index, node) in tree.iter().enumerate() {
            above.truncate(node.depth);
            let is_leaf = tree.get(index + 1).is_none_or(|next| next.depth <= node.depth);
            let round_of = above.last().and_then(|&(parent, depth)| {
                Some((analysis.helper(parent).filter(|helper| node.symbol == helper.next.into())?, depth))
            });
            if let Some((helper, depth)) = round_of {
                above.push((node.symbol, depth));
                if !is_leaf && !operand_is_one_symbol(analysis, helper) {
                    let label = clipped(one_line(analysis.document(), helper.span).into()).into_owned();
                    nodes.push(Node { name: Some(label.clone()), label, depth, terminal: false });
                }
                continue;
            }
            let depth = above.last().map_or(0, |&(_, depth)| depth + 1);
            above.push((node.symbol, depth));
            let mut label = added_names
                .get(&node.symbol)
                .cloned()
                .unwrap_or_else(|| show(analysis, node.symbol).into_owned());
            let is_named = !added_names.contains_key(&node.symbol) && !analysis.is_helper(node.symbol);
            let mut name = if is_named { analysis.name(node.symbol).to_owned() } else { label.clone() };
            if let Some(terminal) = node.symbol.terminal()
                && let Some(text) = texts.next().filter(|text| *text != analysis.name(terminal))
            {
                label = format!("{label} = {}", clipped(analysis.notation().quote(text, '"').into()));
                name.clone_from(text);
            }
            nodes.push(Node { label, depth, terminal: node.symbol.terminal().is_some(), name: Some(name) });
            if is_leaf && node.symbol.terminal().is_none() {
                let label = if is_folded.get(index) == Some(&true) { "…" } else { empty_sign(analysis) };
                nodes.push(Node { label: label.to_owned(), depth: depth + 1, terminal: true, name: None });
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

//! All parses of one sentence, shared.

use std::fmt;

use num_bigint::BigUint;

use super::Halt;
use crate::{Nonterminal, Symbol, Tree, TreeNode};

pub(super) const NONE: u32 = u32::MAX;
/// Even the empty sentence can have a smallest tree of exponential size.
pub(crate) const MOST_TREE_NODES: usize = 1_000_000;

/// Nullable symbols that square each other's counts give numbers too long to store.
const MOST_BITS: u64 = 1 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Count {
    Finite(BigUint),
    Infinite,
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Count::Finite(count) => count.fmt(f),
            Count::Infinite => f.write_str("infinite"),
        }
    }
}

pub(super) fn count_of_factors(factors: &[u64]) -> Result<Count, Halt> {
    let mut count = BigUint::from(1u8);
    // Small factors are gathered first, since each multiplication goes over the whole number.
    for group in factors.chunks(256) {
        count *= group.iter().copied().product::<BigUint>();
        if count.bits() > MOST_BITS {
            return Err(Halt::TreeTooLarge(MOST_TREE_NODES));
        }
    }
    Ok(Count::Finite(count))
}

/// A node is a symbol over a span, or else the first symbols of a body. A link is one way to derive it
/// from two nodes. A node's first link leads only to older nodes, so following first links always ends.
#[derive(Clone, Debug, Default)]
pub struct Forest {
    nodes: Vec<Node>,
    links: Vec<Link>,
    root: u32,
}

#[derive(Clone, Copy, Debug)]
struct Node {
    symbol: Option<Symbol>,
    first_link: u32,
    /// How many nested rules it leaves open. What follows it in a link goes into the innermost: see `leo.rs`.
    holes: u32,
}

#[derive(Clone, Copy, Debug)]
struct Link {
    children: [u32; 2],
    next: u32,
}

impl Forest {
    pub(super) fn add_node(&mut self, symbol: Option<Symbol>) -> u32 {
        self.nodes.push(Node { symbol, first_link: NONE, holes: 0 });
        self.nodes.len() as u32 - 1
    }

    pub(super) fn add_link(&mut self, node: u32, left: u32, right: u32) {
        let index = self.links.len() as u32;
        let first = &mut self.nodes[node as usize].first_link;
        let slot = self.links.get_mut(*first as usize).map_or(first, |link| &mut link.next);
        let next = std::mem::replace(slot, index);
        self.links.push(Link { children: [left, right], next });
    }

    /// The open rules of `outer`, and inside them one of `head` that has read `beginning`.
    pub(super) fn add_hole(&mut self, outer: u32, head: Nonterminal, beginning: u32) -> u32 {
        let rule = self.add_node(Some(head.into()));
        self.add_link(rule, beginning, NONE);
        let node = self.add_pair(outer, rule);
        self.nodes[node as usize].holes = self.holes(outer) + 1;
        node
    }

    pub(super) fn add_pair(&mut self, left: u32, right: u32) -> u32 {
        let node = self.add_node(None);
        self.add_link(node, left, right);
        node
    }

    fn holes(&self, node: u32) -> u32 {
        self.nodes.get(node as usize).map_or(0, |node| node.holes)
    }

    pub(super) fn link_count(&self) -> usize {
        self.links.len()
    }

    pub(super) fn rooted_at(self, root: u32) -> Self {
        Self { root, ..self }
    }

    fn links_of(&self, node: u32) -> impl Iterator<Item = &Link> {
        let first = self.links.get(self.nodes[node as usize].first_link as usize);
        std::iter::successors(first, |link| self.links.get(link.next as usize))
    }

    /// The nodes under the root, children first, unless they hold a cycle.
    fn children_first(&self) -> Option<Vec<u32>> {
        #[derive(Clone, Copy, PartialEq)]
        enum Mark {
            New,
            Open,
            Done,
        }
        let mut marks = vec![Mark::New; self.nodes.len()];
        let (mut order, mut stack) = (Vec::new(), vec![(self.root, false)]);
        while let Some((node, is_leaving)) = stack.pop() {
            match marks[node as usize] {
                Mark::Open if is_leaving => {
                    marks[node as usize] = Mark::Done;
                    order.push(node);
                }
                Mark::Open => return None,
                Mark::Done => {}
                Mark::New => {
                    marks[node as usize] = Mark::Open;
                    stack.push((node, true));
                    let children = self.links_of(node).flat_map(|link| link.children);
                    stack.extend(
                        children
                            .filter(|&c| c != NONE && marks[c as usize] != Mark::Done)
                            .map(|c| (c, false)),
                    );
                }
            }
        }
        Some(order)
    }

    pub fn count(&self) -> Result<Count, Halt> {
        let Some(order) = self.children_first() else { return Ok(Count::Infinite) };
        let mut counts = vec![BigUint::ZERO; self.nodes.len()];
        let one = BigUint::from(1u8);
        for node in order {
            let of = |child: u32| counts.get(child as usize).unwrap_or(&one);
            let sum = self
                .links_of(node)
                .map(|link| of(link.children[0]) * of(link.children[1]))
                .reduce(|a, b| a + b);
            counts[node as usize] = sum.unwrap_or_else(|| one.clone());
            if counts[node as usize].bits() > MOST_BITS {
                return Err(Halt::TreeTooLarge(MOST_TREE_NODES));
            }
        }
        Ok(Count::Finite(std::mem::take(&mut counts[self.root as usize])))
    }

    pub fn tree(&self) -> Result<Tree, Halt> {
        Ok(self.walk(&[])?.0)
    }

    /// A tree other than [`Forest::tree`], if the sentence is ambiguous.
    pub(crate) fn second_tree(&self) -> Result<Option<Tree>, Halt> {
        let (tree, forks) = self.walk(&[1])?;
        Ok(if forks.is_empty() { None } else { Some(tree) })
    }

    /// Every tree, which may be without end. The choices go round like the digits of a counter.
    pub fn trees(&self) -> impl Iterator<Item = Result<Tree, Halt>> {
        let mut next_choices = Some(Vec::new());
        std::iter::from_fn(move || {
            let mut choices = next_choices.take()?;
            Some(self.walk(&choices).map(|(tree, forks)| {
                choices.resize(forks.len(), 0);
                if let Some(last) = (0..forks.len()).rfind(|&fork| choices[fork] + 1 < forks[fork]) {
                    choices.truncate(last + 1);
                    choices[last] += 1;
                    next_choices = Some(choices);
                }
                tree
            }))
        })
    }

    /// A *fork* is a node with several links. This takes the links of `choices` at the first forks, and first links
    /// after those. It also gives the number of links at each fork on the way.
    fn walk(&self, choices: &[usize]) -> Result<(Tree, Vec<usize>), Halt> {
        let (mut tree, mut forks) = (Tree::new(), Vec::new());
        let mut stack = vec![(self.root, 0)];
        while let Some((node, mut depth)) = stack.pop() {
            if let Some(symbol) = self.nodes[node as usize].symbol {
                tree.push(TreeNode { symbol, depth });
                depth += 1;
            }
            if tree.len() > MOST_TREE_NODES {
                return Err(Halt::TreeTooLarge(MOST_TREE_NODES));
            }
            let (links, mut choice) = (self.links_of(node).count(), 0);
            if links > 1 {
                choice = choices.get(forks.len()).copied().unwrap_or(0);
                forks.push(links);
            }
            if let Some(&Link { children: [left, right], .. }) = self.links_of(node).nth(choice) {
                let children = [(right, depth + self.holes(left) as usize), (left, depth)];
                stack.extend(children.into_iter().filter(|&(child, _)| child != NONE));
            }
        }
        Ok((tree, forks))
    }
}

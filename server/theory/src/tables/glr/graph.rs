//! Many stacks at once, as a graph that grows on top of the trunk.
//!
//! Stacks that are in one state at one position share a *node*. Those of the present position are the *tops*. A *link*
//! leads from a node to one below it. It stands for the symbol between them, and has the number of that symbol's trees.
//!
//! A reduction starts with a link of a top that spans some terminals, follows all paths from there, and adds their
//! trees to the link for the head. Whenever a link gains trees, those alone are passed on, so none is counted twice.
//! Empty symbols are never reduced: a link over one is made at once, and those at the end of a body are skipped.
//!
//! Source: the right-nulled parser of Scott and Johnstone (2006), with counts in place of its forest.

use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::dense::{Cell, DenseTable};
use super::trunk::{Frame, Trunk};
use super::{Allowance, Frontier, GaveUp};
use crate::Terminal;
use crate::tables::automaton::StateId;

/// With their nodes, about 100 MB.
const MOST_LINKS: usize = 2_000_000;
/// A step here takes about as long as so many on the trunk.
const COST_OF_A_STEP: usize = 10;
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Place {
    Trunk(u32),
    Node(u32),
}

struct Node {
    frame: Frame,
    last_link: u32,
    /// Two stacks are known to part here or below.
    is_above_a_fork: bool,
}

#[derive(Clone, Copy)]
struct Link {
    below: Place,
    trees: u64,
    /// Those of `trees` that no reduction has passed on yet.
    new_trees: u64,
    /// The node's link before this one.
    earlier: u32,
}

pub(super) struct Graph<'a> {
    table: &'a DenseTable,
    nodes: Vec<Node>,
    links: Vec<Link>,
    position: u32,
    /// The tops are the nodes from here on.
    first_top: usize,
    top_of_state: Vec<u32>,
    link_of_top: FxHashMap<(u32, Place), u32>,
    /// Links with new trees: where each begins, its top, and its index. The shortest comes first, so that a link has
    /// most of its trees before they are passed on.
    waiting: BinaryHeap<(u32, u32, u32)>,
}

impl<'a> Graph<'a> {
    pub(super) fn new(table: &'a DenseTable) -> Self {
        Self {
            table,
            nodes: Vec::new(),
            links: Vec::new(),
            position: 0,
            first_top: 0,
            top_of_state: vec![NONE; table.states.len()],
            link_of_top: FxHashMap::default(),
            waiting: BinaryHeap::new(),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    /// Makes the top of the trunk the only top of the graph.
    pub(super) fn sprout(&mut self, trunk: &mut Trunk, position: usize) -> Result<(), GaveUp> {
        self.position = position as u32;
        let Some(Frame { state, .. }) = trunk.frames.pop() else { return Ok(()) };
        self.top_in(state);
        if let Some(below) = trunk.frames.last() {
            self.add_trees(state, Place::Trunk(trunk.frames.len() as u32 - 1), below.position, 1)?;
        }
        Ok(())
    }

    /// Makes every reduction after which the lookahead in `column` is no error. Without a column, it makes them all.
    pub(super) fn reduce(
        &mut self,
        trunk: &Trunk,
        column: Option<usize>,
        allowance: &Allowance,
    ) -> Result<(), GaveUp> {
        let table = self.table;
        let can_go_on = |state: StateId| column.is_none_or(|column| table.cell(state, column) != Cell::Error);
        let mut starts = Vec::new();
        while let Some((_, top, link)) = self.waiting.pop() {
            let state = self.nodes[top as usize].frame.state;
            if !can_go_on(state) {
                continue;
            }
            let link = &mut self.links[link as usize];
            let (below, new_trees) = (link.below, std::mem::take(&mut link.new_trees));
            for ending in table.endings.get(state.index()) {
                starts.clear();
                starts.push((below, times(new_trees, ending.empty_trees.ok_or(GaveUp)?)?));
                self.descend(&mut starts, ending.length - 1, allowance)?;
                for &(start, trees) in &starts {
                    let frame = self.frame_at(trunk, start);
                    let target = table.goto(frame.state, ending.head);
                    if can_go_on(target) {
                        self.add_trees(target, start, frame.position, trees)?;
                    }
                }
            }
        }
        // This loop also visits the tops that it adds.
        let mut done = self.first_top;
        while let Some(node) = self.nodes.get(done) {
            for &(target, trees) in table.empty_gotos.get(node.frame.state.index()) {
                allowance.spend(COST_OF_A_STEP)?;
                if can_go_on(target) {
                    let top = self.top_in(target);
                    self.add_link(top, Place::Node(done as u32), trees.ok_or(GaveUp)?);
                }
            }
            done += 1;
        }
        Ok(())
    }

    /// Tells whether some top could read `terminal`.
    pub(super) fn shift(&mut self, terminal: Terminal) -> Result<bool, GaveUp> {
        let old_tops = self.first_top..self.nodes.len();
        self.leave_the_position();
        self.position += 1;
        for old in old_tops {
            let Frame { state, position } = self.nodes[old].frame;
            if let Some(target) = self.table.states[state].successor(terminal.into()) {
                self.add_trees(target, Place::Node(old as u32), position, 1)?;
            }
        }
        Ok(self.first_top < self.nodes.len())
    }

    /// If one stack is left, moves it to the trunk, and the counts of its links to `factors`.
    pub(super) fn join_if_single(&mut self, trunk: &mut Trunk, factors: &mut Vec<u64>) {
        let Some(path) = self.single_stack() else { return };
        let links = || path.iter().filter_map(|&node| self.links.get(self.nodes[node].last_link as usize));
        let kept_frames = match links().next_back() {
            Some(&Link { below: Place::Trunk(index), .. }) => index as usize + 1,
            _ => 0,
        };
        trunk.frames.truncate(kept_frames);
        trunk.frames.extend(path.iter().rev().map(|&node| self.nodes[node].frame));
        factors.extend(links().map(|link| link.trees).filter(|&trees| trees > 1));

        self.leave_the_position();
        self.nodes.clear();
        self.links.clear();
        self.waiting.clear();
        self.first_top = 0;
    }

    /// Its nodes, from the top down.
    fn single_stack(&mut self) -> Option<Vec<usize>> {
        if self.nodes.len() != self.first_top + 1 {
            return None;
        }
        let (mut path, mut next) = (Vec::<usize>::new(), Some(Place::Node(self.first_top as u32)));
        while let Some(Place::Node(index)) = next {
            let node = &self.nodes[index as usize];
            let link = self.links.get(node.last_link as usize);
            if node.is_above_a_fork || link.is_some_and(|link| link.earlier != NONE) {
                // The marks keep a long stack over a fork from being walked at each position.
                for above in path {
                    self.nodes[above].is_above_a_fork = true;
                }
                return None;
            }
            path.push(index as usize);
            next = link.map(|link| link.below);
        }
        Some(path)
    }

    /// The trees of the start symbol, if it spans all that was read.
    pub(super) fn accepted_trees(&self) -> Option<u64> {
        let accepts = |top: &&Node| self.table.states[top.frame.state].accepts(&self.table.augmented);
        let top = self.nodes[self.first_top..].iter().find(accepts)?;
        Some(self.links[top.last_link as usize].trees)
    }

    /// It is whole after [`Graph::reduce`] without a column.
    pub(super) fn frontier(&self, trunk: &Trunk, allowance: &Allowance) -> Result<Frontier<'a>, GaveUp> {
        let augmented = &self.table.augmented;
        let (mut terminals, mut open_rules) = (Vec::new(), Vec::new());
        for top in self.first_top..self.nodes.len() {
            let state = &self.table.states[self.nodes[top].frame.state];
            terminals.extend(state.shifts.iter().map(|&(terminal, _)| terminal));
            for &item in state.kernel.iter().filter(|&&item| augmented.after_dot(item).is_some()) {
                let read = &augmented.grammar.body(augmented.production(item))[..augmented.dot(item)];
                let mut starts = vec![(Place::Node(top as u32), 1)];
                self.descend(&mut starts, read.len(), allowance)?;
                let origins = starts.iter().map(|&(start, _)| self.frame_at(trunk, start).position);
                let begun = origins.filter(|&origin| origin < self.position);
                open_rules.extend(begun.map(|origin| (origin as usize, augmented.head(item), read)));
            }
        }
        Ok(Frontier { terminals, may_end: self.accepted_trees().is_some(), open_rules })
    }

    /// Replaces each of `places` by those that are `depth` links below it, each with the trees of its path.
    fn descend(
        &self,
        places: &mut Vec<(Place, u64)>,
        depth: usize,
        allowance: &Allowance,
    ) -> Result<(), GaveUp> {
        allowance.spend(COST_OF_A_STEP)?;
        for _ in 0..depth {
            let above = places.len();
            for index in 0..above {
                match places[index] {
                    (Place::Trunk(frame), trees) => places.push((Place::Trunk(frame - 1), trees)),
                    (Place::Node(node), trees) => {
                        for link in self.links_of(node) {
                            places.push((link.below, times(trees, link.trees)?));
                        }
                    }
                }
                if places.len() > MOST_LINKS {
                    return Err(GaveUp);
                }
            }
            places.drain(..above);
            allowance.spend(COST_OF_A_STEP * places.len())?;
        }
        Ok(())
    }

    fn links_of(&self, node: u32) -> impl Iterator<Item = &Link> {
        let last = self.links.get(self.nodes[node as usize].last_link as usize);
        std::iter::successors(last, |link| self.links.get(link.earlier as usize))
    }

    fn frame_at(&self, trunk: &Trunk, place: Place) -> Frame {
        match place {
            Place::Trunk(index) => trunk.frames[index as usize],
            Place::Node(index) => self.nodes[index as usize].frame,
        }
    }

    /// Adds to the link from the top in `state` to `below`, which is at the position `start`.
    fn add_trees(&mut self, state: StateId, below: Place, start: u32, trees: u64) -> Result<(), GaveUp> {
        if self.links.len() > MOST_LINKS {
            return Err(GaveUp);
        }
        let top = self.top_in(state);
        let index = match self.link_of_top.get(&(top, below)) {
            Some(&known) => known,
            None => self.add_link(top, below, 0),
        };
        let link = &mut self.links[index as usize];
        if link.new_trees == 0 {
            self.waiting.push((start, top, index));
        }
        link.trees = link.trees.checked_add(trees).ok_or(GaveUp)?;
        link.new_trees += trees;
        Ok(())
    }

    fn add_link(&mut self, top: u32, below: Place, trees: u64) -> u32 {
        let index = self.links.len() as u32;
        let earlier = std::mem::replace(&mut self.nodes[top as usize].last_link, index);
        self.links.push(Link { below, trees, new_trees: 0, earlier });
        self.link_of_top.insert((top, below), index);
        index
    }

    /// It is made if there is none.
    fn top_in(&mut self, state: StateId) -> u32 {
        if self.top_of_state[state] == NONE {
            self.top_of_state[state] = self.nodes.len() as u32;
            let frame = Frame { state, position: self.position };
            self.nodes.push(Node { frame, last_link: NONE, is_above_a_fork: false });
        }
        self.top_of_state[state]
    }

    fn leave_the_position(&mut self) {
        for top in &self.nodes[self.first_top..] {
            self.top_of_state[top.frame.state] = NONE;
        }
        self.first_top = self.nodes.len();
        // Clearing takes as long as the map is large, and the end of a long list makes it huge.
        self.link_of_top.clear();
        self.link_of_top.shrink_to(64);
    }
}

fn times(one: u64, other: u64) -> Result<u64, GaveUp> {
    one.checked_mul(other).ok_or(GaveUp)
}

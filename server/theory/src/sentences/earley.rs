//! Earley's algorithm (1970) over the tries of a [`Parser`], building a shared forest. Cubic at worst.
//!
//! An item is made only if it can use the next terminal, as in Moore's left-corner parser (2000). `leo.rs`
//! makes right recursion linear.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::forest::{Forest, NONE};
use super::item::{Begun, Item};
use super::leo::{Path, Paths};
use super::next::Next;
use super::{Halt, Parser};
use crate::{Cancel, Nonterminal, Symbol, Terminal};

impl Parser {
    /// Enough for a sentence of several hundred terminals in the most ambiguous grammar, in 400 MB.
    pub const MOST_STEPS: u64 = 20_000_000;

    /// Every parse of `sentence`, or else the length of its longest prefix that some sentence shares.
    /// A terminal that the grammar lacks has any number past its last.
    pub fn parse(
        &self,
        sentence: &[Terminal],
        most_steps: u64,
        cancel: &Cancel,
    ) -> Result<Result<Forest, usize>, Halt> {
        let mut chart = Chart::new(self, most_steps, cancel);
        let read = chart.run(sentence, Lookahead::End)?;
        Ok(match chart.completed.get(&(self.start, 0)) {
            Some(&root) if read == sentence.len() => Ok(chart.forest.rooted_at(root)),
            _ => Err(read),
        })
    }

    pub(crate) fn next_by_earley(&self, prefix: &[Terminal], cancel: &Cancel) -> Result<Next, Halt> {
        let mut chart = Chart::new(self, 2 * Self::MOST_STEPS, cancel);
        chart.run(prefix, Lookahead::Any)?;
        let edges = chart.visited.iter().flat_map(|&state| self.terminal_edges.get(state as usize));
        let is_open = |&(state, origin): &(u32, u32)| origin < chart.position && !self.is_dead_end(state);
        Ok(self.next_of(
            edges.map(|&(terminal, _)| terminal).collect(),
            chart.completed.contains_key(&(self.start, 0)),
            chart.items.keys().copied().filter(is_open).collect(),
        ))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Lookahead {
    Next(Terminal),
    End,
    Any,
}

/// What a state can do at the current position.
#[derive(Clone, Default)]
struct Moves {
    stamp: u32,
    scan: Option<u32>,
    edges: Range<u32>,
}

/// What is known of a nonterminal at the current position.
#[derive(Clone, Copy, Default)]
struct Symbolic {
    can_begin: u32,
    predicted: u32,
    last_waiter: u32,
    /// Its node for the empty string here, once that has been passed on to the waiters so far.
    empty: Option<u32>,
}

struct Chart<'a> {
    parser: &'a Parser,
    forest: Forest,
    position: u32,
    lookahead: Lookahead,
    agenda: Vec<Item>,
    items: FxHashMap<(u32, u32), u32>,
    completed: FxHashMap<Begun, u32>,
    scanned: Vec<Item>,
    /// Each waiter is an item already past its nonterminal, with the index of the waiter before it.
    waiters: Vec<(Item, u32)>,
    last_waiters: FxHashMap<Begun, u32>,
    paths: Paths,
    predicted: Vec<Nonterminal>,
    symbols: Vec<Symbolic>,
    moves: Vec<Moves>,
    edges: Vec<(Nonterminal, u32)>,
    visited: Vec<u32>,
    most_steps: u64,
    cancel: &'a Cancel,
}

impl<'a> Chart<'a> {
    fn new(parser: &'a Parser, most_steps: u64, cancel: &'a Cancel) -> Self {
        Self {
            parser,
            forest: Forest::default(),
            position: 0,
            lookahead: Lookahead::End,
            agenda: Vec::new(),
            items: FxHashMap::default(),
            completed: FxHashMap::default(),
            scanned: Vec::new(),
            waiters: Vec::new(),
            last_waiters: FxHashMap::default(),
            paths: Paths::default(),
            predicted: Vec::new(),
            symbols: vec![Symbolic::default(); parser.nonterminals],
            moves: vec![Moves::default(); parser.heads.len()],
            edges: Vec::new(),
            visited: Vec::new(),
            most_steps,
            cancel,
        }
    }

    /// Marks what belongs to the current position in the arrays that all positions share.
    fn stamp(&self) -> u32 {
        self.position + 1
    }

    /// Returns how many terminals were read.
    fn run(&mut self, sentence: &[Terminal], last: Lookahead) -> Result<usize, Halt> {
        for position in 0..=sentence.len() {
            self.enter(position, sentence.get(position).map_or(last, |&next| Lookahead::Next(next)));
            if position == 0 {
                self.predict(self.parser.start);
            } else {
                let leaf = self.forest.add_node(Some(sentence[position - 1].into()));
                for item in std::mem::take(&mut self.scanned) {
                    self.advance(item, leaf);
                }
            }
            while let Some(item) = self.agenda.pop() {
                self.process(item);
                if (self.forest.link_count() + self.waiters.len()) as u64 > self.most_steps {
                    return Err(Halt::TooManySteps(self.most_steps));
                }
                if self.cancel.is_cancelled() {
                    return Err(Halt::Cancelled);
                }
            }
            if self.scanned.is_empty() {
                return Ok(position);
            }
        }
        Ok(sentence.len())
    }

    fn enter(&mut self, position: usize, lookahead: Lookahead) {
        for symbol in self.predicted.drain(..) {
            self.last_waiters.insert((symbol, self.position), self.symbols[symbol].last_waiter);
        }
        (self.position, self.lookahead) = (position as u32, lookahead);
        self.items.clear();
        self.completed.clear();
        self.edges.clear();
        self.visited.clear();
        let (parser, stamp) = (self.parser, self.stamp());
        if let Lookahead::Next(terminal) = lookahead
            && terminal.index() < parser.terminals
        {
            let mut todo = vec![parser.nonterminals + terminal.index()];
            while let Some(corner) = todo.pop() {
                let heads = parser.begins.get(corner).iter();
                let new = heads
                    .filter(|&&head| std::mem::replace(&mut self.symbols[head].can_begin, stamp) != stamp);
                todo.extend(new.map(|head| head.index()));
            }
        }
    }

    fn moves(&mut self, state: u32) -> Moves {
        let (parser, stamp) = (self.parser, self.stamp());
        if self.moves[state as usize].stamp != stamp {
            let first = self.edges.len() as u32;
            let is_viable = |&&(symbol, _): &&(Nonterminal, u32)| {
                self.symbols[symbol].can_begin == stamp
                    || parser.nullable.contains(symbol)
                    || self.lookahead == Lookahead::Any
            };
            self.edges.extend(parser.nonterminal_edges.get(state as usize).iter().filter(is_viable));
            let scans = parser.terminal_edges.get(state as usize);
            let scan = match self.lookahead {
                Lookahead::Next(next) => {
                    scans.binary_search_by_key(&next, |edge| edge.0).ok().map(|at| scans[at].1)
                }
                _ => None,
            };
            self.moves[state as usize] = Moves { stamp, scan, edges: first..self.edges.len() as u32 };
            self.visited.push(state);
        }
        self.moves[state as usize].clone()
    }

    fn predict(&mut self, symbol: Nonterminal) {
        let stamp = self.stamp();
        let known = &mut self.symbols[symbol];
        if known.predicted != stamp {
            *known = Symbolic { predicted: stamp, last_waiter: NONE, empty: None, ..*known };
            self.predicted.push(symbol);
            self.agenda.push(Item { state: symbol.index() as u32, origin: self.position, node: NONE });
        }
    }

    /// `item` has the state after `child`, and the node from before it.
    fn advance(&mut self, item: Item, child: u32) {
        let moves = self.moves(item.state);
        let can_go_on = moves.scan.is_some() || !moves.edges.is_empty() || self.lookahead == Lookahead::Any;
        if !can_go_on && !self.parser.is_final[item.state as usize] {
            return;
        }
        let node = *self.items.entry((item.state, item.origin)).or_insert_with(|| {
            let node = self.forest.add_node(None);
            self.agenda.push(Item { node, ..item });
            node
        });
        self.forest.add_link(node, item.node, child);
    }

    fn process(&mut self, item: Item) {
        let moves = self.moves(item.state);
        self.scanned.extend(moves.scan.map(|state| Item { state, ..item }));
        for edge in moves.edges {
            let (symbol, state) = self.edges[edge as usize];
            self.predict(symbol);
            let waiter = Item { state, ..item };
            let before = std::mem::replace(&mut self.symbols[symbol].last_waiter, self.waiters.len() as u32);
            self.waiters.push((waiter, before));
            if let Some(empty) = self.symbols[symbol].empty {
                self.advance(waiter, empty);
            }
        }
        if self.parser.is_final[item.state as usize] {
            self.complete(item);
        }
    }

    fn complete(&mut self, item: Item) {
        let head = self.parser.heads[item.state as usize];
        if let Some(&known) = self.completed.get(&(head, item.origin)) {
            return self.forest.add_link(known, item.node, NONE);
        }
        let node = self.forest.add_node(Some(Symbol::Nonterminal(head)));
        self.forest.add_link(node, item.node, NONE);
        self.completed.insert((head, item.origin), node);
        let mut next = if item.origin == self.position {
            self.symbols[head].empty = Some(node);
            self.symbols[head].last_waiter
        } else if let Some(Path { top, skipped }) = self.path_above((head, item.origin)) {
            let child = if skipped == NONE { node } else { self.forest.add_pair(skipped, node) };
            return self.advance(top, child);
        } else {
            self.last_waiters.get(&(head, item.origin)).copied().unwrap_or(NONE)
        };
        while let Some(&(waiter, before)) = self.waiters.get(next as usize) {
            self.advance(waiter, node);
            next = before;
        }
    }

    fn path_above(&mut self, completed: Begun) -> Option<Path> {
        let parser = self.parser;
        let only_waiter = |begun: Begun| {
            let (waiter, before) = *self.waiters.get(*self.last_waiters.get(&begun)? as usize)?;
            // The sentence itself waits for the start symbol, too.
            let is_alone = before == NONE && begun != (parser.start, 0);
            if is_alone && parser.is_dead_end(waiter.state) {
                Some((waiter, parser.heads[waiter.state as usize]))
            } else {
                None
            }
        };
        self.paths.above(completed, only_waiter, &mut self.forest)
    }
}

//! Listing sentences by length.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::Halt;
use crate::analysis::surroundings::surroundings;
use crate::draft::Draft;
use crate::graph::{Components, Graph};
use crate::transform::split::{Grouping, split_all};
use crate::transform::{epsilon, useless};
use crate::{
    Cancel, Declined, Derivable, Grammar, Options, Shortest, Symbol, Terminal, nonterminals_in, unit_target,
};

pub(crate) const MOST_LISTING_STEPS: u64 = 40_000_000;
const LONGEST_SENTENCE: u128 = 10_000;

/// The sentences of one length, sorted by terminal number and laid end to end.
type Cell = Rc<[Terminal]>;

/// Fills a table of the sentences of each symbol and length, over a grammar of pairs without ε. A cell
/// is filled only once it can be part of a sentence of the length asked for, and keeps only its first
/// `most` sentences, since those of a concatenation come from the first `most` of its parts.
pub struct Sentences {
    has_empty: bool,
    table: Option<Table>,
    length: usize,
}

struct Table {
    grammar: Grammar,
    /// The members of a cycle of unit productions share their cells.
    components: Components,
    cells: Vec<BTreeMap<usize, Cell>>,
    /// Each component with the fewest terminals around it in any sentence, in the order of filling.
    order: Vec<(u128, usize)>,
    shortest: u128,
    longest: Option<u128>,
    most: usize,
    is_cut: bool,
    steps: u64,
    most_steps: u64,
    cancel: Cancel,
}

impl Sentences {
    /// Lists at most `most` sentences of each length.
    pub fn new(grammar: &Grammar, most: usize, cancel: &Cancel) -> Result<Self, Halt> {
        let has_empty = Derivable::nullable(grammar).contains(grammar.start());
        let mut draft = Draft::new(grammar, &Options { cancel: cancel.clone(), ..Options::default() });
        draft.roots = vec![grammar.start()];
        let prepared = split_all(&mut draft, Grouping::ByFirst)
            .and_then(|()| epsilon::remove_all(&mut draft, epsilon::EmptySentence::Drop))
            .and_then(|()| useless::remove(&mut draft));
        let table = match prepared {
            Ok(()) => Some(Table::new(draft.grammar(), most, cancel)),
            Err(Declined::EmptyLanguage) => None,
            Err(Declined::Cancelled) => return Err(Halt::Cancelled),
            Err(Declined::TooManyProductions(figure) | Declined::TooManySymbols(figure)) => {
                return Err(Halt::TooManySteps(figure - 1));
            }
        };
        Ok(Self { has_empty, table, length: 0 })
    }

    pub(crate) fn within(mut self, most_steps: u64) -> Self {
        if let Some(table) = &mut self.table {
            table.most_steps = most_steps;
        }
        self
    }

    /// Whether every sentence has been listed.
    pub fn is_finished(&self) -> bool {
        let longest = self.table.as_ref().map_or(Some(0), |table| table.longest);
        longest.is_some_and(|longest| self.length as u128 > longest)
    }

    /// Whether a cell has had more than `most` sentences, so that some are missing.
    pub(super) fn is_cut(&self) -> bool {
        self.table.as_ref().is_some_and(|table| table.is_cut)
    }

    /// The sentences of length 0, then at each call those of the next length.
    pub fn next_length(&mut self) -> Result<Vec<Vec<Terminal>>, Halt> {
        let length = self.length;
        self.length += 1;
        match &mut self.table {
            _ if length == 0 => Ok(vec![Vec::new(); usize::from(self.has_empty)]),
            None => Ok(Vec::new()),
            Some(table) => table.sentences(length),
        }
    }

    /// Fails if the next sentence is too long to list at all.
    pub fn check_reach(&self) -> Result<(), Halt> {
        let next = self.table.as_ref().map_or(0, |table| table.shortest.max(self.length as u128));
        if self.length > 0 && next > LONGEST_SENTENCE { Err(Halt::TooLong(next)) } else { Ok(()) }
    }
}

impl Table {
    fn new(grammar: Grammar, most: usize, cancel: &Cancel) -> Self {
        let shortest = Shortest::new(&grammar);
        let components = Graph::of_units(&grammar).components();
        let around = surroundings(&grammar, &shortest);
        let mut order: Vec<_> = (0..components.count())
            .filter_map(|c| Some((around[components.members(c)[0]]?.terminals, c)))
            .collect();
        order.sort_unstable_by_key(|&(margin, component)| (Reverse(margin), component));
        Self {
            cells: vec![BTreeMap::new(); components.count()],
            components,
            order,
            shortest: shortest.length(grammar.start()).unwrap_or(0),
            longest: longest(&grammar),
            grammar,
            most,
            is_cut: false,
            steps: 0,
            most_steps: MOST_LISTING_STEPS,
            cancel: cancel.clone(),
        }
    }

    fn sentences(&mut self, length: usize) -> Result<Vec<Vec<Terminal>>, Halt> {
        for index in self.order.partition_point(|&(margin, _)| margin >= length as u128)..self.order.len() {
            let (margin, component) = self.order[index];
            self.fill(component, length - margin as usize)?;
        }
        let cell = self.cells[self.components.of(self.grammar.start())].get(&length);
        Ok(cell.map_or(Vec::new(), |cell| cell.chunks(length).map(<[Terminal]>::to_vec).collect()))
    }

    fn fill(&mut self, component: usize, length: usize) -> Result<(), Halt> {
        let Self { grammar, components, cells, most, steps, most_steps, is_cut, .. } = self;
        let cell = |symbol: &Symbol, length: usize| -> Option<Cell> {
            match *symbol {
                Symbol::Terminal(terminal) => (length == 1).then(|| Cell::from([terminal])),
                Symbol::Nonterminal(symbol) => cells[components.of(symbol)].get(&length).cloned(),
            }
        };
        let mut found: Vec<Terminal> = Vec::new();
        for body in components.members(component).iter().flat_map(|&member| grammar.bodies_of(member)) {
            let splits: Vec<usize> = match body[0] {
                _ if body.len() == 1 => vec![length],
                Symbol::Terminal(_) => vec![1],
                Symbol::Nonterminal(first) => {
                    cells[components.of(first)].range(..length).map(|(&n, _)| n).collect()
                }
            };
            *steps += 1 + splits.len() as u64;
            for split in splits {
                let Some(firsts) = cell(&body[0], split) else { continue };
                let Some(seconds) = body.get(1).map_or(Some(Cell::from([])), |s| cell(s, length - split))
                else {
                    continue;
                };
                let seconds: Vec<&[Terminal]> =
                    if body.len() == 1 { vec![&[]] } else { seconds.chunks(length - split).collect() };
                let pairs =
                    firsts.chunks(split).flat_map(|first| seconds.iter().map(move |&second| [first, second]));
                let count = (firsts.len() / split).saturating_mul(seconds.len());
                *is_cut |= count > *most;
                *steps = steps.saturating_add((count.min(*most) as u64).saturating_mul(length as u64));
                if *steps > *most_steps {
                    return Err(Halt::TooManySteps(*most_steps));
                }
                for part in pairs.take(*most).flatten() {
                    found.extend_from_slice(part);
                }
            }
        }
        let mut distinct: Vec<&[Terminal]> = found.chunks(length).collect();
        distinct.sort();
        distinct.dedup();
        *is_cut |= distinct.len() > *most;
        distinct.truncate(*most);
        if !distinct.is_empty() {
            cells[component].insert(length, distinct.concat().into());
        }
        if self.cancel.is_cancelled() {
            Err(Halt::Cancelled)
        } else if self.steps > self.most_steps {
            Err(Halt::TooManySteps(self.most_steps))
        } else {
            Ok(())
        }
    }
}

/// The length of the longest sentence, if there is one. Without ε and useless symbols, any recursion
/// but that of unit productions makes the language infinite.
fn longest(grammar: &Grammar) -> Option<u128> {
    let edges = grammar
        .productions()
        .flat_map(|p| nonterminals_in(grammar.body(p)).map(move |to| (grammar.head(p), to)));
    let components = Graph::new(grammar.nonterminal_count(), edges).components();
    let mut longest = vec![0u128; components.count()];
    for component in 0..components.count() {
        for body in components.members(component).iter().flat_map(|&member| grammar.bodies_of(member)) {
            if unit_target(body).is_none()
                && nonterminals_in(body).any(|symbol| components.of(symbol) == component)
            {
                return None;
            }
            let lengths =
                body.iter().map(|symbol| symbol.nonterminal().map_or(1, |s| longest[components.of(s)]));
            longest[component] = longest[component].max(lengths.fold(0, u128::saturating_add));
        }
    }
    Some(longest[components.of(grammar.start())])
}

/// The length of the longest sentence, if the language is finite.
pub(crate) fn longest_sentence(grammar: &Grammar, cancel: &Cancel) -> Option<u128> {
    Sentences::new(grammar, 0, cancel).ok()?.table.map_or(Some(0), |table| table.longest)
}

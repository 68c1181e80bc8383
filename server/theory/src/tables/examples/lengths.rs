//! The shortest sentences of symbols, and the shortest that begin with a given terminal.
//!
//! `A` begins with `t` if a body of `A` has a symbol that does, with only nullable symbols before it. The
//! length is that symbol's, plus the shortest of what follows it. So Dijkstra's algorithm finds them all, going
//! out from `t`.

use rustc_hash::FxHashMap;

use crate::analysis::leading;
use crate::cheapest_first::CheapestFirst;
use crate::tables::augmented::{Augmented, Item};
use crate::{Nonterminal, Production, Shortest, Symbol, Terminal};

/// A number of terminals. Larger ones are cut to `LONG`, so that sums of them cannot overflow.
pub(super) type Length = u64;
const LONG: Length = u32::MAX as Length;

/// How a symbol is derived: by this production, or else to its shortest sentence.
pub(super) type Choice = Option<Production>;

pub(super) struct Lengths {
    pub(super) shortest: Shortest,
    /// The items in which the symbol stands after the dot, with only nullable symbols before it.
    led_by: FxHashMap<Symbol, Vec<Item>>,
}

impl Lengths {
    pub(super) fn new(augmented: &Augmented) -> Self {
        let mut led_by = FxHashMap::<_, Vec<_>>::default();
        for production in augmented.productions() {
            let mut item = augmented.first_item(production);
            for &leader in leading(augmented.grammar.body(production), &augmented.nullable) {
                led_by.entry(leader).or_default().push(item);
                item = item.advanced();
            }
        }
        Self { shortest: Shortest::new(&augmented.grammar), led_by }
    }

    pub(super) fn of(&self, symbols: &[Symbol]) -> Length {
        self.shortest.length_of(symbols).map_or(LONG, |length| length.min(LONG.into()) as Length)
    }
}

/// The shortest sentences that begin with one terminal.
pub(super) struct Beginning<'a> {
    augmented: &'a Augmented,
    lengths: &'a Lengths,
    /// The terminal to begin with. If it is `None`, no sentence qualifies.
    terminal: Option<Terminal>,
    /// The length, and the item whose next symbol gives the terminal.
    best: FxHashMap<Nonterminal, (Length, Item)>,
    /// The steps that it took to find them.
    pub(super) work: usize,
}

impl<'a> Beginning<'a> {
    pub(super) fn new(augmented: &'a Augmented, lengths: &'a Lengths, terminal: Option<Terminal>) -> Self {
        let mut best = FxHashMap::default();
        let mut offers = CheapestFirst::new();
        let offer_from = |symbol: Symbol, length: Length, offers: &mut CheapestFirst<_, _>| {
            for &item in lengths.led_by.get(&symbol).into_iter().flatten() {
                offers.offer(length + lengths.of(augmented.rest(item.advanced())), item);
            }
        };
        if let Some(terminal) = terminal {
            offer_from(terminal.into(), 1, &mut offers);
        }
        let mut work = 1;
        while let Some((length, item)) = offers.next(|&item| {
            work += 1;
            best.contains_key(&augmented.head(item))
        }) {
            let head = augmented.head(item);
            best.insert(head, (length, item));
            offer_from(head.into(), length.min(LONG), &mut offers);
        }
        Self { augmented, lengths, terminal, best, work }
    }

    pub(super) fn length_of_symbol(&self, symbol: Symbol) -> Option<Length> {
        match symbol {
            Symbol::Terminal(terminal) if Some(terminal) == self.terminal => Some(1),
            Symbol::Terminal(_) => None,
            Symbol::Nonterminal(nonterminal) => self.best.get(&nonterminal).map(|&(length, _)| length),
        }
    }

    /// The length, and the position of the symbol that gives the terminal.
    pub(super) fn best_for(&self, symbols: &[Symbol]) -> Option<(Length, usize)> {
        let leaders = leading(symbols, &self.augmented.nullable).iter().enumerate();
        let through = |(position, &leader)| {
            Some((self.length_of_symbol(leader)? + self.lengths.of(&symbols[position + 1..]), position))
        };
        leaders.filter_map(through).min()
    }

    /// Adds the choices, in preorder, that make `symbols` begin with the terminal.
    pub(super) fn choose(&self, symbols: &[Symbol], choices: &mut Vec<Choice>) {
        let mut position = self.best_for(symbols).map_or(0, |(_, position)| position);
        let mut symbols = symbols;
        let mut left_for_later = 0;
        loop {
            choices.resize(choices.len() + position, None);
            left_for_later += symbols.len() - position - 1;
            let Some(&(_, item)) = symbols[position].nonterminal().and_then(|leader| self.best.get(&leader))
            else {
                break;
            };
            let production = self.augmented.production(item);
            choices.push(Some(production));
            (symbols, position) = (self.augmented.grammar.body(production), self.augmented.dot(item));
        }
        choices.resize(choices.len() + 1 + left_for_later, None);
    }
}

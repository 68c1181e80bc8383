//! Where nonterminals occur in bodies, by production and by nonterminal.
//!
//! Most analyses skip terminals. Testing each symbol for being one is slow, since the processor cannot predict that
//! branch. So the terminals are filtered out once here, without branching.

use crate::groups::Groups;
use crate::{Nonterminal, Production, Symbol};

#[derive(Clone, Debug)]
pub(crate) struct Occurrences {
    /// For each production, the nonterminals of its body.
    pub(crate) in_body: Groups<Nonterminal>,
    /// For each nonterminal, the productions that hold it, once for each occurrence.
    pub(crate) uses: Groups<Production>,
}

impl Occurrences {
    /// `symbols` are all bodies, one after another, and `bounds` are the places where they begin and end.
    pub(crate) fn new(symbols: &[Symbol], bounds: &[u32], nonterminal_count: usize) -> Self {
        let (nonterminals, count_before) = without_terminals(symbols);
        let bounds = bounds.iter().map(|&bound| count_before[bound as usize]).collect();
        let in_body = Groups::of_columns(bounds, nonterminals);

        let used = in_body.values().iter().map(|nonterminal| nonterminal.index());
        let pairs_of =
            |index: usize| in_body.get(index).iter().map(move |used| (used.index(), Production::new(index)));
        let uses = Groups::with_keys(nonterminal_count, used, (0..in_body.len()).flat_map(pairs_of));
        Self { in_body, uses }
    }
}

/// Also gives, for each place in `symbols` and for their end, how many nonterminals come before it.
fn without_terminals(symbols: &[Symbol]) -> (Vec<Nonterminal>, Vec<u32>) {
    let mut kept = vec![Nonterminal::default(); symbols.len()];
    let mut count_before = vec![0; symbols.len() + 1];
    let mut count = 0;
    for (place, symbol) in symbols.iter().enumerate() {
        // What a terminal leaves here is written over by the next symbol.
        kept[count] = symbol.nonterminal().unwrap_or_default();
        count += usize::from(symbol.nonterminal().is_some());
        count_before[place + 1] = count as u32;
    }
    kept.truncate(count);
    (kept, count_before)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Terminal;

    #[test]
    fn both_sides_leave_out_terminals_and_keep_repeats() {
        let (a, b, x) = (Nonterminal::new(0), Nonterminal::new(1), Symbol::from(Terminal::new(0)));
        // The bodies are `B x B`, ε, `x` and `A B x`.
        let symbols = [b.into(), x, b.into(), x, a.into(), b.into(), x];
        let Occurrences { in_body, uses } = Occurrences::new(&symbols, &[0, 3, 3, 4, 7], 2);
        assert_eq!([0, 1, 2, 3].map(|index| in_body.get(index)), [&[b, b][..], &[], &[], &[a, b]]);
        assert_eq!(uses.get(0), [Production::new(3)]);
        assert_eq!(uses.get(1), [0, 0, 3].map(Production::new));
    }
}

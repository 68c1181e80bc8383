//! Finding the head that a name without a rule may be a typo of.

use grammar_theory::{Groups, Nonterminal};

use crate::Analysis;

const LONGEST_COMPARED: usize = 200;
/// Only this many names get a suggestion, since each costs a pass over the heads.
pub(crate) const MOST_SUGGESTIONS: usize = 20;

pub(crate) const NAMES_OF_THE_EMPTY_BODY: [&str; 3] = ["epsilon", "lambda", "empty"];

/// Whether `symbol`, which has no rule, always stands alone and has a name such as `E`.
pub(crate) fn may_be_meant_as_empty(analysis: &Analysis, symbol: Nonterminal) -> bool {
    let (grammar, name) = (&analysis.grammar, analysis.name(symbol).to_lowercase());
    NAMES_OF_THE_EMPTY_BODY.iter().any(|word| word.starts_with(&name))
        && grammar.uses_of(symbol).iter().all(|&user| grammar.body(user).len() == 1)
}

/// The head that `symbol`, which has no rule, may be a typo of. The first few answers are cached.
pub(crate) fn suggestion_for(analysis: &Analysis, symbol: Nonterminal) -> Option<Nonterminal> {
    let search = || nearest_head(analysis, analysis.name(symbol));
    match analysis.suggestions.get(symbol.index() - analysis.symbols.heads) {
        Some(kept) => *kept.get_or_init(search),
        None => search(),
    }
}

pub(crate) fn nearest_head(analysis: &Analysis, name: &str) -> Option<Nonterminal> {
    let wanted = name.to_lowercase();
    // Allow one typo for every three letters, and four at most. One letter is no typo of another.
    let length = wanted.chars().count();
    let allowed = if length == 1 { 0 } else { (length / 3).clamp(1, 4) };
    let lengths = wanted.len().saturating_sub(allowed)..=LONGEST_COMPARED.min(wanted.len() + allowed);
    let by_length = analysis.heads_by_length.get_or_init(|| group_heads_by_length(analysis));

    let (wanted_bytes, letters) = (wanted.as_bytes(), Letters::of(&wanted));
    let mut nearest = None;
    for &head in lengths.flat_map(|length| by_length.get(length)) {
        let name = head_text(analysis, head);
        if share_an_end(name.as_bytes(), wanted_bytes) && letters.match_all_but(allowed, name) {
            let found = (strsim::osa_distance(&wanted, &name.to_lowercase()), head);
            if found.0 <= allowed && nearest.is_none_or(|nearest| found < nearest) {
                nearest = Some(found);
            }
        }
    }
    nearest.map(|(_, head)| head)
}

fn head_text(analysis: &Analysis, head: Nonterminal) -> &str {
    analysis.document.names().text(analysis.symbols.nonterminals[head].name)
}

fn group_heads_by_length(analysis: &Analysis) -> Groups<Nonterminal> {
    let heads = analysis.grammar.nonterminals().take(analysis.symbols.heads);
    let measured = heads.map(|head| (head_text(analysis, head).len(), head));
    Groups::new(LONGEST_COMPARED + 1, measured.filter(|&(length, _)| length <= LONGEST_COMPARED))
}

/// A cheap first filter: a typo leaves the start or the end of a long name as it is.
fn share_an_end(name: &[u8], wanted: &[u8]) -> bool {
    let end = wanted.len() / 4;
    let are_alike = |(one, other): (&u8, &u8)| one.eq_ignore_ascii_case(other);
    let (fronts, backs) = (name.iter().zip(wanted), name.iter().rev().zip(wanted.iter().rev()));
    name.len() >= end && (fronts.take(end).all(are_alike) || backs.take(end).all(are_alike))
}

/// How often each byte occurs in a name.
#[derive(Clone, Copy)]
struct Letters([u8; 256]);

impl Letters {
    fn of(name: &str) -> Self {
        let mut counts = [0u8; 256];
        for byte in name.bytes() {
            counts[usize::from(byte)] = counts[usize::from(byte)].saturating_add(1);
        }
        Self(counts)
    }

    /// Whether at most `allowed` ASCII characters of `name` are missing from these letters. Each missing one needs a
    /// typo, and counting them is far cheaper than the edit distance.
    fn match_all_but(mut self, allowed: usize, name: &str) -> bool {
        let mut unmatched = 0;
        for byte in name.bytes().filter(u8::is_ascii) {
            let spare = &mut self.0[usize::from(byte.to_ascii_lowercase())];
            unmatched += usize::from(*spare == 0);
            *spare = spare.saturating_sub(1);
            if unmatched > allowed {
                return false;
            }
        }
        true
    }
}

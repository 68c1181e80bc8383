//! Finding the one or two edits that give a grammar the language that it is meant to have.
//!
//! Each candidate is tried on *examples*: sentences that must be accepted or rejected. One that passes is compared in
//! full, and a difference that this finds is a new example. If no single edit will do, those that get the most examples
//! right are each tried with a second. Below, the language is meant to be that of `T`.
//!
//! ```text
//! S → a S b | a b   │   S → ε
//! T → a T b | ε     │
//! ```
//!
//! Cost: a bounded number of parses. Source: it is synthesis guided by counterexamples (Solar-Lezama, 2008).

use super::candidates::{Edit, additions, changes, edited, replacements};
use super::differences::against;
use super::{Reference, accepts};
use crate::effort::Effort;
use crate::{Cancel, Grammar, Parser, Production, Rewrite, Side, Terminal};

const LARGEST_GRAMMAR: usize = 300;
const MOST_REPAIRS: usize = 3;
const MOST_PARSES: usize = 120_000;
/// A listing, and a full comparison, count as so many parses.
const COST_OF_A_LISTING: usize = 200;
const COST_OF_A_COMPARISON: usize = 8_000;
const MOST_FIRST_EDITS: usize = 10;
const FIRST_EXAMPLES: usize = 20;
const LONGEST_LISTED: usize = 12;
const LISTING_STEPS: u64 = 60_000;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Repair {
    pub edits: Vec<Edit>,
    pub rewrite: Rewrite,
    /// Otherwise, the comparison only found no difference.
    pub is_proved: bool,
}

/// The best first. `grammar` must count the terminals of the reference too.
pub fn repairs(reference: Reference, grammar: &Grammar, cancel: &Cancel) -> Vec<Repair> {
    if grammar.size() > LARGEST_GRAMMAR {
        return Vec::new();
    }
    let listing = reference.listing(LONGEST_LISTED, LISTING_STEPS, cancel);
    let examples =
        listing.iter().flatten().take(FIRST_EXAMPLES).map(|sentence| (sentence.clone(), true)).collect();
    let effort = Effort::new(MOST_PARSES, cancel);
    let mut search = Search { reference, grammar, listing, examples, found: Vec::new(), effort, cancel };
    // What has been found stands, even if the effort runs out.
    let _ = search.run();
    search.found.sort_by_key(|repair| !repair.is_proved);
    search.found
}

struct Search<'a> {
    reference: Reference<'a>,
    grammar: &'a Grammar,
    listing: Vec<Vec<Vec<Terminal>>>,
    /// Each with whether it is meant. The one that a candidate has failed on last comes first.
    examples: Vec<(Vec<Terminal>, bool)>,
    found: Vec<Repair>,
    effort: Effort<'a>,
    cancel: &'a Cancel,
}

impl Search<'_> {
    fn run(&mut self) -> Option<()> {
        if self.compare(self.grammar)?.is_some() {
            return Some(());
        }
        let firsts = self.candidates(self.grammar)?;
        for first in &firsts {
            self.try_edits(vec![first.clone()])?;
        }
        if !self.found.is_empty() {
            return Some(());
        }
        for first in self.most_promising(firsts)? {
            let halfway = edited(self.grammar, std::slice::from_ref(&first));
            self.compare(&halfway.grammar)?;
            for second in self.candidates(&halfway.grammar)? {
                // A second edit must be about the file as it is, and not about the production of the first.
                let as_written = |production: Production| {
                    halfway.origins[production]
                        .filter(|&old| self.grammar.body(old) == halfway.grammar.body(production))
                };
                let second = match second {
                    Edit::Remove(production) => as_written(production).map(Edit::Remove),
                    Edit::Change(production, body) => {
                        as_written(production).map(|old| Edit::Change(old, body))
                    }
                    addition => Some(addition),
                };
                second.map_or(Some(()), |second| self.try_edits(vec![first.clone(), second]))?;
            }
            if !self.found.is_empty() {
                break;
            }
        }
        Some(())
    }

    fn candidates(&self, grammar: &Grammar) -> Option<Vec<Edit>> {
        let parser = Parser::new(grammar);
        self.effort.spend(self.examples.len())?;
        let is_missing = |(sentence, is_meant): &&(Vec<Terminal>, bool)| {
            *is_meant && accepts(&parser, sentence, self.cancel) == Some(false)
        };
        let shortest_missing =
            self.examples.iter().filter(is_missing).min_by_key(|(sentence, _)| sentence.len());
        let giving = |sentence: Option<&Vec<Terminal>>| {
            sentence.map_or(Vec::new(), |sentence| additions(grammar, sentence, self.cancel))
        };
        let mut edits = giving(shortest_missing.map(|(sentence, _)| sentence));
        edits.extend(changes(grammar));
        edits.sort_by_key(|edit| match edit {
            Edit::Remove(_) => 0,
            Edit::Change(old, new) => 2 + usize::from(grammar.body(*old).len() != new.len()),
            Edit::Add(_, body) => 1 + 2 * body.len(),
        });
        // A wrong base case, as `ε` for `a b`, may be several symbols from the right one.
        let mut base_cases = replacements(grammar, &giving(self.listing.iter().flatten().next()));
        base_cases.retain(|edit| !edits.contains(edit));
        edits.extend(base_cases);
        Some(edits)
    }

    /// None once the effort is spent, or enough repairs are found.
    fn try_edits(&mut self, edits: Vec<Edit>) -> Option<()> {
        let rewrite = edited(self.grammar, &edits);
        let parser = Parser::new(&rewrite.grammar);
        let failed = self
            .examples
            .iter()
            .position(|(sentence, is_meant)| accepts(&parser, sentence, self.cancel) != Some(*is_meant));
        self.effort.spend(2 + failed.unwrap_or(self.examples.len()))?;
        if let Some(failed) = failed {
            self.examples[..=failed].rotate_right(1);
        } else if let Some(is_proved) = self.compare(&rewrite.grammar)? {
            self.found.push(Repair { edits, rewrite, is_proved });
        }
        (self.found.len() < MOST_REPAIRS).then_some(())
    }

    /// Whether equality is proved, if no difference is found. A difference becomes an example.
    fn compare(&mut self, grammar: &Grammar) -> Option<Option<bool>> {
        self.effort.spend(COST_OF_A_LISTING)?;
        let listed = against(&self.listing, grammar, LISTING_STEPS, self.cancel);
        let mut new: Vec<_> = listed
            .missing
            .into_iter()
            .map(|it| (it, true))
            .chain(listed.extra.into_iter().map(|it| (it, false)))
            .collect();
        if new.is_empty() {
            self.effort.spend(COST_OF_A_COMPARISON)?;
            let result = self.reference.compare(grammar, LONGEST_LISTED, false, self.cancel).ok()?;
            let Some((side, sentence)) = result.search.difference else {
                return Some(Some(result.proof.is_some()));
            };
            new.push((sentence, side == Side::First));
        }
        self.examples.retain(|known| !new.contains(known));
        self.examples.splice(..0, new);
        Some(None)
    }

    /// The edits that leave fewer examples wrong than there are now, the best first.
    fn most_promising(&self, mut edits: Vec<Edit>) -> Option<Vec<Edit>> {
        const MOST_RANKED: usize = 1_000;
        let wrong_examples = |edits: &[Edit], most: usize| {
            let parser = Parser::new(&edited(self.grammar, edits).grammar);
            let is_wrong = |(sentence, is_meant): &&(Vec<Terminal>, bool)| {
                accepts(&parser, sentence, self.cancel) != Some(*is_meant)
            };
            self.effort
                .spend(self.examples.len())
                .map(|()| self.examples.iter().filter(is_wrong).take(most).count())
        };
        let at_first = wrong_examples(&[], usize::MAX)?;
        edits.truncate(MOST_RANKED);
        let mut ranked = Vec::new();
        for edit in edits {
            ranked.push((wrong_examples(std::slice::from_ref(&edit), at_first)?, edit));
        }
        ranked.retain(|&(wrong, _)| wrong < at_first);
        ranked.sort_by_key(|&(wrong, _)| wrong);
        Some(ranked.into_iter().take(MOST_FIRST_EDITS).map(|(_, edit)| edit).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("repair.rs"));
        let meant = example.grammar.clone().with_roots(&[example.nonterminal("T")]);
        let found = repairs(Reference::Grammar(&meant), &example.grammar, &Cancel::default());
        let [Edit::Add(head, body)] = &found[0].edits[..] else { panic!("{:?}", found[0].edits) };
        example.assert_result([format!("{} → {}", example.name(*head), example.names(body.iter().copied()))]);
    }
}

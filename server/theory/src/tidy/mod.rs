//! Tidying: every change that makes a grammar smaller, and none that makes it larger.
//!
//! Useless productions and repeats go first. Then productions that others derive are dropped, and symbols are merged
//! and inlined, in turn, since each can make work for the other. Below, `B` is like `A` once `B → c d` has gone.
//!
//! ```text
//! S → a A | b B | C   │   S → a A | b A
//! A → c A | d | d     │   A → c A | d
//! B → c B | d | c d   │
//! C → c C             │
//! ```
//!
//! Cost: that of the parts, for each turn. A real grammar takes two or three turns.

mod alike;
mod derived;
mod plus;
mod renaming;

use crate::draft::{Draft, Outcome};
use crate::transform::useless;
use crate::weights::finish_weighted;
use crate::{
    Grammar, Nonterminal, Options, Production, Reason, Symbol, Usefulness, WeightError, Weighted, duplicates,
    unit_target,
};

/// What a nonterminal is to its reader. Only the caller knows, since it takes the names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Its name says something, so it stays apart from all others.
    Telling,
    /// It stays, and the copies with this number may be merged into it.
    Original(u32),
    /// Its name says nothing. It may be merged with the others of this number, or be inlined.
    Copy(u32),
    /// It is written as a repetition, `x*`, in a notation that also has `x+`.
    Star,
    /// It is written as any other option, repetition or group.
    Construct,
}

/// How much is tidied. Each includes the ones before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Depth {
    Useless,
    Repeats,
    Names,
    Everything,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Extent {
    Whole(Depth),
    /// Drop this production, if others derive it.
    Derived(Production),
    /// Merge this symbol into one that derives alike.
    Alike(Nonterminal),
    /// Fold each `x x*` in the rule of this production.
    Plus(Production),
}

/// Every symbol in a change is one of the given grammar.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Change {
    UselessSymbol(Nonterminal),
    UselessProduction(Production),
    Duplicate(Production),
    SelfLoop(Production),
    /// `through` is the body that a derivation of the dropped one starts with.
    Derived {
        head: Nonterminal,
        body: Vec<Symbol>,
        through: Vec<Symbol>,
    },
    Merged {
        symbol: Nonterminal,
        into: Nonterminal,
    },
    Inlined {
        symbol: Nonterminal,
        target: Nonterminal,
    },
    /// These symbols of a body of `head` become one repetition.
    Folded {
        head: Nonterminal,
        symbols: Vec<Symbol>,
    },
}

/// Drops each production that the others derive, and tidies nothing else.
pub(crate) fn drop_derived(draft: &mut Draft) -> Outcome {
    let kinds = vec![Kind::Telling; draft.nonterminal_count()];
    Tidier { draft, kinds: &kinds, changes: Vec::new() }.drop_derived(None)
}

/// Without `weights`, the result has none either.
pub fn tidy(
    grammar: &Grammar,
    weights: Option<&[f64]>,
    kinds: &[Kind],
    extent: Extent,
    options: &Options,
) -> Result<(Weighted, Vec<Change>), WeightError> {
    let mut draft = match weights {
        Some(weights) => Draft::weighted(grammar, weights, options),
        None => Draft::new(grammar, options),
    };
    let mut tidier = Tidier { draft: &mut draft, kinds, changes: Vec::new() };
    match extent {
        Extent::Whole(depth) => tidier.tidy_all(grammar, depth)?,
        Extent::Derived(production) => tidier.drop_derived(Some(production))?,
        Extent::Alike(symbol) => tidier.merge_alike(Some(symbol))?,
        Extent::Plus(production) => tidier.fold_into_plus(Some(grammar.head(production)))?,
    }
    let changes = tidier.changes;
    let result = match weights {
        Some(weights) => finish_weighted(draft, grammar, weights)?,
        None => Weighted { rewrite: draft.finish()?, weights: Vec::new() },
    };
    Ok((result, changes))
}

struct Tidier<'a> {
    draft: &'a mut Draft,
    kinds: &'a [Kind],
    changes: Vec<Change>,
}

impl Tidier<'_> {
    fn tidy_all(&mut self, grammar: &Grammar, depth: Depth) -> Outcome {
        self.note_removals(grammar, depth);
        useless::remove(self.draft)?;
        if depth >= Depth::Repeats {
            for head in self.draft.heads() {
                self.draft.set(head, self.draft.rule(head).to_vec(), Reason::Duplicate)?;
            }
        }
        if depth >= Depth::Names {
            self.tidy_names()?;
        }
        if depth == Depth::Everything {
            loop {
                self.drop_derived(None)?;
                if !self.tidy_names()? {
                    break;
                }
            }
            self.fold_into_plus(None)?;
        }
        Ok(())
    }

    /// Tells whether anything has changed.
    fn tidy_names(&mut self) -> Outcome<bool> {
        let at_first = self.changes.len();
        loop {
            let before = self.changes.len();
            self.inline_renamings()?;
            self.merge_alike(None)?;
            if self.changes.len() == before {
                return Ok(before > at_first);
            }
        }
    }

    fn note_removals(&mut self, grammar: &Grammar, depth: Depth) {
        let usefulness = Usefulness::new(grammar);
        let is_kept = |production| usefulness.keeps(grammar, production);
        for head in grammar.nonterminals().filter(|&head| grammar.is_defined(head)) {
            if !usefulness.is_useful(head) {
                if !self.is_construct(head) {
                    self.changes.push(Change::UselessSymbol(head));
                }
                continue;
            }
            for &production in grammar.productions_of(head) {
                if !is_kept(production) {
                    self.changes.push(Change::UselessProduction(production));
                } else if depth >= Depth::Repeats && unit_target(grammar.body(production)) == Some(head) {
                    self.changes.push(Change::SelfLoop(production));
                }
            }
        }
        if depth >= Depth::Repeats {
            let repeats = duplicates(grammar).into_iter().map(|(repeat, _)| repeat);
            self.changes.extend(repeats.filter(|&repeat| is_kept(repeat)).map(Change::Duplicate));
        }
    }

    fn kind(&self, symbol: Nonterminal) -> Kind {
        self.kinds.get(symbol.index()).copied().unwrap_or(Kind::Construct)
    }

    fn is_construct(&self, symbol: Nonterminal) -> bool {
        matches!(self.kind(symbol), Kind::Star | Kind::Construct)
    }

    fn may_go(&self, symbol: Nonterminal) -> bool {
        matches!(self.kind(symbol), Kind::Copy(_)) && !self.draft.is_root(symbol)
    }
}

#[cfg(test)]
impl Tidier<'_> {
    /// Runs `part` on the example in the comment of `source`. No name says anything but those of the `constructs`.
    fn check_example(
        source: &str,
        constructs: &[(&str, Kind)],
        part: impl Fn(&mut Tidier, &Grammar) -> Outcome,
    ) {
        let example = crate::worked_example::Example::in_comment_of(source);
        let (grammar, mut kinds) =
            (example.grammar.clone(), vec![Kind::Copy(0); example.grammar.nonterminal_count()]);
        for &(name, kind) in constructs {
            kinds[example.nonterminal(name)] = kind;
        }
        example.assert_rules_after(|draft| {
            part(&mut Tidier { draft, kinds: &kinds, changes: Vec::new() }, &grammar)
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn worked_example() {
        Tidier::check_example(include_str!("mod.rs"), &[], |tidier, grammar| {
            tidier.tidy_all(grammar, Depth::Everything)
        });
    }
}

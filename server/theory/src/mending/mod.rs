//! Rewrites that keep the language and change its trees on purpose, one a file: against ambiguity, and towards LL(1).

mod absorb;
mod dangling;
mod disambiguate;
mod expose;
mod levels;
mod lists;
mod nested_lists;
mod top_down;

use std::sync::Arc;

pub use self::dangling::{Dangling, dangling_pairs};
pub use self::disambiguate::disambiguate;
pub use self::levels::{Shape, competing_operators};
pub use self::top_down::to_ll1;
use crate::draft::{Draft, Outcome};
use crate::{
    Declined, Grammar, Level, Lookahead, Nonterminal, Options, Reason, Rewrite, Symbol, Terminal, Usefulness,
};

/// Gives a level to each operator of one rule. Only the caller can, since that takes their names.
pub type Order<'a> = &'a dyn Fn(Nonterminal, &[Vec<Symbol>]) -> Vec<Level>;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Move {
    DropDerived,
    Expose(Nonterminal),
    FlattenList(Nonterminal),
    /// With the bodies of the operators.
    Levels(Nonterminal, Vec<Vec<Symbol>>),
    Nearest(Dangling),
    RemoveLeftRecursion,
    LeftFactor,
    Substitute(Nonterminal),
    Absorb(Nonterminal, Symbol),
}

/// What a new symbol is to its reader, where its `Role` is too vague to name it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Purpose {
    /// One of so many new levels of precedence.
    Level(usize),
    Matched,
    Unmatched,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mended {
    pub rewrite: Rewrite,
    /// Each with the grammar after it. None if there was nothing to mend.
    pub moves: Vec<(Move, Arc<Grammar>)>,
    pub purposes: Vec<(Nonterminal, Purpose)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unmended {
    Declined(Declined),
    /// This sentence has two trees even after every move.
    Ambiguous(Vec<Terminal>),
    /// No ambiguity is known to be left, but nothing proves that.
    Unproved,
    /// The conflict of the best attempt, in a rule that stems from `head`.
    Conflict {
        head: Nonterminal,
        lookahead: Lookahead,
        is_about_ending: bool,
    },
}

impl From<Declined> for Unmended {
    fn from(declined: Declined) -> Self {
        Unmended::Declined(declined)
    }
}

/// Gives the operators of one rule their levels. Two that tie without an associativity keep both their trees.
pub fn rank_operators(
    grammar: &Grammar,
    head: Nonterminal,
    order: Order,
    options: &Options,
) -> Outcome<Mended> {
    let mut mender = Mender::new(grammar, options);
    levels::layer(&mut mender, head, order)?;
    mender.finish(grammar)
}

/// Gives each ending like that of `pair` to the nearest beginning.
pub fn match_nearest(grammar: &Grammar, pair: &Dangling, options: &Options) -> Outcome<Mended> {
    let mut mender = Mender::new(grammar, options);
    dangling::match_nearest(&mut mender, pair)?;
    mender.finish(grammar)
}

#[derive(Clone)]
struct Mender {
    draft: Draft,
    /// The draft as of the last move.
    grammar: Arc<Grammar>,
    moves: Vec<(Move, Arc<Grammar>)>,
    purposes: Vec<(Nonterminal, Purpose)>,
}

impl Mender {
    fn new(grammar: &Grammar, options: &Options) -> Self {
        let draft = Draft::new(grammar, options);
        Self { grammar: Arc::new(draft.grammar()), draft, moves: Vec::new(), purposes: Vec::new() }
    }

    /// Ends a move: removes the rules that it has left unused, and records it unless it changed nothing.
    fn made(&mut self, made: Move) {
        let (before, after) = (Usefulness::new(&self.grammar), Usefulness::new(&self.draft.grammar()));
        for head in self.grammar.nonterminals() {
            if before.is_useful(head) && after.is_unreachable(head) {
                self.draft.remove(head, |_| Some(Reason::Unreachable));
            }
        }
        let grammar = self.draft.grammar();
        if !productions_of(&grammar).eq(productions_of(&self.grammar)) {
            self.grammar = Arc::new(grammar);
            self.moves.push((made, Arc::clone(&self.grammar)));
        }
    }

    fn finish(mut self, given: &Grammar) -> Outcome<Mended> {
        // A rule that was unused already may still need one that has gone.
        let missed = |draft: &Draft| {
            given
                .nonterminals()
                .find(|&it| given.is_defined(it) && draft.rule(it).is_empty() && draft.is_used(it))
        };
        let as_given = Draft::new(given, &Options::default());
        while let Some(head) = missed(&self.draft) {
            self.draft.set(head, as_given.rule(head).to_vec(), Reason::Written)?;
            if self.draft.rule(head).is_empty() {
                break;
            }
        }
        Ok(Mended { rewrite: self.draft.finish()?, moves: self.moves, purposes: self.purposes })
    }
}

fn productions_of(grammar: &Grammar) -> impl Iterator<Item = (Nonterminal, &[Symbol])> {
    grammar.productions().map(|production| (grammar.head(production), grammar.body(production)))
}

/// For each symbol, whether it is one of `last` or can end in one.
fn ending_in(grammar: &Grammar, last: impl IntoIterator<Item = Nonterminal>) -> Vec<bool> {
    let (mut found, mut todo) = (vec![false; grammar.nonterminal_count()], Vec::from_iter(last));
    while let Some(symbol) = todo.pop() {
        if !std::mem::replace(&mut found[symbol], true) {
            let ends_in_it = |&&user: &&_| grammar.body(user).last() == Some(&symbol.into());
            todo.extend(grammar.uses_of(symbol).iter().filter(ends_in_it).map(|&user| grammar.head(user)));
        }
    }
    found
}

#[cfg(test)]
mod testing {
    use super::*;
    use crate::Associativity;
    use crate::worked_example::Example;

    /// Each operator groups to the left, and binds tighter than the one before it.
    pub(super) fn as_written(_: Nonterminal, operators: &[Vec<Symbol>]) -> Vec<Level> {
        (0..operators.len()).map(|rank| Level::new(rank as u32, Associativity::Left)).collect()
    }

    pub(super) fn assert_example(source: &str, step: impl FnOnce(&mut Mender) -> Outcome) {
        let example = Example::in_comment_of(source);
        let mut mender = Mender::new(&example.grammar, &Options::default());
        step(&mut mender).unwrap();
        example.assert_rules_after(|draft| {
            *draft = mender.draft;
            Ok(())
        });
    }
}

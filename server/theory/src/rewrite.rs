//! What a transformation returns: the new grammar, where its parts came from, and the steps taken.

use crate::{Grammar, Nonterminal, Production, Symbol, Terminal};

/// The most productions that a result may have.
pub(crate) const MOST_PRODUCTIONS: usize = 1_000_000;
/// The most symbols that the bodies of a result may hold together.
pub(crate) const MOST_SYMBOLS: usize = 10_000_000;

/// A transformed grammar. Symbols keep their numbers, and new nonterminals come after the old ones.
#[derive(Clone, Debug)]
pub struct Rewrite {
    pub grammar: Grammar,
    /// For each production of the result, the production of the input that it stems from.
    pub origins: Vec<Option<Production>>,
    /// What each new nonterminal is for.
    pub roles: Vec<Role>,
    /// Empty unless [`Options::record_steps`](crate::Options) is set.
    pub steps: Vec<Step>,
}

/// The purpose of a new nonterminal, from which a caller can name and place it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Takes over from this start symbol.
    Start(Nonterminal),
    /// Derives just this terminal.
    StandIn(Terminal),
    /// A piece of this symbol's bodies.
    Part(Nonterminal),
    /// The repetition that replaces this symbol's left recursion.
    Tail(Nonterminal),
    /// What follows a common prefix of this symbol's alternatives.
    Rest(Nonterminal),
    /// This symbol without the empty sentence.
    NonEmpty(Nonterminal),
    /// This symbol's alternatives that are not left-recursive.
    Base(Nonterminal),
    /// What remains of the first symbol once the second, its left corner, has been read.
    After(Nonterminal, Symbol),
}

impl Role {
    /// The symbol whose rule the new one belongs beside.
    pub fn parent(self) -> Option<Nonterminal> {
        match self {
            Role::StandIn(_) => None,
            Role::Start(parent)
            | Role::Part(parent)
            | Role::Tail(parent)
            | Role::Rest(parent)
            | Role::NonEmpty(parent)
            | Role::Base(parent)
            | Role::After(parent, _) => Some(parent),
        }
    }
}

/// Why a transformation gives no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Declined {
    #[error("the language is empty, so the start symbol would be left without a rule")]
    EmptyLanguage,
    #[error("the result would have at least {0} productions, and the limit is {MOST_PRODUCTIONS}")]
    TooManyProductions(u64),
    #[error("the result would have at least {0} symbols, and the limit is {MOST_SYMBOLS}")]
    TooManySymbols(u64),
    #[error("it was cancelled")]
    Cancelled,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Stage(Stage),
    /// The symbols that one round of a fixed point adds.
    Round {
        set: RoundSet,
        round: usize,
        added: Vec<Nonterminal>,
    },
    UnitPairs {
        from: Nonterminal,
        to: Vec<Nonterminal>,
    },
    Order(Vec<Nonterminal>),
    /// `source` is the body of the same head that this one was made from, if there is one.
    Added {
        head: Nonterminal,
        body: Vec<Symbol>,
        reason: Reason,
        source: Option<Vec<Symbol>>,
    },
    Removed {
        head: Nonterminal,
        body: Vec<Symbol>,
        reason: Reason,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoundSet {
    Generating,
    Reachable,
    Nullable,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    RemoveNonGenerating,
    RemoveUnreachable,
    RemoveEpsilon,
    RemoveUnits,
    HoistUnits,
    NewStart,
    IsolateTerminals,
    SplitBodies,
    MergeEqual,
    OrderVariables,
    SubstituteEarlier(Nonterminal),
    RemoveDirectRecursion(Nonterminal),
    SubstituteBack,
    ExposeRecursion,
    BreakCycles,
    LeftCorner,
    LeftFactor,
}

/// Why a production is added or removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    Written,
    Duplicate,
    SelfLoop,
    NonGenerating(Nonterminal),
    Unreachable,
    NoRulesLeft(Nonterminal),
    Epsilon,
    OmitsNullable,
    KeepsEmptySentence,
    NewStart,
    Unit,
    ThroughUnit(Nonterminal),
    Substituted(Nonterminal),
    Replaced,
    StandIn,
    Split,
    Merged,
    LeftRecursive,
    BeginsRepetition,
    Repetition,
    NonEmpty,
    Cycle,
    LeftCorner,
    CommonPrefix,
}

/// The symbol, among the `given` first ones, that `symbol` descends from. A stand-in has none.
pub(crate) fn ancestor(given: usize, roles: &[Role], mut symbol: Nonterminal) -> Option<Nonterminal> {
    while let Some(index) = symbol.index().checked_sub(given) {
        symbol = roles[index].parent()?;
    }
    Some(symbol)
}

impl Rewrite {
    /// The symbol, among the `given` ones of the old grammar, that `symbol` descends from. A stand-in has none.
    pub fn ancestor(&self, given: usize, symbol: Nonterminal) -> Option<Nonterminal> {
        ancestor(given, &self.roles, symbol)
    }
}

//! Finite automata and regular expressions over terminals.

mod dfa;
pub(crate) mod expression;
mod nfa;

pub(crate) use self::dfa::Dfa;
pub(crate) use self::nfa::Nfa;

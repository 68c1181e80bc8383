//! Finite automata over terminals.

mod dfa;
mod nfa;

pub(crate) use self::dfa::Dfa;
pub(crate) use self::nfa::Nfa;

//! What can come after a prefix of a sentence.

use std::cmp::Reverse;

use super::{Halt, Parser};
use crate::tables::glr::Frontier;
use crate::{Cancel, Nonterminal, Terminal};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Next {
    pub terminals: Vec<Terminal>,
    /// The prefix is a sentence itself.
    pub may_end: bool,
    /// The heads of the rules that the prefix has begun and that can go on, the innermost first.
    pub open_rules: Vec<Nonterminal>,
}

impl Parser {
    /// The terminals that can follow `prefix`, and whether it is a sentence itself.
    pub fn continuations(&self, prefix: &[Terminal], cancel: &Cancel) -> Result<(Vec<Terminal>, bool), Halt> {
        let next = next_after(self, prefix, cancel)?;
        Ok((next.terminals, next.may_end))
    }

    pub(crate) fn next_from(&self, frontier: Frontier) -> Next {
        let rules = frontier.open_rules.into_iter();
        let items =
            rules.filter_map(|(origin, head, read)| Some((self.state_after(head, read)?, origin as u32)));
        self.next_of(frontier.terminals, frontier.may_end, items.collect())
    }

    /// `open_items` has the state and the origin of each rule that can go on.
    pub(super) fn next_of(
        &self,
        mut terminals: Vec<Terminal>,
        may_end: bool,
        mut open_items: Vec<(u32, u32)>,
    ) -> Next {
        terminals.sort_unstable();
        terminals.dedup();
        open_items.sort_unstable_by_key(|&(state, origin)| (Reverse(origin), state));
        open_items.dedup();
        let open_rules = open_items.into_iter().map(|(state, _)| self.heads[state as usize]).collect();
        Next { terminals, may_end, open_rules }
    }
}

pub fn next_after(parser: &Parser, prefix: &[Terminal], cancel: &Cancel) -> Result<Next, Halt> {
    match parser.table_for(prefix, cancel).and_then(|table| table.frontier(prefix, cancel).ok()) {
        Some(frontier) => Ok(parser.next_from(frontier)),
        None => parser.next_by_earley(prefix, cancel),
    }
}

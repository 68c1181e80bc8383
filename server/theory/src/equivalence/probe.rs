//! Trying sentences of one grammar on the other, and keeping the shortest that it rejects.

use super::shrink::shrink;
use crate::{Cancel, Grammar, Halt, Parser, Shortest, Side, Terminal};

/// A sentence whose parse takes more steps is skipped.
const MOST_STEPS_A_PARSE: u64 = 200_000;

pub(super) struct Prober<'a> {
    pub(super) grammars: [&'a Grammar; 2],
    pub(super) shortest: [Shortest; 2],
    parsers: [Parser; 2],
    cancel: &'a Cancel,
    pub(super) tried: usize,
    pub(super) difference: Option<(Side, Vec<Terminal>)>,
}

impl<'a> Prober<'a> {
    pub(super) fn new(grammars: [&'a Grammar; 2], cancel: &'a Cancel) -> Self {
        Self {
            grammars,
            shortest: grammars.map(Shortest::new),
            parsers: grammars.map(Parser::new),
            cancel,
            tried: 0,
            difference: None,
        }
    }

    /// `sentence` is one of `owner`'s.
    pub(super) fn try_sentence(&mut self, owner: Side, sentence: Vec<Terminal>) -> Result<(), Halt> {
        let own = owner as usize;
        self.tried += 1;
        if !self.is_rejected_by(1 - own, &sentence)? {
            return Ok(());
        }
        let tree_of = |sentence: &[Terminal]| {
            self.parsers[own].parse(sentence, MOST_STEPS_A_PARSE, self.cancel).ok()?.ok()?.tree().ok()
        };
        let shrunk = shrink(self.grammars[own], &self.shortest[own], sentence, tree_of, |smaller| {
            self.is_rejected_by(1 - own, smaller)
        })?;
        if self.difference.as_ref().is_none_or(|(_, known)| shrunk.len() < known.len()) {
            self.difference = Some((owner, shrunk));
        }
        Ok(())
    }

    fn is_rejected_by(&self, index: usize, sentence: &[Terminal]) -> Result<bool, Halt> {
        match self.parsers[index].parse(sentence, MOST_STEPS_A_PARSE, self.cancel) {
            Ok(outcome) => Ok(outcome.is_err()),
            Err(Halt::Cancelled) => Err(Halt::Cancelled),
            Err(_) => Ok(false),
        }
    }
}

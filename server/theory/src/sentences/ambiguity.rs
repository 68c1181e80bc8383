//! Looking for a sentence with two trees. Ambiguity itself is undecidable.

use super::{Halt, Parser, Sentences};
use crate::{Cancel, Grammar, Terminal, Tree};

/// The most sentences of one length that are parsed.
const MOST_SENTENCES: usize = 20_000;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ambiguity {
    /// A shortest ambiguous sentence, with two of its trees.
    pub found: Option<(Vec<Terminal>, [Tree; 2])>,
    /// Every sentence shorter than this has one tree.
    pub unambiguous_below: usize,
    /// The language is finite, and was searched whole.
    pub is_exhaustive: bool,
}

/// Parses the sentences in order of length, until `max_length` or until they are too many.
/// `progress` gets each length as it is begun.
pub fn find_ambiguity(
    grammar: &Grammar,
    max_length: usize,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<Ambiguity, Halt> {
    let mut result = Ambiguity::default();
    let parser = Parser::new(grammar);
    let mut sentences = Sentences::new(grammar, MOST_SENTENCES, cancel)?;
    while result.unambiguous_below <= max_length && !result.is_exhaustive {
        progress(result.unambiguous_below);
        let batch = match sentences.check_reach().and_then(|()| sentences.next_length()) {
            Err(Halt::Cancelled) => return Err(Halt::Cancelled),
            Err(_) => break,
            Ok(batch) => batch,
        };
        for sentence in batch {
            if let Ok(forest) = parser.parse(&sentence, Parser::MOST_STEPS, cancel)?
                && let Some(second) = forest.second_tree()?
            {
                result.found = Some((sentence, [forest.tree()?, second]));
                return Ok(result);
            }
        }
        if sentences.is_cut() {
            break;
        }
        result.unambiguous_below += 1;
        result.is_exhaustive = sentences.is_finished();
    }
    Ok(result)
}

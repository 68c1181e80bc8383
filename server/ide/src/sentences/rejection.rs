//! Where a sentence fails, and what could come there.

use grammar_theory::internal::{Next, next_after};
use grammar_theory::{Cancel, Halt};
use rustc_hash::FxHashSet;
use serde::Serialize;

use super::letters::{Cut, Pieces, to_picture};
use super::parse::{Input, Parsed};
use crate::plural;
use crate::symbols::characters::Grain;
use crate::wording::phrases::{clipped, listed, show};

/// In characters, on either side of the place.
const EXCERPT: usize = 30;

/// Serialises as the fields of a rejection in `cfgls parse --format json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Rejection {
    /// From 1. A column is a character.
    pub line: usize,
    pub column: usize,
    /// The names of terminals, or characters in words.
    pub expected: Vec<String>,
    pub may_end: bool,
    /// The innermost rule that was being read.
    pub rule: Option<String>,
    /// The words that are no terminals, each once.
    pub unknown: Vec<String>,
    /// A part of the line, and under it a `^` at the place.
    pub excerpt: String,
}

impl Parsed<'_> {
    pub(crate) fn rejection(&self, cancel: &Cancel) -> Option<String> {
        let &read = self.outcome.as_ref().err()?;
        let (unit, found) = match &self.sentence {
            Input::Terminals(sentence) => ("symbol", sentence.words.get(read).map(|&word| word.to_owned())),
            Input::Letters(cut) => (
                if cut.lettered.grain == Grain::Words { "symbol" } else { "character" },
                cut.pieces.texts().nth(read),
            ),
        };
        let Ok((names, may_end)) = self.continuations(read, cancel) else {
            return Some(format!("it fails after {}", plural(read, unit)));
        };
        let choice = match &names[..] {
            [] if may_end => "the end".to_owned(),
            [] => return Some("the language is empty".to_owned()),
            [only] => only.clone(),
            _ => format!("one of {}", listed(names.iter())),
        };
        let expected = if may_end && !names.is_empty() {
            format!("expected the end, or {choice}")
        } else {
            format!("expected {choice}")
        };
        let Some(found) = found.as_deref() else { return Some(format!("it ends too soon: {expected}")) };
        let mut unknown = self.unknown_words();
        let clause = if unknown.contains(&found) { ", which is no terminal of the grammar" } else { "" };
        unknown.retain(|&word| word != found);
        let others = match &unknown[..] {
            [] => String::new(),
            _ => format!(
                "; the grammar also lacks {}",
                listed(unknown.iter().map(|&word| format!("`{}`", clipped(word.into()))))
            ),
        };
        let found: String = clipped(found.into()).chars().map(to_picture).collect();
        Some(format!("it fails at {unit} {}, `{found}`{clause}: {expected}{others}", read + 1))
    }

    /// None if the sentence is accepted.
    #[doc(hidden)]
    pub fn rejection_in_full(&self, cancel: &Cancel) -> Option<Rejection> {
        let &read = self.outcome.as_ref().err()?;
        let (before, after) = self.text.split_at_checked(self.offset_of(read))?;
        let (in_line, rest) = (before.rsplit('\n').next()?, after.split(['\n', '\r']).next()?);
        let column = in_line.chars().count();
        let shown: String = in_line
            .chars()
            .skip(column.saturating_sub(EXCERPT))
            .chain(rest.chars().take(EXCERPT))
            .map(to_picture)
            .collect();
        let (expected, may_end) = self.continuations(read, cancel).unwrap_or_default();
        let heads = self.next_at(read, cancel).map_or(&[][..], |next| &next.open_rules);
        let own = heads.iter().copied().find(|head| head.index() < self.analysis.grammar.nonterminal_count());
        let bare = |name: String| {
            name.strip_prefix('`')
                .and_then(|it| it.strip_suffix('`'))
                .filter(|it| !it.contains("` to `"))
                .map_or_else(|| name.replace('`', ""), str::to_owned)
        };
        Some(Rejection {
            line: 1 + before.matches('\n').count(),
            column: column + 1,
            expected: expected.into_iter().map(bare).collect(),
            may_end,
            rule: own.map(|head| show(self.analysis, self.analysis.owner(head)).into_owned()),
            unknown: self.unknown_words().into_iter().map(str::to_owned).collect(),
            excerpt: format!("{shown}\n{}^", " ".repeat(column.min(EXCERPT))),
        })
    }

    /// Where the piece with this index starts in the text.
    fn offset_of(&self, index: usize) -> usize {
        let of_word = |words: &[&str]| {
            words
                .get(index)
                .map_or(self.text.trim_end().len(), |word| word.as_ptr().addr() - self.text.as_ptr().addr())
        };
        match &self.sentence {
            Input::Terminals(sentence) => of_word(&sentence.words),
            Input::Letters(Cut { pieces: Pieces::Words(words), .. }) => of_word(words),
            Input::Letters(cut) => {
                let skipped = self.text.chars().count() - cut.terminals.len();
                self.text.char_indices().nth(skipped + index).map_or(self.text.len(), |(offset, _)| offset)
            }
        }
    }

    fn unknown_words(&self) -> Vec<&str> {
        let Input::Terminals(sentence) = &self.sentence else { return Vec::new() };
        let mut seen = FxHashSet::default();
        sentence.unknown_words(self.analysis).filter(|&word| seen.insert(word)).collect()
    }

    /// It takes a parse of the prefix, so it is kept.
    fn next_at(&self, read: usize, cancel: &Cancel) -> Result<&Next, Halt> {
        if let Some(known) = self.next.get() {
            return Ok(known);
        }
        let (parser, terminals) = self.parser_and_terminals();
        let next = next_after(parser, &terminals[..read], cancel)?;
        Ok(self.next.get_or_init(|| next))
    }

    /// What can follow the first `read` pieces, and whether they are a sentence.
    fn continuations(&self, read: usize, cancel: &Cancel) -> Result<(Vec<String>, bool), Halt> {
        let Next { terminals: next, may_end, .. } = self.next_at(read, cancel)?;
        let names = match &self.sentence {
            Input::Terminals(_) => next
                .iter()
                .map(|&terminal| format!("`{}`", clipped(self.analysis.name(terminal).into())))
                .collect(),
            Input::Letters(cut) => cut.lettered.describe(next),
        };
        Ok((names, *may_end))
    }
}

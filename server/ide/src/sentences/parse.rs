//! Trying one sentence.

use std::sync::OnceLock;

use grammar_theory::internal::{Next, Parses};
use grammar_theory::{Cancel, Halt, Parser, Terminal, Tree};

use super::ParseTree;
use super::derivation::Derivation;
use super::letters::{Cut, parse_letters};
use super::probability::{likelihood_of, probability_of_a_tree};
use super::text::Sentence;
use super::unspaced::parse_text;
use crate::declared::Declared;
use crate::reading::premises;
use crate::refusal::require_whole;
use crate::{Analysis, Refusal};

pub struct Parsed<'a> {
    pub(super) analysis: &'a Analysis,
    pub(super) sentence: Input<'a>,
    /// The parses, or how much of the sentence could be read.
    pub(super) outcome: Result<Parses, usize>,
    /// What could come where a rejected sentence fails.
    pub(super) next: OnceLock<Next>,
    count: OnceLock<Result<String, Refusal>>,
    pub(super) text: &'a str,
    cancel: Cancel,
}

pub(super) enum Input<'a> {
    Terminals(Sentence<'a>),
    Letters(Cut<'a>),
}

pub(crate) fn parse<'a>(
    analysis: &'a Analysis,
    sentence: &'a str,
    cancel: &Cancel,
) -> Result<Parsed<'a>, Refusal> {
    require_whole(analysis)?;
    Ok(parse_within(analysis, sentence, Parser::MOST_STEPS, cancel)?)
}

pub(crate) fn parse_within<'a>(
    analysis: &'a Analysis,
    text: &'a str,
    most_steps: u64,
    cancel: &Cancel,
) -> Result<Parsed<'a>, Halt> {
    let (sentence, outcome) = if analysis.file_format().grain().is_some() {
        let (cut, outcome) = parse_letters(analysis, text, most_steps, cancel)?;
        (Input::Letters(cut), outcome)
    } else {
        let (sentence, outcome) = parse_text(analysis, text, most_steps, cancel)?;
        (Input::Terminals(sentence), outcome)
    };
    Ok(Parsed {
        analysis,
        sentence,
        outcome,
        next: OnceLock::new(),
        count: OnceLock::new(),
        text,
        cancel: cancel.clone(),
    })
}

impl Parsed<'_> {
    pub fn is_accepted(&self) -> bool {
        self.outcome.is_ok()
    }

    /// The number of parse trees in decimal, or `infinite`.
    pub fn count(&self) -> Result<String, Refusal> {
        let (parser, terminals) = self.parser_and_terminals();
        let count = || match &self.outcome {
            Ok(parses) => Ok(parses.count(parser, terminals, &self.cancel)?.to_string()),
            Err(_) => Ok("0".to_owned()),
        };
        self.count.get_or_init(count).clone()
    }

    /// `accepted, with 2 parses`, or where and why the sentence is rejected.
    pub fn summary(&self, cancel: &Cancel) -> Result<String, Refusal> {
        if let Some(reason) = self.rejection(cancel) {
            let premise = premises::of_the_language(self.analysis);
            return Ok(match premise {
                Some(premise) if premises::is_empty(self.analysis) => format!("rejected: {premise}"),
                _ => premises::qualified(format!("rejected: {reason}"), premise),
            });
        }
        let parses = match self.count().as_deref() {
            Ok("1") => "1 parse".to_owned(),
            Ok("infinite") => "infinitely many parses".to_owned(),
            Ok(count) if Declared::new(self.analysis).has_levels() => {
                format!("{} parses if precedence is left aside", readable(count))
            }
            Ok(count) => format!("{} parses", readable(count)),
            Err(Refusal::TooLarge(_)) => "too many parses to count".to_owned(),
            Err(refusal) => return Err(refusal.clone()),
        };
        let accepted = format!("accepted, with {parses}");
        Ok(premises::qualified(accepted, premises::of_a_witness(self.analysis)))
    }

    pub(super) fn parser_and_terminals(&self) -> (&Parser, &[Terminal]) {
        match &self.sentence {
            Input::Terminals(sentence) => (self.analysis.parser(), &sentence.terminals),
            Input::Letters(cut) => (cut.lettered.parser(), &cut.terminals),
        }
    }

    fn trees_of<'b>(&'b self, parses: &'b Parses) -> impl Iterator<Item = Result<Tree, Halt>> + 'b {
        let (parser, terminals) = self.parser_and_terminals();
        let forest = parses.forest(parser, terminals, &self.cancel);
        forest.err().map(Err).into_iter().chain(forest.into_iter().flat_map(|forest| forest.trees()))
    }

    /// The parse trees in the file's own symbols. Over characters, each comes with the text that its terminals matched.
    fn own_trees(&self) -> impl Iterator<Item = Result<(Tree, Vec<String>), Halt>> {
        let best = match self.outcome {
            Ok(_) => likelihood_of(self.analysis, self.text, &self.cancel).ok().and_then(|found| found.tree),
            Err(_) => None,
        };
        let first = best.clone().map(Ok);
        let others = self.outcome.iter().flat_map(|parses| self.trees_of(parses));
        let others =
            others.filter(move |tree| !matches!((tree, &best), (Ok(tree), Some(best)) if tree == best));
        first.into_iter().chain(others).map(|tree| match &self.sentence {
            Input::Terminals(_) => Ok((tree?, Vec::new())),
            Input::Letters(cut) => Ok(cut.lettered.fold(&tree?, cut.pieces.texts())),
        })
    }

    /// One of the trees, if the sentence is accepted. With weights it is the best.
    pub fn tree(&self) -> Result<Option<ParseTree>, Refusal> {
        self.trees().next().transpose()
    }

    /// [`Parsed::tree`] and then the others, which may be without end.
    pub fn trees(&self) -> impl Iterator<Item = Result<ParseTree, Refusal>> {
        self.own_trees().map(|found| {
            let (tree, texts) = found?;
            Ok(ParseTree::new(self.analysis, &tree, &texts))
        })
    }

    /// The sentential forms of a leftmost derivation. None if the sentence is rejected.
    pub fn derivation(&self) -> Result<Vec<String>, Refusal> {
        Ok(self.derivations(false).next().transpose()?.map_or(Vec::new(), |derivation| derivation.texts()))
    }

    /// One for each of [`Parsed::trees`].
    #[doc(hidden)]
    pub fn derivations(&self, is_rightmost: bool) -> impl Iterator<Item = Result<Derivation, Refusal>> {
        self.own_trees().map(move |found| Derivation::new(self.analysis, &found?.0, is_rightmost))
    }

    /// [`Parsed::trees`], each with its probability if the grammar has weights.
    #[doc(hidden)]
    pub fn weighed_trees(&self) -> impl Iterator<Item = Result<(ParseTree, Option<String>), Refusal>> {
        self.own_trees().map(|found| {
            let (tree, texts) = found?;
            Ok((ParseTree::new(self.analysis, &tree, &texts), probability_of_a_tree(self.analysis, &tree)))
        })
    }
}

/// A long file with a small ambiguity on each line has a count that would fill the screen.
fn readable(count: &str) -> String {
    const MOST_DIGITS: usize = 1_000;
    if count.len() <= MOST_DIGITS {
        return count.to_owned();
    }
    format!("about {}.{}e{}", &count[..1], &count[1..3], count.len() - 1)
}

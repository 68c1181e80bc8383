//! Trying one sentence.

use std::sync::OnceLock;

use grammar_theory::{Cancel, Forest, Halt, Parser, Tree};

use super::letters::{Cut, parse_letters};
use super::probability::likelihood_of;
use super::text::{Sentence, find_terminal};
use super::unspaced::parse_text;
use super::{ParseTree, derivation};
use crate::reading::premises;
use crate::symbols::characters::Grain;
use crate::tables::Declared;
use crate::transformations::require_whole;
use crate::wording::phrases::{clipped, listed};
use crate::{Analysis, Refusal, plural};

pub struct Parsed<'a> {
    analysis: &'a Analysis,
    sentence: Input<'a>,
    /// The parses, or how much of the sentence could be read.
    outcome: Result<Forest, usize>,
    count: OnceLock<Result<String, Refusal>>,
    text: &'a str,
    cancel: Cancel,
}

enum Input<'a> {
    Terminals(Sentence<'a>),
    Letters(Cut),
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
    Ok(Parsed { analysis, sentence, outcome, count: OnceLock::new(), text, cancel: cancel.clone() })
}

impl Parsed<'_> {
    pub fn is_accepted(&self) -> bool {
        self.outcome.is_ok()
    }

    /// The number of parse trees in decimal, or `infinite`.
    pub fn count(&self) -> Result<String, Refusal> {
        let count =
            || self.outcome.as_ref().map_or(Ok("0".to_owned()), |forest| Ok(forest.count()?.to_string()));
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
        let accepted = match self.count()?.as_str() {
            "1" => "accepted, with 1 parse".to_owned(),
            "infinite" => "accepted, with infinitely many parses".to_owned(),
            count if Declared::new(self.analysis).has_levels() => {
                format!("accepted, with {count} parses if precedence is left aside")
            }
            count => format!("accepted, with {count} parses"),
        };
        Ok(premises::qualified(accepted, premises::of_a_witness(self.analysis)))
    }

    /// Where the sentence fails, and what could come there.
    pub(crate) fn rejection(&self, cancel: &Cancel) -> Option<String> {
        let &read = self.outcome.as_ref().err()?;
        let (unit, found) = match &self.sentence {
            Input::Terminals(sentence) => ("symbol", sentence.words.get(read).copied()),
            Input::Letters(cut) => (
                if cut.lettered.grain == Grain::Words { "symbol" } else { "character" },
                cut.pieces.get(read).map(String::as_str),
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
        let Some(found) = found else { return Some(format!("it ends too soon: {expected}")) };
        let is_unknown =
            matches!(self.sentence, Input::Terminals(_)) && find_terminal(self.analysis, found).is_none();
        let clause = if is_unknown { ", which is no terminal of the grammar" } else { "" };
        Some(format!("it fails at {unit} {}, `{}`{clause}: {expected}", read + 1, clipped(found.into())))
    }

    /// What can follow the first `read` pieces, and whether they are a sentence.
    fn continuations(&self, read: usize, cancel: &Cancel) -> Result<(Vec<String>, bool), Halt> {
        match &self.sentence {
            Input::Terminals(sentence) => {
                let (terminals, may_end) =
                    self.analysis.parser().continuations(&sentence.terminals[..read], cancel)?;
                let names = terminals
                    .iter()
                    .map(|&terminal| format!("`{}`", clipped(self.analysis.name(terminal).into())));
                Ok((names.collect(), may_end))
            }
            Input::Letters(cut) => {
                let (terminals, may_end) =
                    cut.lettered.parser().continuations(&cut.terminals[..read], cancel)?;
                Ok((cut.lettered.describe(&terminals), may_end))
            }
        }
    }

    /// The parse trees in the file's own symbols. Over characters, each comes with the text that its terminals matched.
    fn own_trees(&self) -> impl Iterator<Item = Result<(Tree, Vec<String>), Halt>> {
        let best = match self.outcome {
            Ok(_) => likelihood_of(self.analysis, self.text, &self.cancel).ok().and_then(|found| found.tree),
            Err(_) => None,
        };
        let first = best.clone().map(Ok);
        let others = self.outcome.iter().flat_map(Forest::trees);
        let others =
            others.filter(move |tree| !matches!((tree, &best), (Ok(tree), Some(best)) if tree == best));
        first.into_iter().chain(others).map(|tree| match &self.sentence {
            Input::Terminals(_) => Ok((tree?, Vec::new())),
            Input::Letters(cut) => Ok(cut.lettered.fold(&tree?, &cut.pieces)),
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
        self.own_trees()
            .next()
            .transpose()?
            .map_or(Ok(Vec::new()), |(tree, _)| derivation::leftmost(self.analysis, &tree))
    }
}

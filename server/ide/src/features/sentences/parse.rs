//! Trying one sentence.

use grammar_theory::{Cancel, Forest, Parser, Symbol};

use super::ParseTree;
use super::text::Sentence;
use crate::phrases::{clipped, listed};
use crate::{Analysis, Refusal, plural};

/// The most symbols that all the steps of a derivation may hold together.
const LONGEST_DERIVATION: usize = 5_000_000;

pub struct Parsed<'a> {
    analysis: &'a Analysis,
    sentence: Sentence<'a>,
    /// The parses, or how many words could be read.
    outcome: Result<Forest, usize>,
}

impl Analysis {
    pub fn parse<'a>(&'a self, sentence: &'a str, cancel: &Cancel) -> Result<Parsed<'a>, Refusal> {
        self.require_whole()?;
        let (sentence, outcome) = self.parse_text(sentence, Parser::MOST_STEPS, cancel)?;
        Ok(Parsed { analysis: self, sentence, outcome })
    }

    /// Where `sentence` fails after `read` words, and what could come there.
    pub(crate) fn explain_rejection(&self, sentence: &Sentence, read: usize, cancel: &Cancel) -> String {
        let Ok((terminals, may_end)) = self.parser().continuations(&sentence.terminals[..read], cancel)
        else {
            return format!("it fails after {}", plural(read, "symbol"));
        };
        let names = terminals.iter().map(|&terminal| format!("`{}`", clipped(self.name(terminal).into())));
        let expected: Vec<_> = may_end.then(|| "the end".to_owned()).into_iter().chain(names).collect();
        let expected = match expected.len() {
            0 => return "the language is empty".to_owned(),
            1 => format!("expected {}", expected[0]),
            _ => format!("expected one of {}", listed(expected.iter())),
        };
        let Some(word) = sentence.words.get(read) else { return format!("it ends too soon: {expected}") };
        let aside =
            if self.find_terminal(word).is_none() { ", which is no terminal of the grammar" } else { "" };
        format!("it fails at symbol {}, `{}`{aside}: {expected}", read + 1, clipped((*word).into()))
    }
}

impl Parsed<'_> {
    pub fn is_accepted(&self) -> bool {
        self.outcome.is_ok()
    }

    /// The number of parse trees in decimal, or `infinite`.
    pub fn count(&self) -> Result<String, Refusal> {
        self.outcome.as_ref().map_or(Ok("0".to_owned()), |forest| Ok(forest.count()?.to_string()))
    }

    /// `accepted, with 2 parses`, or where and why the sentence is rejected.
    pub fn summary(&self, cancel: &Cancel) -> Result<String, Refusal> {
        Ok(match (&self.outcome, self.count()?.as_str()) {
            (Err(read), _) => {
                format!("rejected: {}", self.analysis.explain_rejection(&self.sentence, *read, cancel))
            }
            (_, "1") => "accepted, with 1 parse".to_owned(),
            (_, "infinite") => "accepted, with infinitely many parses".to_owned(),
            (_, count) => format!("accepted, with {count} parses"),
        })
    }

    /// One of the trees, if the sentence is accepted.
    pub fn tree(&self) -> Result<Option<ParseTree>, Refusal> {
        self.outcome
            .as_ref()
            .ok()
            .map(|forest| Ok(ParseTree::new(self.analysis, &forest.tree()?)))
            .transpose()
    }

    /// The sentential forms of a leftmost derivation. None if the sentence is rejected.
    pub fn derivation(&self) -> Result<Vec<String>, Refusal> {
        let Ok(forest) = &self.outcome else { return Ok(Vec::new()) };
        let tree = forest.tree()?;
        let mut children = vec![Vec::new(); tree.len()];
        let mut ancestors: Vec<usize> = Vec::new();
        for (index, node) in tree.iter().enumerate() {
            ancestors.truncate(node.depth);
            if let Some(&parent) = ancestors.last() {
                children[parent].push(index);
            }
            ancestors.push(index);
        }
        let (mut done, mut pending): (Vec<Symbol>, _) = (Vec::new(), vec![0]);
        let (mut forms, mut total) = (vec![self.analysis.show(tree[0].symbol).into_owned()], 0);
        while let Some(index) = pending.pop() {
            if tree[index].symbol.terminal().is_some() {
                done.push(tree[index].symbol);
                continue;
            }
            pending.extend(children[index].iter().rev());
            let form = done.iter().copied().chain(pending.iter().rev().map(|&index| tree[index].symbol));
            let shown: Vec<_> = form.map(|symbol| self.analysis.show(symbol)).collect();
            total += shown.len();
            if total > LONGEST_DERIVATION {
                return Err(Refusal::TooLarge(format!(
                    "the derivation has more than {LONGEST_DERIVATION} symbols"
                )));
            }
            forms.push(if shown.is_empty() {
                self.analysis.empty_sign().to_owned()
            } else {
                self.analysis.notation().join(shown.iter().map(|s| &**s))
            });
        }
        Ok(forms)
    }
}

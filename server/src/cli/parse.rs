//! `cfgls parse`

use std::io::{self, BufRead, Write};
use std::path::PathBuf;

use grammar_ide::{Analysis, Cancel, Probability, Refusal};

use super::input::{Input, Start};
use super::report::note;
use super::{Failure, Outcome, Status};
use crate::files;

/// Try a sentence, or one sentence a line from standard input
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  cfgls parse --tree g.cfg 'id + id'\n  cfgls parse --count g.cfg < sentences.txt"
)]
pub(super) struct Parse {
    /// Print only the number of parses, or `infinite`
    #[arg(long, group = "show")]
    count: bool,
    /// Print one parse tree: with weights, the best
    #[arg(long, group = "show")]
    tree: bool,
    /// Print up to N parse trees
    #[arg(long, value_name = "N", group = "show", value_parser = clap::value_parser!(u16).range(1..))]
    trees: Option<u16>,
    /// Print a leftmost derivation
    #[arg(long, group = "show")]
    derivation: bool,
    /// Print the probability of the sentence, and that of its best tree
    #[arg(long, group = "show")]
    probability: bool,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
    /// Terminals, with or without spaces between them
    #[arg(allow_hyphen_values = true)]
    sentence: Option<String>,
}

impl Parse {
    pub(super) fn reads_standard_input(&self) -> bool {
        self.sentence.is_none()
    }

    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        if self.sentence.is_none() && files::is_stdin(&self.file) {
            return Err(Failure::new(
                Status::CouldNotRun,
                "the grammar is on standard input, so give the sentence as an argument",
            ));
        }
        let (input, analysis) = Input::grammar(&self.file, &self.start)?;
        let prints_only_numbers = self.count || self.probability;
        if prints_only_numbers {
            input.warn_of_premise(&analysis);
        }
        match &self.sentence {
            Some(sentence) => {
                let (is_accepted, answer) = self.answer(&analysis, sentence).map_err(undecided)?;
                writeln!(out, "{}", answer.trim_end())?;
                Ok(Status::finding_if(!is_accepted))
            }
            None => self.try_each_line(&analysis, out),
        }
    }

    fn try_each_line(&self, analysis: &Analysis, out: &mut impl Write) -> Outcome {
        let mut status = Status::Fine;
        for line in io::stdin().lock().split(b'\n') {
            let line = line.map_err(|error| {
                Failure::new(Status::CouldNotRun, format!("cannot read the sentences: {error}"))
            })?;
            let sentence = files::decode_line(&line);
            let (verdict, answer) = match self.answer(analysis, sentence.trim_start_matches('\u{feff}')) {
                Ok((is_accepted, answer)) => (Status::finding_if(!is_accepted), answer),
                // Each sentence keeps its line of the output.
                Err(refusal @ Refusal::TooLarge(_)) => (undecided(refusal).print(), "too-large".to_owned()),
                Err(refusal) => return Err(undecided(refusal)),
            };
            status = status.max(verdict);
            // Someone may be typing the sentences, so each answer is flushed.
            match writeln!(out, "{}", answer.trim_end()).and_then(|()| out.flush()) {
                Err(error) if error.kind() == io::ErrorKind::BrokenPipe => break,
                outcome => outcome?,
            }
        }
        Ok(status)
    }

    fn answer(&self, analysis: &Analysis, sentence: &str) -> Result<(bool, String), Refusal> {
        let cancel = Cancel::default();
        if self.probability {
            let found = analysis.probability(sentence, &cancel)?;
            if found.is_zero && self.sentence.is_some() {
                explain_zero(analysis, sentence);
            } else if self.sentence.is_some() {
                note("the probability of all the sentence's trees, and that of its best tree");
            }
            return Ok((!found.is_zero, format!("{} {}", found.total, found.of_best_tree)));
        }
        // The best tree needs no forest of all the others, which a treebank's grammar makes huge.
        if self.tree
            && let Ok(Probability { best_tree: Some(tree), .. }) = analysis.probability(sentence, &cancel)
        {
            return Ok((true, tree.to_string()));
        }
        let parsed = analysis.parse(sentence, &cancel)?;
        let answer = if self.count {
            parsed.count()?
        } else if self.tree
            && let Some(tree) = parsed.tree()?
        {
            if self.sentence.is_some() && parsed.count().is_ok_and(|count| count != "1") {
                note(&format!("{}: `--trees N` prints more than one", parsed.summary(&cancel)?));
            }
            tree.to_string()
        } else if let Some(most) = self.trees
            && parsed.is_accepted()
        {
            let drawings = parsed.trees().take(most.into()).map(|tree| Ok(tree?.to_string()));
            drawings.collect::<Result<Vec<_>, Refusal>>()?.join("\n")
        } else if self.derivation && parsed.is_accepted() {
            parsed.derivation()?.join("\n⇒ ")
        } else {
            parsed.summary(&cancel)?
        };
        Ok((parsed.is_accepted(), answer))
    }
}

fn explain_zero(analysis: &Analysis, sentence: &str) {
    let cancel = Cancel::default();
    if let Ok(summary) = analysis.parse(sentence, &cancel).and_then(|parsed| parsed.summary(&cancel)) {
        note(&summary);
    }
}

/// The failure for a sentence that could not be decided. Its exit status differs from that of a rejected sentence.
fn undecided(refusal: Refusal) -> Failure {
    Failure::new(Status::CouldNotRun, format!("cannot answer: {refusal}"))
}

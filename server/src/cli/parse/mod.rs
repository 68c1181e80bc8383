//! `cfgls parse`

mod json;
mod pictures;
mod text;

use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

use grammar_ide::{Analysis, Refusal};

use super::input::{Input, Start};
use super::{Failure, Outcome, Status};
use crate::files;

/// Try a sentence, or one sentence a line from standard input
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  cfgls parse --tree g.cfg 'id + id'\n  cfgls parse --count g.cfg < sentences.txt\n  cfgls parse --format json --jsonl outputs.jsonl g.gbnf"
)]
pub(super) struct Parse {
    /// `json` gives one object for each sentence, and the last three give a tree
    #[arg(long, value_enum, default_value = "text", conflicts_with_all = ["probability"])]
    format: Format,
    /// Print only the number of parses, or `infinite`
    #[arg(long, group = "show")]
    count: bool,
    /// Print one parse tree: with weights, the best
    #[arg(long, group = "show")]
    tree: bool,
    /// Print up to N parse trees
    #[arg(long, value_name = "N", group = "show", value_parser = clap::value_parser!(u16).range(1..))]
    trees: Option<u16>,
    /// Print a leftmost derivation, or with `--trees` one for each tree
    #[arg(long, conflicts_with_all = ["count", "probability"])]
    derivation: bool,
    /// Replace the last nonterminal in each step, and not the first
    #[arg(long, requires = "derivation")]
    rightmost: bool,
    /// Print the CYK table, for a grammar in Chomsky normal form
    #[arg(long, conflicts_with_all = ["count", "probability"])]
    cyk: bool,
    /// Print the probability of the sentence, and that of its best tree
    #[arg(long, group = "show")]
    probability: bool,
    /// Take this whole file as the sentence
    #[arg(long, value_name = "PATH", group = "source")]
    text: Option<PathBuf>,
    /// Take each line of this file, which is a JSON string, as a sentence
    #[arg(long, value_name = "PATH", group = "source")]
    jsonl: Option<PathBuf>,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
    /// Terminals, with or without spaces between them
    #[arg(allow_hyphen_values = true, group = "source")]
    sentence: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    /// As NLTK's `Tree.fromstring` reads it
    Brackets,
    Latex,
    Svg,
}

/// Whether the sentence is accepted, and what to print.
type Answer = Result<(bool, String), Refusal>;

impl Parse {
    pub(super) fn reads_standard_input(&self) -> bool {
        self.sentence.is_none()
            && self.text.as_ref().or(self.jsonl.as_ref()).is_none_or(|path| files::is_stdin(path))
    }

    fn has_one_sentence(&self) -> bool {
        self.sentence.is_some() || self.text.is_some()
    }

    fn most_trees(&self) -> usize {
        self.trees.map_or(1, usize::from)
    }

    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        if self.reads_standard_input() && files::is_stdin(&self.file) {
            return Err(Failure::new(
                Status::CouldNotRun,
                "the grammar is on standard input, so give the sentence as an argument",
            ));
        }
        if (self.cyk || self.derivation) && matches!(self.format, Format::Brackets | Format::Svg) {
            return Err(Failure::new(
                Status::CouldNotRun,
                "a derivation or a CYK table comes as text, json or latex",
            ));
        }
        let (input, analysis) = Input::grammar(&self.file, &self.start)?;
        let prints_only_numbers = self.count || self.probability;
        if prints_only_numbers {
            input.warn_of_premise(&analysis);
        }
        let sentence = match (&self.sentence, &self.text) {
            (Some(sentence), _) => sentence.clone(),
            (_, Some(path)) => files::read(path)
                .map_err(|error| unreadable(path, error))?
                .text
                .trim_start_matches('\u{feff}')
                .to_owned(),
            _ => return self.try_each_line(&analysis, out),
        };
        let (is_accepted, answer) = self.answer(&analysis, &sentence).map_err(undecided)?;
        writeln!(out, "{}", answer.trim_end())?;
        Ok(Status::finding_if(!is_accepted))
    }

    fn try_each_line(&self, analysis: &Analysis, out: &mut impl Write) -> Outcome {
        let path = self.jsonl.as_deref().unwrap_or(Path::new("-"));
        let source: Box<dyn BufRead> = if files::is_stdin(path) {
            Box::new(io::stdin().lock())
        } else {
            Box::new(BufReader::new(std::fs::File::open(path).map_err(|error| unreadable(path, error))?))
        };
        let mut status = Status::Fine;
        for (line, number) in source.split(b'\n').zip(1..) {
            let line = line.map_err(|error| unreadable(path, error))?;
            let line = files::decode_line(&line);
            let line = line.trim_start_matches('\u{feff}');
            let sentence = match &self.jsonl {
                Some(_) if line.trim().is_empty() => continue,
                Some(_) => serde_json::from_str(line)
                    .map_err(|_| unreadable(path, format!("line {number} is no JSON string")))?,
                None => line.to_owned(),
            };
            let (verdict, answer) = match self.answer(analysis, &sentence) {
                Ok((is_accepted, answer)) => (Status::finding_if(!is_accepted), answer),
                // Each sentence keeps its line of the output.
                Err(refusal @ Refusal::TooLarge(_)) => {
                    let answer = if self.format == Format::Json { json::TOO_LARGE } else { "too-large" };
                    (undecided(refusal).print(), answer.to_owned())
                }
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

    fn answer(&self, analysis: &Analysis, sentence: &str) -> Answer {
        match self.format {
            Format::Text => text::answer(self, analysis, sentence),
            Format::Json => json::answer(self, analysis, sentence),
            Format::Brackets | Format::Latex | Format::Svg => pictures::answer(self, analysis, sentence),
        }
    }
}

fn unreadable(path: &Path, reason: impl std::fmt::Display) -> Failure {
    Failure::new(
        Status::CouldNotRun,
        format!("cannot read the sentences of {}: {reason}", Input::name_of(path)),
    )
}

/// The failure for a sentence that could not be decided. Its exit status differs from that of a rejected sentence.
fn undecided(refusal: Refusal) -> Failure {
    Failure::new(Status::CouldNotRun, format!("cannot answer: {refusal}"))
}

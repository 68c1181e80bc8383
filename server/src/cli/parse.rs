//! `cfgls parse`

use std::io::{self, BufRead, Write};
use std::path::PathBuf;

use grammar_ide::{Analysis, Cancel, Refusal};

use super::input::{Input, Start};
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
    /// Print one parse tree
    #[arg(long, group = "show")]
    tree: bool,
    /// Print a leftmost derivation
    #[arg(long, group = "show")]
    derivation: bool,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
    /// Terminals, with or without spaces between them. After `--` it may start with `-`
    sentence: Option<String>,
}

impl Parse {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        if self.sentence.is_none() && files::is_stdin(&self.file) {
            return Err(Failure::new(
                Status::CouldNotRun,
                "the grammar is on standard input, so give the sentence as an argument",
            ));
        }
        let (_, analysis) = Input::grammar(&self.file, &self.start)?;
        let mut try_sentence = |sentence: &str| {
            let (is_accepted, answer) =
                self.answer(&analysis, sentence).map_err(|refusal| Failure::refused("parse", refusal))?;
            // Someone may be typing the sentences.
            writeln!(out, "{}", answer.trim_end()).and_then(|()| out.flush())?;
            Ok(Status::finding_if(!is_accepted))
        };
        if let Some(sentence) = &self.sentence {
            return try_sentence(sentence);
        }
        io::stdin().lock().split(b'\n').try_fold(Status::Fine, |status, line| {
            let line = line.map_err(|error| {
                Failure::new(Status::CouldNotRun, format!("cannot read the sentences: {error}"))
            })?;
            Ok(status.max(try_sentence(files::decode_line(&line).trim_start_matches('\u{feff}'))?))
        })
    }

    fn answer(&self, analysis: &Analysis, sentence: &str) -> Result<(bool, String), Refusal> {
        let cancel = Cancel::default();
        let parsed = analysis.parse(sentence, &cancel)?;
        let answer = match () {
            () if self.count => parsed.count()?,
            () if self.tree && parsed.is_accepted() => {
                parsed.tree()?.map(|tree| tree.to_string()).unwrap_or_default()
            }
            () if self.derivation && parsed.is_accepted() => parsed.derivation()?.join("\n⇒ "),
            () => parsed.summary(&cancel)?,
        };
        Ok((parsed.is_accepted(), answer))
    }
}

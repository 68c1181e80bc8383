//! `cfgls compare`

use std::io::Write;
use std::path::PathBuf;

use grammar_ide::{Cancel, DEFAULT_MAX_LENGTH, compare};

use super::input::{Input, Start};
use super::progress::Progress;
use super::{Failure, Outcome, Status};

/// Look for the shortest sentence that only one of two grammars has
#[derive(clap::Args)]
#[command(after_help = "Example:\n  cfgls compare --max-length 16 answer.cfg homework.cfg")]
pub(super) struct Compare {
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_LENGTH)]
    max_length: usize,
    #[command(flatten)]
    start: Start,
    #[arg(value_name = "FILE")]
    first: PathBuf,
    #[arg(value_name = "FILE")]
    second: PathBuf,
}

impl Compare {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (first, second) =
            (Input::grammar(&self.first, &self.start)?, Input::grammar(&self.second, &self.start)?);
        let files = [&first, &second].map(|(input, analysis)| (input.name.as_str(), analysis));
        let progress = Progress::new();
        let verdict = compare(files, self.max_length, &Cancel::default(), &|length| progress.length(length));
        drop(progress);
        let verdict = verdict
            .map_err(|refusal| Failure::new(Status::CouldNotRun, format!("cannot compare: {refusal}")))?;
        writeln!(out, "{}", verdict.summary)?;
        Ok(Status::finding_if(verdict.is_finding))
    }
}

//! `cfgls ambiguity`

use std::io::Write;
use std::path::PathBuf;

use grammar_ide::{Cancel, DEFAULT_MAX_LENGTH};

use super::input::{Input, Start};
use super::{Failure, Outcome, Progress, Status};

/// Look for the shortest sentence with two parse trees
#[derive(clap::Args)]
#[command(after_help = "Example:\n  cfgls ambiguity --max-length 16 g.cfg")]
pub(super) struct Ambiguity {
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_LENGTH)]
    max_length: usize,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
}

impl Ambiguity {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (_, analysis) = Input::grammar(&self.file, &self.start)?;
        let progress = Progress::new();
        let verdict =
            analysis.ambiguity(self.max_length, &Cancel::default(), &|length| progress.length(length));
        drop(progress);
        let verdict = verdict
            .map_err(|refusal| Failure::new(Status::CouldNotRun, format!("cannot search: {refusal}")))?;
        writeln!(out, "{}", verdict.summary)?;
        verdict.trees.iter().try_for_each(|tree| write!(out, "\n{tree}"))?;
        Ok(Status::finding_if(verdict.is_finding))
    }
}

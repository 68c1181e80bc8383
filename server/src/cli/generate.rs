//! `cfgls generate`

use std::io::Write;
use std::path::PathBuf;

use grammar_ide::Cancel;

use super::input::{Input, Start};
use super::{Failure, Outcome, Status};

/// List sentences, shortest first
#[derive(clap::Args)]
#[command(after_help = "Example:\n  cfgls generate --count 100 g.cfg")]
pub(super) struct Generate {
    #[arg(long, value_name = "N", default_value_t = 20)]
    count: usize,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
}

impl Generate {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (_, analysis) = Input::grammar(&self.file, &self.start)?;
        let refused = |refusal| Failure::refused("list more sentences", refusal);
        for sentence in analysis.generate(self.count, &Cancel::default()).map_err(refused)? {
            writeln!(out, "{}", sentence.map_err(refused)?)?;
        }
        Ok(Status::Fine)
    }
}

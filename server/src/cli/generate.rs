//! `cfgls generate`

use std::hash::{BuildHasher, RandomState};
use std::io::Write;
use std::path::PathBuf;

use grammar_ide::Cancel;

use super::input::{Input, Start};
use super::{Failure, Outcome, Status};

/// List sentences, shortest first or at random
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  cfgls generate --count 100 g.cfg\n  cfgls generate --random --seed 7 --length 12 g.cfg"
)]
pub(super) struct Generate {
    #[arg(long, value_name = "N", default_value_t = 20)]
    count: usize,
    /// Draw them by weight, or else evenly over the derivations of a length
    #[arg(long)]
    random: bool,
    /// The same seed gives the same sentences
    #[arg(long, value_name = "N", requires = "random")]
    seed: Option<u64>,
    /// Draw only sentences of this many terminals
    #[arg(long, value_name = "N", requires = "random")]
    length: Option<usize>,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
}

impl Generate {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (input, analysis) = Input::grammar(&self.file, &self.start)?;
        input.warn_of_premise(&analysis);
        if self.random {
            let refused = |refusal| Failure::refused("draw a sentence", refusal);
            let seed = self.seed.unwrap_or_else(|| RandomState::new().hash_one(()));
            for sentence in analysis
                .random_sentences(self.length, seed, &Cancel::default())
                .map_err(refused)?
                .take(self.count)
            {
                writeln!(out, "{}", sentence.map_err(refused)?)?;
            }
            return Ok(Status::Fine);
        }
        let refused = |refusal| Failure::refused("list more sentences", refusal);
        for sentence in analysis.generate(self.count, &Cancel::default()).map_err(refused)? {
            writeln!(out, "{}", sentence.map_err(refused)?)?;
        }
        Ok(Status::Fine)
    }
}

//! `cfgls generate`

use std::hash::{BuildHasher, RandomState};
use std::io::Write;
use std::path::PathBuf;

use grammar_ide::internal::sentence_as_data;
use grammar_ide::{Analysis, Cancel, Refusal};

use super::input::{Input, Start};
use super::{Failure, Format, Outcome, Status};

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
    /// `json` is a list of strings, with real line breaks
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
}

impl Generate {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (input, analysis) = Input::grammar(&self.file, &self.start)?;
        input.warn_of_premise(&analysis);
        let cancel = Cancel::default();
        if self.random {
            let seed = self.seed.unwrap_or_else(|| RandomState::new().hash_one(()));
            let sentences = analysis.random_sentences(self.length, seed, &cancel);
            self.print(&analysis, sentences.map(|all| all.take(self.count)), "draw a sentence", out)
        } else {
            self.print(&analysis, analysis.generate(self.count, &cancel), "list more sentences", out)
        }
    }

    fn print(
        &self,
        analysis: &Analysis,
        sentences: Result<impl Iterator<Item = Result<String, Refusal>>, Refusal>,
        work: &str,
        out: &mut impl Write,
    ) -> Outcome {
        let refused = |refusal| Failure::refused(work, refusal);
        let mut list = Vec::new();
        for sentence in sentences.map_err(refused)? {
            match self.format {
                Format::Text => writeln!(out, "{}", sentence.map_err(refused)?)?,
                Format::Json => list.push(sentence_as_data(analysis, &sentence.map_err(refused)?)),
            }
        }
        if self.format == Format::Json {
            writeln!(out, "{}", serde_json::Value::from(list))?;
        }
        Ok(Status::Fine)
    }
}

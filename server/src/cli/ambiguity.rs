//! `cfgls ambiguity`

use std::io::Write;
use std::path::PathBuf;

use grammar_ide::{Cancel, DEFAULT_MAX_LENGTH, Verdict};

use super::input::{Input, Start};
use super::progress::Progress;
use super::{Failure, Format, Outcome, Status};

/// Look for a sentence with two parse trees, or prove that there is none
#[derive(clap::Args)]
#[command(after_help = "Example:\n  cfgls ambiguity --max-length 16 g.cfg")]
pub(super) struct Ambiguity {
    /// Try every sentence up to this length
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_LENGTH)]
    max_length: usize,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
}

impl Ambiguity {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (_, analysis) = Input::grammar(&self.file, &self.start)?;
        let progress = Progress::new();
        let answer =
            analysis.ambiguity_answer(self.max_length, &Cancel::default(), &|length| progress.length(length));
        drop(progress);
        let answer = answer
            .map_err(|refusal| Failure::new(Status::CouldNotRun, format!("cannot search: {refusal}")))?;
        if self.format == Format::Json {
            serde_json::to_writer(&mut *out, &answer).map_err(std::io::Error::from)?;
            writeln!(out)?;
            return Ok(Status::finding_if(answer.sentence.is_some()));
        }
        let derivations = answer.derivations.clone();
        let verdict = Verdict::from(answer);
        writeln!(out, "{}", verdict.summary)?;
        verdict.trees.iter().try_for_each(|tree| write!(out, "\n{tree}"))?;
        if !derivations.is_empty() {
            writeln!(out, "\nTheir leftmost derivations:")?;
        }
        derivations.iter().try_for_each(|forms| writeln!(out, "{}", forms.join(" ⇒ ")))?;
        Ok(Status::finding_if(verdict.is_finding))
    }
}

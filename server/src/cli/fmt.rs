//! `cfgls fmt`

use std::io::Write;

use grammar_ide::Severity;

use super::input::Paths;
use super::output::Destination;
use super::{Failure, Outcome, Status};

/// Align arrows and alternatives in place, keeping the notation and every comment
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  cfgls fmt g.cfg\n  cfgls fmt --check .")]
pub(super) struct Fmt {
    /// Change nothing: name the files that would change, and exit 1 if there are any
    #[arg(long)]
    check: bool,
    #[command(flatten)]
    paths: Paths,
}

impl Fmt {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let results = self.paths.map(|input, analysis| {
            let edits = match analysis {
                Ok(analysis) => analysis.format(),
                // An exercise that has no rule yet has nothing to align.
                Err(unread) if unread.diagnostics.iter().all(|it| it.severity == Severity::Hint) => {
                    Ok(Vec::new())
                }
                Err(unread) => return Err(input.failure(unread)),
            };
            let edits =
                edits.map_err(|refusal| Failure::refused(&format!("format {}", input.name), refusal))?;
            let mut printed = Vec::new();
            if !self.check {
                Destination::in_place().deliver(input, &edits, &mut printed)?;
            } else if !edits.is_empty() {
                writeln!(printed, "{} is not formatted", input.name)?;
            }
            Ok(printed)
        });
        let mut status = Status::Fine;
        for result in results {
            status = status.max(match result {
                Ok(printed) => {
                    out.write_all(&printed).map(|()| Status::finding_if(self.check && !printed.is_empty()))?
                }
                Err(failure) => failure.print(),
            });
        }
        Ok(status)
    }
}

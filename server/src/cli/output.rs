//! Where a changed file goes.

use std::fmt::Display;
use std::io::Write;

use grammar_ide::internal::for_printing;
use grammar_ide::{Analysis, Edit, Refusal, apply};

use super::diff::{self, Target};
use super::input::Input;
use super::report::{note, warn};
use super::{Failure, Outcome, Status};
use crate::files::{self, Encoding, Source};

#[derive(clap::Args, Default)]
pub(super) struct Destination {
    /// Replace the file, in its own encoding and line ends
    #[arg(long, group = "destination")]
    pub(super) write: bool,
    /// Print a unified diff instead of the new file
    #[arg(long, group = "destination")]
    diff: bool,
}

impl Destination {
    pub(super) fn only_prints(&self) -> bool {
        !self.write && !self.diff
    }

    pub(super) fn in_place() -> Self {
        Self { write: true, diff: false }
    }

    /// The result of `edit`. If an open question holds it back, it is still given for printing, with a warning.
    pub(super) fn past_the_gate<T>(
        &self,
        analysis: Analysis,
        edit: impl Fn(&Analysis) -> Result<T, Refusal>,
    ) -> Result<(T, Analysis), Refusal> {
        match edit(&analysis) {
            Err(Refusal::Unanswered(reason)) if !self.write => {
                let analysis = for_printing(analysis);
                let result = edit(&analysis)?;
                warn(&format!("`--write` would decline this result, since {reason}"));
                Ok((result, analysis))
            }
            outcome => Ok((outcome?, analysis)),
        }
    }

    /// Prints the new file, in the old one's encoding, unless a flag says otherwise.
    pub(super) fn deliver(&self, input: &Input, edits: &[Edit], out: &mut impl Write) -> Outcome {
        let new = Source { text: apply(&input.source.text, edits), encoding: input.source.encoding };
        self.deliver_source(input, &new, out)
    }

    pub(super) fn deliver_source(&self, input: &Input, new: &Source, out: &mut impl Write) -> Outcome {
        if self.diff {
            return print_diff(input, new, out);
        }
        let bytes = new.encoding.encode(&new.text).map_err(|error| unwritable(input, error))?;
        if !self.write || files::is_stdin(&input.path) {
            out.write_all(&bytes)?;
        } else if *new != input.source {
            files::replace(&input.path, &bytes).map_err(|error| unwritable(input, error))?;
        }
        Ok(Status::Fine)
    }
}

fn unwritable(input: &Input, error: impl Display) -> Failure {
    Failure::new(Status::CouldNotRun, format!("cannot write {}: {error}", input.name))
}

fn print_diff(input: &Input, new: &Source, out: &mut impl Write) -> Outcome {
    let hunks = if [&input.source, new].iter().any(|source| matches!(source.encoding, Encoding::Utf16 { .. }))
    {
        warn("no tool applies a diff to a file in UTF-16: use `--write`");
        diff::hunks(&input.source.text, &new.text).into_bytes()
    } else {
        // One character for each byte, so that marks and code pages come through as they are.
        let as_characters = |source: &Source| -> Result<String, Failure> {
            let bytes = source.encoding.encode(&source.text).map_err(|error| unwritable(input, error))?;
            Ok(bytes.iter().map(|&byte| char::from(byte)).collect())
        };
        diff::hunks(&as_characters(&input.source)?, &as_characters(new)?).chars().map(|c| c as u8).collect()
    };
    if hunks.is_empty() {
        return Ok(Status::Fine);
    }
    let mut label = input.name.clone();
    if !files::is_stdin(&input.path)
        && let Ok(target) = Target::new(&input.path)
    {
        label = target.label;
        if let Some(folder) = target.folder {
            note(&format!("apply this diff in {}", folder.display()));
        }
    }
    write!(out, "--- {label}\n+++ {label}\n")?;
    out.write_all(&hunks)?;
    Ok(Status::Fine)
}

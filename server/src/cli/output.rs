//! Where a changed file goes.

use std::io::Write;
use std::time::Duration;

use grammar_ide::{Edit, apply};
use similar::TextDiff;

use super::input::Input;
use super::{Failure, Outcome, Status};
use crate::files;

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
    pub(super) fn in_place() -> Self {
        Self { write: true, diff: false }
    }

    /// Prints the new file, in the old one's encoding, unless a flag says otherwise.
    pub(super) fn deliver(&self, input: &Input, edits: &[Edit], out: &mut impl Write) -> Outcome {
        let (old, encoding) = (&input.source.text, input.source.encoding);
        let new = apply(old, edits);
        let unwritable = |error: &dyn std::fmt::Display| {
            Failure::new(Status::CouldNotRun, format!("cannot write {}: {error}", input.name))
        };
        if self.diff {
            let diff = TextDiff::configure().timeout(Duration::from_secs(2)).diff_lines(old, &new);
            let diff = diff.unified_diff().header(&input.name, &input.name).to_string();
            out.write_all(&if encoding.is_unicode() {
                diff.as_bytes().into()
            } else {
                encoding.encode(&diff).unwrap_or(diff.as_bytes().into())
            })?;
            return Ok(Status::Fine);
        }
        let bytes = encoding.encode(&new).map_err(|error| unwritable(&error))?;
        if !self.write || files::is_stdin(&input.path) {
            out.write_all(&bytes)?;
        } else if !edits.is_empty() {
            files::replace(&input.path, &bytes).map_err(|error| unwritable(&error))?;
        }
        Ok(Status::Fine)
    }
}

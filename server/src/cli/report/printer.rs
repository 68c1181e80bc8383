//! The output of `cfgls check`, written as it comes.

use std::io::{self, Write};

use annotate_snippets::Renderer;
use anstream::{AutoStream, ColorChoice};
use grammar_ide::{Diagnostic, Severity, plural};
use rayon::prelude::*;

use super::{Findings, NoteCounts};

/// The snippets that are drawn before any is written.
const BATCH: usize = 2_000;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    Text,
    Json,
    /// Annotations for GitHub Actions
    Github,
}

pub(crate) struct Printer<Out> {
    format: Format,
    out: Out,
    is_plain: bool,
    has_items: bool,
    files: usize,
    errors: usize,
    warnings: usize,
}

impl<Out: Write> Printer<Out> {
    pub(crate) fn new(format: Format, out: Out) -> Self {
        let is_plain = AutoStream::choice(&io::stdout()) == ColorChoice::Never;
        Self { format, out, is_plain, has_items: false, files: 0, errors: 0, warnings: 0 }
    }

    /// `notes` has counted the earlier parts of the same file.
    pub(crate) fn part(&mut self, findings: &Findings, notes: &mut NoteCounts) -> io::Result<()> {
        if findings.diagnostics.is_empty() {
            return Ok(());
        }
        let count = |severity| findings.diagnostics.iter().filter(|it| it.severity == severity).count();
        self.errors += count(Severity::Error);
        self.warnings += count(Severity::Warning);
        let is_first = !std::mem::replace(&mut self.has_items, true);
        match self.format {
            Format::Text => self.write_snippets(findings, notes),
            Format::Json => {
                write!(self.out, "{}\n{}", if is_first { "[" } else { "," }, findings.to_json_items())
            }
            Format::Github => self.out.write_all(findings.to_annotations().as_bytes()),
        }
    }

    /// `remarks` are for people, and the other formats leave them out.
    pub(crate) fn end_file(&mut self, remarks: &str) -> io::Result<()> {
        self.files += 1;
        if self.format == Format::Text { self.write_styled(remarks) } else { Ok(()) }
    }

    /// Tells whether there was an error or a warning.
    pub(crate) fn finish(mut self) -> io::Result<bool> {
        let (errors, warnings) = (plural(self.errors, "error"), plural(self.warnings, "warning"));
        match self.format {
            Format::Text => writeln!(self.out, "{errors} and {warnings} in {}", plural(self.files, "file"))?,
            Format::Json => writeln!(self.out, "{}", if self.has_items { "\n]" } else { "[]" })?,
            Format::Github => {}
        }
        Ok(self.errors + self.warnings > 0)
    }

    fn write_snippets(&mut self, findings: &Findings, notes: &mut NoteCounts) -> io::Result<()> {
        let renderer = if self.is_plain { Renderer::plain() } else { Renderer::styled() };
        let shown: Vec<_> =
            findings.diagnostics.iter().filter(|diagnostic| notes.admit(diagnostic)).collect();
        for batch in shown.chunks(BATCH) {
            let render = |diagnostic: &&Diagnostic| findings.render(&renderer, diagnostic);
            // Starting the other cores pays only for a full batch.
            let text: String = if batch.len() == BATCH {
                batch.par_iter().map(render).collect()
            } else {
                batch.iter().map(render).collect()
            };
            self.write_styled(&text)?;
        }
        Ok(())
    }

    fn write_styled(&mut self, text: &str) -> io::Result<()> {
        if self.is_plain {
            write!(self.out, "{}", anstream::adapter::strip_str(text))
        } else {
            self.out.write_all(text.as_bytes())
        }
    }
}

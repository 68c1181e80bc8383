//! `cfgls check`

use std::io::{self, Write};

use grammar_ide::internal::{diagnostics_in, parts_for_diagnostics, sign, task_diagnostics};
use grammar_ide::{Analysis, Cancel, Code, Diagnostic, Rope, Severities, Severity, Unread};

use super::input::{Input, Paths, Start};
use super::report::{Findings, Format, NoteCounts, Printer, note_line};
use super::{Outcome, Status};
use crate::files::Encoding;

/// Report useless, nullable and unit symbols, and other problems
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  cfgls check .\n  cfgls check --severity left-recursion=warning --severity nullable=off g.cfg"
)]
pub(super) struct Check {
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Set a diagnostic to error, warning, information, hint or off
    #[arg(long, value_name = "CODE=LEVEL", value_parser = parse_severity)]
    severity: Vec<(Code, Option<Severity>)>,
    #[command(flatten)]
    start: Start,
    #[command(flatten)]
    paths: Paths,
}

fn parse_severity(text: &str) -> Result<(Code, Option<Severity>), String> {
    let (code, level) = text.split_once('=').ok_or("expected CODE=LEVEL, such as nullable=off")?;
    // If LLVM can unroll this list, optimising the `join` takes it over ten minutes.
    let codes =
        || std::hint::black_box(Code::ALL).iter().map(|code| code.name()).collect::<Vec<_>>().join(", ");
    let code = code.parse().map_err(|()| format!("the codes are {}", codes()))?;
    let level = (level != "off")
        .then(|| level.parse().map_err(|()| "the levels are error, warning, information, hint and off"));
    Ok((code, level.transpose()?))
}

/// The diagnostics of one file that are held at once. A file with more is checked and printed in parts.
const MOST_HELD: usize = 20_000;

/// What a core has found out about one file.
struct Checked {
    name: String,
    text: Rope,
    /// Without those of `flooded`.
    diagnostics: Vec<Diagnostic>,
    /// Set if the usual checks find too many to hold.
    flooded: Option<Analysis>,
    /// The label and the reason for a task that is met.
    sign: Option<(String, String)>,
}

impl Checked {
    fn new(input: &Input, analysis: Result<Analysis, Unread>, severities: &Severities) -> Self {
        let (name, text) = (input.name.clone(), input.document.text().clone());
        let analysis = match analysis {
            Ok(analysis) => analysis,
            Err(unread) => {
                return Self { name, text, diagnostics: unread.at(severities), flooded: None, sign: None };
            }
        };
        let cancel = Cancel::default();
        let (mut diagnostics, left_out) = analysis.diagnostics(severities, MOST_HELD);
        if left_out > 0 {
            diagnostics = Vec::new();
        }
        diagnostics.extend(analysis.failed_examples(severities, false, &cancel).unwrap_or_default());
        diagnostics.extend(analysis.conflicts(severities, false, &cancel).unwrap_or_default());
        diagnostics.extend(task_diagnostics(&analysis, severities, false, &cancel).unwrap_or_default());
        if input.source.encoding != (Encoding::Utf8 { has_mark: false }) {
            diagnostics.extend(analysis.unusual_encoding(severities));
        }
        let sign = sign(&analysis, &cancel).map(|(_, label, reason)| (label, reason));
        Self { name, text, diagnostics, flooded: (left_out > 0).then_some(analysis), sign }
    }

    fn print(mut self, severities: &Severities, printer: &mut Printer<impl Write>) -> io::Result<()> {
        let mut notes = NoteCounts::default();
        let mut print = |mut diagnostics: Vec<Diagnostic>| {
            diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
            printer.part(&Findings { file: &self.name, text: &self.text, diagnostics }, &mut notes)
        };
        if let Some(analysis) = &self.flooded {
            for part in parts_for_diagnostics(analysis, severities, MOST_HELD) {
                let mut found = diagnostics_in(analysis, severities, part.clone());
                found.extend(self.diagnostics.extract_if(.., |it| part.contains(&it.span.start)));
                print(found)?;
            }
        }
        print(self.diagnostics)?;
        let sign = self.sign.map(|(label, reason)| note_line(&format!("{}: {label}; {reason}", self.name)));
        printer.end_file(&(notes.what_was_left_out(&self.name) + &sign.unwrap_or_default()))
    }
}

impl Check {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let mut severities = Severities::default();
        for &(code, severity) in &self.severity {
            severities.set(code, severity);
        }
        let files = self.paths.map(|input, analysis| {
            let analysis = match analysis {
                Ok(analysis) => Ok(self.start.apply(input, analysis)?),
                unread => unread,
            };
            Ok(Checked::new(input, analysis, &severities))
        });

        let (mut status, mut printer) = (Status::Fine, Printer::new(self.format, out));
        for file in files {
            match file {
                Ok(checked) => checked.print(&severities, &mut printer)?,
                Err(failure) => status = status.max(failure.print()),
            }
        }
        Ok(status.max(Status::finding_if(printer.finish()?)))
    }
}

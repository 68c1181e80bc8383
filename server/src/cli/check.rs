//! `cfgls check`

use std::io::{self, Write};

use grammar_ide::internal::{sign, task_diagnostics};
use grammar_ide::{Analysis, Cancel, Code, Diagnostic, Severities, Severity, Unread, plural};

use super::input::{Paths, Start};
use super::report::note_line;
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

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    /// Annotations for GitHub Actions
    Github,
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

fn diagnose(
    analysis: Result<Analysis, Unread>,
    encoding: Encoding,
    severities: &Severities,
) -> Vec<Diagnostic> {
    let mut diagnostics = match analysis {
        Ok(analysis) => {
            let examples =
                analysis.failed_examples(severities, false, &Cancel::default()).unwrap_or_default();
            let mut found = analysis.diagnostics(severities, usize::MAX).0;
            found.extend(examples);
            found.extend(analysis.conflicts(severities, false, &Cancel::default()).unwrap_or_default());
            found.extend(
                task_diagnostics(&analysis, severities, false, &Cancel::default()).unwrap_or_default(),
            );
            if encoding != (Encoding::Utf8 { has_mark: false }) {
                found.extend(analysis.unusual_encoding(severities));
            }
            found
        }
        Err(unread) => unread.at(severities),
    };
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    diagnostics
}

impl Check {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let mut severities = Severities::default();
        for &(code, severity) in &self.severity {
            severities.set(code, severity);
        }
        let reports = self.paths.map(|input, analysis| {
            let analysis = match analysis {
                Ok(analysis) => Ok(self.start.apply(input, analysis)?),
                unread => unread,
            };
            let sign = analysis.as_ref().ok().and_then(|analysis| sign(analysis, &Cancel::default()));
            let findings = input.findings(diagnose(analysis, input.source.encoding, &severities));
            let count = |severity| {
                findings.diagnostics.iter().filter(|diagnostic| diagnostic.severity == severity).count()
            };
            let report = match self.format {
                Format::Text => {
                    findings.to_text()
                        + &sign.map_or(String::new(), |(_, label, reason)| {
                            note_line(&format!("{}: {label}; {reason}", input.name))
                        })
                }
                Format::Json => findings.to_json_items(),
                Format::Github => findings.to_annotations(),
            };
            Ok((report, count(Severity::Error), count(Severity::Warning)))
        });

        let (mut status, mut files, mut errors, mut warnings) = (Status::Fine, 0, 0, 0);
        let mut texts = Vec::new();
        for report in reports {
            match report {
                Ok((text, more_errors, more_warnings)) => {
                    (files, errors, warnings) = (files + 1, errors + more_errors, warnings + more_warnings);
                    if !text.is_empty() {
                        texts.push(text);
                    }
                }
                Err(failure) => status = status.max(failure.print()),
            }
        }
        match self.format {
            Format::Json if texts.is_empty() => writeln!(out, "[]")?,
            Format::Json => writeln!(out, "[\n{}\n]", texts.join(",\n"))?,
            Format::Github => out.write_all(texts.concat().as_bytes())?,
            Format::Text => {
                let (text, is_plain) = (
                    texts.concat(),
                    anstream::AutoStream::choice(&io::stdout()) == anstream::ColorChoice::Never,
                );
                if is_plain {
                    write!(out, "{}", anstream::adapter::strip_str(&text))?
                } else {
                    write!(out, "{text}")?
                }
                writeln!(
                    out,
                    "{} and {} in {}",
                    plural(errors, "error"),
                    plural(warnings, "warning"),
                    plural(files, "file")
                )?;
            }
        }
        Ok(status.max(Status::finding_if(errors + warnings > 0)))
    }
}

//! The rows that `cfgls compare` gives for many files.

use std::io::{self, Write};

use grammar_ide::internal::{Feedback, Repair};
use grammar_ide::{CompareAnswer, csv_field};
use serde::Serialize;

use super::Status;

#[derive(Clone, Copy, clap::ValueEnum)]
pub(super) enum Format {
    Text,
    Json,
    Csv,
}

#[derive(Serialize)]
pub(super) struct Mark {
    file: String,
    verdict: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    sentence: Option<Vec<String>>,
    #[serde(skip)]
    sentence_as_text: Option<String>,
    /// `reference` or `file`: which of them has the sentence.
    #[serde(skip_serializing_if = "Option::is_none")]
    only_in: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    has_form: Option<bool>,
    reason: String,
    missing: Vec<Vec<String>>,
    extra: Vec<Vec<String>>,
    proof: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    repairs: Option<Vec<Repair>>,
    /// The search came to its end, with no difference and no proof.
    #[serde(skip)]
    pub(super) is_undecided: bool,
}

impl Mark {
    pub(super) fn without_answer(file: String, verdict: &'static str, reason: String) -> Self {
        Self {
            file,
            verdict,
            sentence: None,
            sentence_as_text: None,
            only_in: None,
            has_form: None,
            reason,
            missing: Vec::new(),
            extra: Vec::new(),
            proof: None,
            repairs: None,
            is_undecided: false,
        }
    }

    pub(super) fn of(file: String, feedback: Option<Feedback>, answer: CompareAnswer) -> Self {
        let owner = if answer.is_in_first { "reference" } else { "file" };
        let mut mark = Self {
            only_in: answer.sentence.as_ref().and(Some(owner)),
            is_undecided: answer.verdict == "unknown",
            sentence: answer.sentence,
            sentence_as_text: answer.sentence_as_text,
            proof: answer.proof,
            ..Self::without_answer(file, answer.verdict, answer.reason)
        };
        if let Some(feedback) = feedback {
            mark.reason += &format!("; {}", feedback.summary);
            (mark.missing, mark.extra) = (feedback.missing, feedback.extra);
        }
        mark
    }

    pub(super) fn is_different(&self) -> bool {
        self.sentence.is_some()
    }

    pub(super) fn set_form(&mut self, (has_form, lack): (Option<bool>, Option<String>)) {
        self.has_form = has_form;
        if let Some(lack) = lack {
            self.reason += &format!("; {lack}");
        }
    }

    pub(super) fn set_repairs(&mut self, repairs: Vec<Repair>) {
        if let Some(best) = repairs.first() {
            self.reason += &format!("; hint: on line {}, {}", best.line, best.description);
        }
        self.repairs = Some(repairs);
    }

    pub(super) fn status(&self) -> Status {
        if self.verdict == "unreadable" {
            Status::CouldNotRun
        } else {
            Status::finding_if(self.sentence.is_some() || self.has_form == Some(false))
        }
    }

    fn form_as(&self, yes: &'static str, no: &'static str) -> &'static str {
        self.has_form.map_or("", |has_form| if has_form { yes } else { no })
    }
}

pub(super) fn write(marks: &[Mark], format: Format, with_form: bool, out: &mut impl Write) -> io::Result<()> {
    match format {
        Format::Text => write_text(marks, with_form, out),
        Format::Csv => write_csv(marks, out),
        Format::Json => {
            serde_json::to_writer(&mut *out, marks)?;
            writeln!(out)
        }
    }
}

fn write_text(marks: &[Mark], with_form: bool, out: &mut impl Write) -> io::Result<()> {
    let width = marks.iter().map(|mark| mark.file.chars().count()).max().unwrap_or(0);
    for mark in marks {
        let form = if with_form {
            format!("{:<12}", mark.form_as("right form", "wrong form"))
        } else {
            String::new()
        };
        let row = format!("{:<width$}  {:<12}{form}{}", mark.file, mark.verdict, mark.reason);
        // Control characters in a file name or a symbol could send commands to the terminal, or start a new row.
        writeln!(out, "{}", row.replace(char::is_control, "\u{fffd}"))?;
    }
    Ok(())
}

fn write_csv(marks: &[Mark], out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "file,verdict,sentence,only_in,has_form,reason")?;
    for mark in marks {
        let sentence = mark.sentence_as_text.as_deref().unwrap_or("");
        let fields = [
            &mark.file,
            mark.verdict,
            sentence,
            mark.only_in.unwrap_or(""),
            mark.form_as("yes", "no"),
            &mark.reason,
        ];
        writeln!(out, "{}", fields.map(csv_field).join(","))?;
    }
    Ok(())
}

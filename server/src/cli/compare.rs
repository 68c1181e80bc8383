//! `cfgls compare`

use std::io::Write;
use std::path::{Path, PathBuf};

use grammar_ide::{
    Analysis, Cancel, Code, DEFAULT_MAX_LENGTH, Severities, Transformation, compare, compare_deeply,
};
use rayon::prelude::*;

use super::input::{Input, Start};
use super::marks::{self, Format, Mark};
use super::progress::Progress;
use super::report::note;
use super::{Failure, Outcome, Status, transform};
use crate::files::expand_wildcards;

/// One comparison can take some hundreds of megabytes.
const MOST_AT_ONCE: usize = 4;

/// Look for a sentence that only one of two grammars has, or mark many files against one
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  cfgls compare answer.cfg homework.cfg\n  cfgls compare --form cnf --format csv answer.cfg class/*.cfg"
)]
pub(super) struct Compare {
    /// List every sentence up to this length
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_LENGTH)]
    max_length: usize,
    /// Also check that each FILE has the form that this transformation gives
    #[arg(long, value_parser = transform::names(), hide_possible_values = true)]
    form: Option<Transformation>,
    /// Give a row for each FILE, as is done anyway for several
    #[arg(long, value_enum)]
    format: Option<Format>,
    #[command(flatten)]
    start: Start,
    reference: PathBuf,
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

impl Compare {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (input, reference) = Input::grammar(&self.reference, &self.start)?;
        let files = expand_wildcards(&self.files);
        if let ([only], None, None) = (&files[..], self.format, self.form) {
            return self.compare_two((&input.name, &reference), only, out);
        }
        if reference.is_broken() {
            return Err(Failure::new(
                Status::CouldNotRun,
                format!("cannot compare: {} has a syntax error", input.name),
            ));
        }
        let shares = files.par_iter().with_min_len(files.len().div_ceil(MOST_AT_ONCE));
        let marks: Vec<Mark> = shares.map(|path| self.mark(&reference, path)).collect();
        marks::write(&marks, self.format.unwrap_or(Format::Text), self.form.is_some(), out)?;
        if self.format.is_none() && marks.iter().any(|mark| mark.is_undecided) {
            out.flush()?;
            note(
                "`unknown` is no failure: no difference was found, but equal languages can seldom be proved so",
            );
        }
        Ok(marks.iter().map(Mark::status).max().unwrap_or(Status::Fine))
    }

    fn compare_two(&self, first: (&str, &Analysis), second: &Path, out: &mut impl Write) -> Outcome {
        let (input, second) = Input::grammar(second, &self.start)?;
        let progress = Progress::new();
        let verdict =
            compare([first, (&input.name, &second)], self.max_length, &Cancel::default(), &|length| {
                progress.length(length)
            });
        drop(progress);
        let verdict = verdict
            .map_err(|refusal| Failure::new(Status::CouldNotRun, format!("cannot compare: {refusal}")))?;
        writeln!(out, "{}", verdict.summary)?;
        Ok(Status::finding_if(verdict.is_finding))
    }

    fn mark(&self, reference: &Analysis, path: &Path) -> Mark {
        let file = Input::name_of(path);
        let analysis = match self.read(path) {
            Ok(analysis) => analysis,
            Err(reason) => return Mark::without_answer(file, "unreadable", reason),
        };
        let files = [("the reference", reference), ("this file", &analysis)];
        let mut mark = match compare_deeply(files, self.max_length, &Cancel::default(), &|_| {}) {
            Ok(answer) => Mark::of(file, answer),
            Err(refusal) => Mark::without_answer(file, "unknown", refusal.to_string()),
        };
        if let Some(form) = self.form {
            mark.set_form(analysis.lack_of_form(form));
        }
        mark
    }

    fn read(&self, path: &Path) -> Result<Analysis, String> {
        let (_, analysis) = Input::try_open(path).map_err(|error| error.to_string())?;
        let analysis = analysis.map_err(|unread| unread.diagnostics[0].message.clone())?;
        if analysis.is_broken() {
            let error =
                first_of(&analysis, Code::SyntaxError).or_else(|| first_of(&analysis, Code::InvalidGbnf));
            return Err(error.unwrap_or_else(|| "it has a syntax error".to_owned()));
        }
        self.start.try_apply(analysis).map_err(|refusal| refusal.to_string())
    }
}

/// The first diagnostic with this code, and its line.
fn first_of(analysis: &Analysis, code: Code) -> Option<String> {
    let found = analysis.diagnostics(&Severities::only(&[code]), 1).0.pop()?;
    Some(format!(
        "line {}: {}",
        analysis.document().text().byte_to_line(found.span.start as usize) + 1,
        found.message
    ))
}

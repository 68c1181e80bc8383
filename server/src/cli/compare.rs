//! `cfgls compare`

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use globset::{Glob, GlobSet};
use grammar_ide::internal::{
    Language, Requirement, Standard, book_of, by_the_book, feedback, judge, repairs,
};
use grammar_ide::{
    Analysis, Cancel, Code, DEFAULT_MAX_LENGTH, Rope, Severities, Severity, compare_deeply, plural,
};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::input::{ChosenBook, Input, Start};
use super::marks::{self, Format, Mark};
use super::progress::Progress;
use super::report::{Findings, note};
use super::{Failure, Outcome, Status};
use crate::files::{expand_wildcards, grammar_files};

/// One comparison can take some hundreds of megabytes.
const MOST_AT_ONCE: usize = 4;

/// Prove that a grammar has the language of another or of a set, or show where it differs; or mark many files
#[derive(clap::Args)]
#[command(
    override_usage = "cfgls compare [OPTIONS] <REFERENCE> <FILE>...\n       cfgls compare [OPTIONS] --language <TEXT> <FILE>...",
    after_help = "Examples:\n  cfgls compare --hints answer.cfg homework.cfg\n  cfgls compare --language '{ a^n b^n : n >= 0 }' homework.cfg\n  cfgls compare --form cnf --format csv answer.cfg class/"
)]
pub(super) struct Compare {
    /// Compare with this set or regular expression, in place of a REFERENCE
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    language: Option<String>,
    /// Look for one or two edits that make a wrong grammar right
    #[arg(long)]
    hints: bool,
    /// List every sentence up to this length
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_LENGTH)]
    max_length: usize,
    /// Also check a form: the name of a transformation, `unambiguous`, `ll1` or `lalr`
    #[arg(long, hide_possible_values = true)]
    #[arg(value_parser = PossibleValuesParser::new(Requirement::names()).try_map(|name| name.parse::<Requirement>()))]
    form: Option<Requirement>,
    /// Give a row for each FILE, as is done anyway for several
    #[arg(long, value_enum)]
    format: Option<Format>,
    #[command(flatten)]
    chosen: ChosenBook,
    #[command(flatten)]
    start: Start,
    /// The reference, and then files or folders
    #[arg(required = true, value_name = "FILE")]
    paths: Vec<PathBuf>,
}

impl Compare {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        if let Some(text) = &self.language {
            return self.against(
                ("the language", Standard::Language(&parse_language(text)?)),
                &self.paths,
                out,
            );
        }
        if self.paths.len() == 1 {
            return Err(Failure::new(
                Status::CouldNotRun,
                "give a FILE after the reference, or `--language`",
            ));
        }
        let (input, reference) = Input::grammar(&self.paths[0], &self.start)?;
        self.against((&input.name, Standard::Grammar(&reference)), &self.paths[1..], out)
    }

    fn against(
        &self,
        (name, standard): (&str, Standard),
        paths: &[PathBuf],
        out: &mut impl Write,
    ) -> Outcome {
        let paths = expand_wildcards(paths);
        if let ([only], None, None) = (&paths[..], self.format, self.form)
            && !only.is_dir()
        {
            return self.compare_two((name, standard), only, out);
        }
        if matches!(standard, Standard::Grammar(reference) if reference.is_broken()) {
            return Err(Failure::new(
                Status::CouldNotRun,
                format!("cannot compare: {name} has a syntax error"),
            ));
        }
        let files = with_folders_opened(paths)?;
        let shares = files.par_iter().with_min_len(files.len().div_ceil(MOST_AT_ONCE));
        let marks: Vec<Mark> = shares.map(|path| self.mark(standard, path)).collect();
        marks::write(&marks, self.format.unwrap_or(Format::Text), self.form.is_some(), out)?;
        if self.format.is_none() && marks.iter().any(|mark| mark.is_undecided) {
            out.flush()?;
            note(
                "`unknown` is no failure: no difference was found, but equal languages cannot always be proved so",
            );
        }
        Ok(marks.iter().map(Mark::status).max().unwrap_or(Status::Fine))
    }

    fn compare_two(&self, first: (&str, Standard), second: &Path, out: &mut impl Write) -> Outcome {
        let (input, file) = Input::grammar(second, &self.start)?;
        let (progress, cancel) = (Progress::new(), Cancel::default());
        let answer = match first {
            (name, Standard::Grammar(reference)) => compare_deeply(
                [(name, reference), (&input.name, &file)],
                self.max_length,
                &cancel,
                &|length| progress.length(length),
            ),
            _ => judge(first, (&input.name, &file), self.max_length, &cancel),
        };
        drop(progress);
        let answer = answer
            .map_err(|refusal| Failure::new(Status::CouldNotRun, format!("cannot compare: {refusal}")))?;
        writeln!(out, "{}", answer.reason)?;
        let Some(feedback) = feedback(first.1, &file, &answer, self.max_length, &cancel) else {
            return Ok(Status::Fine);
        };
        // Programs may read the verdict from standard output, so the lesson goes beside it.
        out.flush()?;
        note(&format!(
            "in {}, {}",
            input.name,
            [vec![feedback.summary], feedback.details].concat().join("\n")
        ));
        if self.hints {
            let found = repairs(first.1, &file, &cancel);
            for repair in &found {
                writeln!(out, "hint: on line {}, {}", repair.line, repair.description)?;
            }
            if found.is_empty() {
                writeln!(out, "no hint: no one or two edits were found that make it right")?;
            }
        }
        Ok(Status::finding_if(true))
    }

    fn mark(&self, standard: Standard, path: &Path) -> Mark {
        let (file, cancel) = (Input::name_of(path), Cancel::default());
        let analysis = match self.read(path) {
            Ok(analysis) => analysis,
            Err(reason) => return Mark::without_answer(file, "unreadable", reason),
        };
        // A submission cannot choose its own book.
        let of_the_reference =
            if let Standard::Grammar(reference) = standard { book_of(reference) } else { Default::default() };
        let analysis = by_the_book(analysis, self.chosen.book.or(Some(of_the_reference)));
        let name = if self.language.is_some() { "the language" } else { "the reference" };
        let mut mark = match judge((name, standard), ("this file", &analysis), self.max_length, &cancel) {
            Ok(answer) => {
                Mark::of(file, feedback(standard, &analysis, &answer, self.max_length, &cancel), answer)
            }
            Err(refusal) => Mark::without_answer(file, "unknown", refusal.to_string()),
        };
        if let Some(form) = self.form {
            mark.set_form(form.check(&analysis, &cancel));
        }
        if self.hints {
            mark.set_repairs(if mark.is_different() {
                repairs(standard, &analysis, &cancel)
            } else {
                Vec::new()
            });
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

fn parse_language(text: &str) -> Result<Language, Failure> {
    Language::parse(text).map_err(|error| {
        let diagnostic = grammar_ide::Diagnostic {
            code: Code::SyntaxError,
            severity: Severity::Error,
            span: error.span,
            message: error.message,
            symbol: None,
            related: Vec::new(),
            help: None,
        };
        let findings =
            Findings { file: "--language", text: &Rope::from(text), diagnostics: vec![diagnostic] };
        Failure::Said(Status::CouldNotRun, findings.to_text())
    })
}

/// Every grammar file of a folder gets a row, so a submission that is no grammar is not lost.
fn with_folders_opened(paths: Vec<PathBuf>) -> Result<Vec<PathBuf>, Failure> {
    let mut files = Vec::new();
    for path in paths {
        if !path.is_dir() {
            files.push(path);
            continue;
        }
        let found: Vec<_> = grammar_files(&path, &GlobSet::empty())
            .collect::<Result<_, _>>()
            .map_err(|error| Failure::new(Status::CouldNotRun, error))?;
        if found.is_empty() {
            return Err(Failure::new(
                Status::CouldNotRun,
                format!("{} has no grammar file: name the files", path.display()),
            ));
        }
        note_other_files(&path, &found);
        files.extend(found);
    }
    Ok(files)
}

/// A submission with another ending must not go unnoticed.
fn note_other_files(folder: &Path, marked: &[PathBuf]) {
    let Ok(any_name) = Glob::new("*").and_then(|glob| GlobSet::new([glob])) else { return };
    let marked: FxHashSet<&PathBuf> = marked.iter().collect();
    let others: Vec<_> =
        grammar_files(folder, &any_name).flatten().filter(|file| !marked.contains(file)).collect();
    if let Some(first) = others.first() {
        note(&format!(
            "the marks leave out {} with no ending of a grammar, such as {}; name a file to mark it",
            plural(others.len(), "file"),
            Input::name_of(first)
        ));
    }
}

//! From the paths on the command line to grammars.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use globset::{Glob, GlobSet};
use grammar_ide::internal::{BOOK_NAMES, Book, book_called};
use grammar_ide::{Analysis, Code, Diagnostic, Document, Refusal, Severities, Unread};

use super::report::{Findings, note, warn};
use super::{Failure, Status};
use crate::files::{self, Encoding, ReadError, Source};

/// The most warnings about the reading to print before a command's answer, so that they do not bury it.
const MOST_DOUBTS_SHOWN: usize = 10;

/// A file that could be opened, whether or not it holds a grammar.
pub(super) struct Input {
    pub(super) path: PathBuf,
    pub(super) name: String,
    pub(super) source: Source,
    pub(super) document: Arc<Document>,
}

impl Input {
    pub(super) fn name_of(path: &Path) -> String {
        if files::is_stdin(path) {
            "<stdin>".to_owned()
        } else {
            path.strip_prefix(".").unwrap_or(path).display().to_string()
        }
    }

    pub(super) fn open(path: &Path) -> Result<(Self, Result<Analysis, Unread>), Failure> {
        Self::try_open(path).map_err(|error| {
            Failure::new(Status::CouldNotRun, format!("cannot read {}: {error}", path.display()))
        })
    }

    pub(super) fn try_open(path: &Path) -> Result<(Self, Result<Analysis, Unread>), ReadError> {
        let name = Self::name_of(path);
        let (source, unread) = match files::read(path) {
            Ok(source) => (source, None),
            Err(ReadError::Unread(unread)) => {
                (Source { text: String::new(), encoding: Encoding::Utf8 { has_mark: false } }, Some(unread))
            }
            Err(error) => return Err(error),
        };
        let document = Arc::new(Document::named(&source.text, &name));
        let analysis = unread.map_or_else(|| Analysis::new(document.clone()), Err);
        crate::logging::reading(&name, &analysis);
        Ok((Self { path: path.to_owned(), name, source, document }, analysis))
    }

    /// For a command that needs a grammar. Says first what may make its answer surprising.
    pub(super) fn grammar(path: &Path, start: &Start) -> Result<(Self, Analysis), Failure> {
        let (input, analysis) = Self::open(path)?;
        let analysis = start.apply(&input, analysis.map_err(|unread| input.failure(unread))?)?;
        let doubts = Severities::only(&[Code::SyntaxError, Code::AmbiguousNotation]);
        let _ = write!(
            anstream::stderr(),
            "{}",
            input.findings(analysis.diagnostics(&doubts, MOST_DOUBTS_SHOWN).0).to_text()
        );
        if let Some(approximation) = analysis.approximation() {
            warn(&format!("{}: {approximation}", input.name));
        }
        Ok((input, analysis))
    }

    /// Warns of what an answer depends on, such as an open question, where the answer itself has no room to say so.
    pub(super) fn warn_of_premise(&self, analysis: &Analysis) {
        if let Some(premise) = grammar_ide::internal::premise(analysis) {
            warn(&format!("{}: {premise}", self.name));
        }
    }

    pub(super) fn failure(&self, unread: Unread) -> Failure {
        Failure::Said(Status::CouldNotRun, self.findings(unread.diagnostics).to_text())
    }

    pub(super) fn findings(&self, diagnostics: Vec<Diagnostic>) -> Findings<'_> {
        Findings { file: &self.name, text: self.document.text(), diagnostics }
    }
}

#[derive(clap::Args, Default)]
pub(super) struct Start {
    /// Use this start symbol in place of the file's own. May be given several times
    #[arg(long = "start", value_name = "NAME")]
    names: Vec<String>,
}

impl Start {
    pub(super) fn apply(&self, input: &Input, analysis: Analysis) -> Result<Analysis, Failure> {
        let unknown = |refusal| {
            Failure::new(Status::CouldNotRun, format!("cannot use --start in {}: {refusal}", input.name))
        };
        self.try_apply(analysis).map_err(unknown)
    }

    pub(super) fn try_apply(&self, analysis: Analysis) -> Result<Analysis, Refusal> {
        if self.names.is_empty() { Ok(analysis) } else { analysis.starting_at(&self.names) }
    }
}

/// Files and folders, for the commands that take many.
#[derive(clap::Args)]
pub(super) struct Paths {
    /// Files, or folders to search for `.cfg`, `.pcfg`, `.ebnf`, `.bnf` and `.gbnf` files
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Skip a named file that is not a grammar, as in a folder
    #[arg(long)]
    skip_other: bool,
    /// In a folder, also take the files that match, as in '*.txt'
    #[arg(long, value_name = "GLOB")]
    include: Vec<Glob>,
}

impl Paths {
    /// Runs `work` on each file, on all cores, and gives the results in order.
    pub(super) fn map<T: Send>(
        &self,
        work: impl Fn(&Input, Result<Analysis, Unread>) -> Result<T, Failure> + Sync,
    ) -> Vec<Result<T, Failure>> {
        use rayon::prelude::*;
        let also = match GlobSet::new(&self.include) {
            Ok(also) => also,
            Err(error) => return vec![Err(Failure::new(Status::CouldNotRun, error))],
        };
        let mut files = Vec::new();
        for path in &files::expand_wildcards(&self.paths) {
            if path.is_dir() {
                files.extend(files::grammar_files(path, &also).map(|file| (file, true)))
            } else {
                files.push((Ok(path.clone()), self.skip_other))
            }
        }
        if files.is_empty() {
            note("no grammar file was found: `--include '*.y'` and the like add other names");
        }
        let visit = |(path, skips_other): (Result<PathBuf, ignore::Error>, bool)| match path
            .map_err(|error| Failure::new(Status::CouldNotRun, error))
            .and_then(|path| Input::open(&path))
        {
            Ok((_, Err(unread))) if unread.is_other_content && skips_other => None,
            Ok((input, analysis)) => Some(work(&input, analysis)),
            Err(failure) => Some(Err(failure)),
        };
        // Starting the pool would be much of the time that one file takes.
        if files.len() == 1 {
            files.into_iter().filter_map(visit).collect()
        } else {
            files.into_par_iter().filter_map(visit).collect()
        }
    }
}

#[derive(clap::Args)]
pub(super) struct ChosenBook {
    /// Whose definition of Chomsky normal form, and whose order of steps
    #[arg(long, value_parser = PossibleValuesParser::new(BOOK_NAMES).try_map(|name| book_called(&name).ok_or("no such book")))]
    pub(super) book: Option<Book>,
}

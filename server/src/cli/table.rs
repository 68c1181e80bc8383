//! `cfgls table`

use std::io::{self, Write};
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use grammar_ide::{Cancel, Method, Refusal, TableFormat, TableOptions};

use super::input::{Input, Start};
use super::progress::Progress;
use super::{Failure, Outcome, Status};

/// Build an LL(1) or LR parser table, and explain its conflicts
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  cfgls table lalr --examples parser.y\n  cfgls table ll1 --trace 'id + id' g.cfg\n  cfgls table lr0 --format dot g.cfg | dot -Tsvg > g.svg"
)]
pub(super) struct Table {
    #[arg(value_parser = methods())]
    method: Method,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Show a sentence for each conflict, with two trees where it is an ambiguity
    #[arg(long)]
    examples: bool,
    /// List every item, cell and conflict
    #[arg(long)]
    full: bool,
    /// Show the stack and the input, step by step
    #[arg(long, value_name = "SENTENCE", allow_hyphen_values = true)]
    trace: Option<String>,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Markdown,
    Csv,
    Latex,
    Dot,
}

fn methods() -> impl TypedValueParser<Value = Method> {
    PossibleValuesParser::new(Method::ALL.map(Method::id))
        .try_map(|id| Method::from_id(&id).ok_or("no such method"))
}

impl Table {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (input, analysis) = Input::grammar(&self.file, &self.start)?;
        let cannot = |refusal: Refusal| {
            Failure::new(
                Status::CouldNotRun,
                format!("cannot build the {} table of {}: {refusal}", self.method, input.name),
            )
        };
        let (cancel, progress) = (Cancel::default(), Progress::new());
        let table = analysis
            .table(self.method, &cancel, &|states| progress.show(format_args!("{states} states")))
            .map_err(cannot)?;

        if matches!(self.format, Format::Csv | Format::Latex | Format::Dot) {
            input.warn_of_premise(&analysis);
        }

        let mut options = TableOptions::default();
        (options.with_examples, options.is_full) = (self.examples, self.full);
        options.trace =
            self.trace.as_ref().map(|sentence| table.trace(sentence, &cancel)).transpose().map_err(cannot)?;
        let explained = |conflicts: usize| progress.show(format_args!("{conflicts} conflicts explained"));
        match self.format.for_people() {
            Some(format) => table.write(format, &options, &explained, out)?,
            None => {
                serde_json::to_writer(&mut *out, &table.json(&options, &explained))
                    .map_err(io::Error::from)?;
                writeln!(out)?;
            }
        }
        let is_rejected = options.trace.is_some_and(|trace| !trace.is_accepted);
        Ok(Status::finding_if(!table.holds() || is_rejected))
    }
}

impl Format {
    fn for_people(self) -> Option<TableFormat> {
        Some(match self {
            Format::Text => TableFormat::Text,
            Format::Markdown => TableFormat::Markdown,
            Format::Csv => TableFormat::Csv,
            Format::Latex => TableFormat::Latex,
            Format::Dot => TableFormat::Dot,
            Format::Json => return None,
        })
    }
}

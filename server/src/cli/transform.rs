//! `cfgls transform`

use std::io::Write;
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use grammar_ide::internal::{by_the_book, transform_in_order};
use grammar_ide::{Analysis, TransformOptions, Transformation, apply};

use super::input::{ChosenBook, Input, Start};
use super::output::Destination;
use super::report::note;
use super::{Failure, Outcome, Status};

/// Simplify a grammar or give it a normal form, keeping its language, comments and notation
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  cfgls transform simplify --diff g.cfg\n  cfgls transform cnf --steps g.cfg"
)]
pub(super) struct Transform {
    #[arg(value_parser = names())]
    name: Transformation,
    #[command(flatten)]
    destination: Destination,
    /// Show the work, and then the result
    #[arg(long, group = "destination")]
    steps: bool,
    /// Leave the empty sentence out of the language, as textbooks do
    #[arg(long)]
    drop_empty: bool,
    /// For `disambiguate` and `ll1`: the order of the operators, weakest first, as in "left + -; left * /; right ^"
    #[arg(long, value_name = "LEVELS")]
    precedence: Option<String>,
    #[command(flatten)]
    chosen: ChosenBook,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
}

fn names() -> impl TypedValueParser<Value = Transformation> {
    let values =
        Transformation::all_with_searches().map(|known| PossibleValue::new(known.name()).help(known.title()));
    PossibleValuesParser::new(values).try_map(|name| name.parse::<Transformation>())
}

impl Transform {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (input, analysis) = Input::grammar(&self.file, &self.start)?;
        let analysis = by_the_book(analysis, self.chosen.book);
        let ascii_only = !input.source.encoding.is_unicode();
        let options = TransformOptions {
            drop_empty: self.drop_empty,
            with_steps: self.steps,
            ascii_only,
            ..TransformOptions::default()
        };
        let refused =
            |refusal| Failure::refused(&format!("apply `{}` to {}", self.name, input.name), refusal);
        let transform = |analysis: &Analysis| {
            transform_in_order(analysis, self.name, self.precedence.as_deref(), &options)
        };
        let ((result, assumed), analysis) =
            self.destination.past_the_gate(analysis, transform).map_err(refused)?;
        if let Some(assumed) = assumed {
            note(&assumed);
        }
        if self.name.name() == "left-factor"
            && let Ok(factored) = analysis.of_new_text(&apply(&input.source.text, &result.edits))
            && let Some(text) = factored.hidden_prefix_note()
        {
            note(&text);
        }
        if !self.steps {
            return self.destination.deliver(&input, &result.edits, out);
        }
        for line in &result.steps {
            let is_later_heading = !line.starts_with(' ') && !line.starts_with("1.");
            writeln!(out, "{}{line}", if is_later_heading { "\n" } else { "" })?;
        }
        if result.edits.is_empty() {
            writeln!(out, "The grammar is {} already.", analysis.with_own_letter(self.name.result()))?;
        }
        writeln!(out, "\nResult\n{}", apply(&input.source.text, &result.edits).trim_end())?;
        Ok(Status::Fine)
    }
}

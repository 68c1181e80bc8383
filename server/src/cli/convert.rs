//! `cfgls convert`

use std::io::Write;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use grammar_ide::Target;

use super::input::{Input, Start};
use super::output::Destination;
use super::{Failure, Outcome};

/// Write a grammar in another notation, with its comments
#[derive(clap::Args)]
#[command(after_help = "Example:\n  cfgls convert --to yacc g.cfg > g.y")]
pub(super) struct Convert {
    #[arg(long, value_name = "NOTATION", value_parser = targets())]
    to: Target,
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
}

fn targets() -> impl TypedValueParser<Value = Target> {
    PossibleValuesParser::new(Target::ALL.iter().map(|target| target.name()))
        .try_map(|name| name.parse::<Target>())
}

impl Convert {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (input, analysis) = Input::grammar(&self.file, &self.start)?;
        let edits = analysis.convert(self.to, !input.source.encoding.is_unicode());
        self.destination.deliver(
            &input,
            &edits.map_err(|refusal| Failure::refused(&format!("convert {}", input.name), refusal))?,
            out,
        )
    }
}

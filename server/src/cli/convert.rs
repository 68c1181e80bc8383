//! `cfgls convert`

use std::io::Write;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use grammar_ide::{Refusal, Target, apply};

use super::input::{Input, Start};
use super::output::Destination;
use super::report::warn;
use super::{Failure, Outcome};
use crate::files::{Encoding, Source};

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
        if analysis.would_lose_code_by_conversion() && self.to != Target::Yacc {
            if self.destination.write {
                let reason =
                    "its code and declarations would be lost; print the result to another file".to_owned();
                return Err(Failure::refused(
                    &format!("convert {} in place", input.name),
                    Refusal::Impossible(reason),
                ));
            }
            warn("only the rules are converted: code, types and precedence are left out");
        }
        let is_for_a_tool = self.to.is_for_another_tool();
        let encoding = if is_for_a_tool { Encoding::Utf8 { has_mark: false } } else { input.source.encoding };
        let converted =
            self.destination.past_the_gate(analysis, |it| it.convert(self.to, !encoding.is_unicode()));
        let (edits, analysis) =
            converted.map_err(|refusal| Failure::refused(&format!("convert {}", input.name), refusal))?;
        let mut text = apply(&input.source.text, &edits);
        if is_for_a_tool {
            text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        }
        if let Some(warning) = analysis.conversion_warning(self.to) {
            warn(&warning);
        }
        self.destination.deliver_source(&input, &Source { text, encoding }, out)
    }
}

//! `cfgls convert`

use std::io::Write;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use grammar_ide::internal::{to_pda, to_regex};
use grammar_ide::{Analysis, Refusal, Target, apply};

use super::input::{Input, Start};
use super::output::Destination;
use super::report::warn;
use super::{Failure, Outcome, Status};
use crate::files::{Encoding, Source};

/// Write a grammar in another notation, with its comments
#[derive(clap::Args)]
#[command(after_help = "Example:\n  cfgls convert --to yacc g.cfg > g.y")]
pub(super) struct Convert {
    #[arg(long, value_name = "NOTATION", value_parser = targets())]
    to: To,
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
}

#[derive(Clone, Copy)]
enum To {
    Notation(Target),
    /// No grammar any more, so it never replaces the file.
    Other(fn(&Analysis) -> Result<String, Refusal>),
}

fn targets() -> impl TypedValueParser<Value = To> {
    let names = Target::ALL.iter().map(|target| target.name()).chain(["pda", "regex"]);
    PossibleValuesParser::new(names).try_map(|name| match name.as_str() {
        "pda" => Ok(To::Other(to_pda)),
        "regex" => Ok(To::Other(to_regex)),
        _ => name.parse().map(To::Notation),
    })
}

impl Convert {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (input, analysis) = Input::grammar(&self.file, &self.start)?;
        let write = match self.to {
            To::Notation(target) => return self.write_in(target, &input, analysis, out),
            To::Other(write) => write,
        };
        if !self.destination.only_prints() {
            return Err(Failure::new(
                Status::CouldNotRun,
                "the result is no grammar, so print it to another file",
            ));
        }
        input.warn_of_premise(&analysis);
        let text = write(&analysis)
            .map_err(|refusal| Failure::refused(&format!("convert {}", input.name), refusal))?;
        out.write_all(text.as_bytes())?;
        Ok(Status::Fine)
    }

    fn write_in(&self, target: Target, input: &Input, analysis: Analysis, out: &mut impl Write) -> Outcome {
        if analysis.would_lose_code_by_conversion() && target != Target::Yacc {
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
        let is_for_a_tool = target.is_for_another_tool();
        let encoding = if is_for_a_tool { Encoding::Utf8 { has_mark: false } } else { input.source.encoding };
        let converted =
            self.destination.past_the_gate(analysis, |it| it.convert(target, !encoding.is_unicode()));
        let (edits, analysis) =
            converted.map_err(|refusal| Failure::refused(&format!("convert {}", input.name), refusal))?;
        let mut text = apply(&input.source.text, &edits);
        if is_for_a_tool {
            text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        }
        if let Some(warning) = analysis.conversion_warning(target) {
            warn(&warning);
        }
        self.destination.deliver_source(input, &Source { text, encoding }, out)
    }
}

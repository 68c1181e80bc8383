//! `cfgls info`

use std::io::{self, Write};
use std::path::PathBuf;

use super::input::{Input, Start};
use super::{Format, Outcome, Status};

/// Show how a file is read, its nullable and useless symbols, its forms, and FIRST and FOLLOW
#[derive(clap::Args)]
#[command(after_help = "Example:\n  cfgls info --format json g.cfg")]
pub(super) struct Info {
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Give FIRST and FOLLOW for every nonterminal, however many
    #[arg(long)]
    lookahead: bool,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
}

impl Info {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (_, analysis) = Input::grammar(&self.file, &self.start)?;
        let info = analysis.info(self.lookahead);
        match self.format {
            Format::Text => write!(out, "{info}")?,
            Format::Json => serde_json::to_writer(&mut *out, &info)
                .map_err(io::Error::from)
                .and_then(|()| writeln!(out))?,
        }
        Ok(Status::Fine)
    }
}

//! `cfgls graph`

use std::io::Write;
use std::path::PathBuf;

use grammar_ide::GraphKind;

use super::input::{Input, Start};
use super::report::warn;
use super::{Outcome, Status};

/// Print which nonterminals use which, with start, nullable and useless symbols marked
#[derive(clap::Args)]
#[command(after_help = "Example:\n  cfgls graph g.cfg | dot -Tsvg > g.svg")]
pub(super) struct Graph {
    /// Draw only unit productions
    #[arg(long)]
    units: bool,
    #[arg(long, value_enum, default_value = "dot")]
    format: Format,
    #[command(flatten)]
    start: Start,
    file: PathBuf,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Dot,
    Mermaid,
}

impl Graph {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (_, analysis) = Input::grammar(&self.file, &self.start)?;
        let graph = analysis.graph(if self.units { GraphKind::Units } else { GraphKind::Dependencies });
        let text = match self.format {
            Format::Dot => graph.to_dot(),
            Format::Mermaid => graph.to_mermaid(),
        };
        if matches!(self.format, Format::Mermaid)
            && let Some(warning) = graph.mermaid_warning()
        {
            warn(&warning);
        }
        out.write_all(text.as_bytes())?;
        Ok(Status::Fine)
    }
}

//! `cfgls diagram`

use std::io::Write;
use std::path::PathBuf;

use super::input::{Input, Start};
use super::{Failure, Outcome, Status};

/// Draw railroad diagrams: one as SVG, or all on one linked HTML page
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  cfgls diagram g.ebnf > g.html\n  cfgls diagram g.ebnf expression > expression.svg"
)]
pub(super) struct Diagram {
    #[command(flatten)]
    start: Start,
    file: PathBuf,
    /// The nonterminal to draw
    symbol: Option<String>,
}

impl Diagram {
    pub(super) fn run(self, out: &mut impl Write) -> Outcome {
        let (input, analysis) = Input::grammar(&self.file, &self.start)?;
        let drawing = match &self.symbol {
            Some(name) => analysis
                .diagram_svg(name)
                .map_err(|refusal| Failure::new(Status::CouldNotRun, format!("cannot draw it: {refusal}")))?,
            None => analysis.diagram_page(
                &self.file.file_name().map_or(input.name.into(), |name| name.to_string_lossy()),
            ),
        };
        out.write_all(drawing.as_bytes())?;
        Ok(Status::Fine)
    }
}

//! A table as a graph for Graphviz. Conflicts are red, and what a trace goes through is bold.

use std::collections::BTreeMap;
use std::io::{self, Write};

use grammar_theory::Production;
use rustc_hash::FxHashSet;

use super::ParserTable;
use super::trace::ShownTrace;
use crate::wording::escaping::dot_text;
use crate::wording::phrases::listed;

/// With more states, each shows only its kernel, unless all is asked for.
const MOST_STATES_WITH_CLOSURES: usize = 100;

impl ParserTable<'_> {
    pub(super) fn write_dot(
        &self,
        is_full: bool,
        trace: Option<&ShownTrace>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let visited: FxHashSet<usize> =
            trace.iter().flat_map(|trace| &trace.steps).filter_map(|step| step.row).collect();
        let with_closures = is_full || self.row_count() <= MOST_STATES_WITH_CLOSURES;
        writeln!(out, "digraph parser {{\n  rankdir=LR;\n  node [shape=box];")?;
        for row in self.table().rows() {
            let state = self.state(row);
            let items = state.items.iter().filter(|item| with_closures || item.is_kernel);
            let lines: String = items.map(|item| dot_text(&item.text) + "\\l").collect();
            let color = if state.has_conflict { ", color=red" } else { "" };
            let style = if visited.contains(&row) { ", style=bold" } else { "" };
            writeln!(out, "  n{row} [label=\"{}\\n{lines}\"{color}{style}];", dot_text(&self.show_row(row)))?;
            for (symbol, target) in &state.transitions {
                writeln!(out, "  n{row} -> n{target} [label=\"{}\"];", dot_text(symbol))?;
            }
            if self.is_top_down() {
                self.write_predictions(row, out)?;
            }
        }
        writeln!(out, "}}")
    }

    /// LL(1) has no automaton. An edge goes from a nonterminal to each production, on its lookaheads.
    fn write_predictions(&self, row: usize, out: &mut dyn Write) -> io::Result<()> {
        let mut lookaheads = BTreeMap::<Production, Vec<_>>::new();
        for cell in self.table().cells(row) {
            for production in cell.actions.iter().filter_map(|action| action.production()) {
                lookaheads.entry(production).or_default().push(self.show_lookahead(cell.lookahead));
            }
        }
        for (production, lookaheads) in lookaheads {
            let number = production.index();
            writeln!(
                out,
                "  p{number} [label=\"{}\", shape=plaintext];",
                dot_text(&self.show_production(production))
            )?;
            writeln!(out, "  n{row} -> p{number} [label=\"{}\"];", dot_text(&listed(lookaheads.iter())))?;
        }
        Ok(())
    }
}

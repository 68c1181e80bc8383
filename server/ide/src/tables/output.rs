//! What `cfgls table` prints in each format except JSON.

use std::io::{self, Write};

use grammar_theory::Cancel;

use super::ParserTable;
use super::sheet::Sheet;
use super::trace::ShownTrace;
use crate::wording::escaping::markdown_text;
use crate::wording::phrases::plural;

/// A larger grid cannot be read in a terminal.
const MOST_TEXT_COLUMNS: usize = 40;
const MOST_TEXT_ROWS: usize = 200;
const WIDEST_LINE: usize = 160;
const MOST_CONFLICTS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableFormat {
    Text,
    Markdown,
    Csv,
    Latex,
    Dot,
}

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct TableOptions {
    pub with_examples: bool,
    /// Every item, cell and conflict, however many they are.
    pub is_full: bool,
    pub trace: Option<ShownTrace>,
}

impl ParserTable<'_> {
    /// `progress` hears how many conflicts have their examples. CSV and LaTeX are one sheet: the trace, or else the table.
    pub fn write(
        &self,
        format: TableFormat,
        options: &TableOptions,
        progress: &dyn Fn(usize),
        out: &mut dyn Write,
    ) -> io::Result<()> {
        match (format, &options.trace) {
            (TableFormat::Text, _) => self.write_text(options, progress, out),
            (TableFormat::Markdown, _) => self.write_markdown(options, progress, out),
            (TableFormat::Csv, Some(trace)) => trace_sheet(trace).write_csv(out),
            (TableFormat::Csv, None) => self.sheet().write_csv(out),
            (TableFormat::Latex, Some(trace)) => trace_sheet(trace).write_latex(out),
            (TableFormat::Latex, None) => self.write_latex(out),
            (TableFormat::Dot, trace) => self.write_dot(options.is_full, trace.as_ref(), out),
        }
    }

    fn write_text(
        &self,
        options: &TableOptions,
        progress: &dyn Fn(usize),
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let conflicts = self.conflicts_as_text(options, progress);
        writeln!(out, "{}", self.summary())?;
        for remark in self.remarks() {
            writeln!(out, "{remark}")?;
        }
        if self.fits_a_terminal() {
            if !self.is_top_down() {
                writeln!(out)?;
                for (number, production) in self.numbered_productions() {
                    writeln!(out, "{number:>3}  {production}")?;
                }
            }
            self.write_small_table(options.is_full, out)?;
        } else if !options.is_full {
            writeln!(
                out,
                "the table is too large to show here: `--full` lists it, and `--format csv` gives it as a sheet"
            )?;
        }
        if options.is_full {
            self.write_listing(out)?;
        }
        write!(out, "{conflicts}")?;
        if let Some(trace) = &options.trace {
            writeln!(out)?;
            trace_sheet(trace).write_text(out)?;
            writeln!(out, "{}", trace.outcome)?;
        }
        Ok(())
    }

    pub(crate) fn fits_a_terminal(&self) -> bool {
        self.row_count() <= MOST_TEXT_ROWS && self.sheet().header.len() <= MOST_TEXT_COLUMNS
    }

    /// The cells of LL(1) hold whole productions, so even a few columns can be too wide.
    fn write_small_table(&self, is_listed_anyway: bool, out: &mut dyn Write) -> io::Result<()> {
        let mut sheet = Vec::new();
        self.sheet().write_text(&mut sheet)?;
        let sheet = String::from_utf8_lossy(&sheet);
        let is_too_wide = self.is_top_down() && sheet.lines().any(|line| line.chars().count() > WIDEST_LINE);
        match (is_too_wide, is_listed_anyway) {
            (false, _) => write!(out, "\n{sheet}"),
            (true, false) => self.write_listing(out),
            (true, true) => Ok(()),
        }
    }

    fn conflicts_as_text(&self, options: &TableOptions, progress: &dyn Fn(usize)) -> String {
        let cancel = Cancel::default();
        let searches = if options.with_examples { Some(self.searches(&cancel)) } else { None };
        let (mut text, mut done) = (String::new(), 0);
        for group in self.conflict_groups(options.with_examples).take(if options.is_full {
            usize::MAX
        } else {
            MOST_CONFLICTS
        }) {
            text += &format!("\n{}", self.explain(&group, searches.as_ref()));
            done += group.len();
            progress(done);
        }
        if done < self.table().conflicts().len() {
            text += &format!(
                "\n… and {}, which `--full` lists\n",
                plural(self.table().conflicts().len() - done, "more conflict")
            );
        }
        text
    }

    fn write_markdown(
        &self,
        options: &TableOptions,
        progress: &dyn Fn(usize),
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let conflicts = self.conflicts_as_text(options, progress);
        for line in [self.summary()].into_iter().chain(self.remarks()) {
            writeln!(out, "{}\n", markdown_text(&line))?;
        }
        if !self.is_top_down() {
            self.production_sheet().write_markdown(out)?;
            writeln!(out)?;
        }
        self.sheet().write_markdown(out)?;
        let mut listing = Vec::new();
        if options.is_full {
            self.write_listing(&mut listing)?;
        }
        // Four spaces make a block of code, whatever is in it.
        for line in String::from_utf8_lossy(&listing).lines().chain(conflicts.lines()) {
            writeln!(out, "{}", format!("    {line}").trim_end())?;
        }
        if let Some(trace) = &options.trace {
            writeln!(out)?;
            trace_sheet(trace).write_markdown(out)?;
            writeln!(out, "\n{}", markdown_text(&trace.outcome))?;
        }
        Ok(())
    }

    fn write_latex(&self, out: &mut dyn Write) -> io::Result<()> {
        if !self.is_top_down() {
            self.production_sheet().write_latex(out)?;
            writeln!(out)?;
        }
        self.sheet().write_latex(out)
    }

    fn production_sheet(&self) -> Sheet<impl Iterator<Item = Vec<String>>> {
        let rows =
            self.numbered_productions().map(|(number, production)| vec![number.to_string(), production]);
        Sheet { header: vec!["number".to_owned(), "production".to_owned()], lines_after: vec![1], rows }
    }

    fn sheet(&self) -> Sheet<impl Iterator<Item = Vec<String>>> {
        let rows: Vec<usize> = self.table().rows().collect();
        let columns = self.columns_for(&rows);
        let corner = if self.is_top_down() { "symbol" } else { "state" };
        let header: Vec<_> = [corner.to_owned()].into_iter().chain(columns.names.iter().cloned()).collect();
        let lines_after = if self.is_top_down() {
            (1..header.len()).collect()
        } else {
            vec![1, 1 + columns.lookahead_count]
        };
        let rows = rows.into_iter().map(move |row| {
            let row = self.grid_row(row, &columns, false);
            let mut texts = vec![String::new(); 1 + columns.names.len()];
            texts[0] = row.label;
            for cell in row.cells {
                texts[1 + cell.column] = cell.text;
            }
            texts
        });
        Sheet { header, lines_after, rows }
    }
}

fn trace_sheet(trace: &ShownTrace) -> Sheet<impl Iterator<Item = Vec<String>>> {
    let rows =
        trace.steps.iter().map(|step| vec![step.stack.clone(), step.input.clone(), step.action.clone()]);
    Sheet { header: ["stack", "input", "action"].map(String::from).to_vec(), lines_after: vec![1, 2], rows }
}

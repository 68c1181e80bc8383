//! Writing rows under a header, in each output format that has tables. Cells are escaped, so they are never markup.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use crate::wording::escaping::{csv_field, latex_text, markdown_text};

pub(crate) struct Sheet<Rows> {
    pub(crate) header: Vec<String>,
    /// How many columns come before each vertical line, in the formats that have such.
    pub(crate) lines_after: Vec<usize>,
    pub(crate) rows: Rows,
}

impl<Rows: Iterator<Item = Vec<String>>> Sheet<Rows> {
    /// Holds all rows at once, to align them.
    pub(crate) fn write_text(self, out: &mut dyn Write) -> io::Result<()> {
        let rows: Vec<_> = [self.header].into_iter().chain(self.rows).collect();
        let width_of = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
        let widths: Vec<_> = (0..rows[0].len()).map(width_of).collect();
        for row in &rows {
            let mut line = String::new();
            for (column, (text, width)) in row.iter().zip(&widths).enumerate() {
                if column > 0 {
                    line += if self.lines_after.contains(&column) { " │ " } else { "  " };
                }
                line += text;
                line += &" ".repeat(width - text.width());
            }
            writeln!(out, "{}", line.trim_end())?;
        }
        Ok(())
    }

    pub(crate) fn write_markdown(self, out: &mut dyn Write) -> io::Result<()> {
        let line = |row: &[String]| format!("| {} |", joined(row, markdown_text, " | "));
        writeln!(out, "{}\n|{}", line(&self.header), "---|".repeat(self.header.len()))?;
        for row in self.rows {
            writeln!(out, "{}", line(&row))?;
        }
        Ok(())
    }

    pub(crate) fn write_csv(self, out: &mut dyn Write) -> io::Result<()> {
        // A lone `+`, `-`, `=` or `@` is a common terminal and is not a spreadsheet formula, so it needs no escape.
        let field = |text: &str| {
            if matches!(text, "=" | "+" | "-" | "@") { text.to_owned() } else { csv_field(text) }
        };
        for row in [self.header].into_iter().chain(self.rows) {
            writeln!(out, "{}", joined(&row, field, ","))?;
        }
        Ok(())
    }

    pub(crate) fn write_latex(self, out: &mut dyn Write) -> io::Result<()> {
        let column = |index: usize| if self.lines_after.contains(&index) { "|l" } else { "l" };
        writeln!(out, "\\begin{{tabular}}{{{}}}", (0..self.header.len()).map(column).collect::<String>())?;
        // After `\\`, a bracket or a star would be taken for its argument.
        let line = |row: &[String]| format!("{{}}{} \\\\", joined(row, latex_text, " & "));
        writeln!(out, "{}\n\\hline", line(&self.header))?;
        for row in self.rows {
            writeln!(out, "{}", line(&row))?;
        }
        writeln!(out, "\\end{{tabular}}")
    }
}

fn joined(row: &[String], escape: fn(&str) -> String, separator: &str) -> String {
    row.iter().map(|text| escape(text)).collect::<Vec<_>>().join(separator)
}

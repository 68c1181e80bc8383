//! What a page shows, as text to take away.

use std::io;

use grammar_theory::{Cancel, Method};

use crate::sentences::cyk::cyk_table;
use crate::sentences::derivation::forms_as_latex;
use crate::sentences::tree_drawing::tree_as_latex;
use crate::tables::sheet::Sheet;
use crate::tables::table;
use crate::wording::escaping::latex_text;
use crate::{Analysis, ParseTree, Refusal, TableFormat, TableOptions};

/// A page holds most figures whole, and hands them back. Of a table it has only a part.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Figure {
    /// The label and depth of each node, in preorder.
    Tree(Vec<(String, usize)>),
    /// Each form in three parts, of which the middle one is replaced next.
    Derivation(Vec<[String; 3]>),
    /// A header, and then rows of its length.
    Sheet(Vec<Vec<String>>),
    Lines(Vec<String>),
    /// Of this sentence.
    Cyk(String),
    Table(Method),
    Automaton(Method),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FigureFormat {
    Text,
    Latex,
    Csv,
}

pub fn write_figure(
    analysis: &Analysis,
    figure: Figure,
    format: FigureFormat,
    cancel: &Cancel,
) -> Result<String, Refusal> {
    use FigureFormat::{Csv, Latex, Text};
    match (figure, format) {
        (Figure::Tree(labels), Text) => Ok(tree_of(labels)?.to_string()),
        (Figure::Tree(labels), Latex) => tree_as_latex(&tree_of(labels)?, None),
        (Figure::Derivation(forms), Text) => {
            Ok(forms.iter().map(|parts| parts.concat()).collect::<Vec<_>>().join("\n⇒ "))
        }
        (Figure::Derivation(forms), Latex) => Ok(forms_as_latex(forms.iter())),
        (Figure::Sheet(rows), _) => write_sheet(rows, format),
        (Figure::Lines(lines), Text) => Ok(lines.join("\n")),
        (Figure::Lines(lines), Latex) => Ok(lines_as_latex(&lines)),
        (Figure::Cyk(sentence), Text) => Ok(cyk_table(analysis, &sentence, cancel)?.to_text()),
        (Figure::Cyk(sentence), Latex) => Ok(cyk_table(analysis, &sentence, cancel)?.to_latex()),
        (Figure::Table(method), _) => {
            let table = table(analysis, method, cancel, &|_| {})?;
            let options = TableOptions { is_full: !table.fits_a_terminal(), ..TableOptions::default() };
            let format = match format {
                Text => TableFormat::Text,
                Latex => TableFormat::Latex,
                Csv => TableFormat::Csv,
            };
            written(|out| table.write(format, &options, &|_| {}, out))
        }
        (Figure::Automaton(method), Text) => {
            let table = table(analysis, method, cancel, &|_| {})?;
            Ok(written(|out| table.write_listing(out))?.trim_start().to_owned())
        }
        _ => Err(Refusal::Impossible("this figure cannot be written in that format".to_owned())),
    }
}

fn tree_of(labels: Vec<(String, usize)>) -> Result<ParseTree, Refusal> {
    ParseTree::of_labels(labels).ok_or_else(|| Refusal::Impossible("the nodes do not form a tree".to_owned()))
}

fn write_sheet(rows: Vec<Vec<String>>, format: FigureFormat) -> Result<String, Refusal> {
    let width = rows.first().map_or(0, Vec::len);
    if rows.iter().any(|row| row.len() != width) {
        return Err(Refusal::Impossible("the rows differ in length".to_owned()));
    }
    let mut rows = rows.into_iter();
    let sheet = Sheet { header: rows.next().unwrap_or_default(), lines_after: (1..width).collect(), rows };
    written(|out| match format {
        FigureFormat::Text => sheet.write_text(out),
        FigureFormat::Latex => sheet.write_latex(out),
        FigureFormat::Csv => sheet.write_csv(out),
    })
}

/// Unlike a `tabular`, this can break across pages. Runs of spaces keep their width.
fn lines_as_latex(lines: &[String]) -> String {
    let line = |text: &String| {
        format!("\\mbox{{}}{}\\par\n", latex_text(&text.replace(" -> ", " → ")).replace("  ", "~~"))
    };
    format!(
        "\\begin{{flushleft}}\\ttfamily\n{}\\end{{flushleft}}",
        lines.iter().map(line).collect::<String>()
    )
}

fn written(write: impl FnOnce(&mut dyn io::Write) -> io::Result<()>) -> Result<String, Refusal> {
    let mut bytes = Vec::new();
    write(&mut bytes).map_err(|error| Refusal::Impossible(error.to_string()))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

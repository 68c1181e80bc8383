//! The CYK table of a sentence, as the textbook's triangle.

use grammar_theory::internal::cyk;
use grammar_theory::{Cancel, Parser, Production, Symbol, Terminal};
use unicode_width::UnicodeWidthStr;

use super::unspaced::parse_text;
use crate::refusal::require_whole;
use crate::wording::escaping::latex_text;
use crate::wording::phrases::{show, show_production};
use crate::{Analysis, Refusal};

const LONGEST_SENTENCE: usize = 100;
/// The grammar's productions, times the cube of the length.
const MOST_STEPS: usize = 600_000_000;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CykTable {
    pub words: Vec<String>,
    /// By the length of the stretch, less one, and then its start.
    pub cells: Vec<Vec<Vec<CykEntry>>>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CykEntry {
    pub name: String,
    /// As the file writes it.
    pub label: String,
    pub reason: String,
}

pub fn cyk_table(analysis: &Analysis, text: &str, cancel: &Cancel) -> Result<CykTable, Refusal> {
    require_whole(analysis)?;
    require_pairs(analysis)?;
    let (sentence, _) = parse_text(analysis, text, Parser::MOST_STEPS, cancel)?;
    let (grammar, length) = (&analysis.grammar, sentence.words.len());
    if length > LONGEST_SENTENCE || grammar.production_count() * length.pow(3) > MOST_STEPS {
        let limit = (1..=LONGEST_SENTENCE)
            .rfind(|it| grammar.production_count() * it.pow(3) <= MOST_STEPS)
            .unwrap_or(0);
        return Err(Refusal::TooLarge(format!(
            "the sentence has {length} terminals, and a table for this grammar at most {limit}"
        )));
    }
    let entry = |start: usize, end: usize, &(production, cut): &(Production, usize)| {
        let (head, mut reason) = (grammar.head(production), show_production(analysis, production));
        if let &[left, right] = grammar.body(production) {
            let ([left, right], middle) = ([left, right].map(|it| show(analysis, it)), start + cut);
            reason +=
                &format!(", with {left} in [{},{middle}] and {right} in [{},{end}]", start + 1, middle + 1);
        }
        CykEntry { name: analysis.name(head).to_owned(), label: show(analysis, head).into_owned(), reason }
    };
    let rows = cyk(grammar, &sentence.terminals).into_iter().zip(1..).map(|(row, length)| {
        row.iter()
            .enumerate()
            .map(|(start, cell)| cell.iter().map(|it| entry(start, start + length, it)).collect())
            .collect()
    });
    Ok(CykTable { cells: rows.collect(), words: sentence.words.into_iter().map(str::to_owned).collect() })
}

/// The form of any book will do, and a useless symbol does no harm.
fn require_pairs(analysis: &Analysis) -> Result<(), Refusal> {
    if let Some(terminal) = first_class(analysis) {
        let shown = show(analysis, terminal);
        return Err(Refusal::Impossible(format!("CYK needs plain terminals, and `{shown}` stands for many")));
    }
    let Some(unfit) = first_unfit(analysis) else { return Ok(()) };
    let (shown, line) =
        (show_production(analysis, unfit), analysis.line_number(analysis.production_span(unfit).start));
    Err(Refusal::Impossible(format!(
        "CYK needs Chomsky normal form, which `{shown}` on line {line} breaks; `cfgls transform cnf` converts the grammar"
    )))
}

/// Whether Chomsky normal form is all that the grammar lacks for a CYK table.
pub fn needs_cnf_for_cyk(analysis: &Analysis) -> bool {
    first_class(analysis).is_none() && first_unfit(analysis).is_some()
}

fn first_class(analysis: &Analysis) -> Option<Terminal> {
    analysis.terminals().find(|&it| analysis.class(it).is_some() || analysis.pattern(it).is_some())
}

fn first_unfit(analysis: &Analysis) -> Option<Production> {
    let grammar = &analysis.grammar;
    let fits = |&production: &Production| match grammar.body(production) {
        _ if analysis.is_helper(grammar.head(production)) => false,
        [] => grammar.head(production) == grammar.start() && grammar.uses_of(grammar.start()).is_empty(),
        body => matches!(body, [Symbol::Terminal(_)] | [Symbol::Nonterminal(_), Symbol::Nonterminal(_)]),
    };
    grammar.productions().find(|production| !fits(production))
}

impl CykTable {
    /// The longest stretch comes first, and the sentence last.
    fn rows(&self) -> Vec<Vec<String>> {
        let heads = |cell: &Vec<CykEntry>| {
            if cell.is_empty() {
                "∅".to_owned()
            } else {
                cell.iter().map(|entry| &*entry.label).collect::<Vec<_>>().join(", ")
            }
        };
        self.cells
            .iter()
            .rev()
            .map(|row| row.iter().map(heads).collect())
            .chain([self.words.clone()])
            .collect()
    }

    pub fn to_text(&self) -> String {
        let rows = self.rows();
        let width = |column: usize| {
            rows.iter().filter_map(|row| row.get(column)).map(|it| it.width()).max().unwrap_or(0)
        };
        let widths: Vec<usize> = (0..self.words.len()).map(width).collect();
        let mut text = String::new();
        for (index, row) in rows.iter().enumerate() {
            let length = Some(self.words.len() - index)
                .filter(|&it| it > 0)
                .map_or(String::new(), |it| it.to_string());
            let padded =
                |(cell, width): (&String, &usize)| format!(" │ {cell}{}", " ".repeat(width - cell.width()));
            let cells: String = row.iter().zip(&widths).map(padded).collect();
            text += &format!("{length:>3}{}\n", cells.trim_end());
        }
        for (row, length) in self.cells.iter().zip(1..) {
            for (cell, start) in row.iter().zip(1..) {
                text.extend(
                    cell.iter().map(|entry| format!("\n[{start},{}]  {}", start + length - 1, entry.reason)),
                );
            }
        }
        text
    }

    pub fn to_latex(&self) -> String {
        let (rows, mut text) =
            (self.rows(), format!("\\begin{{tabular}}{{|{}}}\n", "c|".repeat(self.words.len().max(1))));
        for (index, row) in rows.iter().enumerate() {
            let cell =
                |cell: &String| if cell == "∅" { "$\\emptyset$".to_owned() } else { latex_text(cell) };
            let rule = format!("\\cline{{1-{}}}", row.len().max(1));
            let end = if index + 1 == rows.len() { "" } else { " \\\\" };
            text += &format!("{rule}\n{}{end}\n", row.iter().map(cell).collect::<Vec<_>>().join(" & "));
        }
        text + "\\end{tabular}"
    }
}

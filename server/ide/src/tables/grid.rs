//! A table as rows and columns.

use std::ops::Range;

use grammar_syntax::Span;
use grammar_theory::{Action, Cell, Lookahead, Nonterminal, Production, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::ParserTable;

/// Some rows of a table, with the columns that they use.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Grid {
    /// The lookaheads, and after them the nonterminals of GOTO.
    pub columns: Vec<String>,
    pub lookahead_count: usize,
    pub rows: Vec<GridRow>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GridRow {
    pub label: String,
    /// The cells that are not empty.
    pub cells: Vec<GridCell>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GridCell {
    pub column: usize,
    /// As in a textbook: `s4`, `r2`, `acc`, or in LL(1) a production.
    pub text: String,
    /// In LL(1), the numbers of those productions. Else the same as `text`.
    pub short_text: String,
    /// The same in words.
    pub meaning: String,
    pub is_conflict: bool,
    /// Whether precedence removed an action from this cell.
    pub is_settled: bool,
    /// The production that it is about.
    pub span: Option<Span>,
}

/// What a number in a cell stands for.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NumberedProduction {
    pub number: usize,
    pub text: String,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Column {
    Lookahead(Lookahead),
    Goto(Nonterminal),
}

/// The columns of a grid, in order.
pub(super) struct Columns {
    pub(super) names: Vec<String>,
    pub(super) lookahead_count: usize,
    positions: FxHashMap<Column, usize>,
}

impl ParserTable<'_> {
    /// The rows at these positions.
    pub fn grid(&self, positions: Range<usize>) -> Grid {
        let rows: Vec<usize> = self.table().rows().skip(positions.start).take(positions.len()).collect();
        let columns = self.columns_for(&rows);
        let rows = rows.into_iter().map(|row| self.grid_row(row, &columns, true)).collect();
        Grid { columns: columns.names, lookahead_count: columns.lookahead_count, rows }
    }

    /// Where a state, or in LL(1) a nonterminal, comes among the rows.
    pub fn position_of_row(&self, row: usize) -> usize {
        self.table().rows().take_while(|&other| other < row).count()
    }

    /// A whole table has a column for each lookahead. A part of one has only those that it fills.
    pub(super) fn columns_for(&self, rows: &[usize]) -> Columns {
        let mut lookaheads = self.table().lookaheads();
        if rows.len() < self.row_count() {
            let filled: FxHashSet<_> =
                rows.iter().flat_map(|&row| self.table().cells(row)).map(|cell| cell.lookahead).collect();
            lookaheads.retain(|lookahead| filled.contains(lookahead));
        }
        let transitions = rows.iter().flat_map(|&row| self.table().transitions(row));
        let gotos: FxHashSet<_> = transitions.filter_map(|(symbol, _)| symbol.nonterminal()).collect();
        let gotos = self.subject().grammar.nonterminals().filter(|nonterminal| gotos.contains(nonterminal));
        let all: Vec<_> =
            lookaheads.iter().copied().map(Column::Lookahead).chain(gotos.map(Column::Goto)).collect();
        let name = |column: &Column| match *column {
            Column::Lookahead(lookahead) => self.show_lookahead(lookahead).into_owned(),
            Column::Goto(nonterminal) => self.show(nonterminal).into_owned(),
        };
        Columns {
            names: all.iter().map(name).collect(),
            lookahead_count: lookaheads.len(),
            positions: all.into_iter().zip(0..).collect(),
        }
    }

    pub(super) fn grid_row(&self, row: usize, columns: &Columns, with_meanings: bool) -> GridRow {
        let mut cells = Vec::new();
        for cell in self.table().cells(row) {
            let texts: Vec<_> = cell.actions.iter().map(|&action| self.abbreviation(action)).collect();
            let short_texts: Vec<_> = cell.actions.iter().map(|&action| self.short_text(action)).collect();
            let most_telling =
                cell.actions.iter().chain(&cell.overruled).max_by_key(|action| action.production().is_some());
            cells.push(GridCell {
                column: columns.positions[&Column::Lookahead(cell.lookahead)],
                text: texts.join(if self.is_top_down() { " / " } else { "/" }),
                short_text: short_texts.join("/"),
                meaning: if with_meanings { self.meaning(&cell) } else { String::new() },
                is_conflict: cell.is_conflict(),
                is_settled: !cell.overruled.is_empty(),
                span: most_telling.and_then(|&action| self.span_behind(action)),
            });
        }
        for (symbol, target) in self.table().transitions(row) {
            let Symbol::Nonterminal(nonterminal) = symbol else { continue };
            cells.push(GridCell {
                column: columns.positions[&Column::Goto(nonterminal)],
                text: target.to_string(),
                short_text: target.to_string(),
                meaning: format!("go to {target}"),
                is_conflict: false,
                is_settled: false,
                span: self.span_behind(Action::Shift(target)),
            });
        }
        GridRow { label: self.show_row(row), cells }
    }

    fn abbreviation(&self, action: Action) -> String {
        match action {
            Action::Shift(state) => format!("s{state}"),
            Action::Reduce(production) => format!("r{}", number(production)),
            Action::Accept => "acc".to_owned(),
            _ => self.show_action(action),
        }
    }

    fn short_text(&self, action: Action) -> String {
        match action {
            Action::Predict(production) => number(production).to_string(),
            _ => self.abbreviation(action),
        }
    }

    pub(super) fn meaning(&self, cell: &Cell) -> String {
        let in_words = |actions: &[Action]| {
            actions.iter().map(|&action| self.show_action(action)).collect::<Vec<_>>().join(", or ")
        };
        let taken = if cell.actions.is_empty() { "error".to_owned() } else { in_words(&cell.actions) };
        if cell.overruled.is_empty() {
            taken
        } else {
            format!("{taken} (precedence rules out {})", in_words(&cell.overruled))
        }
    }

    pub(super) fn span_behind(&self, action: Action) -> Option<Span> {
        Some(self.span_of(self.table().items_behind(action).first()?.production?))
    }

    /// All productions if they are at most `most`, and else those that the rows at these positions name.
    #[doc(hidden)]
    pub fn productions_for(&self, positions: Range<usize>, most: usize) -> Vec<NumberedProduction> {
        let mut productions = self.table().productions();
        if productions.len() > most {
            let rows = self.table().rows().skip(positions.start).take(positions.len());
            let actions = rows.flat_map(|row| self.table().cells(row)).flat_map(|cell| cell.actions);
            let named: FxHashSet<_> = actions.filter_map(|action| action.production()).collect();
            productions.retain(|production| named.contains(production));
        }
        let numbered = |production: Production| NumberedProduction {
            number: number(production),
            text: self.show_production(production),
            span: self.span_of(production),
        };
        productions.into_iter().map(numbered).collect()
    }

    /// What the numbers of the reductions stand for.
    pub(super) fn numbered_productions(&self) -> impl Iterator<Item = (usize, String)> {
        self.table()
            .productions()
            .into_iter()
            .map(|production| (number(production), self.show_production(production)))
    }
}

/// Textbooks count from 1, and keep 0 for `S′ → S`.
fn number(production: Production) -> usize {
    production.index() + 1
}

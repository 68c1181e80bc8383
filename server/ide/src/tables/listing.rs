//! The states of an automaton, each with its items.

use std::io::{self, Write};

use grammar_syntax::Span;

use super::ParserTable;
use crate::wording::phrases::listed;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ShownState {
    pub number: usize,
    pub items: Vec<ShownItem>,
    /// Each symbol, with the state that it leads to.
    pub transitions: Vec<(String, usize)>,
    pub has_conflict: bool,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ShownItem {
    /// With its lookaheads, where it has any.
    pub text: String,
    pub is_kernel: bool,
    pub span: Option<Span>,
}

impl ParserTable<'_> {
    pub(super) fn state(&self, number: usize) -> ShownState {
        let (table, mut items) = (self.table(), Vec::new());
        for item in table.items(number) {
            let mut text = self.show_item(&item);
            if !item.lookaheads.is_empty() {
                text +=
                    &format!("  [{}]", listed(item.lookaheads.iter().map(|&next| self.show_lookahead(next))));
            }
            items.push(ShownItem {
                text,
                is_kernel: item.is_kernel,
                span: item.production.map(|production| self.span_of(production)),
            });
        }
        let transitions =
            table.transitions(number).into_iter().map(|(symbol, to)| (self.show(symbol).into_owned(), to));
        let has_conflict = table.conflicts().binary_search_by_key(&number, |conflict| conflict.row).is_ok();
        ShownState { number, items, transitions: transitions.collect(), has_conflict }
    }

    /// All states if they are at most `most`. Otherwise `focus`, some that lead to it, and some that it leads to.
    pub fn states_around(&self, focus: usize, most: usize) -> Vec<ShownState> {
        let (table, count) = (self.table(), self.row_count());
        if self.is_top_down() {
            return Vec::new();
        }
        if count <= most {
            return table.rows().map(|state| self.state(state)).collect();
        }
        let (focus, a_side) = (focus.min(count - 1), most / 4);
        let leads_to_focus = |&state: &usize| table.transitions(state).iter().any(|&(_, to)| to == focus);
        let mut near: Vec<usize> = table.rows().filter(leads_to_focus).take(a_side).collect();
        near.extend(table.transitions(focus).into_iter().map(|(_, to)| to).take(a_side));
        near.push(focus);
        near.sort_unstable();
        near.dedup();
        near.into_iter().map(|state| self.state(state)).collect()
    }

    /// Unlike a grid, this stays legible at any size.
    pub(crate) fn write_listing(&self, out: &mut dyn Write) -> io::Result<()> {
        for row in self.table().rows() {
            writeln!(out, "\n{}{}", if self.is_top_down() { "" } else { "state " }, self.show_row(row))?;
            for item in self.state(row).items {
                writeln!(out, "  {}", item.text)?;
            }
            for cell in self.table().cells(row) {
                let mark = if cell.is_conflict() { "conflict: " } else { "" };
                writeln!(
                    out,
                    "    on {}: {mark}{}",
                    self.show_lookahead(cell.lookahead),
                    self.meaning(&cell)
                )?;
            }
            for (symbol, target) in self.table().transitions(row) {
                if symbol.nonterminal().is_some() {
                    writeln!(out, "    on {}: go to {target}", self.show(symbol))?;
                }
            }
        }
        Ok(())
    }
}

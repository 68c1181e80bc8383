//! The symbols, productions and verdict of a table, as text.

use std::borrow::Cow;
use std::collections::BTreeSet;

use grammar_syntax::Span;
use grammar_theory::{Action, Conflict, DottedProduction, Lookahead, Nonterminal, Production, Symbol};

use super::{ParserTable, count_by_kind};
use crate::reading::premises;
use crate::symbols::characters::Grain;
use crate::wording::phrases::{LONGEST_BODY, empty_letter, end_sign, plural, show};

impl ParserTable<'_> {
    /// The symbol's name, for output that a program reads.
    pub(super) fn name(&self, symbol: impl Into<Symbol>) -> &str {
        let symbol = symbol.into();
        self.subject().added_names.get(&symbol).map_or_else(|| self.analysis.name(symbol), String::as_str)
    }

    /// The symbol as a person should see it.
    pub(super) fn show(&self, symbol: impl Into<Symbol>) -> Cow<'_, str> {
        let symbol = symbol.into();
        self.subject().added_names.get(&symbol).map_or_else(|| show(self.analysis, symbol), Cow::from)
    }

    pub(super) fn show_lookahead(&self, lookahead: Lookahead) -> Cow<'_, str> {
        lookahead.map_or_else(|| end_sign(self.analysis).into(), |terminal| self.show(terminal))
    }

    /// The lookahead as it is named within a message.
    pub(crate) fn phrase_for(&self, lookahead: Lookahead) -> String {
        lookahead.map_or("the end of the input".to_owned(), |terminal| format!("`{}`", self.show(terminal)))
    }

    /// The number of a state, or a nonterminal.
    pub(super) fn show_row(&self, row: usize) -> String {
        if self.is_top_down() { self.show(Nonterminal::new(row)).into_owned() } else { row.to_string() }
    }

    pub(crate) fn show_production(&self, production: Production) -> String {
        let grammar = &self.subject().grammar;
        self.show_rule(&self.show(grammar.head(production)), grammar.body(production), None)
    }

    pub(super) fn show_item(&self, item: &DottedProduction) -> String {
        let grammar = &self.subject().grammar;
        match item.production {
            Some(production) => {
                self.show_rule(&self.show(grammar.head(production)), grammar.body(production), Some(item.dot))
            }
            None => self.show_rule(&self.new_start(), &[grammar.start().into()], Some(item.dot)),
        }
    }

    /// `S′`, or `S‴` in a grammar that has an `S′` of its own.
    fn new_start(&self) -> String {
        let start = self.subject().grammar.start();
        let is_taken =
            |prime: char| self.analysis.head_with_name(&format!("{}{prime}", self.name(start))).is_some();
        format!("{}{}", self.show(start), if ['\'', '′', '’'].into_iter().any(is_taken) { "‴" } else { "′" })
    }

    /// Of a long body, only what is near the dot.
    fn show_rule(&self, head: &str, body: &[Symbol], dot: Option<usize>) -> String {
        let first = dot.unwrap_or(0).saturating_sub(LONGEST_BODY);
        let end = body.len().min(dot.unwrap_or(0) + LONGEST_BODY);
        let mut words: Vec<Cow<str>> = body[first..end].iter().map(|&symbol| self.show(symbol)).collect();
        match dot {
            Some(dot) => words.insert(dot - first, "•".into()),
            None if body.is_empty() => words.push(empty_letter(self.analysis).into()),
            None => {}
        }
        let (before, after) = (if first > 0 { "… " } else { "" }, if end < body.len() { " …" } else { "" });
        format!("{head} → {before}{}{after}", words.join(" "))
    }

    /// `shift 4`, `reduce S → a S`.
    pub(super) fn show_action(&self, action: Action) -> String {
        match action {
            Action::Shift(state) => format!("shift {state}"),
            Action::Reduce(production) => format!("reduce {}", self.show_production(production)),
            Action::Predict(production) => self.show_production(production),
            Action::Match(terminal) => format!("match {}", self.show(terminal)),
            _ => "accept".to_owned(),
        }
    }

    pub(crate) fn span_of(&self, production: Production) -> Span {
        self.subject().origins[production].span
    }

    /// The production of the file that a production of the table is, or is a part of.
    pub(crate) fn origin_of(&self, production: Production) -> Production {
        self.subject().origins[production].production
    }

    /// Each choice that precedence made, in words without state numbers, so that two tables can be compared.
    pub(crate) fn decisions_of_precedence(&self) -> BTreeSet<String> {
        let mut decisions = BTreeSet::new();
        for cell in self.table().settled_cells() {
            let outcome = match cell.actions.first() {
                Some(Action::Shift(_)) => "shift",
                Some(_) => "reduce",
                None => "error",
            };
            for production in
                cell.actions.iter().chain(&cell.overruled).filter_map(|action| action.production())
            {
                decisions.insert(format!(
                    "for `{}` before {} ({outcome})",
                    self.show_production(production),
                    self.phrase_for(cell.lookahead)
                ));
            }
        }
        decisions
    }

    /// Each conflict, in words without state numbers. Its actions are in the order in which Bison prefers them.
    pub(crate) fn conflicts_in_words(&self) -> BTreeSet<String> {
        let in_words = |conflict: &Conflict| {
            let actions = self.table().cell(conflict.row, conflict.lookahead).actions;
            let labels: Vec<_> = actions.iter().map(|&action| format!("`{}`", self.label(action))).collect();
            format!("on {}, between {}", self.phrase_for(conflict.lookahead), labels.join(" and "))
        };
        self.live_conflicts().map(in_words).collect()
    }

    /// An action without the number of a state.
    pub(super) fn label(&self, action: Action) -> String {
        if let Action::Shift(_) = action { "shift".to_owned() } else { self.show_action(action) }
    }

    /// `not LALR(1): 1 shift/reduce conflict in 9 states`.
    pub fn summary(&self) -> String {
        let (method, conflicts) = (self.table().method(), self.table().conflicts());
        let verdict = if self.holds() { method.to_string() } else { format!("not {method}") };
        let found = match conflicts.len() {
            0 => "no conflict".to_owned(),
            count if self.is_top_down() => plural(count, "conflict"),
            _ => counts_in_words(count_by_kind(conflicts.iter())),
        };
        let mut summary = format!(
            "{verdict}: {found} in {}",
            plural(self.row_count(), if self.is_top_down() { "row" } else { "state" })
        );
        let settled = self.table().settled_cells().len();
        if settled > 0 {
            summary += &format!(", after precedence has settled {settled}");
        }
        summary
    }

    /// Notes on why the table may differ from what the user expects.
    pub fn remarks(&self) -> Vec<String> {
        let (analysis, mut remarks) = (self.analysis, Vec::new());
        remarks.extend(premises::of_the_language(analysis));
        let left_out = self.subject().grammar.production_count() - self.table().productions().len();
        if left_out > 0 {
            remarks.push(format!("{} left out as useless", plural(left_out, "production")));
        }
        let cut_off = self.table().conflicts().len() - self.live_conflicts().count();
        if cut_off > 0 {
            remarks.push(format!(
                "precedence makes the states of {} unreachable, and Bison does not report those",
                plural(cut_off, "conflict")
            ));
        }
        if analysis.file_format().grain() == Some(Grain::Text)
            || analysis.terminals().any(|terminal| analysis.pattern(terminal).is_some())
        {
            remarks.push(
                "each literal and class is taken for a token of its own, though some may match the same text"
                    .to_owned(),
            );
        }
        remarks
    }
}

/// `1 shift/reduce and 2 reduce/reduce conflicts`.
pub(crate) fn counts_in_words([shift_reduce, reduce_reduce]: [usize; 2]) -> String {
    match (shift_reduce, reduce_reduce) {
        (0, 0) => "no conflict".to_owned(),
        (_, 0) => plural(shift_reduce, "shift/reduce conflict"),
        (0, _) => plural(reduce_reduce, "reduce/reduce conflict"),
        _ => format!("{shift_reduce} shift/reduce and {}", plural(reduce_reduce, "reduce/reduce conflict")),
    }
}

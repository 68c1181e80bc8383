//! Writes the parts of a table as the worked examples do.

use crate::worked_example::Example;
use crate::{Action, Cancel, DottedProduction, Lookahead, Method, Precedence, Table, Tree};

impl Example {
    pub(super) fn table(&self, method: Method) -> Table {
        Table::new(&self.grammar, method, &Precedence::default(), &Cancel::default(), &|_| {}).unwrap()
    }

    pub(super) fn lookaheads(&self, lookaheads: &[Lookahead]) -> String {
        let names: Vec<_> = lookaheads.iter().map(|next| next.map_or("$", |next| self.name(next))).collect();
        names.join(" ")
    }

    pub(super) fn actions(&self, actions: &[Action]) -> String {
        let written = actions.iter().map(|&action| match action {
            Action::Shift(state) => format!("shift {state}"),
            Action::Reduce(production) => format!("reduce {}", self.production(production)),
            Action::Predict(production) => self.production(production),
            Action::Match(terminal) => format!("match {}", self.name(terminal)),
            Action::Accept => "accept".to_owned(),
        });
        written.collect::<Vec<_>>().join(", ")
    }

    pub(super) fn item(&self, item: &DottedProduction) -> String {
        let start = self.name(self.grammar.start());
        let written = item.production.map_or(format!("{start}′ → {start}"), |p| self.production(p));
        let mut words: Vec<_> = written.split(' ').collect();
        words.insert(2 + item.dot, "•");
        words.join(" ")
    }

    /// The kernel items that have lookaheads.
    pub(super) fn items_with_lookaheads(&self, table: &Table) -> Vec<String> {
        let mut rows = Vec::new();
        for state in table.rows() {
            for item in table.items(state).iter().filter(|item| item.is_kernel && !item.lookaheads.is_empty())
            {
                rows.push(format!("{state}: {} on {}", self.item(item), self.lookaheads(&item.lookaheads)));
            }
        }
        rows
    }

    /// As in `S[a S[b]]`.
    pub(super) fn brackets(&self, tree: &Tree) -> String {
        let mut text = String::new();
        for (index, node) in tree.iter().enumerate() {
            text += self.name(node.symbol);
            match tree.get(index + 1) {
                Some(next) if next.depth > node.depth => text += "[",
                Some(next) => text += &format!("{} ", "]".repeat(node.depth - next.depth)),
                None => text += &"]".repeat(node.depth),
            }
        }
        text
    }
}

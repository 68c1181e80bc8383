//! Left-factor alternatives whose common prefix is inside a nonterminal.

use grammar_theory::{factor_through, hidden_prefix};

use super::{Cursor, Offers, REWRITE};
use crate::Analysis;

/// Each costs a search, and one is enough for a note.
const MOST_HEADS_SEARCHED: usize = 200;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for &(head, _) in &cursor.rules {
        if let Some(through) = hidden_prefix(&analysis.grammar, analysis.nullable(), head) {
            let title = format!("Left-factor `{}` through `{}`", analysis.show(head), analysis.show(through));
            offers.rewriting(REWRITE, title, move |grammar, options| factor_through(grammar, head, options));
        }
    }
}

impl Analysis {
    /// Names a rule that left factoring leaves alone, although its alternatives can start alike.
    pub fn hidden_prefix_note(&self) -> Option<String> {
        self.named().take(MOST_HEADS_SEARCHED).find_map(|head| {
            let (name, through) =
                (self.show(head), self.show(hidden_prefix(&self.grammar, self.nullable(), head)?));
            Some(format!(
                "alternatives of `{name}` can still start alike, through `{through}`: \
                 an editor offers \"Left-factor `{name}` through `{through}`\" on its rule"
            ))
        })
    }
}

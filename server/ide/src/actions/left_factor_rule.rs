//! Left-factor the alternatives of one head.

use grammar_theory::Refactoring;
use rustc_hash::FxHashMap;

use super::{Cursor, Offers, REWRITE};
use crate::Code;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    for &(head, _) in &cursor.rules {
        let mut by_first = FxHashMap::default();
        let mut bodies = cursor.analysis.rewritable().bodies_of(head).filter(|body| !body.is_empty());
        if bodies.any(|body| *by_first.entry(body[0]).or_insert(body) != body) {
            let (title, step) =
                (format!("Left-factor `{}`", cursor.analysis.show(head)), Refactoring::LeftFactor(head));
            match offers.top_down_conflict(head) {
                Some(span) => offers.fix(Code::Conflict, span, title, step),
                None => offers.refactoring(REWRITE, title, step),
            };
        }
    }
}

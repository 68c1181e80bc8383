//! The symbols that the other reading of a question has a use for.

use grammar_syntax::internal::Question;
use grammar_theory::Nonterminal;

use super::answers;
use crate::{Analysis, apply};

/// In a longer file, and past this many questions, the other reading is not built.
const MOST_BYTES_REREAD: usize = 64 << 10;
const MOST_REREADINGS: usize = 4;
/// Only this much of the text in question is searched for the names of heads.
const MOST_BYTES_SEARCHED: usize = 4 << 10;

/// `index` counts the questions before this one.
pub(super) fn of(analysis: &Analysis, question: &Question, index: usize) -> Vec<Nonterminal> {
    let can_reread = index < MOST_REREADINGS && analysis.document().text().len_bytes() <= MOST_BYTES_REREAD;
    let other = if can_reread { other_reading(analysis, question) } else { None };
    let mut needs = other.as_ref().map_or(Vec::new(), |other| useful_only_in(other, analysis));
    if other.is_none() || !question.unexplained.is_empty() {
        needs.extend(named_in_its_text(analysis, question));
    }
    needs.sort_unstable();
    needs.dedup();
    needs
}

fn other_reading(analysis: &Analysis, question: &Question) -> Option<Analysis> {
    let edits = answers::edits(analysis, question, &question.other).ok()?;
    analysis.of_new_text(&apply(&String::from(analysis.document().text()), &edits)).ok()
}

/// The heads that are useful in `other`, and are either useless or less used as the file is read.
fn useful_only_in(other: &Analysis, analysis: &Analysis) -> Vec<Nonterminal> {
    let is_needed = |&head: &Nonterminal| {
        let Some(same_head) = other.head_with_name(analysis.name(head)) else { return false };
        let is_used_more = other.grammar.uses_of(same_head).len() > analysis.grammar.uses_of(head).len();
        other.usefulness_as_read().is_useful(same_head)
            && (is_used_more || !analysis.usefulness_as_read().is_useful(head))
    };
    analysis.named().take(analysis.symbols.heads).filter(is_needed).collect()
}

/// The useless heads whose names are inside the text in question, and the names there that have no rule.
fn named_in_its_text(analysis: &Analysis, question: &Question) -> Vec<Nonterminal> {
    let mut text = String::new();
    for &place in [question.span].iter().chain(&question.unexplained) {
        if text.len() < MOST_BYTES_SEARCHED {
            text.extend(
                analysis.document().text().byte_slice(place.range()).chars().take(MOST_BYTES_SEARCHED),
            );
            text.push('\n');
        }
    }
    let is_named = |&symbol: &Nonterminal| {
        let is_in_its_text = if analysis.grammar.is_defined(symbol) {
            text.contains(analysis.name(symbol))
        } else {
            question.guards(analysis.span_of(symbol))
        };
        is_in_its_text && !analysis.usefulness_as_read().is_useful(symbol)
    };
    analysis.named().filter(is_named).collect()
}

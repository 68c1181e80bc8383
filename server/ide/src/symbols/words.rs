//! The words that stand for symbols in the rules.

use grammar_syntax::{Span, Word};

use crate::Analysis;

/// The words of the rules that touch `range`, each with whether it is a head.
pub(crate) fn words_in_rules(analysis: &Analysis, range: Span) -> impl Iterator<Item = (Word, bool)> {
    let tree = analysis.tree();
    tree.rules[tree.rules_at(range)].iter().flat_map(|rule| {
        let bodies =
            tree.alternatives[rule.alternatives()].iter().flat_map(|alternative| tree.words_of(alternative));
        let in_marks = tree.marks_in(rule.span).iter().filter_map(|mark| mark.word_in_rule());
        [(rule.head, true)].into_iter().chain(bodies.copied().chain(in_marks).map(|word| (word, false)))
    })
}

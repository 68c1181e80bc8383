//! Lists of symbols that the survey could not tell from rules.

use super::reading::Reading;
use super::trial::{Trial, shown};
use crate::AsideKind;
use crate::characters::is_weak_arrow;
use crate::formats::plain::listing::Label;

/// `sigma = a b c` among rules with the same arrow, where nothing uses `sigma`.
pub(super) fn rule_that_looks_like_a_list(reading: &Reading) -> Option<Trial> {
    // A file that is written for a tool lists its symbols with directives.
    if reading.tree.first_words_of(AsideKind::Start).next().is_some() {
        return None;
    }
    let rule = reading.tree.rules.iter().find(|rule| {
        let head = reading.name(rule.head);
        is_weak_arrow(rule.arrow.of(reading.text))
            && reading.usage(rule.head.name).in_bodies == 0
            && matches!(reading.bodies_of(rule).collect::<Vec<_>>()[..], [[_, _, ..]])
            && Label::is_spelt_out(head)
            && matches!(Label::of(head), Label::Terminals | Label::Nonterminals)
            && !reading.notation.is_listed(head)
    })?;
    let head = reading.name(rule.head);
    let first = ("a rule", &*format!("nonterminals={head}"));
    let proposed = ("a list of symbols, which a `#` before it would set aside", "");
    Some(
        Trial::new(
            rule.head.span,
            &format!("the line for {}", shown(head)),
            first,
            proposed,
            "no rule uses it",
        )
        .only_asking(),
    )
}

#[cfg(test)]
mod tests {
    use super::super::testing::guessed;

    #[test]
    fn an_unused_rule_with_the_name_of_a_list_is_put_to_the_author() {
        assert_eq!(guessed("sum = a sum | b\nsigma = a b"), "()");
        assert_eq!(guessed("sum = a tokens | b\ntokens = a b"), "");
        assert_eq!(guessed("%start sum\nsum : 'a' sum | 'b' ;\ntoken : 'a' sum ;"), "");
    }
}

//! Indented lines that nothing joins to the rule above them.

use super::reading::Reading;
use super::trial::Trial;
use crate::characters::is_space;
use crate::{Aside, AsideKind};

/// A long body that is wrapped, or one alternative a line in a file that has no other way to write them.
pub(super) fn indented_without_a_bar(reading: &Reading) -> Option<Trial> {
    if reading.notation.is_pinned("lines") {
        return None;
    }
    let is_error = |line: &&Aside| {
        line.kind == AsideKind::StrayLine && !reading.parsed.frame.passes_over(line.span.start)
    };
    let line = reading.tree.asides.iter().filter(is_error).find(|line| hangs_under_a_body(reading, line))?;
    let (continued, alternative) =
        (("more of the body above", "lines=continued"), ("another alternative", "lines=alternatives"));
    let has_no_choice = reading.tree.rules.len() == reading.heads.len() && !reading.text.contains('|');
    let (other, proposed) = if has_no_choice { (continued, alternative) } else { (alternative, continued) };
    Some(
        Trial::new(line.span, "an indented line like this", other, proposed, "it is right under a rule")
            .doubtful_if(true),
    )
}

/// Whether `line` follows a rule directly, further in than its head, and is not a rule that lacks its arrow.
fn hangs_under_a_body(reading: &Reading, line: &Aside) -> bool {
    let rules = &reading.tree.rules;
    let Some(rule) = rules[..rules.partition_point(|rule| rule.span.start < line.span.start)].last() else {
        return false;
    };
    let indentation =
        |offset: u32| reading.text[..offset as usize].chars().rev().take_while(|&c| is_space(c)).count();
    let between = rule.span.gap_to(line.span).of(reading.text).replace("\r\n", "\n");
    let has_arrow = ["->", "→", "::="].iter().any(|arrow| line.span.of(reading.text).contains(arrow));
    let has_symbols = line.words.iter().any(|word| {
        let usage = reading.usage(word.name);
        usage.is_head || usage.in_bodies > 0
    });
    between.matches(['\n', '\r']).count() == 1
        && indentation(line.span.start) > indentation(rule.span.start)
        && has_symbols
        && !has_arrow
}

#[cfg(test)]
mod tests {
    use super::super::testing::guessed;

    #[test]
    fn an_indented_line_goes_on_with_the_rule_above() {
        assert_eq!(guessed("Loop -> for Ex do\n   Loop end | skip\nEx -> id"), "lines=continued?");
        assert_eq!(guessed("Sum -> Sum + Ex\n       Ex\nEx -> id"), "lines=alternatives?");
        assert_eq!(guessed("Sum -> Sum + Ex | Ex\nEx id"), "");
    }
}

//! Signs that part rules as in a list: `S → AB, A → a.` There the last rule ends differently.

use grammar_syntax::Rule;

use super::Lines;
use super::placement::Placement;

/// Whether the sign that ends `rule` is one only because another rule follows on its line.
pub(super) fn is_parted_inline(lines: Lines, rule: &Rule) -> bool {
    lines.analysis.notation().terminator.is_none() && lines.clear_end(rule.span.end).is_none()
}

/// For each rule that becomes the last of its list because those after it go, the rule that was last.
pub(super) fn former_lasts<'a>(lines: Lines<'a>, placement: &Placement) -> Vec<Option<&'a Rule>> {
    let rules = &lines.analysis.tree().rules;
    let is_one_list = lines.analysis.notation().terminator == Some(',');
    let mut lasts = vec![None; rules.len()];
    let mut gone = None;
    for (index, rule) in rules.iter().enumerate().rev() {
        let is_last = index + 1 == rules.len() || !(is_one_list || is_parted_inline(lines, rule));
        match (placement.removes(index, rule), is_last) {
            (true, true) => gone = Some(rule),
            (true, false) => {}
            (false, _) => lasts[index] = gone.take().filter(|_| !is_last),
        }
    }
    lasts
}

/// Puts `closing` in the place of the sign that `rule` ends in.
pub(super) fn reclose(rule: &mut String, closing: &str) {
    if rule.ends_with([',', ';', '.']) {
        rule.pop();
        rule.truncate(rule.trim_end_matches(' ').len());
    }
    rule.push_str(closing);
}

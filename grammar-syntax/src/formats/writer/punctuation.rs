//! Signs that part rules as in a list: `S → AB, A → a.` There the last rule ends differently.

use super::Layout;
use crate::{Lines, Revision, Rule};

/// Whether the sign that ends `rule` is one only because another rule follows on its line.
pub(super) fn is_parted_inline(lines: Lines, rule: &Rule) -> bool {
    lines.notation().terminator.is_none() && lines.clear_end(rule.span.end).is_none()
}

/// For each rule that becomes the last of its list because those after it go, the rule that was last.
pub(super) fn former_lasts<'a>(layout: &Layout<'a>, revision: &Revision) -> Vec<Option<&'a Rule>> {
    let lines = layout.lines;
    let rules = &lines.tree().rules;
    let is_one_list = layout.list_sign.is_some();
    let mut lasts = vec![None; rules.len()];
    let mut gone = None;
    for (index, rule) in rules.iter().enumerate().rev() {
        let is_last = index + 1 == rules.len() || !(is_one_list || is_parted_inline(lines, rule));
        match (revision.removes(index, rule), is_last) {
            (true, true) => gone = Some(rule),
            (true, false) => {}
            (false, _) if is_last => gone = None,
            (false, _) => lasts[index] = gone.take(),
        }
    }
    lasts
}

/// Puts `new` in the place of the `old` closing that `rule` ends in.
pub(super) fn reclose(rule: &mut String, old: &str, new: &str) {
    if !old.is_empty()
        && let Some(open) = rule.strip_suffix(old.trim_start())
    {
        rule.truncate(open.trim_end_matches(' ').len());
    }
    rule.push_str(new);
}

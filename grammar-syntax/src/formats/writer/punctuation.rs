//! Rules that are punctuated as a list, as in `S → AB, A → a.`, where the last one ends differently.

use super::Layout;
use crate::{Lines, Revision, Rule};

/// Whether another rule follows `rule` on its line, in a file with no terminator. Its last sign then only separates the
/// two.
pub(super) fn is_parted_inline(lines: Lines, rule: &Rule) -> bool {
    lines.notation().terminator.is_none() && lines.clear_end(rule.span.end).is_none()
}

/// For each rule that becomes the last of its list because the later ones are removed, the rule that was last.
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

/// Replaces the terminator `old` at the end of `rule` by `new`.
pub(super) fn replace_terminator(rule: &mut String, old: &str, new: &str) {
    if !old.is_empty()
        && let Some(open) = rule.strip_suffix(old.trim_start())
    {
        rule.truncate(open.trim_end_matches(' ').len());
    }
    rule.push_str(new);
}

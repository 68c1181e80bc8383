//! Adding one rule after the last.

use super::layout::{Layout, gap};
use super::numbering::Numbering;
use super::weights::WeightStyle;
use crate::{Edit, Lines};

/// Adds a rule with one alternative. In a weighted file it gets the weight 1.
pub(crate) fn append_rule(lines: Lines, head: &str, body: &str) -> Vec<Edit> {
    let (layout, rules) = (Layout::new(lines), &lines.tree().rules);
    let Some(last) = rules.last() else { return Vec::new() };
    let (style, numbering) = (WeightStyle::of(&layout), Numbering::new(lines));
    numbering.skip(rules.len());
    let weight = if lines.notation().weighted { Some("1.0") } else { None };
    let before_head = style.before_head(weight).unwrap_or_else(|| numbering.for_new_rule(last));
    let body = style.after_body(body, weight);
    let indentation = lines.indentation(last.span.start).unwrap_or_default();
    let newlines = lines.newline.repeat(1 + usize::from(layout.has_blank_lines));
    let (head_and_arrow, terminator) = (layout.head_and_arrow(last, head).0, layout.terminator(last));
    let rule = format!("{newlines}{indentation}{before_head}{head_and_arrow}{body}{terminator}");

    let mut edits = Vec::new();
    let old_terminator = gap(lines, last, last.alternatives().len());
    if let Some(sign) = &layout.list_sign
        && lines.tree().comments_in(old_terminator).is_empty()
    {
        edits.push(Edit { span: old_terminator, text: sign.clone() });
    }
    edits.push(Edit::insert(lines.clear_end(last.span.end).unwrap_or(last.span.end), rule));
    edits
}

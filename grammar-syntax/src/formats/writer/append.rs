//! Adding one rule after the last.

use super::Layout;
use super::layout::{gap, prefix, weight};
use super::numbering::Numbering;
use crate::{Edit, Lines, Rule, Span};

/// The rule has one alternative. Among weights it gets the weight 1.
pub(crate) fn append_rule(lines: Lines, head: &str, body: &str) -> Vec<Edit> {
    let (layout, rules) = (Layout::new(lines), &lines.tree().rules);
    let Some(last) = rules.last() else { return Vec::new() };
    let (before_head, after_body) = number_and_weight(&layout, last);
    let indentation = lines.indentation(last.span.start).unwrap_or_default();
    let newlines = lines.newline.repeat(1 + usize::from(layout.has_blank_lines));
    let (opening, closing) = (layout.opening(last, head).0, layout.closing(last));
    let rule = format!("{newlines}{indentation}{before_head}{opening}{body}{after_body}{closing}");

    let mut edits = Vec::new();
    let old_closing = gap(lines, last, last.alternatives().len());
    if let Some(sign) = &layout.list_sign
        && lines.tree().comments_in(old_closing).is_empty()
    {
        edits.push(Edit { span: old_closing, text: sign.clone() });
    }
    edits.push(Edit::insert(lines.clear_end(last.span.end).unwrap_or(last.span.end), rule));
    edits
}

/// What goes before the head and after the body of a rule that follows `last`.
fn number_and_weight(layout: &Layout, last: &Rule) -> (String, String) {
    let (lines, index) = (layout.lines, last.alternatives().end - 1);
    let numbering = Numbering::new(lines);
    numbering.skip(lines.tree().rules.len());
    let with_one = |place: Span, number: Span| {
        let (before, after) = (Span { end: number.start, ..place }, Span { start: number.end, ..place });
        format!("{}1.0{}", layout.plain(before), after.of(lines.text))
    };
    let model = &lines.tree().alternatives[index];
    let after_body = match weight(lines.parsed, index) {
        Some(number) if number.start < last.head.span.start => {
            return (with_one(prefix(last), number), String::new());
        }
        Some(number) if number.start >= model.body.end => {
            with_one(Span { start: model.body.end, end: model.end }, number)
        }
        _ if lines.notation().weighted => " [1.0]".to_owned(),
        _ => String::new(),
    };
    (numbering.for_new_rule(last), after_body)
}

//! Where and how a rule that has grown goes on in a new line.

use unicode_width::UnicodeWidthStr;

use super::Layout;
use super::layout::gap;
use crate::characters::is_newline;
use crate::{Family, Rule};

/// A file whose lines are all shorter may still have lines this long.
const USUAL_WIDTH: usize = 80;

pub(super) struct Wrapping {
    width: usize,
    /// The file's own text between two alternatives on different lines. None where the bar goes under the arrow.
    pub(super) separator: Option<String>,
}

impl Wrapping {
    /// Plain rules are wrapped only where the file shows how, since their tool may want one line for each.
    pub(super) fn of(layout: &Layout) -> Option<Self> {
        let lines = layout.lines;
        let wrapped_gap = |rule: &Rule| {
            let mut gaps = (1..rule.alternatives().len()).map(|index| gap(lines, rule, index));
            gaps.find(|gap| {
                gap.of(lines.text).contains(is_newline) && lines.tree().comments_in(*gap).is_empty()
            })
        };
        let model =
            lines.tree().rules.iter().find_map(|rule| Some((rule, wrapped_gap(rule)?.of(lines.text))));
        if model.is_none() && lines.notation().kind == Family::Plain {
            return None;
        }
        let has_bar_under_arrow = |&(rule, separator): &(&Rule, &str)| {
            let column = separator.rsplit(is_newline).next().and_then(|line| line.find('|'));
            let offset =
                column.zip(layout.arrow_column(rule)).and_then(|(bar, arrow)| bar.checked_sub(arrow));
            offset.is_some_and(|offset| offset < rule.arrow.len()) && separator.trim() == "|"
        };
        let separator =
            model.filter(|model| !has_bar_under_arrow(model)).map(|(_, separator)| separator.to_owned());
        let widest = lines.text.split(is_newline).map(|line| line.chars().count()).max().unwrap_or(0);
        Some(Self { width: widest.max(USUAL_WIDTH), separator })
    }

    /// Whether `separator` and `body` would make the last line of `text` too long.
    pub(super) fn is_due(&self, text: &str, separator: &str, body: &str) -> bool {
        let line = text.rsplit(is_newline).next().unwrap_or_default();
        !body.is_empty()
            && !separator.contains(is_newline)
            && line.width() + separator.width() + body.width() > self.width
    }
}

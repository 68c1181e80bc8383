//! A first look at the lines of a file, which finds how its rules start: its [`Openings`].
//!
//! Only a sample is read, so the survey can follow every keystroke at any size.

mod arrow;
mod labels;
mod line;
pub(crate) mod sample;
mod shapes;

use self::line::{Line, lines};
use crate::CommentKind;
use crate::characters::has_bang_comments;
use crate::formats::plain::lexer::{Openings, is_treebank};
use crate::pins::{comment_kind, pins_in};

pub(crate) fn openings(sample: &str) -> Openings {
    let mut openings = Openings::default();
    if is_treebank(sample) {
        openings.is_treebank = true;
        return openings;
    }
    openings.has_bang_comments = has_bang_comments(sample);
    let plain = lines(sample, &openings);
    openings.is_latex = shapes::is_latex(sample, &plain);
    match pinned(sample, "commented-rules") {
        Some("no") => {}
        pin => openings.arrow_after_hash = shapes::arrow_after_hash(sample, &plain, pin.is_some()),
    }
    if !openings.is_latex {
        openings.arrow = pinned(sample, "arrow").map(str::to_owned).or_else(|| arrow::own_arrow(&plain));
    }
    openings.has_prefixes = shapes::has_prefixes(&plain);
    let lines_are_alternatives = |lines: &[Line]| {
        pinned(sample, "lines")
            .map_or_else(|| shapes::lines_are_alternatives(lines), |pin| pin == "alternatives")
    };
    openings.lines_are_alternatives = lines_are_alternatives(&plain);

    // The sample is lexed again with what is known so far, since that changes which lines are rules.
    let mut opened = if openings == Openings::default() { plain } else { lines(sample, &openings) };
    let labels = labels::labels(&opened, openings.arrow.as_deref());
    if !labels.is_empty() {
        for index in labels {
            openings.add_label(opened[index].text);
        }
        opened = lines(sample, &openings);
        openings.lines_are_alternatives = openings.lines_are_alternatives || lines_are_alternatives(&opened);
    }
    openings.is_braced = shapes::is_braced(&opened);
    openings
}

fn pinned<'a>(sample: &'a str, key: &str) -> Option<&'a str> {
    if !sample.contains("cfgls") {
        return None;
    }
    let comments =
        sample.split(['\n', '\r']).map(str::trim_start).filter(|line| line.starts_with(['#', '/', '%']));
    let mut pins = comments.filter(|comment| comment_kind(comment) == CommentKind::Pin).flat_map(pins_in);
    pins.find(|pin| pin.key == key && pin.is_known()).map(|pin| pin.value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_shape_is_told_from_its_look_alike() {
        assert!(openings("S &\\to a \\\\\nA &\\to b").is_latex);
        assert!(!openings("S -> a \\epsilon\nA -> \\top").is_latex);
        assert!(openings("sum:\n  atom\n  sum + atom\natom:\n  id").lines_are_alternatives);
        assert!(!openings("sum:\n  sum\n  '+' atom\n  ;\natom:\n  id ;").lines_are_alternatives);
        assert!(openings("P = { S -> aA,\n A -> b }").is_braced);
        assert!(!openings("S -> { A }\nA -> b").is_braced);
        assert!(openings("r1: S -> aA\nr2: A -> b").has_prefixes);
        assert!(!openings("field: name -> id\nname: id | name . id").has_prefixes);
        assert!(openings("# S = a A\n# A = b").arrow_after_hash.is_some());
        assert!(openings("# S = a A\n# A = b\nS = c").arrow_after_hash.is_none());
    }
}

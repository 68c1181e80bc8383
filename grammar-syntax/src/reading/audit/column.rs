//! Something of one shape that ends most lines: weights, labels or actions in a notation of the author's own.
//!
//! ```text
//! Sum  -> Part More     [R1]
//! More -> + Part More   [R2]       each line ends in text that starts like `[a`
//! More -> ε             [R3]
//! ```

use rustc_hash::FxHashMap;

use super::{as_read, may_be_comments};
use crate::characters::is_decimal;
use crate::reading::chunks::{Chunk, is_set_off, span_of};
use crate::reading::view::View;
use crate::reading::{Choice, Question};
use crate::{Edit, Pattern, Span};

const FEWEST_LINES: usize = 3;
/// A gap of so many spaces makes a column of a few equal endings, even if most lines lack them.
const FAR: usize = 8;
/// How many chunks from the end of a line an ending may start.
const MOST_CHUNKS: usize = 20;

pub(super) fn at_the_ends_of_lines(view: &View) -> Option<Question> {
    // In a weighted file, the column is the weights, which are read correctly.
    if view.notation.weighted {
        return None;
    }
    let mut by_shape: FxHashMap<String, Vec<&[Chunk]>> = FxHashMap::default();
    for line in view.lines() {
        for (shape, ending) in endings(view, line) {
            let column = by_shape.entry(shape).or_default();
            if column.last().is_none_or(|above| span_of(above).end != span_of(ending).end) {
                column.push(ending);
            }
        }
    }
    let columns = by_shape.into_values().filter(|endings| is_column(view, endings));
    let longest = columns
        .max_by_key(|endings| (endings.len(), span_of(endings[0]).len(), span_of(endings[0])))
        .or_else(|| numbers_of_the_lines(view))?;
    let places: Vec<Span> = longest.iter().map(|ending| span_of(ending)).collect();
    let question = match as_weights(view, &places) {
        Some(weights) => Question::new(places[0], as_read(view, &places), weights).guarding(places),
        None => may_be_comments(view, places)?,
    };
    Some(question.since("many lines end in something like it"))
}

/// The last chunk of each line, if those count the lines, as `r1`, `r2`, `r3` do.
fn numbers_of_the_lines<'l, 'a>(view: &'l View<'a>) -> Option<Vec<&'l [Chunk<'a>]>> {
    let number = |chunk: &Chunk| chunk.text.trim_matches(|c: char| !c.is_ascii_digit()).parse::<u32>().ok();
    let mut endings = Vec::new();
    for (line, index) in view.lines().iter().zip(1..) {
        let last = line.last().filter(|last| line.len() > 1 && last.gap > 0 && !last.is_known)?;
        if number(last)? != index {
            return None;
        }
        endings.push(&line[line.len() - 1..]);
    }
    (endings.len() >= FEWEST_LINES && view.heads.len() > 1).then_some(endings)
}

/// Each way in which the end of `line` could be part of a column, with its shape.
fn endings<'l, 'a>(view: &View, line: &'l [Chunk<'a>]) -> Vec<(String, &'l [Chunk<'a>])> {
    let is_symbol = |chunk: &Chunk| {
        let is_class = !view.is_plain()
            && Pattern::of(chunk.text.trim_end_matches(['*', '+', '?']), view.notation.kind).is_some();
        chunk.is_known || chunk.text.contains('|') || is_class
    };
    let mut endings = Vec::new();
    for start in line.len().saturating_sub(MOST_CHUNKS).max(1)..line.len() {
        let ending = &line[start..];
        let written = span_of(ending).of(view.text);
        if line[start].gap == 0 || line[start].is_known || ending.iter().all(|it| it.is_known || it.is_sign())
        {
            continue;
        }
        // A closing bracket belongs to what stands before it, as in `( a | b ){2,3}`.
        if line[start].text.starts_with([')', ']', '}']) {
            continue;
        }
        let shape = shape_of(line[start].text);
        let has_sign = shape.contains(|c: char| !c.is_alphanumeric());
        // An action may name the heads, but a block of the language has no assignment of its own.
        let is_action =
            view.is_plain() && written.starts_with('{') && written.ends_with('}') && written.contains('=');
        if is_set_off(line, start) && !has_sign && shape == "a" {
            // Plain words in a table are symbols, unless they are all the same word.
            endings.push((written.to_owned(), ending));
        } else if is_set_off(line, start) || is_action || (has_sign && !ending.iter().any(is_symbol)) {
            endings.push((shape, ending));
        }
    }
    endings
}

/// The first two kinds of character in `text`, with `a` for letters and `9` for digits: `[a` for `[R12]`, and `a=` for
/// `p=0.5`.
fn shape_of(text: &str) -> String {
    let class = |c: char| match c {
        _ if c.is_alphabetic() || c == '_' => 'a',
        '0'..='9' => '9',
        sign => sign,
    };
    let mut classes: Vec<char> = text.chars().take(MOST_CHUNKS).map(class).collect();
    classes.dedup();
    classes.into_iter().take(2).collect()
}

fn is_column(view: &View, endings: &[&[Chunk]]) -> bool {
    let lines = view.lines().len();
    let is_on_most_lines = endings.len() * 2 > lines && endings.len() >= FEWEST_LINES.min(lines.max(2));
    let is_far = endings.len() >= FEWEST_LINES && endings.iter().all(|ending| ending[0].gap >= FAR);
    let text = |ending: &[Chunk]| span_of(ending).of(view.text);
    let are_the_same = endings.iter().all(|ending| text(ending) == text(endings[0]));
    let is_set_off = endings.iter().all(|ending| ending[0].gap > 1);
    let has_digits = endings.iter().all(|ending| text(ending).contains(|c: char| c.is_ascii_digit()));
    // Without a gap or a number, it takes more lines to tell a column from the arguments of a few commands.
    let is_telling = is_set_off || has_digits || (!are_the_same && endings.len() * 4 > lines * 3);
    (is_on_most_lines && is_telling) || (is_far && are_the_same)
}

/// The edits that write each of `places` as `[0.5]`, if each holds one decimal and no more digits.
pub(super) fn as_weights(view: &View, places: &[Span]) -> Option<Choice> {
    let rewrite = |&span: &Span| Some(Edit { span, text: format!("[{}]", decimal_in(span.of(view.text))?) });
    let edits = places.iter().map(rewrite).collect::<Option<Vec<Edit>>>()?;
    Some(if view.notation.weighted || view.is_plain() || view.notation.quoted {
        Choice::Retyped("a weight".to_owned(), edits)
    } else {
        Choice::by_hand("a weight, which EBNF has no place for")
    })
}

pub(super) fn decimal_in(text: &str) -> Option<&str> {
    let number = text.trim_matches(|c: char| !c.is_ascii_digit());
    is_decimal(number).then_some(number)
}

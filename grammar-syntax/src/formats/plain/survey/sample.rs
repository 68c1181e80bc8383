//! The first and last lines of a text. They are enough for the survey, whose cost then does not grow with the text.

use std::ops::Range;

use ropey::Rope;

use crate::characters::up_to;

const FIRST_LINES: usize = 600;
const LAST_BYTES: usize = 4 << 10;
/// The rest of a longer line is left out.
const LONGEST_LINE: usize = 400;

pub(crate) fn of_text(text: &str) -> String {
    let from = |offset: usize| std::iter::once(&text[up_to(text, offset).len()..]);
    sample(text.len(), from)
}

pub(crate) fn of_rope(text: &Rope) -> String {
    sample(text.len_bytes(), |offset| text.slice(text.byte_to_char(offset)..).chunks())
}

/// Whether a change to these bytes of `text` can change its sample.
pub(crate) fn may_hold(text: &Rope, edited: &Range<usize>) -> bool {
    let is_past_the_first_lines = text.byte_to_line(edited.start) > FIRST_LINES;
    let is_before_the_last_bytes = edited.end + size_of::<char>() + LAST_BYTES < text.len_bytes();
    !(is_past_the_first_lines && is_before_the_last_bytes)
}

fn sample<'a, Chunks: Iterator<Item = &'a str>>(length: usize, from: impl Fn(usize) -> Chunks) -> String {
    let mut sample = String::new();
    let read = append_lines(&mut sample, from(0), FIRST_LINES);
    let last_start = length.saturating_sub(LAST_BYTES);
    if last_start <= read {
        append_lines(&mut sample, from(read), usize::MAX);
    } else {
        let mut last = String::new();
        append_lines(&mut last, from(last_start), usize::MAX);
        // The first line of the last part is incomplete, so it is dropped.
        sample.push_str(last.find(['\n', '\r']).map_or("", |end| &last[end..]));
    }
    sample
}

/// Appends at most `most_lines` lines to `sample`, and returns how many bytes of `chunks` it has read.
fn append_lines<'a>(sample: &mut String, chunks: impl Iterator<Item = &'a str>, most_lines: usize) -> usize {
    let (mut read, mut lines, mut column) = (0, 0, 0);
    for mut chunk in chunks {
        while !chunk.is_empty() {
            let line_end = memchr::memchr2(b'\n', b'\r', chunk.as_bytes());
            let (part, rest) = chunk.split_at(line_end.unwrap_or(chunk.len()));
            sample.push_str(up_to(part, LONGEST_LINE.saturating_sub(column)));
            column += part.len();
            read += part.len();
            if line_end.is_none() {
                break;
            }
            sample.push_str(&rest[..1]);
            chunk = &rest[1..];
            (read, lines, column) = (read + 1, lines + 1, 0);
            if lines == most_lines {
                return read;
            }
        }
    }
    read
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_outside_the_sample_leaves_it_alone() {
        let text = "é -> a\n".repeat(1300);
        let rope = Rope::from_str(&text);
        let places = text.match_indices('a').map(|(at, _)| at..at + 2);
        let outside: Vec<_> = places.filter(|place| !may_hold(&rope, place)).collect();
        assert!(!outside.is_empty());
        for place in outside {
            let changed = [&text[..place.start], &text[place.end..]].concat();
            assert_eq!(of_text(&changed), of_text(&text));
        }
    }

    #[test]
    fn a_rope_gives_the_sample_of_its_text() {
        for lines in [0, 3, 620, 5000] {
            let text: String = (0..lines).map(|line| format!("{}\r\n", "é→x".repeat(line % 90))).collect();
            assert_eq!(of_rope(&Rope::from_str(&text)), of_text(&text));
        }
    }
}

//! Byte offsets to lines and columns, and back.

use std::ops::Range;

use ropey::Rope;
use ropey::str_utils::byte_to_line_idx;

/// What a column counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Unit {
    Bytes,
    #[default]
    Utf16,
    #[cfg_attr(target_family = "wasm", expect(dead_code, reason = "only the command line counts so"))]
    Characters,
}

/// The line and column of `offset`, both from 0.
pub(crate) fn locate(text: &Rope, offset: usize, unit: Unit) -> (usize, usize) {
    locate_in(text, text.chunk_at_byte(offset), offset, unit)
}

/// A piece of a rope, and the byte, character and line at which it starts.
type Chunk<'a> = (&'a str, usize, usize, usize);

fn locate_in(
    text: &Rope,
    (chunk, chunk_start, _, chunk_line): Chunk,
    offset: usize,
    unit: Unit,
) -> (usize, usize) {
    let line = chunk_line + byte_to_line_idx(chunk, offset - chunk_start);
    let before = &chunk.as_bytes()[..offset - chunk_start];
    // Most lines start in the same chunk and are ASCII, which spares walking the rope again.
    if let Some(start) = memchr::memrchr2(b'\n', b'\r', before).filter(|&at| before[at..].is_ascii()) {
        return (line, before.len() - start - 1);
    }
    let before = text.byte_slice(text.line_to_byte(line)..offset);
    let column = match unit {
        Unit::Bytes => before.len_bytes(),
        Unit::Utf16 => before.len_utf16_cu(),
        Unit::Characters => before.len_chars(),
    };
    (line, column)
}

/// Both ends of `range`. Most ranges are within a line of ASCII, where the second follows from the first.
pub(crate) fn locate_range(text: &Rope, range: Range<usize>, unit: Unit) -> [(usize, usize); 2] {
    let chunk = text.chunk_at_byte(range.start);
    let (line, column) = locate_in(text, chunk, range.start, unit);
    let within = chunk.0.as_bytes().get(range.start - chunk.1..range.end - chunk.1);
    if within.is_some_and(|bytes| bytes.is_ascii() && memchr::memchr2(b'\n', b'\r', bytes).is_none()) {
        return [(line, column), (line, column + range.len())];
    }
    [(line, column), locate(text, range.end, unit)]
}

/// A place past the end of a line or of the text means that end, and one inside a character its start.
pub(crate) fn offset(text: &Rope, line: usize, column: usize, unit: Unit) -> usize {
    let Some(whole) = text.get_line(line) else { return text.len_bytes() };
    let line_end =
        whole.chars_at(whole.len_chars()).reversed().take_while(|c| matches!(c, '\n' | '\r')).count();
    let content = whole.slice(..whole.len_chars() - line_end);
    let character = match unit {
        Unit::Bytes => content.byte_to_char(column.min(content.len_bytes())),
        Unit::Utf16 => content.utf16_cu_to_char(column.min(content.len_utf16_cu())),
        Unit::Characters => column.min(content.len_chars()),
    };
    text.line_to_byte(line) + content.char_to_byte(character)
}

//! Byte offsets to lines and columns, and back.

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
    let (chunk, chunk_start, _, chunk_line) = text.chunk_at_byte(offset);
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

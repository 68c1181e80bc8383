//! Cutting a stream of bytes into message bodies.

use std::io::{BufRead, Read};

/// A header may lie, so more memory is taken only as the bytes arrive.
const MOST_RESERVED: u64 = 8 << 20;
/// Room for the largest file that is read, with its JSON escapes. A greater length is not believed.
const LONGEST_BODY: u64 = 256 << 20;
const LONGEST_HEADER: u64 = 1024;
const MARKER: &[u8] = b"content-length:";

/// The next body, or `None` at the end of input. Whatever is not a sound header is skipped up to the
/// next `Content-Length`.
pub(super) fn read(input: &mut impl BufRead) -> Option<Vec<u8>> {
    loop {
        skip_past_marker(input)?;
        let length = str::from_utf8(&line(input)?).ok().and_then(|digits| digits.trim().parse::<u64>().ok());
        let Some(length) = length.filter(|&length| length <= LONGEST_BODY) else { continue };
        // A header line starts with a letter, which no blank line or body does.
        while input.fill_buf().ok()?.first()?.is_ascii_alphabetic() {
            line(input)?;
        }
        if matches!(input.fill_buf().ok()?.first()?, b'\r' | b'\n') {
            line(input)?;
        }
        let mut body = Vec::with_capacity(length.min(MOST_RESERVED) as usize);
        input.by_ref().take(length).read_to_end(&mut body).ok()?;
        return (body.len() as u64 == length).then_some(body);
    }
}

fn skip_past_marker(input: &mut impl BufRead) -> Option<()> {
    let mut matched = 0;
    for byte in input.bytes() {
        let byte = byte.ok()?.to_ascii_lowercase();
        matched = if byte == MARKER[matched] { matched + 1 } else { usize::from(byte == MARKER[0]) };
        if matched == MARKER.len() {
            return Some(());
        }
    }
    None
}

fn line(input: &mut impl BufRead) -> Option<Vec<u8>> {
    let mut line = Vec::new();
    (input.by_ref().take(LONGEST_HEADER).read_until(b'\n', &mut line).ok()? > 0).then_some(line)
}

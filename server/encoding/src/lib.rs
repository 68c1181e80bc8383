//! Bytes to text and back, so that an unchanged character keeps its bytes.
//!
//! The command line and the playground share this. It is a crate of its own, so that the playground can load its large
//! tables only when a file is opened. It is not a public interface, and may change in any release.

mod code_page;
#[cfg(target_family = "wasm")]
mod host;
mod name;

use std::borrow::Cow;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Blocks of ASCII are passed over at once.
const BLOCK: usize = 256;
/// The start of a file is enough to tell binary data or UTF-16.
const SNIFFED_BYTES: usize = 1024;

#[derive(PartialEq, Eq)]
pub struct Source {
    /// Without its byte-order mark.
    pub text: String,
    pub encoding: Encoding,
}

#[derive(Debug)]
#[non_exhaustive]
pub struct Undecodable {
    pub complaint: String,
    /// The text as far as it can be made out. None for binary data.
    pub roughly: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    Utf8 {
        has_mark: bool,
    },
    Utf16 {
        has_mark: bool,
        is_big_endian: bool,
    },
    /// Covers Latin-1, whose printable characters have the same bytes.
    Windows1252,
    /// GBK, Shift JIS, Windows-1251 and the like.
    CodePage(&'static encoding_rs::Encoding),
}

pub fn decode(mut bytes: Vec<u8>) -> Result<Source, Undecodable> {
    let source = if let Some((has_mark, is_big_endian)) = sniff_utf16(&bytes) {
        let decoder = if is_big_endian { UTF_16BE } else { UTF_16LE };
        let text =
            decoder.decode_without_bom_handling_and_without_replacement(&bytes[2 * usize::from(has_mark)..]);
        let broken = || {
            if has_mark {
                undecodable(
                    &decoder.decode(&bytes).0,
                    "it is marked as UTF-16, but is not valid UTF-16".into(),
                )
            } else {
                binary()
            }
        };
        Source {
            text: text.ok_or_else(broken)?.into_owned(),
            encoding: Encoding::Utf16 { has_mark, is_big_endian },
        }
    } else if is_binary(&bytes) {
        return Err(binary());
    } else {
        let has_mark = bytes.starts_with("\u{feff}".as_bytes());
        bytes.drain(..3 * usize::from(has_mark));
        match String::from_utf8(bytes) {
            Ok(text) => Source { text, encoding: Encoding::Utf8 { has_mark } },
            Err(error) => {
                if !has_mark && let Some((text, page)) = code_page::decode(error.as_bytes()) {
                    return Ok(Source { text, encoding: Encoding::CodePage(page) });
                }
                refuse_other_encodings(error.as_bytes(), error.utf8_error().valid_up_to(), has_mark)?;
                Source { text: widen(error.into_bytes()), encoding: Encoding::Windows1252 }
            }
        }
    };
    if matches!(source.encoding, Encoding::Utf16 { .. }) && is_binary(source.text.as_bytes()) {
        Err(binary())
    } else {
        Ok(source)
    }
}

fn undecodable(roughly: &str, complaint: String) -> Undecodable {
    Undecodable { complaint, roughly: Some(roughly.to_owned()) }
}

fn binary() -> Undecodable {
    Undecodable { complaint: "it is a binary file, not a grammar".to_owned(), roughly: None }
}

fn is_binary(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(SNIFFED_BYTES)];
    let controls = start.iter().filter(|byte| matches!(byte, 1..=8 | 14..=25 | 28..=31)).count();
    // Random bytes have one control character in ten, and text has next to none.
    memchr::memchr(0, bytes).is_some() || controls * 16 > start.len()
}

/// Without a mark, the zero halves of ASCII characters give UTF-16 away.
fn sniff_utf16(bytes: &[u8]) -> Option<(bool, bool)> {
    let units = bytes.chunks_exact(2).take(SNIFFED_BYTES / 2);
    let mostly_zero = |half: usize| {
        units.clone().filter(|unit| unit[half] == 0 && unit[1 - half] != 0).count() * 2 > units.len()
    };
    match bytes {
        [0xff, 0xfe, ..] => Some((true, false)),
        [0xfe, 0xff, ..] => Some((true, true)),
        _ => [false, true]
            .into_iter()
            .find(|&is_big_endian| mostly_zero(usize::from(!is_big_endian)))
            .map(|order| (false, order)),
    }
}

/// A file that is partly UTF-8 is refused, since its `ε` would be read as two other letters.
fn refuse_other_encodings(bytes: &[u8], first_invalid: usize, has_mark: bool) -> Result<(), Undecodable> {
    // `ß` or an accented capital before a quote or a space is valid UTF-8 only by chance.
    let is_telling = |c: char| {
        !c.is_ascii() && !('\u{200}'..'\u{370}').contains(&c) && !('\u{500}'..'\u{800}').contains(&c)
    };
    let mut unusual = bytes.chunks(BLOCK).enumerate().filter(|(_, block)| !block.is_ascii());
    // Three more bytes finish a character that starts in the block.
    let has_utf8 = |(index, _)| {
        bytes[index * BLOCK..bytes.len().min((index + 1) * BLOCK + 3)]
            .utf8_chunks()
            .any(|chunk| chunk.valid().contains(is_telling))
    };
    if has_mark || unusual.any(has_utf8) {
        let line = memchr::memchr_iter(b'\n', &bytes[..first_invalid]).count() + 1;
        let byte = bytes[first_invalid];
        return Err(undecodable(
            &String::from_utf8_lossy(bytes),
            format!(
                "it mixes encodings: it has UTF-8 text, but byte 0x{byte:02X} on line {line} is not UTF-8"
            ),
        ));
    }
    if let Some(line) = double_byte_line(bytes, first_invalid) {
        return Err(undecodable(
            &String::from_utf8_lossy(bytes),
            format!("line {line} is in no encoding that cfgls can write back: save the file as UTF-8"),
        ));
    }
    Ok(())
}

/// Decodes Windows-1252 in place, from the first to the last byte beyond ASCII. A second buffer for the
/// whole file would take a tenth of the time that checking it does.
fn widen(mut bytes: Vec<u8>) -> String {
    const BLOCK: usize = 4096;
    let start = encoding_rs::Encoding::ascii_valid_up_to(&bytes);
    let blocks = bytes[start..].chunks(BLOCK).rposition(|block| !block.is_ascii()).map_or(0, |last| last + 1);
    let unusual = start..bytes.len().min(start + blocks * BLOCK);
    let decoded = WINDOWS_1252.decode_without_bom_handling(&bytes[unusual.clone()]).0.into_owned();
    bytes.splice(unusual, decoded.into_bytes());
    String::from_utf8(bytes).unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned())
}

/// East Asian code pages write `→` and `ε` as two high bytes, the first of which is no letter in
/// Windows-1252. In a comment such bytes do no harm, since they are kept as they are.
fn double_byte_line(bytes: &[u8], mut at: usize) -> Option<usize> {
    while at < bytes.len() {
        let start = memchr::memrchr2(b'\n', b'\r', &bytes[..at]).map_or(0, |before| before + 1);
        let end = memchr::memchr2(b'\n', b'\r', &bytes[at..]).map_or(bytes.len(), |length| at + length);
        let mut pairs = bytes[start..end]
            .windows(2)
            .take_while(|&pair| !matches!(pair, [b'#', _] | b"//" | b"/*" | b"%%"));
        if pairs.any(|pair| matches!(pair, [0x81..=0x83 | 0xa2..=0xa6, 0xa1..=0xff] | [0xa1, 0xe6 | 0xfa])) {
            return Some(memchr::memchr_iter(b'\n', &bytes[..start]).count() + 1);
        }
        at = end + encoding_rs::Encoding::ascii_valid_up_to(&bytes[end..]);
    }
    None
}

impl Encoding {
    pub fn is_unicode(self) -> bool {
        !matches!(self, Encoding::Windows1252 | Encoding::CodePage(_))
    }

    /// Fails rather than write a character that the encoding lacks.
    pub fn encode(self, text: &str) -> Result<Cow<'_, [u8]>, String> {
        match self {
            Encoding::Utf8 { has_mark: false } => Ok(text.as_bytes().into()),
            Encoding::Utf8 { has_mark: true } => Ok(format!("\u{feff}{text}").into_bytes().into()),
            Encoding::Utf16 { has_mark, is_big_endian } => {
                let units = has_mark.then_some(0xfeff).into_iter().chain(text.encode_utf16());
                Ok(units.flat_map(if is_big_endian { u16::to_be_bytes } else { u16::to_le_bytes }).collect())
            }
            Encoding::Windows1252 => encode_in(WINDOWS_1252, text),
            Encoding::CodePage(page) => encode_in(page, text),
        }
    }
}

fn encode_in<'a>(page: &'static encoding_rs::Encoding, text: &'a str) -> Result<Cow<'a, [u8]>, String> {
    match page.encode(text) {
        (bytes, _, false) => Ok(bytes),
        _ => Err(format!("the result has a character that the file's encoding, {}, lacks", page.name())),
    }
}

/// A line of other input: UTF-8 if it is valid, and else Windows-1252.
pub fn decode_line(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::from)
}

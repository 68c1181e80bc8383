//! Telling the code pages of other scripts from Windows-1252, which a file keeps unless the evidence is strong.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, SHIFT_JIS, WINDOWS_1252, WINDOWS_1253};

const EAST_ASIAN: [&Encoding; 5] = [GBK, SHIFT_JIS, EUC_KR, BIG5, EUC_JP];
/// The detector is slow, and sure enough after this much.
const MOST_SAMPLED_BYTES: usize = 16 << 10;

/// The text and its encoding, if that is not Windows-1252 and gives the same bytes back.
pub(super) fn decode(bytes: &[u8]) -> Option<(String, &'static Encoding)> {
    let sample = lines_beyond_ascii(bytes);
    let is_utf8_line = |line: &[u8]| str::from_utf8(line).is_ok_and(|line| line.contains(['→', 'ε', 'λ']));
    if sample.split(|&byte| byte == b'\n').any(is_utf8_line) {
        return None;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, true);
    let detected = detector.guess(None, Utf8Detection::Deny);

    let by_signs = [detected]
        .into_iter()
        .chain(EAST_ASIAN)
        .chain([WINDOWS_1253])
        .filter(|page| has_grammar_signs(&sample, page));
    let by_words = Some(detected).filter(|&page| page != WINDOWS_1252 && has_foreign_words(&sample));
    by_signs.chain(by_words).find_map(|page| {
        let text = page.decode_without_bom_handling_and_without_replacement(bytes)?;
        let is_lossless = page.encode(&text).0 == bytes;
        is_lossless.then(|| (text.into_owned(), page))
    })
}

fn lines_beyond_ascii(mut bytes: &[u8]) -> Vec<u8> {
    let mut sample = Vec::new();
    loop {
        let at = Encoding::ascii_valid_up_to(bytes);
        if at == bytes.len() || sample.len() > MOST_SAMPLED_BYTES {
            return sample;
        }
        let start = memchr::memrchr2(b'\n', b'\r', &bytes[..at]).map_or(0, |before| before + 1);
        let end = memchr::memchr2(b'\n', b'\r', &bytes[at..]).map_or(bytes.len(), |length| at + length);
        sample.extend(bytes[start..end].iter().take(4 * MOST_SAMPLED_BYTES));
        sample.push(b'\n');
        bytes = &bytes[end..];
    }
}

/// An arrow, or `ε` or `λ` as a whole alternative.
fn has_grammar_signs(sample: &[u8], page: &'static Encoding) -> bool {
    let Some(text) = page.decode_without_bom_handling_and_without_replacement(sample) else { return false };
    let mut alternatives = text.split(['|', '>', '=', '→', '\n']).map(str::trim);
    // One byte is weak evidence: `å` has that of the Greek `ε`, and is a letter in a list of letters.
    if page.is_single_byte() {
        let is_only_sign = text.chars().all(|c| c.is_ascii() || c == 'ε');
        return is_only_sign
            && text.contains(char::is_uppercase)
            && text.lines().all(has_phrase)
            && alternatives.any(|body| body == "ε");
    }
    text.contains('→') || alternatives.any(|body| matches!(body, "ε" | "λ"))
}

/// Whether some alternative of this line has several symbols, one of them a nonterminal.
fn has_phrase(line: &str) -> bool {
    let mut alternatives = line.split(['|', '>', '=']).skip(1).map(str::trim);
    alternatives.any(|body| body.len() > 1 && body.contains(|c: char| c.is_ascii_uppercase()))
}

/// Western European words have few letters beyond ASCII in a row, and no signs such as `³` inside them.
fn has_foreign_words(sample: &[u8]) -> bool {
    const FEWEST_IN_A_ROW: usize = 4;
    let is_sign =
        |byte: u8| matches!(byte, 0xa1 | 0xa3 | 0xa5 | 0xaf | 0xb1 | 0xb3 | 0xb6 | 0xb9 | 0xbc | 0xbe | 0xbf);
    let is_sign_in_word =
        |three: &[u8]| three[0].is_ascii_alphabetic() && is_sign(three[1]) && three[2].is_ascii_alphabetic();
    let is_word = |run: &[u8]| run.len() >= FEWEST_IN_A_ROW && run.iter().any(|&byte| byte != run[0]);
    let in_long_runs: usize = sample.split(u8::is_ascii).filter(|run| is_word(run)).map(<[u8]>::len).sum();
    let beyond_ascii = sample.iter().filter(|byte| !byte.is_ascii()).count();
    let is_a_third_in_runs = in_long_runs > 0 && in_long_runs * 3 >= beyond_ascii;
    is_a_third_in_runs || sample.windows(3).filter(|three| is_sign_in_word(three)).count() >= 2
}

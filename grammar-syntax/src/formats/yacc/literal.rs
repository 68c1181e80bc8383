//! Names, characters and strings, as Bison writes them.

const SIMPLE_ESCAPES: [(char, char); 7] =
    [('a', '\u{7}'), ('b', '\u{8}'), ('f', '\u{c}'), ('n', '\n'), ('r', '\r'), ('t', '\t'), ('v', '\u{b}')];

pub fn is_yacc_name(text: &str) -> bool {
    let is_letter = |c: char| c.is_ascii_alphabetic() || matches!(c, '_' | '.');
    text.starts_with(is_letter) && text.chars().all(|c| is_letter(c) || c.is_ascii_digit() || c == '-')
}

/// The text of a C literal, with each escape replaced by its character.
pub fn without_c_escapes(mut text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    while let Some((before, after)) = text.split_once('\\') {
        let (character, length) = escape(after).unwrap_or(('\\', 0));
        result.push_str(before);
        result.push(character);
        text = &after[length..];
    }
    result + text
}

/// The character that `text` stands for after a backslash, and how much of `text` that takes.
fn escape(text: &str) -> Option<(char, usize)> {
    let number = |start: usize, radix: u32, most_digits: usize| {
        let digits = text[start..].chars().take(most_digits).take_while(|c| c.is_digit(radix)).count();
        let code = u32::from_str_radix(&text[start..start + digits], radix).ok()?;
        Some((char::from_u32(code)?, start + digits))
    };
    match text.chars().next()? {
        '0'..='7' => number(0, 8, 3),
        'x' => number(1, 16, usize::MAX),
        'u' => number(1, 16, 4),
        'U' => number(1, 16, 8),
        sign @ ('\\' | '\'' | '"' | '?') => Some((sign, 1)),
        letter => SIMPLE_ESCAPES.iter().find(|&&(known, _)| known == letter).map(|&(_, meant)| (meant, 1)),
    }
}

/// Quotes `terminal` for Bison: in single quotes if it is one byte, and else in double quotes.
pub fn c_quoted(terminal: &str) -> String {
    let quote = if terminal.len() == 1 { '\'' } else { '"' };
    let mut written = String::from(quote);
    for character in terminal.chars() {
        match SIMPLE_ESCAPES.iter().find(|&&(_, meant)| meant == character) {
            Some(&(letter, _)) => written.extend(['\\', letter]),
            None if character == quote || character == '\\' => written.extend(['\\', character]),
            None if character.is_ascii_control() => written.push_str(&format!("\\{:03o}", character as u32)),
            None => written.push(character),
        }
    }
    written.push(quote);
    written
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_are_read_and_written_as_in_c() {
        assert_eq!(without_c_escapes(r"\n\101\x41\x041\'\\\q\0"), "\nAAA'\\\\q\0");
        assert_eq!(["\n", "'", "a\"\\", "\u{1}"].map(c_quoted), [r"'\n'", r"'\''", r#""a\"\\""#, r"'\001'"]);
    }
}

//! The name of an encoding, such as `GBK` or `UTF-16LE with a mark`. The playground stores it, so a name never changes.

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::Encoding;

const WITH_A_MARK: &str = " with a mark";

impl Encoding {
    pub fn name(self) -> String {
        let (standard, has_mark) = match self {
            Encoding::Utf8 { has_mark } => (UTF_8, has_mark),
            Encoding::Utf16 { has_mark, is_big_endian: true } => (UTF_16BE, has_mark),
            Encoding::Utf16 { has_mark, is_big_endian: false } => (UTF_16LE, has_mark),
            Encoding::Windows1252 => (WINDOWS_1252, false),
            Encoding::CodePage(page) => (page, false),
        };
        format!("{}{}", standard.name(), if has_mark { WITH_A_MARK } else { "" })
    }

    pub fn named(name: &str) -> Option<Self> {
        let has_mark = name.ends_with(WITH_A_MARK);
        let standard = encoding_rs::Encoding::for_label(name.trim_end_matches(WITH_A_MARK).as_bytes())?;
        Some(if standard == UTF_8 {
            Encoding::Utf8 { has_mark }
        } else if standard == UTF_16BE || standard == UTF_16LE {
            Encoding::Utf16 { has_mark, is_big_endian: standard == UTF_16BE }
        } else if standard == WINDOWS_1252 {
            Encoding::Windows1252
        } else {
            Encoding::CodePage(standard)
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::{Encoding, decode};

    #[test]
    fn the_name_of_a_files_encoding_gives_its_bytes_back() {
        let files: [(&[u8], &str); 6] = [
            (b"S -> a", "UTF-8"),
            (b"\xef\xbb\xbfS -> a", "UTF-8 with a mark"),
            (b"\xff\xfeS\0 \0", "UTF-16LE with a mark"),
            (b"\0S\0 ", "UTF-16BE"),
            (b"S -> caf\xe9", "windows-1252"),
            (b"S \xa1\xfa a | \xa6\xc5", "GBK"),
        ];
        for (bytes, name) in files {
            let source = decode(bytes.to_vec()).unwrap();
            assert_eq!(source.encoding.name(), name);
            assert_eq!(Encoding::named(name).unwrap().encode(&source.text).unwrap(), bytes);
        }
    }
}

//! Grammar files on disk: finding, decoding and replacing them.

mod replace;
mod walk;
mod wildcards;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use grammar_encoding::Undecodable;
pub(crate) use grammar_encoding::{Encoding, Source, decode_line};
use grammar_ide::{Analysis, MOST_BYTES, Unread};

pub(crate) use self::replace::replace;
pub(crate) use self::walk::grammar_files;
pub(crate) use self::wildcards::expand_wildcards;

#[derive(Debug, thiserror::Error)]
pub(crate) enum ReadError {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("{0}")]
    Encoding(String),
    #[error("{}", .0.diagnostics[0].message)]
    Unread(Unread),
}

impl From<Undecodable> for ReadError {
    /// If a rough decoding shows that the file is not a grammar, the error says that.
    fn from(undecodable: Undecodable) -> Self {
        let Some(roughly) = undecodable.roughly else { return ReadError::Unread(Unread::binary()) };
        match Analysis::of_text(&roughly) {
            Err(unread) if unread.is_other_content => ReadError::Unread(unread),
            _ => ReadError::Encoding(undecodable.complaint),
        }
    }
}

pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

pub(crate) fn read(path: &Path) -> Result<Source, ReadError> {
    let (input, length): (Box<dyn Read>, u64) = if is_stdin(path) {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path)?;
        let length = file.metadata()?.len();
        (Box::new(file), length)
    };
    let limit = MOST_BYTES as u64;
    let mut bytes = Vec::new();
    if length <= limit {
        bytes.reserve_exact(length as usize + 1);
        input.take(limit + 1).read_to_end(&mut bytes)?;
    }
    match length.max(bytes.len() as u64) {
        length if length > limit => Err(ReadError::Unread(Unread::too_large(length))),
        _ => Ok(grammar_encoding::decode(bytes)?),
    }
}

//! Grammar files on disk: finding, decoding and replacing them.

mod code_page;
mod encoding;
mod replace;
mod walk;
mod wildcards;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use grammar_ide::{MOST_BYTES, Unread};

pub(crate) use self::encoding::{Encoding, decode_line};
pub(crate) use self::replace::replace;
pub(crate) use self::walk::grammar_files;
pub(crate) use self::wildcards::expand_wildcards;

#[derive(PartialEq, Eq)]
pub(crate) struct Source {
    /// Without its byte-order mark.
    pub(crate) text: String,
    pub(crate) encoding: Encoding,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum ReadError {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("{0}")]
    Encoding(String),
    #[error("{}", .0.diagnostics[0].message)]
    Unread(Unread),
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
        _ => encoding::decode(bytes),
    }
}

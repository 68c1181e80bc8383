//! Text to blocks of tokens.
//!
//! Given the file's [`Openings`] and the default [`Lexing`], a block's extent and tokens depend on no other block. So
//! they are a sound base both for inferring the notation and for reparsing only what an edit touches.

mod blocks;
mod comments;
pub(crate) mod latex;
mod lexeme;
mod lines;
mod openings;
mod quotes;
mod scanner;
mod state;
mod token;
mod treebank;
mod words;

pub(crate) use self::blocks::Blocks;
pub(crate) use self::comments::{TRAILING_COMMENT_SIGNS, starts_trailing_comment};
pub(crate) use self::openings::Openings;
pub(crate) use self::quotes::unquote;
pub(crate) use self::scanner::{heading_length, is_sure_arrow};
pub(crate) use self::state::Lexer;
pub(crate) use self::token::{Hash, Kind, Lexing, Token};
pub(crate) use self::treebank::is_treebank;

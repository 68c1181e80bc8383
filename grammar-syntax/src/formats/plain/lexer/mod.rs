//! Text to blocks of tokens.
//!
//! In one [`Openings`] and with the default [`Lexing`], a block's extent and tokens depend on no other block.
//! That makes them a sound base both for inferring the notation and for reparsing only what an edit touches.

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
pub(crate) use self::comments::{REMARK_SIGNS, starts_remark};
pub(crate) use self::openings::Openings;
pub(crate) use self::quotes::unquote;
pub(crate) use self::scanner::{heading_length, is_sure_arrow};
pub(crate) use self::state::Lexer;
pub(crate) use self::token::{Hash, Kind, Lexing, Token};
pub(crate) use self::treebank::is_treebank;

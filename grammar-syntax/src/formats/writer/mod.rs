//! Writing rules in the file's own notation and layout. Text that is not changed keeps every byte.

mod align;
mod append;
mod layout;
mod numbering;
mod place;
mod punctuation;
mod rebuild;
mod rule_text;
mod rules;
mod trailing_comments;
mod weights;
mod wrapping;

pub(super) use self::align::align;
pub(super) use self::append::append_rule;
use self::layout::Layout;
pub(super) use self::rules::write;
pub(super) use self::trailing_comments::trailing_comments;
pub(super) use self::weights::{weight, weights};

//! Writing rules in the manner of the file, so that untouched text keeps every byte.

mod align;
mod append;
mod layout;
mod numbering;
mod place;
mod punctuation;
mod rebuild;
mod remarks;
mod rule_text;
mod rules;
mod weights;

pub(super) use self::align::align;
pub(super) use self::append::append_rule;
use self::layout::Layout;
pub(super) use self::remarks::remarks;
pub(super) use self::rules::write;
pub(super) use self::weights::{weight, weights};

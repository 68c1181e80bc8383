//! Symbols, derivations and reasons in words, and any text made safe in another language. Each is written once.

pub(crate) mod approximation;
pub(crate) mod derivations;
pub(crate) mod escaping;
pub(crate) mod json_list;
pub(crate) mod non_generating;
pub(crate) mod one_line;
pub(crate) mod phrases;
pub(crate) mod syntax_error;
pub(crate) mod unreachable;

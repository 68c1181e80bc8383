//! Wording shared by several features: symbols, derivations and reasons in messages, and escaping for other languages.

pub(crate) mod approximation;
pub(crate) mod derivations;
pub(crate) mod escaping;
pub(crate) mod json_list;
pub(crate) mod non_generating;
pub(crate) mod phrases;
pub(crate) mod syntax_error;
pub(crate) mod unreachable;

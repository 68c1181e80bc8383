//! What an editor or a command asks about a grammar, one feature a file.

pub(crate) mod completion;
pub(crate) mod diagram;
pub(crate) mod format;
pub(crate) mod graph;
pub(crate) mod highlighting;
pub(crate) mod hover;
pub(crate) mod info;
mod language_kind;
pub(crate) mod lookahead;
pub(crate) mod navigation;
pub(crate) mod outline;
pub(crate) mod reasons;
pub(crate) mod rename;

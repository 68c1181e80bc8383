//! What an editor or a command asks about a grammar, one feature a file.

pub(crate) mod completion;
pub(crate) mod diagram;
pub(crate) mod graph;
pub(crate) mod highlighting;
mod hover;
pub(crate) mod info;
mod lookahead;
pub(crate) mod navigation;
pub(crate) mod outline;
mod reasons;
mod rename;
pub(crate) mod sentences;
pub(crate) mod steps;

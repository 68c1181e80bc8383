//! Every Rust test, in one binary so that it links once.

mod cli;
mod features;
mod lsp;
mod properties;
mod support;

//! Old public names, kept so that released code still compiles.

pub use crate::tables::ActionTree as Reading;

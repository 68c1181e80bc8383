//! Released names of what is now called otherwise.

pub use crate::tables::ActionTree as Reading;

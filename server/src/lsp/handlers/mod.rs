//! Each handler converts, calls `grammar-ide`, and converts back.

pub(super) mod actions;
pub(super) mod custom;
pub(super) mod editing;
pub(super) mod highlighting;
pub(super) mod lifecycle;
pub(super) mod navigation;
mod sentence;
pub(super) mod symbols;
pub(super) mod tables;

//! Each handler converts, calls `grammar-ide`, and converts back.

pub(super) mod actions;
pub(super) mod custom;
pub(super) mod editing;
pub(super) mod export;
pub(super) mod highlighting;
pub(super) mod lifecycle;
pub(super) mod listing;
pub(super) mod marking;
pub(super) mod navigation;
mod sentence;
pub(super) mod symbols;
pub(super) mod tables;

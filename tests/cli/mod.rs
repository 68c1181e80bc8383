//! The real binary on the command line.

mod check;
mod extremes;
mod files;
mod layouts;
mod manual;
mod sentences;
mod textbook;
mod transform;

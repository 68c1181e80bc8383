//! The real binary on the command line.

mod check;
mod extremes;
mod files;
mod layouts;
mod logging;
mod manual;
mod other_tools;
mod sentences;
mod textbook;
mod tidiness;
mod transform;

//! The real binary on the command line.

mod check;
mod conflicts;
mod course;
mod declined;
mod diagram;
mod ebnf;
mod exercises;
mod extremes;
mod files;
mod gate;
mod imports;
mod interruptions;
mod layouts;
mod logging;
mod long_inputs;
mod manual;
mod marking;
mod mending;
mod other_tools;
mod premises;
mod sentences;
mod table;
mod textbook;
mod tidiness;
mod tidy;
mod transform;
mod verdicts;
mod weights;
#[cfg(windows)]
mod windows;
mod yacc;

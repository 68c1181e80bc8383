//! Any text can be read, and asked about at any place.
#![no_main]

#[path = "../../support/invariants.rs"]
mod invariants;
#[path = "../../support/oracle.rs"]
mod oracle;

libfuzzer_sys::fuzz_target!(|text: &str| invariants::every_query_answers(
    text,
    invariants::any_claim(text),
    text.bytes().map(usize::from).sum()
));

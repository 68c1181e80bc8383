//! Any rewrite of any text is refused, or keeps the language.
#![no_main]

#[path = "../../support/invariants.rs"]
mod invariants;

libfuzzer_sys::fuzz_target!(|text: &str| invariants::rewrites_keep_the_language(
    text,
    invariants::any_claim(text),
    text.bytes().map(usize::from).sum()
));

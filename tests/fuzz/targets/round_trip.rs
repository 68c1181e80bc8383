//! Any rewrite of any text is refused, or keeps the language.
#![no_main]

#[path = "../../support/invariants.rs"]
mod invariants;
#[path = "../../support/oracle.rs"]
mod oracle;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let choice = text.bytes().map(usize::from).sum();
    invariants::rewrites_keep_the_language(text, invariants::any_claim(text), choice);
});

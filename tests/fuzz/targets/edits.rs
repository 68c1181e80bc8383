//! Edits give the same result as a fresh parse. After each `~` come a place, a length and a replacement.
#![no_main]

#[path = "../../support/invariants.rs"]
mod invariants;
#[path = "../../support/oracle.rs"]
mod oracle;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let mut parts = input.split('~');
    let text = parts.next().unwrap_or_default();
    let edits = parts.filter_map(|part| {
        let mut characters = part.chars();
        Some((characters.next()? as usize, characters.next()? as usize % 8, characters.as_str()))
    });
    invariants::edits_equal_a_fresh_parse(text, invariants::any_claim(text), &edits.collect::<Vec<_>>());
});

//! Any text is read as a language or refused with a place inside it, and a grammar can be held against what is read.
#![no_main]

use grammar_ide::internal::{Language, Standard, judgement};
use grammar_ide::{Analysis, Cancel};

/// Below the usual length, the searches that take seconds are left out.
const MAX_LENGTH: usize = 4;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match Language::parse(text) {
        Ok(language) => {
            let grammar = Analysis::of_text("S → aSb | ε").unwrap();
            let _ =
                judgement(("it", Standard::Language(&language)), &grammar, MAX_LENGTH, &Cancel::default());
        }
        Err(error) => assert!(text.get(error.span.range()).is_some(), "{:?}", error.span),
    }
});

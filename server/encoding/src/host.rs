//! What the WebAssembly build offers the playground. The other half is `editors/playground/src/documents/encoding.ts`.
//!
//! The host fills the buffer, calls `decode` or `encode`, and reads the buffer again. A *named text* is the name of an
//! encoding, a line feed, and a text. After a failure, the buffer has the reason.
#![allow(unsafe_code)]

use std::cell::RefCell;

use crate::Encoding;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
}

#[unsafe(no_mangle)]
extern "C" fn resize(length: usize) {
    BUFFER.with_borrow_mut(|buffer| buffer.resize(length, 0));
}

#[unsafe(no_mangle)]
extern "C" fn address() -> *mut u8 {
    BUFFER.with_borrow_mut(Vec::as_mut_ptr)
}

#[unsafe(no_mangle)]
extern "C" fn length() -> usize {
    BUFFER.with_borrow(Vec::len)
}

/// From the bytes of a file to a named text.
#[unsafe(no_mangle)]
extern "C" fn decode() -> bool {
    answer(match crate::decode(BUFFER.take()) {
        Ok(source) => Ok(format!("{}\n{}", source.encoding.name(), source.text).into_bytes()),
        Err(undecodable) => Err(undecodable.complaint),
    })
}

/// From a named text to the bytes of a file.
#[unsafe(no_mangle)]
extern "C" fn encode() -> bool {
    let bytes = BUFFER.take();
    let named_text = String::from_utf8_lossy(&bytes);
    let (name, text) = named_text.split_once('\n').unwrap_or_default();
    answer(match Encoding::named(name) {
        Some(encoding) => encoding.encode(text).map(|bytes| bytes.into_owned()),
        None => Err(format!("there is no encoding `{name}`")),
    })
}

fn answer(outcome: Result<Vec<u8>, String>) -> bool {
    let has_succeeded = outcome.is_ok();
    BUFFER.set(outcome.unwrap_or_else(String::into_bytes));
    has_succeeded
}

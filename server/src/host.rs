//! All that the WebAssembly build and its JavaScript host ask of each other. The other half is
//! `editors/vscode/src/wasm/instance.ts`.
#![allow(unsafe_code)]

use std::io;
use std::time::Duration;

use crate::{logging, lsp};

// SAFETY: the host touches only the bytes that it is given, and only during the call.
#[link(wasm_import_module = "host")]
unsafe extern "C" {
    unsafe fn fill(bytes: *mut u8, length: usize);
    safe fn deliver(bytes: *const u8, length: usize);
    safe fn log(bytes: *const u8, length: usize);
    safe fn milliseconds() -> f64;
}

#[unsafe(no_mangle)]
extern "C" fn start(is_verbose: bool) {
    std::panic::set_hook(Box::new(|panic| _ = io::Write::write(&mut Log, panic.to_string().as_bytes())));
    if is_verbose {
        logging::start_for_host(|| Log);
    }
    lsp::hosted::start();
}

/// The host has a message of this many bytes.
#[unsafe(no_mangle)]
extern "C" fn receive(length: usize) {
    let mut body = vec![0; length];
    // SAFETY: these bytes are ours, and any values are valid for them.
    unsafe { fill(body.as_mut_ptr(), length) };
    lsp::hosted::receive(body);
}

/// Gives the milliseconds until there is more to do, or −1 if there is nothing.
#[unsafe(no_mangle)]
extern "C" fn work() -> f64 {
    lsp::hosted::take_turn().map_or(-1.0, |pause| pause.as_secs_f64() * 1000.0)
}

pub(crate) fn send(body: Vec<u8>) {
    deliver(body.as_ptr(), body.len());
}

pub(crate) fn now() -> Duration {
    Duration::from_secs_f64(milliseconds() / 1000.0)
}

struct Log;

impl io::Write for Log {
    fn write(&mut self, line: &[u8]) -> io::Result<usize> {
        log(line.as_ptr(), line.len());
        Ok(line.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

//! Any bytes are cut into messages, and a sound message after a bad body still gets through.
#![no_main]

#[path = "../../../server/src/lsp/transport/stdio/framing.rs"]
mod framing;
#[path = "../../../server/src/lsp/transport/guard.rs"]
mod guard;

fn framed(body: &[u8]) -> Vec<u8> {
    [format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut raw = bytes;
    while let Some(body) = framing::read(&mut raw) {
        guard::admit(body);
    }
    let stream = [framed(bytes), framed(br#"{"method":"exit"}"#)].concat();
    let mut stream = &stream[..];
    guard::admit(framing::read(&mut stream).unwrap());
    let last = guard::admit(framing::read(&mut stream).unwrap());
    assert!(matches!(last, guard::Message::Request(request) if request.method() == "exit"));
});

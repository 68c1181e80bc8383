//! The thread that writes to standard output, so that a slow client holds up no other.

use std::io::{self, Write};
use std::sync::mpsc::{self, Sender};
use std::time::Duration;

enum Item {
    Body(Vec<u8>),
    Receipt(Sender<()>),
}

#[derive(Clone)]
pub(super) struct Writer(Sender<Item>);

impl Writer {
    pub(super) fn start() -> Self {
        let (sender, receiver) = mpsc::channel();
        std::thread::spawn(move || {
            let mut out = io::stdout().lock();
            for item in receiver {
                match item {
                    Item::Receipt(receipt) => _ = receipt.send(()),
                    Item::Body(body) => {
                        let header = format!("Content-Length: {}\r\n\r\n", body.len());
                        if out
                            .write_all(header.as_bytes())
                            .and_then(|()| out.write_all(&body))
                            .and_then(|()| out.flush())
                            .is_err()
                        {
                            // Nobody is listening any more.
                            std::process::exit(1);
                        }
                    }
                }
            }
        });
        Self(sender)
    }

    pub(super) fn write(&self, body: Vec<u8>) {
        let _ = self.0.send(Item::Body(body));
    }

    /// Waits until what has been sent is written, but no longer than `patience`.
    pub(super) fn flush(&self, patience: Duration) {
        let (receipt, received) = mpsc::channel();
        let _ = self.0.send(Item::Receipt(receipt));
        let _ = received.recv_timeout(patience);
    }
}

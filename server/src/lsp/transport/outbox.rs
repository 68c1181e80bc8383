//! Writing messages from any thread, in the order that they are sent.

use std::io::{self, Write};
use std::sync::mpsc::{self, Sender};
use std::time::Duration;

use serde::Serialize;
use tower_lsp::lsp_types::notification::Notification;

enum Item {
    Body(Vec<u8>),
    Receipt(Sender<()>),
}

#[derive(Clone)]
pub(crate) struct Outbox(Sender<Item>);

impl Outbox {
    pub(crate) fn on_stdout() -> Self {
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

    pub(super) fn send(&self, message: &impl Serialize) {
        if let Ok(body) = serde_json::to_vec(message) {
            let _ = self.0.send(Item::Body(body));
        }
    }

    /// Unlike tower-lsp's client, builds no JSON tree first and needs no runtime.
    pub(crate) fn notify<N: Notification>(&self, params: &N::Params) {
        #[derive(Serialize)]
        struct Envelope<'a, P> {
            jsonrpc: &'a str,
            method: &'a str,
            params: &'a P,
        }
        self.send(&Envelope { jsonrpc: "2.0", method: N::METHOD, params });
    }

    /// Waits until what has been sent is written, but no longer than `patience`.
    pub(super) fn flush(&self, patience: Duration) {
        let (receipt, received) = mpsc::channel();
        let _ = self.0.send(Item::Receipt(receipt));
        let _ = received.recv_timeout(patience);
    }
}

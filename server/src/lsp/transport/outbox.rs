//! Sending messages from any thread, in order.

use std::sync::Arc;

use serde::Serialize;
use tower_lsp::lsp_types::notification::Notification;

#[derive(Clone)]
pub(crate) struct Outbox(Arc<dyn Fn(Vec<u8>) + Send + Sync>);

impl Outbox {
    /// `write` gets the body of each message.
    pub(super) fn new(write: impl Fn(Vec<u8>) + Send + Sync + 'static) -> Self {
        Self(Arc::new(write))
    }

    pub(super) fn send(&self, message: &impl Serialize) {
        if let Ok(body) = serde_json::to_vec(message) {
            self.0(body);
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
}

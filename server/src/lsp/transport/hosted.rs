//! Serving as WebAssembly, where the host hands over each message. It ends the server by dropping it.

use std::sync::OnceLock;
use std::time::Duration;

use futures::StreamExt;
use futures::channel::mpsc::{self, UnboundedSender};

use super::Outbox;
use super::dispatcher::Dispatcher;
use super::guard::{self, Message};
use crate::host;
use crate::lsp::runtime;

static INBOX: OnceLock<UnboundedSender<Message>> = OnceLock::new();

pub(crate) fn start() {
    let (inbox, mut messages) = mpsc::unbounded();
    INBOX.get_or_init(|| inbox);
    let mut dispatcher = Dispatcher::new(Outbox::new(host::send));
    runtime::spawn(async move {
        while let Some(message) = messages.next().await {
            if let Some(under_way) = dispatcher.dispatch(message).await {
                runtime::spawn(under_way);
            }
        }
    });
}

pub(crate) fn receive(body: Vec<u8>) {
    if let Some(inbox) = INBOX.get() {
        let _ = inbox.unbounded_send(guard::admit(body));
        runtime::run_tasks();
    }
}

/// Tells how long it is until there is more to do, if there is.
pub(crate) fn take_turn() -> Option<Duration> {
    runtime::take_turn()
}

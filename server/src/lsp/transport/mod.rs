//! Carries messages between standard I/O and the service.
//!
//! This takes the place of tower-lsp's own loop, which ends at one malformed message or panic, lets
//! changes overtake each other, and waits for standard input to close after `exit`.

mod framing;
mod guard;
mod outbox;
mod watchdog;

use std::future::poll_fn;
use std::io;
use std::panic::AssertUnwindSafe;
use std::task::Poll;
use std::time::{Duration, Instant};

use futures::{FutureExt, SinkExt, StreamExt};
use tokio::sync::mpsc;
use tokio::task::JoinSet;
use tower_lsp::jsonrpc::{Error, Request, Response};
use tower_lsp::{ClientSocket, LanguageServer, LspService};
use tower_service::Service;

use self::guard::Message;
pub(super) use self::outbox::Outbox;

/// How long answers that are under way may still take once input has ended.
const GRACE: Duration = Duration::from_millis(300);

/// Serves until `exit` or until the client is gone. Returns whether `shutdown` came first.
pub(super) async fn run<S: LanguageServer>(
    mut service: LspService<S>,
    socket: ClientSocket,
    outbox: Outbox,
) -> bool {
    let (sender, mut inbox) = mpsc::channel(16);
    let reader = sender.clone();
    std::thread::spawn(move || {
        let mut input = io::BufReader::with_capacity(1 << 16, io::stdin().lock());
        while let Some(body) = framing::read(&mut input) {
            if reader.blocking_send(Some(guard::admit(body))).is_err() {
                return;
            }
        }
        let _ = reader.blocking_send(None);
    });
    let (mut requests, mut responses) = socket.split();
    let forwarder = outbox.clone();
    tokio::spawn(async move {
        while let Some(request) = requests.next().await {
            forwarder.send(&request);
        }
    });

    let mut was_shut_down = false;
    let mut under_way = JoinSet::new();
    while let Some(Some(message)) = inbox.recv().await {
        match message {
            Message::Invalid(response) => outbox.send(&response),
            Message::Response(response) => _ = responses.send(response).await,
            Message::Request(request) if request.method() == "exit" => break,
            // tower-lsp drops these, which the protocol allows only for notifications.
            Message::Request(request) if request.method().starts_with("$/") && request.id().is_some() => {
                let (_, id, _) = request.into_parts();
                outbox.send(&Response::from_error(id.unwrap_or_default(), Error::method_not_found()));
            }
            Message::Request(request) => {
                was_shut_down |= request.method() == "shutdown";
                if request.method() == "initialize" {
                    watchdog::watch(
                        request.params().and_then(|params| params["processId"].as_i64()),
                        sender.clone(),
                    );
                }
                dispatch(&mut service, request, &outbox, &mut under_way).await;
            }
        }
        while under_way.try_join_next().is_some() {}
    }
    let _ = tokio::time::timeout(GRACE, under_way.join_all()).await;
    outbox.flush(GRACE);
    was_shut_down
}

/// Runs a handler up to its first `await` before the next message is looked at. By then a change has been
/// applied, and a request has taken its snapshot.
async fn dispatch<S: LanguageServer>(
    service: &mut LspService<S>,
    request: Request,
    outbox: &Outbox,
    under_way: &mut JoinSet<()>,
) {
    if poll_fn(|context| service.poll_ready(context)).await.is_err() {
        return;
    }
    let (id, outbox) = (request.id().cloned(), outbox.clone());
    let (method, started) = (request.method().to_owned(), Instant::now());
    let mut reply = Box::pin(AssertUnwindSafe(service.call(request)).catch_unwind().map(move |outcome| {
        tracing::debug!("{method} took {:.1?}", started.elapsed());
        let response = match outcome {
            Ok(reply) => reply.ok().flatten(),
            Err(_panic) => id.map(|id| Response::from_error(id, Error::internal_error())),
        };
        if let Some(response) = response {
            outbox.send(&response);
        }
    }));
    if futures::poll!(&mut reply) == Poll::Pending {
        under_way.spawn(reply);
    }
}

//! Handing each message to the service, and its reply to the outbox.

use std::future::poll_fn;
use std::panic::AssertUnwindSafe;
use std::pin::Pin;

use futures::future::BoxFuture;
use futures::{FutureExt, Sink, SinkExt, StreamExt};
use tower_lsp::jsonrpc::{Error, Request, Response};
use tower_lsp::{ExitedError, LspService};
use tower_service::Service;

use super::Outbox;
use super::guard::Message;
use crate::lsp::backend::Backend;
use crate::lsp::{runtime, service};

/// The rest of a handler, which ends by sending its reply.
type UnderWay = BoxFuture<'static, ()>;

pub(super) struct Dispatcher {
    service: LspService<Backend>,
    responses: Pin<Box<dyn Sink<Response, Error = ExitedError> + Send>>,
    outbox: Outbox,
}

impl Dispatcher {
    pub(super) fn new(outbox: Outbox) -> Self {
        let (service, socket) = service(&outbox);
        let (mut requests, responses) = socket.split();
        let forwarder = outbox.clone();
        runtime::spawn(async move {
            while let Some(request) = requests.next().await {
                forwarder.send(&request);
            }
        });
        Self { service, responses: Box::pin(responses), outbox }
    }

    pub(super) async fn dispatch(&mut self, message: Message) -> Option<UnderWay> {
        match message {
            Message::Invalid(response) => self.outbox.send(&response),
            Message::Response(response) => _ = self.responses.send(response).await,
            // tower-lsp drops these, which the protocol allows only for notifications.
            Message::Request(request) if request.method().starts_with("$/") && request.id().is_some() => {
                let (_, id, _) = request.into_parts();
                self.outbox.send(&Response::from_error(id.unwrap_or_default(), Error::method_not_found()));
            }
            Message::Request(request) => return self.begin(request).await,
        }
        None
    }

    /// Runs a handler up to its first `await` before the next message is looked at. By then a change has been
    /// applied, and a request has taken its snapshot.
    async fn begin(&mut self, request: Request) -> Option<UnderWay> {
        poll_fn(|context| self.service.poll_ready(context)).await.ok()?;
        let (id, outbox) = (request.id().cloned(), self.outbox.clone());
        let (method, started) = (request.method().to_owned(), runtime::now());
        let mut reply =
            Box::pin(AssertUnwindSafe(self.service.call(request)).catch_unwind().map(move |outcome| {
                tracing::debug!("{method} took {:.1?}", runtime::now() - started);
                let response = match outcome {
                    Ok(reply) => reply.ok().flatten(),
                    Err(_panic) => id.map(|id| Response::from_error(id, Error::internal_error())),
                };
                if let Some(response) = response {
                    outbox.send(&response);
                }
            }));
        if futures::poll!(&mut reply).is_pending() { Some(reply) } else { None }
    }
}

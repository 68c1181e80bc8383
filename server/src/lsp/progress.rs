//! Showing long work in the editor, and letting the user stop it there.

use std::sync::atomic::{AtomicI32, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use rustc_hash::FxHashMap;
use tokio::sync::oneshot;
use tower_lsp::Client;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::notification::Progress;
use tower_lsp::lsp_types::request::WorkDoneProgressCreate;
use tower_lsp::lsp_types::*;

use super::runtime;
use super::transport::Outbox;

/// How long to wait before showing progress, and between reports.
const BEAT: Duration = Duration::from_millis(250);

/// The length of sentence that a search has reached, or 0.
pub(super) type Reached = Arc<AtomicUsize>;

pub(super) struct Tracker {
    client: Client,
    outbox: Outbox,
    last_token: AtomicI32,
    stops: Mutex<FxHashMap<ProgressToken, oneshot::Sender<()>>>,
}

/// Ends the progress however the work ends.
struct Shown<'a>(&'a Tracker, ProgressToken);

impl Drop for Shown<'_> {
    fn drop(&mut self) {
        self.0.stop(&self.1);
        self.0.send(&self.1, WorkDoneProgress::End(WorkDoneProgressEnd::default()));
    }
}

impl Tracker {
    pub(super) fn new(client: Client, outbox: Outbox) -> Self {
        Self { client, outbox, last_token: AtomicI32::new(0), stops: Mutex::default() }
    }

    pub(super) fn stop(&self, token: &ProgressToken) {
        self.stops.lock().unwrap_or_else(PoisonError::into_inner).remove(token);
    }

    fn send(&self, token: &ProgressToken, progress: WorkDoneProgress) {
        self.outbox.notify::<Progress>(&ProgressParams {
            token: token.clone(),
            value: ProgressParamsValue::WorkDone(progress),
        });
    }

    /// Awaits `work`, and drops it if the user cancels.
    pub(super) async fn track<T>(
        &self,
        title: &str,
        reached: Reached,
        work: impl Future<Output = Result<T>>,
    ) -> Result<T> {
        tokio::select! {
            biased;
            result = work => result,
            () = self.show_until_cancelled(title, reached) => Err(Error::request_cancelled()),
        }
    }

    async fn show_until_cancelled(&self, title: &str, reached: Reached) {
        tokio::time::sleep(BEAT).await;
        let token =
            ProgressToken::String(format!("cfgls/{}", self.last_token.fetch_add(1, Ordering::Relaxed)));
        let (client, params) = (self.client.clone(), WorkDoneProgressCreateParams { token: token.clone() });
        let created =
            runtime::to_its_end(async move { client.send_request::<WorkDoneProgressCreate>(params).await });
        if !matches!(created.await, Some(Ok(()))) {
            return std::future::pending().await;
        }
        let (stop, mut stopped) = oneshot::channel();
        self.stops.lock().unwrap_or_else(PoisonError::into_inner).insert(token.clone(), stop);
        let begin =
            WorkDoneProgressBegin { title: title.to_owned(), cancellable: Some(true), ..Default::default() };
        self.send(&token, WorkDoneProgress::Begin(begin));
        let shown = Shown(self, token);
        while tokio::time::timeout(BEAT, &mut stopped).await.is_err() {
            let message = Some(reached.load(Ordering::Relaxed))
                .filter(|&length| length > 0)
                .map(|length| format!("sentences of length {length}"));
            self.send(
                &shown.1,
                WorkDoneProgress::Report(WorkDoneProgressReport { message, ..Default::default() }),
            );
        }
    }
}

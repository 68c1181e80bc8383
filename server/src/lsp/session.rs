//! The state that handlers share, and the way that they read it off the I/O task.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use futures::channel::oneshot;
use grammar_ide::{Analysis, Cancel, Span};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{Position, Range, Url};

use super::capabilities::Abilities;
use super::documents::{Documents, Snapshot};
use super::settings::Settings;
use super::{from_proto, runtime};

/// How much text waiting requests may keep in memory. Past that, a request whose document has changed gets an error.
const MOST_BYTES_HELD: usize = 16 << 20;

#[derive(Default)]
pub(crate) struct State {
    pub(super) documents: Documents,
    pub(super) abilities: Abilities,
    pub(super) settings: Settings,
    /// From `initializationOptions`. They hold wherever later settings say nothing.
    pub(super) initial_settings: Settings,
    /// Counts changes of the settings, so that a slow answer cannot undo a later one.
    pub(super) settings_turn: u64,
    pub(super) folders: Vec<PathBuf>,
}

#[derive(Clone, Default)]
pub(crate) struct Session {
    state: Arc<Mutex<State>>,
    /// Each request under way holds a clone.
    requests: Arc<()>,
    length: Length,
}

/// What a handler works on.
#[derive(Clone)]
pub(crate) struct View {
    pub(super) snapshot: Arc<Snapshot>,
    pub(super) abilities: Abilities,
    pub(super) settings: Settings,
    /// Set when the request is cancelled.
    pub(super) cancel: Cancel,
}

impl View {
    pub(super) fn offset(&self, position: Position) -> u32 {
        from_proto::offset(self.snapshot.document.text(), position, self.abilities.unit)
    }

    pub(super) fn span(&self, range: Range) -> Span {
        from_proto::span(self.snapshot.document.text(), range, self.abilities.unit)
    }
}

/// Cancelling a request only drops its future, so this passes the news on to its thread.
struct CancelOnDrop(Cancel);

impl Drop for CancelOnDrop {
    fn drop(&mut self) {
        self.0.cancel();
    }
}

/// How long the work for a request may take.
#[derive(Clone, Copy, Default)]
pub(super) enum Length {
    #[default]
    Short,
    Long,
}

/// Runs `work` on a worker thread. A panic there becomes an error reply.
pub(super) async fn blocking<T: Send + 'static>(
    length: Length,
    cancel: Cancel,
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    let guard = CancelOnDrop(cancel.clone());
    let (sender, outcome) = oneshot::channel();
    let job = move || {
        let _ = sender.send(if cancel.is_cancelled() { Err(Error::request_cancelled()) } else { work() });
    };
    match length {
        Length::Short => runtime::on_worker(job),
        Length::Long => runtime::on_long_worker(job),
    }
    let outcome = outcome.await;
    drop(guard);
    outcome.unwrap_or_else(|_| Err(Error::internal_error()))
}

impl Session {
    /// Never held across an `await`.
    pub(super) fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The same session, for work that may take seconds.
    pub(super) fn at_length(&self) -> Self {
        Self { length: Length::Long, ..self.clone() }
    }

    pub(super) fn view(&self, uri: &Url) -> Option<View> {
        let state = self.state();
        let snapshot = state.documents.get(uri)?;
        snapshot.book.store(state.settings.book as u8, std::sync::atomic::Ordering::Relaxed);
        Some(View {
            snapshot,
            abilities: state.abilities,
            settings: state.settings.clone(),
            cancel: Cancel::default(),
        })
    }

    /// Runs `work` on the version that is current now. Gives `None` if the document is not open.
    pub(super) async fn inspect<T: Send + 'static>(
        &self,
        uri: &Url,
        work: impl FnOnce(&View) -> Result<Option<T>> + Send + 'static,
    ) -> Result<Option<T>> {
        let Some(View { snapshot, abilities, settings, cancel }) = self.view(uri) else { return Ok(None) };
        let ticket = self.requests.clone();
        let weak = Arc::downgrade(&snapshot);
        let bytes = snapshot.document.text().len_bytes();
        let held = if Arc::strong_count(&ticket) * bytes <= MOST_BYTES_HELD {
            Some(snapshot)
        } else {
            drop(snapshot);
            None
        };
        blocking(self.length, cancel.clone(), move || {
            let _ticket = ticket;
            let snapshot = held.or_else(|| weak.upgrade()).ok_or_else(Error::content_modified)?;
            work(&View { snapshot, abilities, settings, cancel })
        })
        .await
    }

    /// Like [`Session::inspect`], and gives `None` too if the document holds no grammar.
    pub(super) async fn read<T: Send + 'static>(
        &self,
        uri: &Url,
        work: impl FnOnce(&View, &Analysis) -> Result<Option<T>> + Send + 'static,
    ) -> Result<Option<T>> {
        self.inspect(uri, |view| view.snapshot.analysis().map_or(Ok(None), |analysis| work(view, analysis)))
            .await
    }
}

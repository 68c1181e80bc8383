//! What a handler has to work with: the client, the session, and ways to run work on a document.

use grammar_ide::Analysis;
use tower_lsp::Client;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;

use super::progress::{Reached, Tracker};
use super::publish::Publisher;
use super::session::{Session, View};
use super::transport::Outbox;

pub(crate) struct Backend {
    pub(super) client: Client,
    pub(super) session: Session,
    pub(super) publisher: Publisher,
    tracker: Tracker,
}

impl Backend {
    pub(super) fn new(client: Client, outbox: Outbox) -> Self {
        let session = Session::default();
        let publisher = Publisher::new(session.clone(), client.clone(), outbox.clone());
        Self { tracker: Tracker::new(client.clone(), outbox), client, session, publisher }
    }

    pub(super) async fn cancel_progress(&self, params: WorkDoneProgressCancelParams) {
        self.tracker.stop(&params.token);
    }

    /// Like [`Session::read`], for work that may take long enough to show progress.
    pub(super) async fn read_at_length<T: Send + 'static>(
        &self,
        title: &str,
        uri: &Url,
        work: impl FnOnce(&View, &Analysis, Reached) -> Result<Option<T>> + Send + 'static,
    ) -> Result<Option<T>> {
        let (reached, shows_progress) = (Reached::default(), self.session.state().abilities.shows_progress);
        let reporter = reached.clone();
        let session = self.session.at_length();
        let work = session.read(uri, move |view, analysis| work(view, analysis, reporter));
        if shows_progress { self.tracker.track(title, reached, work).await } else { work.await }
    }

    pub(super) async fn at<T: Send + 'static>(
        &self,
        place: TextDocumentPositionParams,
        work: impl FnOnce(&View, &Analysis, u32) -> Result<Option<T>> + Send + 'static,
    ) -> Result<Option<T>> {
        self.session
            .read(&place.text_document.uri, move |view, analysis| {
                work(view, analysis, view.offset(place.position))
            })
            .await
    }
}

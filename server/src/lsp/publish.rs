//! Getting diagnostics to the client: by push or by pull, never both.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use grammar_ide::internal::{diagnostics_for_an_editor, task_diagnostics};
use grammar_ide::{Analysis, Cancel, Code, Severities, Severity, plural};
use rustc_hash::FxHashSet;
use tower_lsp::Client;
use tower_lsp::lsp_types::notification::PublishDiagnostics;
use tower_lsp::lsp_types::{Diagnostic, DiagnosticSeverity, PublishDiagnosticsParams, Url};

use super::documents::Snapshot;
use super::runtime;
use super::session::{Session, View};
use super::transport::Outbox;

/// VS Code draws no more than this many.
const MOST_DIAGNOSTICS: usize = 500;
/// Below this, waking a second thread takes about as long as the work that it would do.
const SIZE_WORTH_SHARING: usize = 10_000;
const PAUSE: Duration = Duration::from_millis(150);

/// Its flag says that it is in a hurry. It then gives `None` unless it is quick, or its result is known.
type SlowCheck = fn(&Analysis, &Severities, bool, &Cancel) -> Option<Vec<grammar_ide::Diagnostic>>;

/// Analyses the newest version of each changed document in turn, so there is no delay to tune and
/// versions that a burst skips cost nothing.
#[derive(Clone)]
pub(super) struct Publisher {
    session: Session,
    client: Client,
    outbox: Outbox,
    waiting: Arc<Mutex<FxHashSet<Url>>>,
}

impl Publisher {
    pub(super) fn new(session: Session, client: Client, outbox: Outbox) -> Self {
        Self { session, client, outbox, waiting: Arc::default() }
    }

    /// A client that pulls asks by itself after a change.
    pub(super) fn document_changed(&self, uri: Url) {
        if !self.session.state().abilities.pulls_diagnostics {
            self.enqueue(uri);
        }
    }

    /// For news that the client cannot know of: other settings, or examples and tables that took long.
    pub(super) fn refresh(&self, uris: Vec<Url>) {
        if self.session.state().abilities.pulls_diagnostics {
            let client = self.client.clone();
            runtime::spawn(async move { _ = client.workspace_diagnostic_refresh().await });
            return;
        }
        for uri in uris {
            self.enqueue(uri);
        }
    }

    fn waiting(&self) -> MutexGuard<'_, FxHashSet<Url>> {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn enqueue(&self, uri: Url) {
        let is_new = self.waiting().insert(uri.clone());
        if is_new {
            let publisher = self.clone();
            runtime::in_order(move || {
                publisher.waiting().remove(&uri);
                publisher.push(uri);
            });
        }
    }

    fn push(&self, uri: Url) {
        let (view, started) = (self.session.view(&uri), runtime::now());
        let diagnostics = view.as_ref().map_or(Vec::new(), |view| self.diagnose(view));
        tracing::debug!("{uri}: diagnostics took {:.1?}", runtime::now() - started);
        // Skip a version that has been replaced: the newer one is already in the queue.
        if view.as_ref().is_none_or(|view| !view.snapshot.superseded.is_cancelled()) {
            let version = view.map(|view| view.snapshot.version);
            self.outbox.notify::<PublishDiagnostics>(&PublishDiagnosticsParams { uri, diagnostics, version });
        }
    }

    /// A client that cannot be told to ask again waits for the slow examples and the table too.
    pub(super) fn answer_pull(&self, view: &View) -> Vec<Diagnostic> {
        if !view.abilities.pulls_diagnostics
            && let Ok(analysis) = view.snapshot.analysis()
        {
            analysis.conflicts(&view.settings.severities, false, &view.cancel);
            task_diagnostics(analysis, &view.settings.severities, false, &view.cancel);
            if let Some(failed) = analysis.failed_examples(&Severities::default(), false, &view.cancel) {
                view.snapshot.slow_examples.get_or_init(|| failed);
            }
        }
        self.diagnose(view)
    }

    fn diagnose(&self, view: &View) -> Vec<Diagnostic> {
        let severities = &view.settings.severities;
        let (mut found, mut left_out) = match view.snapshot.analysis() {
            Err(unread) if unread.is_other_content => (Vec::new(), 0),
            Err(unread) => (unread.clone().at(severities), 0),
            Ok(analysis) => {
                share_work(view, analysis);
                let (mut found, left_out) = diagnostics_for_an_editor(analysis, severities, MOST_DIAGNOSTICS);
                found.extend(self.examples(view, analysis));
                found.extend(self.after_a_pause(
                    view,
                    analysis,
                    |it| &it.is_checking_conflicts,
                    Analysis::conflicts,
                ));
                found.extend(self.after_a_pause(
                    view,
                    analysis,
                    |it| &it.is_checking_the_task,
                    task_diagnostics,
                ));
                found.sort_by_key(|diagnostic| diagnostic.severity);
                (found, left_out)
            }
        };
        left_out += found.len().saturating_sub(MOST_DIAGNOSTICS);
        found.truncate(MOST_DIAGNOSTICS);
        let summary = (left_out > 0).then(|| Diagnostic {
            severity: Some(DiagnosticSeverity::INFORMATION),
            source: Some("cfgls".to_owned()),
            message: format!("{} not shown: `cfgls check` prints all", plural(left_out, "more diagnostic")),
            ..Diagnostic::default()
        });
        found.into_iter().map(|diagnostic| view.diagnostic(diagnostic)).chain(summary).collect()
    }

    /// A check that does not fit in a keystroke runs in the background, once typing pauses.
    fn after_a_pause(
        &self,
        view: &View,
        analysis: &Analysis,
        is_under_way: fn(&Snapshot) -> &AtomicBool,
        check: SlowCheck,
    ) -> Vec<grammar_ide::Diagnostic> {
        let snapshot = &view.snapshot;
        if let Some(found) = check(analysis, &view.settings.severities, true, &snapshot.superseded) {
            return found;
        }
        if !is_under_way(snapshot).swap(true, Ordering::Relaxed) {
            // Hold the snapshot weakly, or the next change would have to copy the document.
            let (publisher, snapshot) = (self.clone(), Arc::downgrade(snapshot));
            runtime::after_pause(PAUSE, move || {
                let Some(snapshot) = snapshot.upgrade() else { return };
                let found = snapshot.analysis().ok().and_then(|analysis| {
                    check(analysis, &Severities::default(), false, &snapshot.superseded)
                });
                if found.is_some_and(|found| !found.is_empty()) {
                    publisher.refresh(vec![snapshot.uri.clone()]);
                }
            });
        }
        Vec::new()
    }

    /// Examples that do not fit in a keystroke go on in the background, until the next change.
    fn examples(&self, view: &View, analysis: &Analysis) -> Vec<grammar_ide::Diagnostic> {
        let (snapshot, severities) = (&view.snapshot, &view.settings.severities);
        if let Some(failed) = analysis
            .failed_examples(severities, true, &snapshot.superseded)
            .or_else(|| Some(with_severity(snapshot.slow_examples.get()?, severities)))
        {
            return failed;
        }
        if !snapshot.is_checking_examples.swap(true, Ordering::Relaxed) {
            let (publisher, snapshot) = (self.clone(), snapshot.clone());
            runtime::after_pause(Duration::ZERO, move || {
                let failed = snapshot.analysis().ok().and_then(|analysis| {
                    analysis.failed_examples(&Severities::default(), false, &snapshot.superseded)
                });
                if let Some(failed) = failed.filter(|failed| !failed.is_empty()) {
                    snapshot.slow_examples.get_or_init(|| failed);
                    publisher.refresh(vec![snapshot.uri.clone()]);
                }
            });
        }
        Vec::new()
    }
}

fn share_work(view: &View, analysis: &Analysis) {
    if analysis.size() < SIZE_WORTH_SHARING {
        return;
    }
    // Hold the snapshot weakly, or the next change would have to copy the document.
    let (snapshot, settings) = (Arc::downgrade(&view.snapshot), view.settings.clone());
    runtime::on_worker(move || {
        if let Some(snapshot) = snapshot.upgrade()
            && let Ok(analysis) = snapshot.analysis()
        {
            analysis.work_ahead(&settings.severities);
        }
    });
}

/// Applies the user's severity to failed examples, which are cached at the default one. An example that was too large
/// to check stays mild.
fn with_severity(
    failed: &[grammar_ide::Diagnostic],
    severities: &Severities,
) -> Vec<grammar_ide::Diagnostic> {
    let Some(severity) = severities.of(Code::FailedExample) else { return Vec::new() };
    let adjusted = |found: &grammar_ide::Diagnostic| {
        let severity =
            if found.severity == Severity::Error { severity } else { severity.max(found.severity) };
        grammar_ide::Diagnostic { severity, ..found.clone() }
    };
    failed.iter().map(adjusted).collect()
}

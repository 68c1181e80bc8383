//! The open documents, each as a snapshot of its newest version.

use std::sync::atomic::{AtomicBool, AtomicU8, Ordering};
use std::sync::{Arc, OnceLock};

use grammar_ide::internal::{Book, hurried, prefer_book};
use grammar_ide::{Analysis, Cancel, Diagnostic, Document, Rope, Unread};
use rustc_hash::FxHashMap;
use tower_lsp::lsp_types::{TextDocumentContentChangeEvent, Url};

use super::from_proto;
use crate::logging;
use crate::position::Unit;

/// Each change shifts the whole tree, so for more than these it is quicker to parse once, after all of them.
const MOST_SINGLE_CHANGES: usize = 32;

/// One version of one document. Readers hold on to it while newer ones arrive.
pub(crate) struct Snapshot {
    pub(super) uri: Url,
    pub(super) version: i32,
    /// Never repeats, even when a client reuses a version.
    pub(super) serial: u64,
    pub(super) document: Arc<Document>,
    pub(super) superseded: Cancel,
    /// The failed examples, once a slow check of them has ended.
    pub(super) slow_examples: OnceLock<Vec<Diagnostic>>,
    pub(super) is_checking_examples: AtomicBool,
    pub(super) is_checking_conflicts: AtomicBool,
    pub(super) is_checking_the_task: AtomicBool,
    /// The index of the book that the settings name.
    pub(super) book: AtomicU8,
    analysis: OnceLock<Result<Analysis, Unread>>,
}

impl Snapshot {
    pub(super) fn new(uri: Url, version: i32, serial: u64, document: Arc<Document>) -> Self {
        Self {
            uri,
            version,
            serial,
            document,
            superseded: Cancel::default(),
            slow_examples: OnceLock::new(),
            is_checking_examples: AtomicBool::new(false),
            is_checking_conflicts: AtomicBool::new(false),
            is_checking_the_task: AtomicBool::new(false),
            book: AtomicU8::default(),
            analysis: OnceLock::new(),
        }
    }

    pub(super) fn analysis(&self) -> Result<&Analysis, &Unread> {
        let analyse = || {
            let outcome = Analysis::new(self.document.clone()).map(hurried);
            logging::reading(self.uri.as_str(), &outcome);
            outcome
        };
        let book = Book::ALL[usize::from(self.book.load(Ordering::Relaxed))];
        self.analysis.get_or_init(analyse).as_ref().inspect(|analysis| prefer_book(analysis, book))
    }
}

#[derive(Default)]
pub(crate) struct Documents {
    open: FxHashMap<Url, Arc<Snapshot>>,
    serial: u64,
}

impl Documents {
    pub(super) fn get(&self, uri: &Url) -> Option<Arc<Snapshot>> {
        self.open.get(uri).cloned()
    }

    pub(super) fn all(&self) -> Vec<Arc<Snapshot>> {
        self.open.values().cloned().collect()
    }

    pub(super) fn open(&mut self, uri: Url, version: i32, document: Arc<Document>) {
        self.close(&uri);
        self.serial += 1;
        self.open.insert(uri.clone(), Arc::new(Snapshot::new(uri, version, self.serial, document)));
    }

    pub(super) fn close(&mut self, uri: &Url) -> Option<Arc<Document>> {
        let snapshot = self.open.remove(uri)?;
        snapshot.superseded.cancel();
        Some(snapshot.document.clone())
    }

    /// The document is copied only if a reader still holds the old version.
    pub(super) fn change(
        &mut self,
        uri: Url,
        version: i32,
        changes: Vec<TextDocumentContentChangeEvent>,
        unit: Unit,
    ) {
        let Some(mut document) = self.close(&uri) else { return };
        if changes.len() > MOST_SINGLE_CHANGES {
            let text = text_after(document.text(), changes, unit);
            return self.open(uri, version, Arc::new(document.with_text(&text)));
        }
        for change in changes {
            match change.range.map(|range| from_proto::span(document.text(), range, unit)) {
                Some(span) => _ = Arc::make_mut(&mut document).edit(span.range(), &change.text),
                None => document = Arc::new(document.with_text(&change.text)),
            }
        }
        self.open(uri, version, document);
    }
}

fn text_after(text: &Rope, changes: Vec<TextDocumentContentChangeEvent>, unit: Unit) -> String {
    let mut text = text.clone();
    for change in changes {
        let bytes =
            change.range.map_or(0..text.len_bytes(), |range| from_proto::span(&text, range, unit).range());
        let (start, end) = (text.byte_to_char(bytes.start), text.byte_to_char(bytes.end));
        text.remove(start..end);
        text.insert(start, &change.text);
    }
    text.into()
}

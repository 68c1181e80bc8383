//! The project's values to LSP's.

use std::collections::HashMap;

use grammar_ide::{self as ide, Code, Edit, Refusal, Severity, Span, Unread};
use tower_lsp::jsonrpc::{Error, ErrorCode};
use tower_lsp::lsp_types::*;

use super::session::View;
use crate::position::{locate, locate_range};

const REQUEST_FAILED: ErrorCode = ErrorCode::ServerError(-32803);

pub(super) fn failure(message: impl Into<String>) -> Error {
    Error { code: REQUEST_FAILED, message: message.into().into(), data: None }
}

pub(super) fn refusal(refusal: Refusal) -> Error {
    if refusal == Refusal::Cancelled { Error::request_cancelled() } else { failure(refusal.to_string()) }
}

/// Why a text gives no grammar, and what to do about it.
pub(super) fn reason_for(unread: &Unread) -> String {
    let ide::Diagnostic { message, help, .. } = &unread.diagnostics[0];
    match help {
        Some(help) => format!("{message}; {help}"),
        None => message.clone(),
    }
}

impl View {
    pub(super) fn position(&self, offset: u32) -> Position {
        let (line, column) = locate(self.snapshot.document.text(), offset as usize, self.abilities.unit);
        Position::new(line as u32, column as u32)
    }

    pub(super) fn range(&self, span: Span) -> Range {
        let ends = locate_range(self.snapshot.document.text(), span.range(), self.abilities.unit);
        let [start, end] = ends.map(|(line, column)| Position::new(line as u32, column as u32));
        Range::new(start, end)
    }

    pub(super) fn location(&self, span: Span) -> Location {
        Location::new(self.snapshot.uri.clone(), self.range(span))
    }

    pub(super) fn text_edits(&self, edits: Vec<Edit>) -> Vec<TextEdit> {
        edits.into_iter().map(|edit| TextEdit::new(self.range(edit.span), edit.text)).collect()
    }

    pub(super) fn workspace_edit(&self, edits: Vec<Edit>) -> WorkspaceEdit {
        let (uri, edits) = (self.snapshot.uri.clone(), self.text_edits(edits));
        if !self.abilities.versioned_edits {
            return WorkspaceEdit::new(HashMap::from([(uri, edits)]));
        }
        let text_document = OptionalVersionedTextDocumentIdentifier::new(uri, self.snapshot.version);
        let edit = TextDocumentEdit { text_document, edits: edits.into_iter().map(OneOf::Left).collect() };
        WorkspaceEdit {
            document_changes: Some(DocumentChanges::Edits(vec![edit])),
            ..WorkspaceEdit::default()
        }
    }

    pub(super) fn diagnostic(&self, diagnostic: ide::Diagnostic) -> Diagnostic {
        let ide::Diagnostic { code, severity, span, mut message, related, help, .. } = diagnostic;
        // Append the help only for these codes. For the others, the quick fixes say what to do.
        if let Some(help) = help
            && matches!(code, Code::SyntaxError | Code::UnsupportedNotation)
        {
            message.extend(["\nhelp: ", &help]);
        }
        let related = (self.abilities.related_information && !related.is_empty()).then(|| {
            related
                .into_iter()
                .map(|r| DiagnosticRelatedInformation { location: self.location(r.span), message: r.message })
                .collect()
        });
        Diagnostic {
            range: self.range(span),
            severity: Some(match severity {
                Severity::Error => DiagnosticSeverity::ERROR,
                Severity::Warning => DiagnosticSeverity::WARNING,
                Severity::Information => DiagnosticSeverity::INFORMATION,
                Severity::Hint => DiagnosticSeverity::HINT,
            }),
            code: Some(NumberOrString::String(code.name().to_owned())),
            source: Some("cfgls".to_owned()),
            message,
            related_information: related,
            tags: (self.abilities.diagnostic_tags && code.marks_dead_text())
                .then(|| vec![DiagnosticTag::UNNECESSARY]),
            ..Diagnostic::default()
        }
    }
}

/// VS Code turns `[a](b)` in a notification into a link. A word joiner keeps it text.
pub(crate) fn as_plain_message(text: &str) -> String {
    text.replace("](", "]\u{2060}(")
}

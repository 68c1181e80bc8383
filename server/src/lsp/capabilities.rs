//! What the client can do, flattened once, and what the server offers it.

use serde_json::Value;
use tower_lsp::lsp_types::*;

use super::legend::legend;
use super::runtime;
use crate::position::Unit;

pub(super) const APPLY_COMMAND: &str = "cfgls.applyAction";

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Abilities {
    pub(super) unit: Unit,
    pub(super) markdown_hover: bool,
    pub(super) hover_shows_diagnostics: bool,
    pub(super) related_information: bool,
    pub(super) diagnostic_tags: bool,
    /// The client can pull diagnostics, and can be told to pull again. Any other client gets them pushed.
    pub(super) pulls_diagnostics: bool,
    pub(super) refreshes_hints: bool,
    pub(super) action_literals: bool,
    pub(super) resolves_edits: bool,
    pub(super) shows_disabled_actions: bool,
    pub(super) applies_edits: bool,
    pub(super) versioned_edits: bool,
    pub(super) nested_symbols: bool,
    pub(super) prepares_rename: bool,
    pub(super) gives_configuration: bool,
    pub(super) registers_configuration: bool,
    pub(super) shows_progress: bool,
}

impl Abilities {
    pub(super) fn new(client: &ClientCapabilities) -> Self {
        let client = serde_json::to_value(client).unwrap_or_default();
        let has = |path: &str| {
            client.pointer(path).is_some_and(|value| !matches!(value, Value::Null | Value::Bool(false)))
        };
        let lists = |path: &str, item: &str| {
            client.pointer(path).and_then(Value::as_array).is_some_and(|items| items.contains(&item.into()))
        };
        let can_pull = has("/textDocument/diagnostic");
        Self {
            unit: if lists("/general/positionEncodings", "utf-8") { Unit::Bytes } else { Unit::Utf16 },
            markdown_hover: lists("/textDocument/hover/contentFormat", "markdown"),
            hover_shows_diagnostics: has("/experimental/hoverShowsDiagnostics"),
            related_information: has("/textDocument/publishDiagnostics/relatedInformation") || can_pull,
            diagnostic_tags: has("/textDocument/publishDiagnostics/tagSupport") || can_pull,
            pulls_diagnostics: can_pull && has("/workspace/diagnostic/refreshSupport"),
            refreshes_hints: has("/workspace/inlayHint/refreshSupport"),
            action_literals: has("/textDocument/codeAction/codeActionLiteralSupport"),
            resolves_edits: lists("/textDocument/codeAction/resolveSupport/properties", "edit"),
            shows_disabled_actions: has("/textDocument/codeAction/disabledSupport"),
            applies_edits: has("/workspace/applyEdit"),
            versioned_edits: has("/workspace/workspaceEdit/documentChanges"),
            nested_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            prepares_rename: has("/textDocument/rename/prepareSupport"),
            gives_configuration: has("/workspace/configuration"),
            registers_configuration: has("/workspace/didChangeConfiguration/dynamicRegistration"),
            shows_progress: has("/window/workDoneProgress") && runtime::CAN_REPORT_WHILE_WORKING,
        }
    }

    pub(super) fn offer(self) -> ServerCapabilities {
        let kinds = [
            "quickfix",
            "refactor.inline",
            "refactor.extract",
            "refactor.rewrite",
            "source.convert",
            "source.fixAll.cfgls",
            "source.reading.cfgls",
        ];
        let action_options = CodeActionOptions {
            code_action_kinds: Some(kinds.map(CodeActionKind::new).into()),
            resolve_provider: Some(true),
            ..Default::default()
        };
        let rename_options =
            RenameOptions { prepare_provider: Some(true), work_done_progress_options: Default::default() };
        let sync = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            ..Default::default()
        };
        let tokens = SemanticTokensOptions {
            legend: legend(),
            range: Some(true),
            full: Some(SemanticTokensFullOptions::Bool(true)),
            ..Default::default()
        };
        let diagnostics = DiagnosticOptions { identifier: Some("cfgls".to_owned()), ..Default::default() };
        let folders = WorkspaceFoldersServerCapabilities {
            supported: Some(true),
            change_notifications: Some(OneOf::Left(true)),
        };
        ServerCapabilities {
            position_encoding: Some(if self.unit == Unit::Bytes {
                PositionEncodingKind::UTF8
            } else {
                PositionEncodingKind::UTF16
            }),
            text_document_sync: Some(sync.into()),
            diagnostic_provider: self
                .pulls_diagnostics
                .then_some(DiagnosticServerCapabilities::Options(diagnostics)),
            hover_provider: Some(true.into()),
            code_action_provider: Some(if self.action_literals {
                action_options.into()
            } else {
                true.into()
            }),
            execute_command_provider: Some(ExecuteCommandOptions {
                commands: vec![APPLY_COMMAND.to_owned()],
                ..Default::default()
            }),
            completion_provider: Some(CompletionOptions {
                trigger_characters: Some(vec!["%".into(), "<".into()]),
                ..Default::default()
            }),
            definition_provider: Some(OneOf::Left(true)),
            references_provider: Some(OneOf::Left(true)),
            document_highlight_provider: Some(OneOf::Left(true)),
            document_symbol_provider: Some(OneOf::Left(true)),
            workspace_symbol_provider: Some(OneOf::Left(true)),
            folding_range_provider: Some(true.into()),
            selection_range_provider: Some(true.into()),
            rename_provider: Some(if self.prepares_rename {
                OneOf::Right(rename_options)
            } else {
                OneOf::Left(true)
            }),
            document_formatting_provider: Some(OneOf::Left(true)),
            semantic_tokens_provider: Some(tokens.into()),
            inlay_hint_provider: Some(OneOf::Left(true)),
            workspace: Some(WorkspaceServerCapabilities {
                workspace_folders: Some(folders),
                file_operations: None,
            }),
            ..Default::default()
        }
    }
}

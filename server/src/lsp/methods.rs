//! The table of LSP methods. Each hands over to a handler.

use std::sync::Arc;

use grammar_ide::Document;
use serde_json::Value;
use tower_lsp::LanguageServer;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::*;

use super::backend::Backend;
use super::handlers::{actions, editing, highlighting, lifecycle, navigation, symbols};

#[tower_lsp::async_trait]
impl LanguageServer for Backend {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        Ok(lifecycle::initialize(self, params))
    }

    async fn initialized(&self, _: InitializedParams) {
        lifecycle::subscribe_to_settings(self).await;
    }

    async fn shutdown(&self) -> Result<()> {
        Ok(())
    }

    async fn did_change_configuration(&self, params: DidChangeConfigurationParams) {
        lifecycle::settings_changed(self, params.settings).await;
    }

    async fn did_change_workspace_folders(&self, params: DidChangeWorkspaceFoldersParams) {
        lifecycle::folders_changed(self, params.event);
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        let TextDocumentItem { uri, version, text, .. } = params.text_document;
        let document = Arc::new(Document::named(&text, uri.path()));
        self.session.state().documents.open(uri.clone(), version, document);
        self.publisher.document_changed(uri);
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        let VersionedTextDocumentIdentifier { uri, version } = params.text_document;
        let unit = self.session.state().abilities.unit;
        if self.session.view(&uri).is_some() {
            self.session.state().documents.change(uri.clone(), version, params.content_changes, unit);
            self.publisher.document_changed(uri);
        }
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        self.session.state().documents.close(&params.text_document.uri);
        self.publisher.document_changed(params.text_document.uri);
        super::runtime::on_worker(super::memory::release);
    }

    async fn diagnostic(&self, params: DocumentDiagnosticParams) -> Result<DocumentDiagnosticReportResult> {
        let publisher = self.publisher.clone();
        let items = self
            .session
            .inspect(&params.text_document.uri, move |view| Ok(Some(publisher.answer_pull(view))))
            .await?;
        let report = FullDocumentDiagnosticReport { result_id: None, items: items.unwrap_or_default() };
        let report = RelatedFullDocumentDiagnosticReport {
            related_documents: None,
            full_document_diagnostic_report: report,
        };
        Ok(DocumentDiagnosticReport::Full(report).into())
    }

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        self.at(params.text_document_position_params, navigation::hover).await
    }

    async fn goto_definition(&self, params: GotoDefinitionParams) -> Result<Option<GotoDefinitionResponse>> {
        self.at(params.text_document_position_params, navigation::definition).await
    }

    async fn references(&self, params: ReferenceParams) -> Result<Option<Vec<Location>>> {
        let with_heads = params.context.include_declaration;
        self.at(params.text_document_position, move |view, analysis, offset| {
            navigation::references(view, analysis, offset, with_heads)
        })
        .await
    }

    async fn document_highlight(
        &self,
        params: DocumentHighlightParams,
    ) -> Result<Option<Vec<DocumentHighlight>>> {
        self.at(params.text_document_position_params, navigation::highlights).await
    }

    async fn document_symbol(&self, params: DocumentSymbolParams) -> Result<Option<DocumentSymbolResponse>> {
        self.session.read(&params.text_document.uri, symbols::outline).await
    }

    async fn symbol(&self, params: WorkspaceSymbolParams) -> Result<Option<Vec<SymbolInformation>>> {
        symbols::in_workspace(&self.session, params.query).await.map(Some)
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        self.session.read(&params.text_document.uri, symbols::folds).await
    }

    async fn selection_range(&self, params: SelectionRangeParams) -> Result<Option<Vec<SelectionRange>>> {
        self.session
            .read(&params.text_document.uri, move |view, analysis| {
                symbols::selections(view, analysis, params.positions)
            })
            .await
    }

    async fn completion(&self, params: CompletionParams) -> Result<Option<CompletionResponse>> {
        self.at(params.text_document_position, editing::completion).await
    }

    async fn prepare_rename(
        &self,
        params: TextDocumentPositionParams,
    ) -> Result<Option<PrepareRenameResponse>> {
        self.at(params, editing::prepare_rename).await
    }

    async fn rename(&self, params: RenameParams) -> Result<Option<WorkspaceEdit>> {
        self.at(params.text_document_position, move |view, analysis, offset| {
            editing::rename(view, analysis, offset, &params.new_name)
        })
        .await
    }

    async fn formatting(&self, params: DocumentFormattingParams) -> Result<Option<Vec<TextEdit>>> {
        self.session.read(&params.text_document.uri, editing::format).await
    }

    async fn semantic_tokens_full(
        &self,
        params: SemanticTokensParams,
    ) -> Result<Option<SemanticTokensResult>> {
        self.session
            .read(&params.text_document.uri, |view, analysis| {
                Ok(Some(highlighting::tokens(view, analysis, None).into()))
            })
            .await
    }

    async fn semantic_tokens_range(
        &self,
        params: SemanticTokensRangeParams,
    ) -> Result<Option<SemanticTokensRangeResult>> {
        let range = Some(params.range);
        self.session
            .read(&params.text_document.uri, move |view, analysis| {
                Ok(Some(highlighting::tokens(view, analysis, range).into()))
            })
            .await
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        self.session
            .read(&params.text_document.uri, move |view, analysis| {
                Ok(Some(highlighting::hints(view, analysis, params.range)))
            })
            .await
    }

    async fn code_action(&self, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
        let uri = params.text_document.uri.clone();
        self.session.read(&uri, move |view, analysis| Ok(Some(actions::list(view, analysis, params)))).await
    }

    async fn code_action_resolve(&self, action: CodeAction) -> Result<CodeAction> {
        actions::resolve(self, action).await
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
        actions::execute(self, params).await.map(|()| None)
    }
}

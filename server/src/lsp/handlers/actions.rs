//! Listing code actions, and getting their edits to clients of every ability.

use grammar_ide::internal::fitting_actions;
use grammar_ide::{Action, Analysis, Scope, Span};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::*;

use crate::lsp::backend::Backend;
use crate::lsp::capabilities::APPLY_COMMAND;
use crate::lsp::runtime;
use crate::lsp::session::View;
use crate::lsp::to_proto::{failure, refusal};

/// A client that cannot resolve gets the edits of a grammar this small along with the list.
const LARGEST_EAGER: usize = 300;

/// What is needed to find an action again when it is resolved: the actions are listed once more, on the same version.
#[derive(Serialize, Deserialize)]
struct Ticket {
    uri: Url,
    version: i32,
    serial: u64,
    range: [u32; 2],
    kind: String,
    title: String,
}

pub(crate) fn list(view: &View, analysis: &Analysis, params: CodeActionParams) -> CodeActionResponse {
    let CodeActionContext { diagnostics, only, trigger_kind } = params.context;
    let scope = Scope {
        range: view.span(params.range),
        only: only.map(|kinds| kinds.iter().map(|kind| kind.as_str().to_owned()).collect()),
        is_automatic: trigger_kind == Some(CodeActionTriggerKind::AUTOMATIC),
    };
    let severities = &view.settings.severities;
    let actions = if view.settings.has_a_short_menu {
        fitting_actions(analysis, &scope, severities)
    } else {
        analysis.actions(&scope, severities)
    };
    actions.into_iter().filter_map(|action| present(view, analysis, action, &scope, &diagnostics)).collect()
}

fn present(
    view: &View,
    analysis: &Analysis,
    mut action: Action,
    scope: &Scope,
    shown: &[Diagnostic],
) -> Option<CodeActionOrCommand> {
    let (abilities, range) = (view.abilities, scope.range);
    let (title, kind) = (action.title.clone(), action.kind.clone());
    let (uri, version, serial) = (view.snapshot.uri.clone(), view.snapshot.version, view.snapshot.serial);
    let ticket =
        serde_json::to_value(Ticket { uri, version, serial, range: [range.start, range.end], kind, title })
            .ok()?;
    let command = Command::new(action.title.clone(), APPLY_COMMAND.to_owned(), Some(vec![ticket.clone()]));
    if !abilities.action_literals {
        return (action.disabled.is_none() && abilities.applies_edits).then_some(command.into());
    }
    let mut literal = CodeAction::default();
    let is_whole_grammar =
        action.kind.starts_with("refactor.rewrite.") || action.kind.starts_with("source.convert.");
    let is_asked_by_name = scope.only.as_ref().is_some_and(|only| only.contains(&action.kind));
    if abilities.resolves_edits {
        literal.data = Some(ticket);
    } else if analysis.size() <= LARGEST_EAGER
        || (!abilities.applies_edits && (!is_whole_grammar || is_asked_by_name))
    {
        match action.edits(analysis, &view.cancel) {
            Ok(edits) => literal.edit = Some(view.workspace_edit(edits)),
            Err(refusal) => action.disabled = Some(refusal.to_string()),
        }
    } else if abilities.applies_edits {
        literal.command = action.disabled.is_none().then_some(command);
    } else {
        return None;
    }
    let is_answered = |diagnostic: &&Diagnostic| {
        let is_it = |(code, span): (grammar_ide::Code, Span)| {
            diagnostic.code == Some(NumberOrString::String(code.name().to_owned()))
                && view.span(diagnostic.range).touches(span)
        };
        action.fixes.is_some_and(is_it)
    };
    let answered: Vec<_> = shown.iter().filter(is_answered).cloned().collect();
    (action.disabled.is_none() || abilities.shows_disabled_actions).then(|| {
        CodeActionOrCommand::from(CodeAction {
            title: action.title,
            kind: Some(action.kind.into()),
            diagnostics: (!answered.is_empty()).then_some(answered),
            is_preferred: action.is_preferred.then_some(true),
            disabled: action.disabled.map(|reason| CodeActionDisabled { reason }),
            ..literal
        })
    })
}

/// VS Code applies an action's edit to whatever the text is by then, so a stale one must be refused here.
async fn redeem(backend: &Backend, ticket: Option<Value>) -> Result<WorkspaceEdit> {
    let ticket: Ticket = serde_json::from_value(ticket.unwrap_or_default())
        .map_err(|_| Error::invalid_params("not an action of cfgls"))?;
    let (uri, title) = (ticket.uri.clone(), ticket.title.clone());
    let edit = backend.read_at_length(&title, &uri, move |view, analysis, _| {
        let [start, end] = ticket.range;
        if view.snapshot.serial != ticket.serial
            || start > end
            || end as usize > analysis.document().text().len_bytes()
        {
            return Ok(None);
        }
        let scope =
            Scope { range: Span { start, end }, only: Some(vec![ticket.kind.clone()]), is_automatic: false };
        let severities = &view.settings.severities;
        let find = |actions: Vec<Action>| {
            actions.into_iter().find(|action| action.title == ticket.title && action.kind == ticket.kind)
        };
        let in_the_short_menu =
            || find(fitting_actions(analysis, &Scope { only: None, ..scope.clone() }, severities));
        let Some(action) = find(analysis.actions(&scope, severities)).or_else(in_the_short_menu) else {
            return Ok(None);
        };
        let edits = action.edits(analysis, &view.cancel).map_err(refusal)?;
        Ok((!view.snapshot.superseded.is_cancelled()).then(|| view.workspace_edit(edits)))
    });
    edit.await?.ok_or_else(Error::content_modified)
}

pub(crate) async fn resolve(backend: &Backend, action: CodeAction) -> Result<CodeAction> {
    if action.data.is_none() {
        return Ok(action);
    }
    Ok(CodeAction { edit: Some(redeem(backend, action.data.clone()).await?), ..action })
}

pub(crate) async fn execute(backend: &Backend, params: ExecuteCommandParams) -> Result<()> {
    if params.command != APPLY_COMMAND {
        return Err(Error::invalid_params(format!("there is no command `{}`", params.command)));
    }
    if !backend.session.state().abilities.applies_edits {
        return Err(failure("this editor has not offered to apply edits (`workspace.applyEdit`)"));
    }
    let (edit, client) =
        (redeem(backend, params.arguments.into_iter().next()).await?, backend.client.clone());
    let response = runtime::to_its_end(async move { client.apply_edit(edit).await })
        .await
        .ok_or_else(Error::internal_error)??;
    if response.applied {
        Ok(())
    } else {
        Err(failure(
            response.failure_reason.unwrap_or_else(|| "the editor did not apply the edit".to_owned()),
        ))
    }
}

//! Starting up, and following the settings and the workspace's folders.

use serde_json::Value;
use tower_lsp::lsp_types::*;

use crate::lsp::backend::Backend;
use crate::lsp::capabilities::Abilities;
use crate::lsp::settings::Settings;
use crate::lsp::{disk, runtime};

pub(crate) fn initialize(backend: &Backend, params: InitializeParams) -> InitializeResult {
    let mut state = backend.session.state();
    state.abilities = Abilities::new(&params.capabilities);
    state.initial_settings = Settings::default().overlaid(&params.initialization_options.unwrap_or_default());
    state.settings = state.initial_settings.clone();
    let folders =
        params.workspace_folders.map(|folders| folders.into_iter().map(|folder| folder.uri).collect());
    let folders: Vec<Url> = folders.unwrap_or_else(|| params.root_uri.into_iter().collect());
    state.folders = folders.iter().filter_map(disk::path_of).collect();
    let server_info =
        ServerInfo { name: "cfgls".to_owned(), version: Some(env!("CARGO_PKG_VERSION").to_owned()) };
    InitializeResult { capabilities: state.abilities.offer(), server_info: Some(server_info) }
}

pub(crate) fn folders_changed(backend: &Backend, change: WorkspaceFoldersChangeEvent) {
    let paths = |folders: Vec<WorkspaceFolder>| -> Vec<_> {
        folders.iter().filter_map(|folder| disk::path_of(&folder.uri)).collect()
    };
    let (added, removed) = (paths(change.added), paths(change.removed));
    let folders = &mut backend.session.state().folders;
    folders.retain(|folder| !removed.contains(folder) && !added.contains(folder));
    folders.extend(added);
}

pub(crate) async fn subscribe_to_settings(backend: &Backend) {
    if backend.session.state().abilities.registers_configuration {
        let (client, method) = (backend.client.clone(), "workspace/didChangeConfiguration".to_owned());
        let registration = Registration { id: method.clone(), method, register_options: None };
        runtime::spawn(async move { _ = client.register_capability(vec![registration]).await });
    }
    settings_changed(backend, Value::Null).await;
}

/// Some clients send the settings, and others only the news that they have changed.
pub(crate) async fn settings_changed(backend: &Backend, sent: Value) {
    let has_ours = ["cfgls", "diagnostics", "inlayHints"].iter().any(|key| sent.get(key).is_some());
    let (can_ask, turn) = {
        let mut state = backend.session.state();
        state.settings_turn += 1;
        (state.abilities.gives_configuration, state.settings_turn)
    };
    if has_ours || !can_ask {
        return apply(backend, &sent);
    }
    let item = ConfigurationItem { scope_uri: None, section: Some("cfgls".to_owned()) };
    if let Ok(sections) = backend.client.configuration(vec![item]).await
        && backend.session.state().settings_turn == turn
    {
        apply(backend, sections.first().unwrap_or(&Value::Null));
    }
}

fn apply(backend: &Backend, section: &Value) {
    let mut state = backend.session.state();
    let settings = state.initial_settings.overlaid(section);
    if std::mem::replace(&mut state.settings, settings.clone()) == settings {
        return;
    }
    let open = state.documents.all();
    let refreshes_hints = state.abilities.refreshes_hints;
    drop(state);
    backend.publisher.refresh(open.iter().map(|snapshot| snapshot.uri.clone()).collect());
    if refreshes_hints {
        let client = backend.client.clone();
        runtime::spawn(async move { _ = client.inlay_hint_refresh().await });
    }
}

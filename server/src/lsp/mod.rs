//! The language server. Only this module knows LSP and tower-lsp.

mod backend;
mod capabilities;
mod disk;
mod documents;
mod from_proto;
mod handlers;
mod legend;
mod memory;
mod methods;
mod progress;
mod protocol;
mod publish;
mod runtime;
mod session;
mod settings;
mod to_proto;
mod transport;

use tower_lsp::{ClientSocket, LspService};

use self::backend::Backend;
use self::handlers::{custom, export, listing, marking, tables};
use self::transport::Outbox;
#[cfg(target_family = "wasm")]
pub(crate) use self::transport::hosted;
#[cfg(not(target_family = "wasm"))]
pub(crate) use self::transport::stdio::serve;

fn service(outbox: &Outbox) -> (LspService<Backend>, ClientSocket) {
    let builder = LspService::build(|client| Backend::new(client, outbox.clone()))
        .custom_method("window/workDoneProgress/cancel", Backend::cancel_progress)
        .custom_method("cfgls/reading", custom::reading)
        .custom_method("cfgls/transform", custom::transform)
        .custom_method("cfgls/parse", custom::parse)
        .custom_method("cfgls/generate", listing::generate)
        .custom_method("cfgls/sentences", listing::sentences)
        .custom_method("cfgls/judge", marking::judge)
        .custom_method("cfgls/exercise", marking::exercise)
        .custom_method("cfgls/whyUnread", custom::why_unread)
        .custom_method("cfgls/export", export::export)
        .custom_method("cfgls/compare", custom::compare)
        .custom_method("cfgls/form", custom::form)
        .custom_method("cfgls/ambiguity", custom::ambiguity)
        .custom_method("cfgls/diagram", custom::diagram)
        .custom_method("cfgls/graph", custom::graph)
        .custom_method("cfgls/classes", tables::classes)
        .custom_method("cfgls/sets", tables::sets)
        .custom_method("cfgls/table", tables::table)
        .custom_method("cfgls/conflict", tables::conflict)
        .custom_method("cfgls/automaton", tables::automaton)
        .custom_method("cfgls/trace", tables::trace);
    #[cfg(debug_assertions)]
    let builder = builder.custom_method("cfgls/debug/panic", custom::panic);
    builder.finish()
}

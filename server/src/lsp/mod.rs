//! The language server. Only this module knows LSP and tower-lsp.

mod backend;
mod capabilities;
mod documents;
mod from_proto;
mod handlers;
mod legend;
mod memory;
mod methods;
mod progress;
mod publish;
mod session;
mod settings;
mod to_proto;
mod transport;

use std::process::ExitCode;

use tower_lsp::LspService;

use self::backend::Backend;
use self::handlers::{custom, tables};

/// Requests wait in order for one of these threads, so that a burst cannot start hundreds.
const MOST_WORKERS: usize = 8;

pub(crate) fn serve() -> ExitCode {
    memory::use_one_arena();
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_time()
        .max_blocking_threads(MOST_WORKERS)
        .build();
    let runtime = match runtime {
        Ok(runtime) => runtime,
        Err(error) => {
            eprintln!("cfgls: cannot start the server: {error}");
            return ExitCode::from(2);
        }
    };
    let _context = runtime.enter();
    let outbox = transport::Outbox::on_stdout();
    let builder = LspService::build(|client| Backend::new(client, outbox.clone()))
        .custom_method("window/workDoneProgress/cancel", Backend::cancel_progress)
        .custom_method("cfgls/reading", custom::reading)
        .custom_method("cfgls/transform", custom::transform)
        .custom_method("cfgls/parse", custom::parse)
        .custom_method("cfgls/generate", custom::generate)
        .custom_method("cfgls/compare", custom::compare)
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
    let (service, socket) = builder.finish();
    let was_shut_down = runtime.block_on(transport::run(service, socket, outbox));
    runtime.shutdown_background();
    ExitCode::from(u8::from(!was_shut_down))
}

//! The cfgls binary: a language server and a command line, both thin layers on `grammar-ide`. The WebAssembly build has
//! only the server.

#[cfg(not(target_family = "wasm"))]
mod cli;
#[cfg(not(target_family = "wasm"))]
mod files;
#[cfg(target_family = "wasm")]
mod host;
mod logging;
mod lsp;
mod position;

#[cfg(not(target_family = "wasm"))]
fn main() -> std::process::ExitCode {
    logging::start();
    cli::run()
}

/// The host calls the functions of [`host`] instead.
#[cfg(target_family = "wasm")]
fn main() {}

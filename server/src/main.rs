//! cfgls: two thin fronts on `grammar-ide`, a language server and a command line.

mod cli;
mod files;
mod logging;
mod lsp;
mod position;

fn main() -> std::process::ExitCode {
    logging::start();
    cli::run()
}

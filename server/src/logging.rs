//! The log on standard error, which `CFGLS_LOG=debug` turns on.

use grammar_ide::{Analysis, Unread};
use tracing::level_filters::LevelFilter;
use tracing::{Level, debug};
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

#[cfg(not(target_family = "wasm"))]
pub(crate) fn start() {
    let setting = std::env::var("CFGLS_LOG").unwrap_or_default();
    if setting.is_empty() {
        return;
    }
    let Ok(level) = setting.parse::<LevelFilter>() else {
        eprintln!("warning: CFGLS_LOG is `{setting}`, but must be off, error, warn, info, debug or trace");
        return;
    };
    // What libraries log is about their insides, so it waits for `trace`.
    let of_libraries = if level == LevelFilter::TRACE { level } else { LevelFilter::OFF };
    let filter = Targets::new().with_default(of_libraries).with_target("cfgls", level);
    let lines = tracing_subscriber::fmt::layer().with_writer(std::io::stderr).with_target(false);
    tracing_subscriber::registry().with(lines).with(filter).init();
}

#[cfg(target_family = "wasm")]
pub(crate) fn start_for_host<W: std::io::Write + 'static>(writer: fn() -> W) {
    let lines = tracing_subscriber::fmt::layer()
        .with_writer(writer)
        .without_time()
        .with_level(false)
        .with_target(false);
    tracing_subscriber::registry()
        .with(lines)
        .with(Targets::new().with_target("cfgls", LevelFilter::DEBUG))
        .init();
}

/// Tells how the file called `name` was read, and why.
pub(crate) fn reading(name: &str, outcome: &Result<Analysis, Unread>) {
    if !tracing::enabled!(Level::DEBUG) {
        return;
    }
    match outcome {
        Ok(analysis) => {
            let [_, notation, start] = analysis.reading();
            debug!("{name}: read as {notation}; the start symbol is {start}");
            for reason in analysis.reasons() {
                debug!("{name}: {reason}");
            }
        }
        Err(unread) => debug!("{name}: not read: {}", unread.diagnostics[0].message),
    }
}

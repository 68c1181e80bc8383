//! Carries messages between the client and the service.
//!
//! This takes the place of tower-lsp's own loop, which ends at one malformed message or panic, lets
//! changes overtake each other, and waits for standard input to close after `exit`.

mod dispatcher;
mod guard;
#[cfg(target_family = "wasm")]
pub(crate) mod hosted;
mod outbox;
#[cfg(not(target_family = "wasm"))]
pub(crate) mod stdio;

pub(super) use self::outbox::Outbox;

//! The parameters and replies of the `cfgls/…` requests. `editors/vscode/src/protocol.ts` is generated from them.

pub(super) mod params;
pub(super) mod replies;
#[cfg(test)]
mod typescript;

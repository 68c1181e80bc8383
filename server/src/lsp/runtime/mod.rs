//! Where work runs: on threads, or in turns where there is only one, as in WebAssembly.
//!
//! | Function | Takes |
//! |---|---|
//! | `spawn` | a task that waits, and never computes for long |
//! | `on_worker` | the work for one request |
//! | `on_long_worker` | the work for a request that may take seconds, which the others must not wait behind |
//! | `in_order` | work that must not overtake the work before it |
//! | `after_pause` | work that nobody waits for |

#[cfg(not(target_family = "wasm"))]
mod threads;
#[cfg(target_family = "wasm")]
mod turns;

use futures::channel::oneshot;

#[cfg(not(target_family = "wasm"))]
pub(super) use self::threads::*;
#[cfg(target_family = "wasm")]
pub(super) use self::turns::*;

/// Awaits a request to the client in a task of its own, since tower-lsp panics on a reply that nobody awaits any more.
pub(super) async fn to_its_end<T: Send + 'static>(
    request: impl Future<Output = T> + Send + 'static,
) -> Option<T> {
    let (sender, reply) = oneshot::channel();
    spawn(async move { _ = sender.send(request.await) });
    reply.await.ok()
}

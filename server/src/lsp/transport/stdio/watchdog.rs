//! Noticing that the editor has died while something else keeps its pipes open.

use tokio::sync::mpsc::Sender;

use super::Event;

/// Ends the input once `process` is gone. A process that is not visible at the start, as from a container, is not
/// watched.
#[cfg(unix)]
pub(super) fn watch(process: Option<i64>, inbox: Sender<Event>) {
    use rustix::process::{Pid, test_kill_process};
    let is_alive = |pid: Pid| test_kill_process(pid) != Err(rustix::io::Errno::SRCH);
    let pid = process.and_then(|id| i32::try_from(id).ok()).filter(|&id| id > 0).and_then(Pid::from_raw);
    let Some(pid) = pid.filter(|&pid| is_alive(pid)) else { return };
    tokio::spawn(async move {
        while is_alive(pid) {
            tokio::time::sleep(std::time::Duration::from_secs(1)).await;
        }
        let _ = inbox.send(Event::ClientGone).await;
    });
}

/// Elsewhere the end of standard input is the only sign.
#[cfg(not(unix))]
pub(super) fn watch(_process: Option<i64>, _inbox: Sender<Event>) {}

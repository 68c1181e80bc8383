//! One thread for input and output, and others for work.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{self, Sender};
use std::sync::{LazyLock, OnceLock};
use std::time::{Duration, Instant};
use std::{io, thread};

use tokio::runtime::{Builder, Handle, Runtime};

/// Requests wait in order for one of these threads, so that a burst cannot start hundreds. Long work has as many again.
const MOST_WORKERS: usize = 8;

pub(crate) const CAN_REPORT_WHILE_WORKING: bool = true;

type Job = Box<dyn FnOnce() + Send>;

static HANDLE: OnceLock<Handle> = OnceLock::new();

pub(crate) fn start() -> io::Result<Runtime> {
    let runtime = Builder::new_current_thread().enable_time().max_blocking_threads(MOST_WORKERS).build()?;
    HANDLE.get_or_init(|| runtime.handle().clone());
    Ok(runtime)
}

pub(crate) fn spawn(task: impl Future<Output = ()> + Send + 'static) {
    HANDLE.wait().spawn(task);
}

pub(crate) fn on_worker(work: impl FnOnce() + Send + 'static) {
    HANDLE.wait().spawn_blocking(work);
}

pub(crate) fn on_long_worker(work: impl FnOnce() + Send + 'static) {
    // Only its threads are used.
    static POOL: LazyLock<io::Result<Runtime>> =
        LazyLock::new(|| Builder::new_current_thread().max_blocking_threads(MOST_WORKERS).build());
    match &*POOL {
        Ok(pool) => drop(pool.spawn_blocking(work)),
        Err(_) => on_worker(work),
    }
}

pub(crate) fn in_order(work: impl FnOnce() + Send + 'static) {
    static QUEUE: LazyLock<Sender<Job>> = LazyLock::new(|| {
        let (queue, jobs) = mpsc::channel::<Job>();
        thread::spawn(move || {
            for job in jobs {
                let _ = catch_unwind(AssertUnwindSafe(job));
            }
        });
        queue
    });
    let _ = QUEUE.send(Box::new(work));
}

pub(crate) fn after_pause(pause: Duration, work: impl FnOnce() + Send + 'static) {
    thread::spawn(move || {
        thread::sleep(pause);
        work();
    });
}

/// The time since some moment in the past.
pub(crate) fn now() -> Duration {
    static ORIGIN: LazyLock<Instant> = LazyLock::new(Instant::now);
    ORIGIN.elapsed()
}

//! One thread for everything. The host asks for one job at a time, and passes on the messages that came meanwhile,
//! so a request that is cancelled before its turn costs nothing.

use std::cell::RefCell;
use std::time::Duration;

use futures::executor::{LocalPool, LocalSpawner};
use futures::task::SpawnExt;

pub(crate) use crate::host::now;

pub(crate) const CAN_REPORT_WHILE_WORKING: bool = false;

struct Job {
    due: Duration,
    work: Box<dyn FnOnce()>,
}

thread_local! {
    static TASKS: RefCell<LocalPool> = RefCell::default();
    /// Apart from the pool, so that a running task can spawn another.
    static SPAWNER: LocalSpawner = TASKS.with_borrow(LocalPool::spawner);
    /// The waiting jobs, with the earliest at the end.
    static JOBS: RefCell<Vec<Job>> = RefCell::default();
}

pub(crate) fn spawn(task: impl Future<Output = ()> + Send + 'static) {
    let _ = SPAWNER.with(|spawner| spawner.spawn(task));
}

pub(crate) fn on_worker(work: impl FnOnce() + 'static) {
    after_pause(Duration::ZERO, work);
}

pub(crate) fn on_long_worker(work: impl FnOnce() + 'static) {
    after_pause(Duration::ZERO, work);
}

pub(crate) fn in_order(work: impl FnOnce() + 'static) {
    after_pause(Duration::ZERO, work);
}

pub(crate) fn after_pause(pause: Duration, work: impl FnOnce() + 'static) {
    let due = now() + pause;
    JOBS.with_borrow_mut(|jobs| {
        let place = jobs.partition_point(|job| job.due > due);
        jobs.insert(place, Job { due, work: Box::new(work) });
    });
}

/// Runs each task until it has to wait.
pub(crate) fn run_tasks() {
    TASKS.with_borrow_mut(LocalPool::run_until_stalled);
}

/// Runs the earliest job if it is due. Tells how long it is until the next, if there is one.
pub(crate) fn take_turn() -> Option<Duration> {
    if let Some(job) = JOBS.with_borrow_mut(|jobs| jobs.pop_if(|job| job.due <= now())) {
        (job.work)();
        run_tasks();
    }
    JOBS.with_borrow(|jobs| Some(jobs.last()?.due.saturating_sub(now())))
}

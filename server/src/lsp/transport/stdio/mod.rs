//! Serving on standard input and output.

mod framing;
mod watchdog;
mod writer;

use std::io;
use std::process::ExitCode;
use std::time::Duration;

use tokio::sync::mpsc;
use tokio::task::JoinSet;

use self::writer::Writer;
use super::Outbox;
use super::dispatcher::Dispatcher;
use super::guard::{self, Message};
use crate::lsp::{memory, runtime};

/// How long answers that are under way may still take once input has ended.
const GRACE: Duration = Duration::from_millis(300);

/// The reader may be this many messages ahead. Then it waits, so that a flood of them cannot fill the memory.
const MOST_WAITING: usize = 16;

/// What the server waits for.
enum Event {
    Message(Message),
    ClientGone,
}

pub(crate) fn serve() -> ExitCode {
    memory::set_up();
    let runtime = match runtime::start() {
        Ok(runtime) => runtime,
        Err(error) => {
            eprintln!("cfgls: cannot start the server: {error}");
            return ExitCode::from(2);
        }
    };
    let was_shut_down = runtime.block_on(run());
    runtime.shutdown_background();
    ExitCode::from(u8::from(!was_shut_down))
}

/// Serves until `exit` or until the client is gone. Returns whether `shutdown` came first.
async fn run() -> bool {
    let (sender, mut inbox) = mpsc::channel(MOST_WAITING);
    start_reading(sender.clone());
    let writer = Writer::start();
    let for_outbox = writer.clone();
    let mut dispatcher = Dispatcher::new(Outbox::new(move |body| for_outbox.write(body)));

    let mut was_shut_down = false;
    let mut under_way = JoinSet::new();
    while let Some(Event::Message(message)) = inbox.recv().await {
        if let Message::Request(request) = &message {
            match request.method() {
                "exit" => break,
                "shutdown" => was_shut_down = true,
                "initialize" => watchdog::watch(
                    request.params().and_then(|params| params["processId"].as_i64()),
                    sender.clone(),
                ),
                _ => {}
            }
        }
        if let Some(rest) = dispatcher.dispatch(message).await {
            under_way.spawn(rest);
        }
        while under_way.try_join_next().is_some() {}
    }
    let _ = tokio::time::timeout(GRACE, under_way.join_all()).await;
    writer.flush(GRACE);
    was_shut_down
}

fn start_reading(events: mpsc::Sender<Event>) {
    std::thread::spawn(move || {
        let mut input = io::BufReader::with_capacity(1 << 16, io::stdin().lock());
        while let Some(body) = framing::read(&mut input) {
            if events.blocking_send(Event::Message(guard::admit(body))).is_err() {
                return;
            }
        }
        let _ = events.blocking_send(Event::ClientGone);
    });
}

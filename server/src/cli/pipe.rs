//! Standard output whose reader may leave early, as `| head` does. The exit code must still be the command's verdict.

use std::io::{self, ErrorKind, Write};

pub(super) struct Pipe<W> {
    inner: W,
    /// What nobody reads any more is dropped, and the command goes on. Otherwise the write fails.
    goes_on_unread: bool,
}

impl<W: Write> Pipe<W> {
    pub(super) fn new(inner: W, goes_on_unread: bool) -> Self {
        Self { inner, goes_on_unread }
    }

    fn unless_unread<T>(&self, outcome: io::Result<T>, otherwise: T) -> io::Result<T> {
        match outcome {
            Err(error) if error.kind() == ErrorKind::BrokenPipe && self.goes_on_unread => Ok(otherwise),
            _ => outcome,
        }
    }
}

impl<W: Write> Write for Pipe<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let outcome = self.inner.write(bytes);
        self.unless_unread(outcome, bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        let outcome = self.inner.flush();
        self.unless_unread(outcome, ())
    }
}

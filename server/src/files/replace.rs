//! Replacing a file so that a crash or a full disk leaves the old one whole.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::Path;
use std::process;
use std::sync::{Mutex, Once};

/// What shells report for a program that Ctrl+C has ended.
const INTERRUPTED: i32 = 130;

/// Held while a temporary file exists, so that an interrupt waits until it has its final name.
static WRITING: Mutex<()> = Mutex::new(());

fn finish_writing_on_an_interrupt() {
    static ONCE: Once = Once::new();
    // This fails where the signal is ignored, as under `nohup`, and then it can do no harm.
    ONCE.call_once(|| {
        let _ = ctrlc::try_set_handler(|| {
            let _no_more_writes = WRITING.lock();
            process::exit(INTERRUPTED)
        });
    });
}

/// Follows a symbolic link, and keeps the permissions.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let target = fs::canonicalize(path)?;
    if !fs::metadata(&target)?.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    // A rename would succeed even on a file that may not be written.
    let metadata = OpenOptions::new().append(true).open(&target)?.metadata()?;
    finish_writing_on_an_interrupt();
    let _writing = WRITING.lock();
    let mut copy = tempfile::Builder::new()
        .prefix(".cfgls-")
        .suffix(".tmp")
        .tempfile_in(target.parent().unwrap_or(&target))?;
    copy.as_file_mut().write_all(bytes)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root can give a file away, and anyone else may still keep its group.
        let _ = fchown(copy.as_file(), Some(metadata.uid()), Some(metadata.gid()))
            .or_else(|_| fchown(copy.as_file(), None, Some(metadata.gid())));
    }
    copy.as_file().set_permissions(metadata.permissions())?;
    copy.as_file().sync_all()?;
    copy.persist(&target)?;
    Ok(())
}

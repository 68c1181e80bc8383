//! A unified diff that `git apply`, `patch -p1` and `patch -p0` all take.

use std::path::{Component, Path, PathBuf};
use std::time::Duration;

use similar::TextDiff;

/// After this, the diff is still right but no longer the shortest.
const PATIENCE: Duration = Duration::from_secs(2);

/// The hunks, without the two lines that name the file. Those tools end a line only at LF.
pub(super) fn hunks(old: &str, new: &str) -> String {
    let (old, new): (Vec<_>, Vec<_>) =
        (old.split_inclusive('\n').collect(), new.split_inclusive('\n').collect());
    let diff = TextDiff::configure().timeout(PATIENCE).newline_terminated(true).diff_slices(&old, &new);
    let mut text = String::new();
    for hunk in diff.unified_diff().iter_hunks() {
        text += &format!("{}\n", hunk.header());
        for change in hunk.iter_changes() {
            text += &format!("{}{}", change.tag(), change.value());
            if !change.value().ends_with('\n') {
                text += "\n\\ No newline at end of file\n";
            }
        }
    }
    text
}

/// Where a diff of one file is applied, and what it calls the file.
pub(super) struct Target {
    /// None for the current folder.
    pub(super) folder: Option<PathBuf>,
    pub(super) label: String,
}

impl Target {
    /// Both tools refuse a name with `..`, and one that leads through a link.
    pub(super) fn new(path: &Path) -> std::io::Result<Self> {
        let (file, here) = (path.canonicalize()?, Path::new(".").canonicalize()?);
        let folder =
            here.ancestors().find(|folder| file.starts_with(folder)).or(file.parent()).unwrap_or(&here);
        let names = file.strip_prefix(folder).unwrap_or(&file).components().map(Component::as_os_str);
        // The `.` is what `-p1` strips, and harmless under `-p0`.
        let name: String = names.map(|name| format!("/{}", name.to_string_lossy())).collect();
        Ok(Self { folder: (folder != here).then(|| folder.to_owned()), label: label(&format!(".{name}")) })
    }
}

/// A tab ends a name that has spaces, and other odd names are written as in C.
fn label(name: &str) -> String {
    let needs_escape = |c: char| c.is_ascii_control() || matches!(c, '"' | '\\');
    if name.contains(needs_escape) || name.ends_with(' ') {
        let escape = |c: char| if needs_escape(c) { format!("\\{:03o}", c as u32) } else { c.to_string() };
        format!("\"{}\"", name.chars().map(escape).collect::<String>())
    } else if name.contains(' ') {
        format!("{name}\t")
    } else {
        name.to_owned()
    }
}

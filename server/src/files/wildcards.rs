//! `class\*.cfg`, which the shells of Windows leave to the program.

use std::fs;
use std::path::{Path, PathBuf};

use globset::GlobBuilder;

/// On Windows, where no name has `*` or `?`, puts the files that match in the place of each such name.
pub(crate) fn expand_wildcards(paths: &[PathBuf]) -> Vec<PathBuf> {
    if !cfg!(windows) {
        return paths.to_vec();
    }
    // A pattern that matches nothing stays, and is reported as a file that cannot be opened.
    paths.iter().flat_map(|path| matches_of(path).unwrap_or_else(|| vec![path.clone()])).collect()
}

fn matches_of(path: &Path) -> Option<Vec<PathBuf>> {
    let name = path.file_name()?.to_str().filter(|name| name.contains(['*', '?']))?;
    let pattern = globset::escape(name).replace("[*]", "*").replace("[?]", "?");
    let matcher = GlobBuilder::new(&pattern).case_insensitive(true).build().ok()?.compile_matcher();
    let names = fs::read_dir(path.with_file_name(".")).ok()?.flatten().map(|entry| entry.file_name());
    let mut found: Vec<_> =
        names.filter(|name| matcher.is_match(name)).map(|name| path.with_file_name(name)).collect();
    found.sort();
    (!found.is_empty()).then_some(found)
}

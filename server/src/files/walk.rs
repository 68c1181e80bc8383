//! The `.cfg` files of a folder.

use std::path::{Path, PathBuf};

use ignore::WalkBuilder;

/// In order of name, without hidden files and those that `.gitignore` lists.
pub(crate) fn grammar_files(folder: &Path) -> impl Iterator<Item = Result<PathBuf, ignore::Error>> + use<> {
    let entries = WalkBuilder::new(folder).require_git(false).sort_by_file_name(Ord::cmp).build();
    let is_grammar = |path: &Path| {
        path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("cfg")) && path.is_file()
    };
    entries
        .map(|entry| entry.map(ignore::DirEntry::into_path))
        .filter(move |path| path.as_deref().map_or(true, is_grammar))
}

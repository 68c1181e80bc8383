//! The grammar files of a folder.

use std::path::{Path, PathBuf};

use globset::GlobSet;
use ignore::WalkBuilder;

const EXTENSIONS: [&str; 5] = ["cfg", "pcfg", "ebnf", "bnf", "gbnf"];

/// In order of name, without hidden files and those that `.gitignore` lists. `also` matches further
/// files, by their name or their path within `folder`.
pub(crate) fn grammar_files(
    folder: &Path,
    also: &GlobSet,
) -> impl Iterator<Item = Result<PathBuf, ignore::Error>> + use<> {
    let entries = WalkBuilder::new(folder).require_git(false).sort_by_file_name(Ord::cmp).build();
    let (folder, also) = (folder.to_owned(), also.clone());
    let is_grammar = move |path: &Path| {
        let extension = path.extension().unwrap_or_default();
        let is_included = also.is_match(path.strip_prefix(&folder).unwrap_or(path))
            || also.is_match(path)
            || also.is_match(path.file_name().unwrap_or_default());
        (is_included || EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known)))
            && path.is_file()
    };
    entries
        .map(|entry| entry.map(ignore::DirEntry::into_path))
        .filter(move |path| path.as_deref().map_or(true, &is_grammar))
}

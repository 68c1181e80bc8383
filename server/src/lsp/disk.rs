//! The files behind URIs. WebAssembly sees none.

pub(super) use self::platform::{closed_documents, path_of};

#[cfg(not(target_family = "wasm"))]
mod platform {
    use std::path::PathBuf;
    use std::sync::Arc;

    use globset::GlobSet;
    use grammar_ide::Document;
    use rustc_hash::FxHashSet;
    use tower_lsp::lsp_types::Url;

    use crate::files;
    use crate::lsp::documents::Snapshot;

    pub(crate) fn path_of(uri: &Url) -> Option<PathBuf> {
        uri.to_file_path().ok()
    }

    /// The grammar files in `folders` but those at `seen`, each read when its turn comes.
    pub(crate) fn closed_documents(
        folders: &[PathBuf],
        mut seen: FxHashSet<PathBuf>,
    ) -> impl Iterator<Item = Arc<Snapshot>> {
        let paths =
            folders.iter().flat_map(|folder| files::grammar_files(folder, &GlobSet::empty())).flatten();
        // Folders may lie within each other.
        paths.filter(move |path| seen.insert(path.clone())).filter_map(|path| {
            let document = Document::named(&files::read(&path).ok()?.text, &path.to_string_lossy());
            Some(Arc::new(Snapshot::new(Url::from_file_path(path).ok()?, 0, 0, Arc::new(document))))
        })
    }
}

#[cfg(target_family = "wasm")]
mod platform {
    use std::path::PathBuf;
    use std::sync::Arc;

    use rustc_hash::FxHashSet;
    use tower_lsp::lsp_types::Url;

    use crate::lsp::documents::Snapshot;

    pub(crate) fn path_of(_: &Url) -> Option<PathBuf> {
        None
    }

    pub(crate) fn closed_documents(
        _: &[PathBuf],
        _: FxHashSet<PathBuf>,
    ) -> impl Iterator<Item = Arc<Snapshot>> {
        std::iter::empty()
    }
}

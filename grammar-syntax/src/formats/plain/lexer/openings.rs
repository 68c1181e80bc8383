//! How the rules of a file start, and which lines only look like rules.

use std::collections::BTreeSet;

/// Only the first bytes of a label's line are stored and compared, so that a long list need not be kept whole.
const LABEL_BYTES: usize = 120;

/// How a file starts its rules, which must be known before it can be cut into blocks. The default suits most files.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Openings {
    /// An arrow of the author's own, such as `>`.
    pub(crate) arrow: Option<String>,
    /// Every rule starts with `#`, and has this arrow.
    pub(crate) arrow_after_hash: Option<String>,
    pub(crate) is_latex: bool,
    /// The file is a treebank's grammar, in which any text between spaces is a name (see `treebank.rs`).
    pub(crate) is_treebank: bool,
    /// Each indented line under `head:` is an alternative.
    pub(crate) lines_are_alternatives: bool,
    /// A rule may follow `P = {` or `r1:` on its line.
    pub(crate) has_prefixes: bool,
    /// The rules stand between `{` and `}`.
    pub(crate) is_braced: bool,
    /// A line that starts with `!` is a comment.
    pub(crate) has_bang_comments: bool,
    /// Lines that look like rules but are not, such as `Terminals: a b`.
    labels: BTreeSet<String>,
}

impl Openings {
    pub(crate) fn add_label(&mut self, line: &str) {
        self.labels.insert(label_key(line).to_owned());
    }

    /// Whether the line that `text` starts with is a label.
    pub(crate) fn is_label(&self, text: &str) -> bool {
        !self.labels.is_empty() && self.labels.contains(label_key(text))
    }
}

fn label_key(text: &str) -> &str {
    let is_end = |&(offset, c): &(usize, char)| offset >= LABEL_BYTES || matches!(c, '\n' | '\r');
    let end = text.char_indices().find(is_end).map_or(text.len(), |(offset, _)| offset);
    text[..end].trim_end()
}

//! What completion offers.

use grammar_syntax::Span;

pub(super) const MOST_ITEMS: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CompletionKind {
    Nonterminal,
    Terminal,
    Keyword,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completion {
    pub text: String,
    pub kind: CompletionKind,
    pub detail: String,
    /// The text that typing is matched against, if it differs from the inserted text: `epsilon` for `ε`.
    pub filter: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completions {
    /// What has been typed of the item, with its closing quote or bracket. It is to be replaced.
    pub span: Span,
    pub items: Vec<Completion>,
    /// More would match: ask again as the user types.
    pub is_partial: bool,
}

pub(crate) fn keyword(text: impl Into<String>, detail: &str) -> Completion {
    Completion { text: text.into(), kind: CompletionKind::Keyword, detail: detail.to_owned(), filter: None }
}

pub(crate) fn directives() -> Vec<Completion> {
    vec![
        keyword("%start", "name the start symbol"),
        keyword("%token", "list terminals"),
        keyword("%nterm", "list nonterminals"),
    ]
}

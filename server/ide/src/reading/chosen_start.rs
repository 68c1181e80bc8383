//! Start symbols that the caller names, in place of the file's own.

use grammar_theory::Nonterminal;

use crate::symbols::near_names::nearest_head;
use crate::wording::phrases::{clipped, show};
use crate::{Analysis, Refusal};

pub(crate) fn starting_at(analysis: &Analysis, names: &[String]) -> Result<Analysis, Refusal> {
    let mut roots = Vec::new();
    for name in names {
        let root = find_head(analysis, name)?;
        roots.retain(|&other| other != root);
        roots.push(root);
    }
    let mut fresh = Analysis::new(analysis.document.clone())
        .map_err(|unread| Refusal::Impossible(unread.diagnostics[0].message.clone()))?;
    fresh.grammar = analysis.grammar.clone().with_roots(&roots);
    if !roots.is_empty() {
        (fresh.has_chosen_start, fresh.inferred_start) = (true, None);
    }
    Ok(fresh)
}

pub(crate) fn find_head(analysis: &Analysis, name: &str) -> Result<Nonterminal, Refusal> {
    let bare = name.strip_prefix('<').and_then(|name| name.strip_suffix('>')).unwrap_or(name);
    analysis.head_with_name(bare).ok_or_else(|| {
        let nearest = nearest_head(analysis, bare);
        let hint = nearest.map_or(String::new(), |head| format!(", but `{}` has", show(analysis, head)));
        Refusal::Impossible(format!("`{}` has no rule{hint}", clipped(name.into())))
    })
}

//! Start symbols that the caller names, in place of the file's own.

use grammar_theory::Nonterminal;

use crate::phrases::clipped;
use crate::{Analysis, Refusal};

impl Analysis {
    /// The same file with these start symbols in place of its own. Each must have a rule.
    pub fn starting_at(&self, names: &[String]) -> Result<Self, Refusal> {
        let mut roots = Vec::new();
        for name in names {
            let root = self.find_head(name)?;
            roots.retain(|&other| other != root);
            roots.push(root);
        }
        let mut fresh = Self::new(self.document.clone())
            .map_err(|unread| Refusal::Impossible(unread.diagnostics[0].message.clone()))?;
        fresh.grammar = self.grammar.clone().with_roots(&roots);
        if !roots.is_empty() {
            (fresh.has_chosen_start, fresh.inferred_start) = (true, None);
        }
        Ok(fresh)
    }

    pub(crate) fn find_head(&self, name: &str) -> Result<Nonterminal, Refusal> {
        let bare = name.strip_prefix('<').and_then(|name| name.strip_suffix('>')).unwrap_or(name);
        self.head_with_name(bare).ok_or_else(|| {
            let nearest = self.nearest_head(bare);
            let hint = nearest.map_or(String::new(), |head| format!(", but `{}` has", self.show(head)));
            Refusal::Impossible(format!("`{}` has no rule{hint}", clipped(name.into())))
        })
    }
}

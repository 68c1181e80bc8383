//! The formatter. It changes only spaces, so the notation, the line breaks and the comments stay.

use super::{Intent, Lexicon, Refusal, Repair};
use crate::{Analysis, Edit};

impl Analysis {
    /// Aligns the arrows of each paragraph of rules, and the bars of each rule under its arrow.
    pub fn format(&self) -> Result<Vec<Edit>, Refusal> {
        let text = String::from(self.document().text());
        let edits = self.document().align(&text);
        Intent::new(self, &self.grammar, &Lexicon::new(self)).check(&text, edits, Repair::Never)
    }
}

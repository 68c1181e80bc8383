//! The formatter. It changes only spaces, so the notation, the line breaks and the comments stay.

use crate::edit::{Intent, Lexicon, Repair};
use crate::{Analysis, Edit, Refusal};

pub(crate) fn format(analysis: &Analysis) -> Result<Vec<Edit>, Refusal> {
    let text = String::from(analysis.document().text());
    let edits = analysis.document().align(&text);
    Intent::new(analysis, &analysis.grammar, &Lexicon::new(analysis)).check(&text, edits, Repair::Never)
}

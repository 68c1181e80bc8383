//! Writing a file again in another notation, with its comments.

mod comments;
mod printer;
mod spelling;
mod target;
mod weights;

use grammar_syntax::{Document, Edit, Span, is_newline, trimmed};

pub use self::target::Target;
use super::{Intent, Lexicon, Refusal, Repair};
use crate::Analysis;

impl Analysis {
    /// Nonterminals are renamed where the target does not allow their names. Terminals never change.
    pub fn convert(&self, target: Target, ascii_only: bool) -> Result<Vec<Edit>, Refusal> {
        self.require_whole()?;
        let text = String::from(self.document().text());
        let weight = if self.notation().weighted && target != Target::Yacc { " [1.0]" } else { "" };
        let specimen = Document::new(&format!("{}{weight}", target.specimen()));
        let mut lexicon = Lexicon::new(self);
        lexicon.notation = specimen.notation();
        spelling::respell(self, target, &mut lexicon, ascii_only)?;

        let lines = self.document().lines(&text);
        let printed = printer::print(self, lines, target, &lexicon);
        let ending = if text.ends_with(is_newline) { lines.newline } else { "" };
        let top = lines.insert_at_top(printed.join(lines.newline) + ending);
        let whole = Edit { span: Span { end: text.len() as u32, ..top.span }, ..top };
        let mut intent = Intent::new(self, &self.grammar, &lexicon);
        intent.converts = true;
        Ok(trimmed(&text, intent.check(&text, vec![whole], Repair::WithPins)?))
    }
}

//! Symbols, the empty body, directives and pins.

mod comments;
mod item;
mod symbols;
mod typed;

use grammar_syntax::Span;

pub use self::item::{Completion, CompletionKind, Completions};
use self::item::{MOST_ITEMS, directives};
use self::typed::Typed;
use crate::Analysis;

impl Analysis {
    pub fn completions(&self, offset: u32) -> Completions {
        let (span, mut items) = self.all_completions(offset);
        let is_partial = items.len() > MOST_ITEMS;
        items.truncate(MOST_ITEMS);
        Completions { span, items, is_partial }
    }

    fn all_completions(&self, offset: u32) -> (Span, Vec<Completion>) {
        let rope = self.document().text();
        let line_start = rope.line_to_byte(rope.byte_to_line(offset as usize)) as u32;
        let line = self.document().slice(Span { start: line_start, end: offset });
        let ending = |word: &str| Span { start: offset - word.len() as u32, end: offset };
        let mut comments = self.tree().comments.iter();
        if let Some(comment) =
            comments.find(|comment| comment.span.start < offset && offset <= comment.span.end)
        {
            let text = self.document().slice(Span { end: offset, ..comment.span });
            let is_in_brackets = text.starts_with("/*") || text.starts_with("(*");
            if is_in_brackets && self.notation().operators().is_none() {
                return (Span::at(offset), Vec::new());
            }
            let word =
                line.rsplit(|c: char| c.is_whitespace() || "#/%,=:".contains(c)).next().unwrap_or_default();
            return (
                ending(word),
                self.complete_in_comment(text.trim_start_matches(['#', '/', '%', '(', '*', ' '])),
            );
        }
        if line.trim_start().starts_with('%') && !line.trim_start().contains(' ') {
            return (ending(line.trim_start()), directives());
        }
        let typed = Typed::at(self, offset);
        (typed.span, self.complete_in_rule(&typed, &line[..(typed.span.start - line_start) as usize]))
    }
}

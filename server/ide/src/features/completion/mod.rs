//! Symbols, the empty body, directives and pins.

mod comments;
mod item;
mod symbols;
mod typed;
mod yacc;

use grammar_syntax::{Family, Span};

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
        let (rope, is_yacc) = (self.document().text(), self.notation().kind() == Family::Yacc);
        let line_start = rope.line_to_byte(rope.byte_to_line(offset as usize)) as u32;
        let line = self.document().slice(Span { start: line_start, end: offset });
        let ending = |word: &str| Span { start: offset - word.len() as u32, end: offset };
        if self.is_in_code(offset) {
            return (Span::at(offset), Vec::new());
        }
        let mut comments = self.tree().comments.iter();
        if let Some(comment) =
            comments.find(|comment| comment.span.start < offset && offset <= comment.span.end)
        {
            let text = self.document().slice(Span { end: offset, ..comment.span });
            let is_in_brackets = text.starts_with("/*") || text.starts_with("(*");
            if is_in_brackets && self.notation().operators().is_none() && !is_yacc {
                return (Span::at(offset), Vec::new());
            }
            let word =
                line.rsplit(|c: char| c.is_whitespace() || "#/%,=:".contains(c)).next().unwrap_or_default();
            return (
                ending(word),
                self.complete_in_comment(text.trim_start_matches(['#', '/', '%', '(', '*', ' '])),
            );
        }
        if is_yacc
            && let Some(word) = line.rsplit(char::is_whitespace).next().filter(|word| word.starts_with('%'))
        {
            return (ending(word), self.yacc_directives(offset));
        }
        if line.trim_start().starts_with('%') && !line.trim_start().contains(' ') {
            return (ending(line.trim_start()), directives());
        }
        let typed = Typed::at(self, offset);
        (typed.span, self.complete_in_rule(&typed, &line[..(typed.span.start - line_start) as usize]))
    }
}

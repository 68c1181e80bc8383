//! Completion of symbols, the empty body, directives and pins.

mod comments;
pub(crate) mod item;
mod symbols;
mod typed;

use grammar_syntax::Span;

use self::comments::complete_in_comment;
pub use self::item::{Completion, CompletionKind, Completions};
use self::item::{MOST_ITEMS, directives, keyword};
use self::symbols::complete_in_rule;
use self::typed::Typed;
use crate::Analysis;
use crate::sentences::written_derivation::continuations;
use crate::symbols::near_names::NAMES_OF_THE_EMPTY_BODY;

pub(crate) fn completions(analysis: &Analysis, offset: u32) -> Completions {
    let (span, mut items) = all_completions(analysis, offset);
    // In a compact file `e` is a symbol, and `ep` begins `epsilon`. So the editor must ask again after the next letter.
    let rope = analysis.document().text();
    let last = rope.chars_at(rope.byte_to_char(offset as usize)).prev();
    let may_become_a_word =
        span.end - span.start <= 1 && NAMES_OF_THE_EMPTY_BODY.iter().any(|name| name.chars().next() == last);
    let is_partial = items.len() > MOST_ITEMS || may_become_a_word;
    items.truncate(MOST_ITEMS);
    Completions { span, items, is_partial }
}

fn all_completions(analysis: &Analysis, offset: u32) -> (Span, Vec<Completion>) {
    let (rope, format) = (analysis.document().text(), analysis.file_format());
    let line_start = rope.line_to_byte(rope.byte_to_line(offset as usize)) as u32;
    let line = analysis.document().slice(Span { start: line_start, end: offset });
    let ending = |word: &str| Span { start: offset - word.len() as u32, end: offset };
    if format.is_in_code(analysis, offset) {
        return (Span::at(offset), Vec::new());
    }
    let mut comments = analysis.tree().comments.iter();
    if let Some(comment) = comments.find(|comment| comment.span.start < offset && offset <= comment.span.end)
    {
        let text = analysis.document().slice(Span { end: offset, ..comment.span });
        if let Some((typed, forms)) = continuations(analysis, comment.span, offset) {
            return (typed, forms.into_iter().map(|form| keyword(form, "the next form")).collect());
        }
        let is_in_brackets = text.starts_with("/*") || text.starts_with("(*");
        if is_in_brackets && !format.has_pins_in_block_comments() {
            return (Span::at(offset), Vec::new());
        }
        let word =
            line.rsplit(|c: char| c.is_whitespace() || "#/%,=:".contains(c)).next().unwrap_or_default();
        return (
            ending(word),
            complete_in_comment(analysis, text.trim_start_matches(['#', '/', '%', '(', '*', ' '])),
        );
    }
    if let Some(word) = line.rsplit(char::is_whitespace).next().filter(|word| word.starts_with('%'))
        && let Some(directives) = format.own_directives(analysis, offset)
    {
        return (ending(word), directives);
    }
    if line.trim_start().starts_with('%') && !line.trim_start().contains(' ') {
        return (ending(line.trim_start()), directives());
    }
    let typed = Typed::at(analysis, offset);
    (typed.span, complete_in_rule(analysis, &typed, &line[..(typed.span.start - line_start) as usize]))
}

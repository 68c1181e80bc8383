//! Source snippets as rustc prints them. The text has colours, which the writer strips where unwanted.

use std::collections::BTreeMap;
use std::io::Write;
use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use grammar_ide::{Code, Diagnostic, Severity, Span};

use super::Findings;

/// How much of a long line is shown on either side of a mark, in characters.
const CONTEXT: usize = 120;
/// Of each code at the level of information or a hint, in one file.
const MOST_NOTES_OF_A_KIND: usize = 5;

pub(crate) fn error_line(message: &str) -> String {
    Renderer::styled().render(&[Group::with_title(Level::ERROR.primary_title(message))]) + "\n"
}

pub(crate) fn note_line(message: &str) -> String {
    Renderer::styled().render(&[Group::with_title(Level::NOTE.primary_title(message))]) + "\n\n"
}

pub(crate) fn warn(message: &str) {
    tell(Level::WARNING, message);
}

pub(crate) fn note(message: &str) {
    tell(Level::NOTE, message);
}

fn tell(level: Level, message: &str) {
    let line = Renderer::styled().render(&[Group::with_title(level.primary_title(message))]);
    let _ = writeln!(anstream::stderr(), "{line}");
}

/// The part of one line around a span.
struct Excerpt {
    line: usize,
    bytes: Range<usize>,
    is_cut_at_front: bool,
}

impl Excerpt {
    fn annotation<'a>(&self, kind: AnnotationKind, span: Span) -> Annotation<'a> {
        let within =
            |offset: u32| (offset as usize).clamp(self.bytes.start, self.bytes.end) - self.bytes.start;
        kind.span(within(span.start)..within(span.end))
    }
}

/// How many diagnostics of each code a file has had, at the level of information or a hint.
#[derive(Default)]
pub(crate) struct NoteCounts(BTreeMap<&'static str, usize>);

impl NoteCounts {
    /// Tells whether `diagnostic` is to be shown.
    pub(super) fn admit(&mut self, diagnostic: &Diagnostic) -> bool {
        if diagnostic.severity <= Severity::Warning {
            return true;
        }
        let count = self.0.entry(diagnostic.code.name()).or_default();
        *count += 1;
        *count <= MOST_NOTES_OF_A_KIND
    }

    pub(crate) fn what_was_left_out(&self, file: &str) -> String {
        let floods = self.0.iter().filter(|&(_, &count)| count > MOST_NOTES_OF_A_KIND);
        let note = |(code, count): (&&str, &usize)| {
            let rest = count - MOST_NOTES_OF_A_KIND;
            note_line(&format!("{file} has {rest} more of `{code}`; `--format json` lists all"))
        };
        floods.map(note).collect()
    }
}

impl Findings<'_> {
    /// With no more than a few notes of each kind.
    pub(crate) fn to_text(&self) -> String {
        let (renderer, mut notes) = (Renderer::styled(), NoteCounts::default());
        let shown = self.diagnostics.iter().filter(|diagnostic| notes.admit(diagnostic));
        let text: String = shown.map(|diagnostic| self.render(&renderer, diagnostic)).collect();
        text + &notes.what_was_left_out(self.file)
    }

    pub(super) fn render(&self, renderer: &Renderer, diagnostic: &Diagnostic) -> String {
        renderer.render(&[self.group(diagnostic)]) + "\n\n"
    }

    fn excerpt(&self, span: Span) -> Excerpt {
        let (text, at) = (self.text, self.text.byte_to_char(span.start as usize));
        let line = text.char_to_line(at);
        let start = text.line_to_char(line).max(at.saturating_sub(CONTEXT));
        let length = text.chars_at(at).take(2 * CONTEXT).take_while(|c| !matches!(c, '\n' | '\r')).count();
        Excerpt {
            line,
            bytes: text.char_to_byte(start)..text.char_to_byte(at + length),
            is_cut_at_front: start > text.line_to_char(line),
        }
    }

    fn snippet<'a>(&self, excerpt: &Excerpt) -> Snippet<'a, Annotation<'a>> {
        Snippet::source(String::from(self.text.byte_slice(excerpt.bytes.clone())))
            .line_start(excerpt.line + 1)
    }

    /// An editor fades a whole useless rule, but here its head is enough.
    fn marked(&self, diagnostic: &Diagnostic) -> Span {
        let Diagnostic { code, span, symbol, .. } = diagnostic;
        let (Some(head), Code::NonGenerating | Code::Unreachable) = (symbol, code) else {
            return *span;
        };
        let brackets = if self.text.byte(span.start as usize) == b'<' { 2 } else { 0 };
        Span { end: span.start + head.len() as u32 + brackets, ..*span }
    }

    fn group<'a>(&'a self, diagnostic: &'a Diagnostic) -> Group<'a> {
        let level = match diagnostic.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Information => Level::INFO,
            Severity::Hint => Level::NOTE.with_name("hint"),
        };
        let mut group =
            Group::with_title(level.primary_title(&diagnostic.message).id(diagnostic.code.name()));
        if diagnostic.span == Span::default() {
            group = group.element(Origin::path(self.file));
        } else {
            let main = self.excerpt(diagnostic.span);
            let (beside, apart): (Vec<_>, Vec<_>) = diagnostic
                .related
                .iter()
                .partition(|related| main.bytes.contains(&(related.span.start as usize)));
            let mut snippet = self
                .snippet(&main)
                .annotation(main.annotation(AnnotationKind::Primary, self.marked(diagnostic)));
            snippet = snippet.annotations(
                beside.iter().map(|r| main.annotation(AnnotationKind::Context, r.span).label(&r.message)),
            );
            // A snippet counts its column from its own start.
            let (line, column) = self.place(diagnostic.span.start);
            group = if main.is_cut_at_front {
                group.element(Origin::path(self.file).line(line).char_column(column)).element(snippet)
            } else {
                group.element(snippet.path(self.file))
            };
            for related in apart {
                let excerpt = self.excerpt(related.span);
                let annotation =
                    excerpt.annotation(AnnotationKind::Context, related.span).label(&related.message);
                group = group.element(
                    self.snippet(&excerpt)
                        .path((!excerpt.is_cut_at_front).then_some(self.file))
                        .annotation(annotation),
                );
            }
        }
        group.elements(diagnostic.help.iter().map(|help| Level::HELP.message(help)))
    }
}

//! Lines of a file's text, and adding whole ones.

use crate::characters::{is_blank, is_newline};
use crate::formats::plain::latex;
use crate::notation::Style;
use crate::parsed::Parsed;
use crate::{
    AsideKind, Comment, CommentKind, Edit, Family, MarkKind, Notation, Rule, Span, Spelling, Tree, Word,
    pins_in,
};

/// A document with its text as one string, for writing edits.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Lines<'a> {
    pub(crate) parsed: &'a Parsed,
    pub text: &'a str,
    /// The line end that the file uses, taken from its first line.
    pub newline: &'static str,
}

impl<'a> Lines<'a> {
    pub(crate) fn new(parsed: &'a Parsed, text: &'a str) -> Self {
        let first = text.find(is_newline).map_or("", |at| &text[at..]);
        let newline = ["\r\n", "\r"].into_iter().find(|newline| first.starts_with(newline)).unwrap_or("\n");
        Self { parsed, text, newline }
    }

    pub(crate) fn tree(self) -> &'a Tree {
        &self.parsed.tree
    }

    pub(crate) fn notation(self) -> &'a Notation {
        &self.parsed.notation
    }

    pub(crate) fn skip_blanks(self, offset: u32) -> u32 {
        (self.text.len() - self.text[offset as usize..].trim_start_matches(is_blank).len()) as u32
    }

    /// Whether no other rule or text shares a line with `rule`.
    pub(crate) fn has_own_lines(self, rule: &Rule) -> bool {
        self.indentation(rule.span.start).is_some() && self.clear_end(rule.span.end).is_some()
    }

    /// The space before `offset`, if nothing else is before it on its line.
    pub fn indentation(self, offset: u32) -> Option<&'a str> {
        let before = self.text[..offset as usize].trim_end_matches(is_blank);
        let starts_line = matches!(before, "" | "\u{feff}") || before.ends_with(is_newline);
        starts_line.then(|| &self.text[before.len()..offset as usize])
    }

    pub(crate) fn ends_line(self, offset: u32) -> bool {
        crate::characters::ends_line(self.text, offset)
    }

    /// The end of the line, if only space, comments or a `\` that continues it follow `offset`.
    pub fn clear_end(self, mut offset: u32) -> Option<u32> {
        loop {
            let rest = self.text[offset as usize..].trim_start_matches(is_blank);
            offset = (self.text.len() - rest.len()) as u32;
            if rest.is_empty() || rest.starts_with(is_newline) {
                return Some(offset);
            }
            if rest.starts_with('\\') && self.ends_line(offset + 1) {
                return Some(self.skip_blanks(offset + 1));
            }
            offset = self.tree().comments_in(Span { start: offset, end: offset + 1 }).first()?.span.end;
        }
    }

    /// Whether a whole line within `span` holds nothing but space.
    pub fn has_blank_line(self, span: Span) -> bool {
        let text = span.of(self.text).replace("\r\n", "\n");
        let mut lines = text.split(is_newline);
        let (_partial_first, _partial_last) = (lines.next(), lines.next_back());
        lines.any(|line| line.trim().is_empty())
    }

    /// The length of the line end at `offset`.
    pub(crate) fn newline_at(self, offset: u32) -> u32 {
        let rest = &self.text[offset as usize..];
        if rest.starts_with("\r\n") { 2 } else { u32::from(rest.starts_with(is_newline)) }
    }

    /// The length of the line end before `offset`.
    pub(crate) fn newline_before(self, offset: u32) -> u32 {
        let before = &self.text[..offset as usize];
        if before.ends_with("\r\n") { 2 } else { u32::from(before.ends_with(is_newline)) }
    }

    /// Where a first line can be inserted: after any byte-order mark, and after the declaration that XML starts with.
    fn top(self) -> u32 {
        if self.notation().kind == Family::Jflap
            && let Some(at) = self.text.find("?>")
        {
            return at as u32 + 2;
        }
        if self.text.starts_with('\u{feff}') { 3 } else { 0 }
    }

    /// The start of the line that `offset` is on, or of a comment that runs onto that line.
    fn line_start(self, mut offset: u32) -> u32 {
        let comments = &self.tree().comments;
        loop {
            offset = self.text[..offset as usize].rfind(is_newline).map_or(self.top(), |at| at as u32 + 1);
            match comments[..comments.partition_point(|comment| comment.span.start < offset)].last() {
                Some(comment) if comment.span.end >= offset => offset = comment.span.start,
                _ => return offset,
            }
        }
    }

    /// Where a line can be inserted above `rule` without separating it from its `allow` pins.
    pub(crate) fn above(self, rule: &Rule) -> u32 {
        let mut offset = self.line_start(rule.span.start);
        for comment in self.tree().comments_in(Span { start: 0, end: offset }).iter().rev() {
            let is_adjacent = comment.span.end + self.newline_before(offset) == offset;
            if !is_adjacent || !pins_in(comment.span.of(self.text)).iter().any(|pin| pin.key == "allow") {
                break;
            }
            offset = self.line_start(comment.span.start);
        }
        offset
    }

    pub(crate) fn pin_line(self, pins: &str) -> String {
        pin_comment(self.parsed, pins) + self.newline
    }

    /// Makes a comment of `span`, which lies within one line.
    pub(crate) fn comment_out(self, span: Span) -> Vec<Edit> {
        let (opener, closer) = match comment_signs(self.parsed) {
            (_, "") if self.clear_end(span.end).is_none() => ("/*", " */"),
            signs => signs,
        };
        let mut edits = vec![Edit::insert(span.start, format!("{opener} "))];
        if !closer.is_empty() {
            edits.push(Edit::insert(span.end, closer.to_owned()));
        }
        edits
    }

    /// Makes a comment of each line from the one at `offset` on.
    pub fn comment_out_from(self, offset: u32) -> Vec<Edit> {
        let mut start = self.line_start(offset);
        let ((sign, _), mut edits) = (comment_signs(self.parsed), Vec::new());
        for line in self.text[start as usize..].split_inclusive(is_newline) {
            if !line.trim().is_empty() {
                edits.push(Edit::insert(start, format!("{sign} ")));
            }
            start += line.len() as u32;
        }
        edits
    }

    pub fn insert_at_top(self, lines: String) -> Edit {
        Edit::insert(self.top(), lines)
    }

    /// Adds a line such as `%start S`: in Yacc above the `%%`, and else at the top.
    pub fn declare(self, line: &str) -> Edit {
        let separator = self.tree().marks.iter().find(|mark| mark.kind == MarkKind::Separator);
        let first_rule = self.tree().rules.first().map_or(u32::MAX, |rule| rule.span.start);
        match separator.filter(|mark| mark.span.start < first_rule) {
            Some(mark) => Edit::insert(mark.span.start, format!("{line}{}", self.newline)),
            None => self.insert_at_top(format!("{line}{}", self.newline)),
        }
    }

    pub fn allow_above(self, rule: &Rule, code: &str) -> Edit {
        let indentation = self.indentation(rule.span.start).unwrap_or_default();
        Edit::insert(
            self.line_start(rule.span.start),
            format!("{indentation}{}", self.pin_line(&format!("allow {code}"))),
        )
    }

    /// Replaces the value of a pin that has the same key and takes one value, or else adds a line.
    pub fn set_pin(self, pin: &str) -> Edit {
        let (key, value) = pin.split_once('=').unwrap_or_default();
        let is_list = matches!(key, "terminals" | "nonterminals" | "operators" | "empty" | "comments")
            || pin.contains(' ');
        let pinned =
            self.tree().comments.iter().filter(|comment| comment.kind == CommentKind::Pin && !is_list);
        let mut values = pinned.filter_map(|comment| {
            let old = pins_in(comment.span.of(self.text))
                .into_iter()
                .find(|old| old.key == key && !key.is_empty())?;
            Some(Span { start: comment.span.start + old.span.start, end: comment.span.start + old.span.end })
        });
        values.next().map_or_else(
            || self.insert_at_top(self.pin_line(pin)),
            |span| Edit { span, text: value.to_owned() },
        )
    }

    /// Changes the last `%start` line, or else the line that names the start, if there is one.
    pub fn redeclare_start(self, written: &str) -> Option<Edit> {
        match self.start_directives().next_back() {
            Some((_, word)) => Some(Edit { span: word.span, text: written.to_owned() }),
            None => {
                let Word { span, .. } = self.parsed.frame.start?;
                Some(Edit { span, text: like_item(span.of(self.text), written).to_owned() })
            }
        }
    }

    /// Each `%start` line with the word that it names.
    pub fn start_directives(self) -> impl DoubleEndedIterator<Item = (Span, Word)> + 'a {
        let directives = self.tree().asides.iter().filter(|aside| aside.kind == AsideKind::Start);
        directives.filter_map(|directive| Some((directive.span, *directive.words.first()?)))
    }

    /// `span` extended to its whole line with the line end, if nothing else is on that line.
    pub fn with_its_line(self, span: Span) -> Span {
        match self.indentation(span.start) {
            Some(indentation) if self.ends_line(span.end) => {
                let end = self.clear_end(span.end).unwrap_or(span.end);
                Span { start: span.start - indentation.len() as u32, end: end + self.newline_at(end) }
            }
            _ => span,
        }
    }
}

/// What opens and closes the file's own kind of comment. Bison has no `#`.
fn comment_signs(parsed: &Parsed) -> (&'static str, &'static str) {
    const PASCAL: (&str, &str) = ("(*", " *)");
    const C: (&str, &str) = ("/*", " */");
    let notation = &parsed.notation;
    let signs_of = |comment: &Comment| {
        let byte = |offset: usize| parsed.text.get_byte(comment.span.start as usize + offset);
        match (byte(0)?, byte(1)) {
            (b'#', _) => Some(("#", "")),
            (b'/', Some(b'/')) => Some(("//", "")),
            (b'/', _) if notation.kind == Family::Ebnf => Some(C),
            (b'(', _) if notation.kind == Family::Ebnf => Some(PASCAL),
            _ => None,
        }
    };
    let own = parsed.tree.comments.iter().find_map(signs_of);
    match notation.kind {
        Family::Plain if notation.is_latex() => ("%", ""),
        Family::Plain => own.unwrap_or((if notation.style() == Style::Yacc { "//" } else { "#" }, "")),
        Family::Ebnf => own.unwrap_or(if notation.arrow == "=" { PASCAL } else { C }),
        Family::Yacc => C,
        Family::Jflap => ("<!--", " -->"),
        Family::Gbnf | Family::Counted => ("#", ""),
    }
}

pub(crate) fn pin_comment(parsed: &Parsed, pins: &str) -> String {
    let (opener, closer) = comment_signs(parsed);
    format!("{opener} cfgls: {pins}{closer}")
}

/// The line that declares a start symbol. EBNF gets a pin in place of `%start`, so that other tools still read the
/// file.
pub(crate) fn start_line(parsed: &Parsed, written: &str) -> String {
    if parsed.notation.kind.has_operators() {
        pin_comment(parsed, &format!("start={written}"))
    } else if written.starts_with('\\') && parsed.notation.is_latex() {
        match latex::symbol(written) {
            (name, Spelling::Angled) => format!("%start <{name}>"),
            (name, _) => format!("%start {name}"),
        }
    } else {
        format!("%start {written}")
    }
}

/// The name `written` in the style of a list's `item`: without its angle brackets, unless the item has them too.
pub fn like_item<'a>(item: &str, written: &'a str) -> &'a str {
    let bare = written.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
    if item.starts_with('<') { written } else { bare.unwrap_or(written) }
}

//! A text with its parse, kept in step through edits.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::OnceLock;

use ropey::Rope;

use crate::formats::{self, Format};
use crate::lines::{pin_comment, start_line};
use crate::parsed::Parsed;
use crate::reading::{self, Decision};
use crate::{
    Edit, Family, Foreign, Frame, Guess, Lines, Name, Names, Notation, OtherFormat, Pattern, Revision, Span,
    Spelling, Tree, other_format,
};

/// Slack in the limit on the table of names, so that a short file is not parsed afresh after every few new names.
const SPARE_NAME_BYTES: usize = 64 << 10;
/// The longest text that is parsed. A longer one is stored, but has no rules.
pub const MOST_BYTES: usize = 64 << 20;

#[derive(Clone, Debug)]
pub struct Document {
    pub(crate) parsed: Parsed,
    /// The places where the judge chose another reading than the first (see `reading`).
    pub(crate) decisions: Vec<Decision>,
    pub(crate) guesses: OnceLock<Vec<Guess>>,
    /// The other tool that the file's name suggests, such as ANTLR for `.g4`.
    pub(crate) named_for: Option<OtherFormat>,
    /// How large the table of names may grow before a full parse drops those that edits have left unused.
    most_name_bytes: usize,
}

impl Document {
    /// Reads `text`, and tells its format from the text alone.
    pub fn new(text: &str) -> Self {
        Self::claimed(text, None)
    }

    /// Reads `text` with a *claim*: the format that the file's name suggests, such as Yacc for `.y`.
    /// [`Family::claimed_by`] finds it.
    pub fn claimed(text: &str, claim: Option<Family>) -> Self {
        Self::read(text, claim, &|| Rope::from_str(text))
    }

    /// Reads `text`. The extension of `file_name` may tell its format, or that it is meant for another tool.
    pub fn named(text: &str, file_name: &str) -> Self {
        Self {
            named_for: OtherFormat::of_file(file_name),
            ..Self::claimed(text, Family::claimed_by(file_name))
        }
    }

    /// Reads another text as if it had this document's file name.
    pub fn with_text(&self, text: &str) -> Self {
        Self { named_for: self.named_for, ..Self::claimed(text, self.claim()) }
    }

    fn read(text: &str, claim: Option<Family>, rope: &dyn Fn() -> Rope) -> Self {
        let format = formats::recognise(formats::head_of_text(text), claim);
        let mut parsed = format.read(within_limit(text), claim, rope);
        let decisions = reading::judge(&mut parsed);
        let most_name_bytes = 2 * parsed.names.bytes() + SPARE_NAME_BYTES;
        Self { parsed, decisions, guesses: OnceLock::new(), named_for: None, most_name_bytes }
    }

    fn format(&self) -> &'static dyn Format {
        formats::of(self.notation().kind())
    }

    /// The format that the file's name suggests, if any.
    pub fn claim(&self) -> Option<Family> {
        self.parsed.claim
    }

    pub fn text(&self) -> &Rope {
        &self.parsed.text
    }

    pub fn slice(&self, span: Span) -> Cow<'_, str> {
        self.parsed.slice(span)
    }

    pub fn tree(&self) -> &Tree {
        &self.parsed.tree
    }

    pub fn names(&self) -> &Names {
        &self.parsed.names
    }

    pub fn notation(&self) -> &Notation {
        &self.parsed.notation
    }

    /// What kind of pattern `name` is, if it is one.
    pub fn pattern(&self, name: Name) -> Option<Pattern> {
        if self.notation().operators.is_none() || self.names().spelling(name) != Spelling::Bare {
            return None;
        }
        Pattern::of(self.names().text(name), self.notation().kind())
    }

    /// The text around the rules that is no error: titles, prose and lists of symbols.
    pub fn frame(&self) -> &Frame {
        &self.parsed.frame
    }

    /// Why the file is not to be read as a grammar, if it is not.
    pub fn foreign(&self) -> Option<Foreign> {
        if self.text().len_bytes() > MOST_BYTES {
            Some(Foreign::TooLarge)
        } else {
            self.format().foreign(&self.parsed)
        }
    }

    /// The number that is the weight of the alternative with this index, wherever it is written.
    pub fn weight(&self, alternative: usize) -> Option<Span> {
        self.format().weight(&self.parsed, alternative)
    }

    /// A line that sets `pins`, in the file's own kind of comment.
    pub fn pin_comment(&self, pins: &str) -> String {
        pin_comment(&self.parsed, pins)
    }

    /// A line that makes `written` a start symbol.
    pub fn start_line(&self, written: &str) -> String {
        start_line(&self.parsed, written)
    }

    /// The tool that the file is written for, and the line that shows it. Worth asking only of a file that
    /// does not read cleanly.
    pub fn other_format(&self) -> Option<(OtherFormat, Span)> {
        other_format::suspected(&self.parsed)
    }

    /// Replaces the bytes in `range`, which is moved onto character boundaries within the text, and
    /// returns how many blocks were parsed. The result equals that of parsing the new text afresh.
    pub fn edit(&mut self, range: Range<usize>, replacement: &str) -> usize {
        let old = self.text().clone();
        let character = |offset: usize| old.byte_to_char(offset.min(old.len_bytes()));
        let characters = character(range.start)..character(range.end.max(range.start));
        let range = old.char_to_byte(characters.start)..old.char_to_byte(characters.end);
        self.parsed.text.remove(characters.clone());
        self.parsed.text.insert(characters.start, replacement);

        // The judge's decisions depend on the whole text, so a file that has any is parsed afresh. Only short files are
        // judged.
        let can_be_mended = !self.tree().blocks.is_empty()
            && self.text().len_bytes() <= MOST_BYTES
            && self.decisions.is_empty()
            && (!formats::is_in_head(range.start) || self.keeps_its_format());
        if can_be_mended
            && let Some(count) = self.format().reread(&mut self.parsed, &old, range)
            && self.names().bytes() <= self.most_name_bytes
        {
            (self.decisions, self.guesses) = (reading::judge(&mut self.parsed), OnceLock::new());
            return if self.decisions.is_empty() { count } else { self.tree().blocks.len() };
        }
        let text = String::from(self.text());
        *self =
            Self { named_for: self.named_for, ..Self::read(&text, self.claim(), &|| self.text().clone()) };
        self.tree().blocks.len()
    }

    fn keeps_its_format(&self) -> bool {
        formats::recognise(&formats::head_of_rope(self.text()), self.claim()).family()
            == self.format().family()
    }
}

/// Writing. Each of these takes the document's own text as one string.
impl Document {
    pub fn lines<'a>(&'a self, text: &'a str) -> Lines<'a> {
        Lines::new(&self.parsed, text)
    }

    /// The [weight](Document::weight) of each alternative.
    pub fn weights(&self, text: &str) -> Vec<Option<Span>> {
        self.format().weights(&self.parsed, text)
    }

    /// The edits that carry out `revision`, in the file's own notation and layout.
    pub fn revise(&self, text: &str, revision: &Revision) -> Vec<Edit> {
        self.format().revise(self.lines(text), revision)
    }

    pub fn append_rule(&self, text: &str, head: &str, body: &str) -> Vec<Edit> {
        self.format().append_rule(self.lines(text), head, body)
    }

    /// The edits of the formatter.
    pub fn align(&self, text: &str) -> Vec<Edit> {
        self.format().align(self.lines(text))
    }

    /// The comment at the end of each alternative's line (its *remark*), by the index of the alternative.
    pub fn remarks(&self, text: &str) -> BTreeMap<usize, Span> {
        self.format().trailing_comments(self.lines(text))
    }
}

fn within_limit(text: &str) -> &str {
    if text.len() > MOST_BYTES { "" } else { text }
}

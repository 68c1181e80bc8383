//! What a file format must be able to do.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::ops::Range;
use std::panic::RefUnwindSafe;

use super::writer;
use crate::parsed::Parsed;
use crate::{Edit, Family, Foreign, Lines, Revision, Rope, Span};

/// Alternatives are known by their indices in the tree. The default methods for writing suit any format whose rules are
/// a head, an arrow and alternatives between bars.
pub(crate) trait Format: Debug + Sync + RefUnwindSafe {
    /// The family that this format reads. The one for EBNF reads GBNF too.
    fn family(&self) -> Family;

    /// Whether a file that starts with `head` is in this format. `claim` is the format that the file's name suggests.
    fn recognises(&self, head: &str, claim: Option<Family>) -> bool;

    /// Parses `text`. `rope` builds the copy of it that the result keeps, and may be called while another thread
    /// parses.
    fn read(&self, text: &str, claim: Option<Family>, rope: &dyn Fn() -> Rope) -> Parsed;

    /// Updates `parsed` after the bytes `edited` of `old` were replaced, and returns how many blocks it parsed. The
    /// result must equal a fresh parse. After `None`, the file is read afresh.
    fn reread(&self, _parsed: &mut Parsed, _old: &Rope, _edited: Range<usize>) -> Option<usize> {
        None
    }

    /// Why the file is not to be read as a grammar after all.
    fn foreign(&self, _parsed: &Parsed) -> Option<Foreign> {
        None
    }

    /// The number that is the weight of an alternative.
    fn weight(&self, _parsed: &Parsed, _alternative: usize) -> Option<Span> {
        None
    }

    /// The weight of every alternative. `text` is the text of `parsed`.
    fn weights(&self, parsed: &Parsed, _text: &str) -> Vec<Option<Span>> {
        vec![None; parsed.tree.alternatives.len()]
    }

    /// The comment at the end of each alternative's line, by the index of the alternative.
    fn trailing_comments(&self, lines: Lines) -> BTreeMap<usize, Span> {
        writer::trailing_comments(lines)
    }

    /// The edits that carry out `revision`, in the file's own notation and layout.
    fn revise(&self, lines: Lines, revision: &Revision) -> Vec<Edit> {
        writer::write(lines, revision)
    }

    /// The edits that add a rule of one alternative after the last rule.
    fn append_rule(&self, lines: Lines, head: &str, body: &str) -> Vec<Edit> {
        writer::append_rule(lines, head, body)
    }

    /// The edits of the formatter, which may change only spaces.
    fn align(&self, lines: Lines) -> Vec<Edit> {
        writer::align(lines)
    }
}

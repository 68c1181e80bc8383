//! The lines of the rules as a person sees them, in *chunks* between spaces, and the prose that ends some of them
//! without a comment sign that cfgls knows.
//!
//! ```text
//! T -> c  <-- base case        set off by a wide gap and a long sign, and its words occur nowhere else
//! T -> id : array of integer   only a common sign sets these words off, which is not enough
//! ```

use rustc_hash::FxHashMap;

use super::view::View;
use crate::characters::{is_newline, is_space};
use crate::formats::plain::TRAILING_COMMENT_SIGNS;
use crate::{AsideKind, Span, Spelling, Word};

/// A word that occurs more often than this in the rules is a terminal, and not prose.
const MOST_USES_IN_PROSE: usize = 3;
/// The score that makes text prose. Each rare word counts 1, a wide gap before the words 2, and a sign before them up
/// to 4.
const LEAST_EVIDENCE: usize = 5;
/// How many chunks from the end of a line prose is looked for. The limit keeps a long line linear.
const MOST_CHUNKS_OF_PROSE: usize = 30;

/// What follows the arrow on one line of a rule, without comments.
pub(super) type Line<'a> = Vec<Chunk<'a>>;

#[derive(Clone, Copy)]
pub(super) struct Chunk<'a> {
    pub(super) span: Span,
    pub(super) text: &'a str,
    /// How many spaces are before it, with a tab as four. It is 0 at the start of a body.
    pub(super) gap: usize,
    /// It holds a head, a literal, or a name that the author has declared.
    pub(super) is_known: bool,
    /// It is not known, and few other chunks have the same text.
    pub(super) is_rare: bool,
}

impl<'a> Chunk<'a> {
    /// The signs that it starts with.
    pub(super) fn lead(&self) -> &'a str {
        &self.text[..self.text.find(char::is_alphanumeric).unwrap_or(self.text.len())]
    }

    pub(super) fn is_sign(&self) -> bool {
        self.lead() == self.text
    }

    /// Whether it is letters with at most punctuation around them. A name in capitals does not count, since it may be a
    /// token.
    fn is_word(&self) -> bool {
        let letters = self.text.trim_matches(|c: char| !c.is_alphanumeric());
        letters.chars().all(char::is_alphabetic) && letters.contains(|c: char| !c.is_uppercase())
    }
}

pub(super) fn span_of(chunks: &[Chunk]) -> Span {
    chunks[0].span.to(chunks[chunks.len() - 1].span)
}

/// Whether the gap before the chunk at `index` is wider than one space, and than each gap before it.
pub(super) fn is_set_off(line: &[Chunk], index: usize) -> bool {
    let earlier = line[..index].iter().rev().take(MOST_CHUNKS_OF_PROSE);
    line[index].gap > earlier.map(|chunk| chunk.gap).fold(1, usize::max) && line[index].text != "|"
}

/// The lines of all rules, in order. Broken rules are included, since trailing prose may be what broke them.
pub(super) fn lines<'a>(view: &View<'a>) -> Vec<Line<'a>> {
    let whole = view.tree.rules.iter().map(|rule| {
        let end = view.tree.alternatives[rule.alternatives().end - 1].body.end;
        Span { start: rule.arrow.end, end: end.max(rule.arrow.end) }
    });
    let broken = view.tree.asides.iter().filter(|aside| aside.kind == AsideKind::BrokenRule);
    let mut bodies: Vec<Span> = whole.chain(broken.map(|aside| aside.span)).collect();
    bodies.sort_unstable();
    // A file can have a million short lines, so none keeps spare room.
    let cut_lines = bodies.into_iter().flat_map(|body| cut(view, body));
    let mut lines: Vec<Line> = cut_lines.map(|line| line.as_slice().to_vec()).collect();

    let mut uses: FxHashMap<&str, usize> = FxHashMap::default();
    for chunk in lines.iter().flatten().filter(|chunk| !chunk.is_known) {
        *uses.entry(chunk.text).or_default() += 1;
    }
    for chunk in lines.iter_mut().flatten().filter(|chunk| !chunk.is_known) {
        chunk.is_rare = uses[chunk.text] <= MOST_USES_IN_PROSE;
    }
    lines
}

/// Cuts `body` into lines of chunks. A symbol stays in one chunk, even if it is a literal with spaces.
fn cut<'a>(view: &View<'a>, body: Span) -> Vec<Line<'a>> {
    let is_known = |word: Word| {
        view.usage(word).is_head || view.spelling(word) == Spelling::Quoted || view.is_declared(word)
    };
    let mut words = view.words_in(body).iter().peekable();
    let mut comments = view.tree.comments_in(body).iter().peekable();
    let (mut lines, mut line) = (Vec::new(), Line::new());
    let (mut at, mut gap) = (body.start, 0);
    while let Some(c) = view.text[at as usize..body.end.max(at) as usize].chars().next() {
        let start = at;
        at += c.len_utf8() as u32;
        if let Some(comment) = comments.next_if(|comment| comment.span.start <= start) {
            (at, gap) = (at.max(comment.span.end), 1);
        } else if is_newline(c) {
            lines.push(std::mem::take(&mut line));
        } else if is_space(c) {
            gap += if c == '\t' { 4 } else { 1 };
        } else {
            let word = words.next_if(|word| word.span.start <= start).copied();
            at = word.map_or(at, |word| at.max(word.span.end));
            let touched = line.pop_if(|_| gap == 0);
            let span = Span { start: touched.map_or(start, |chunk| chunk.span.start), end: at };
            let starts_body = line.last().is_none_or(|before| before.text == "|");
            line.push(Chunk {
                span,
                text: span.of(view.text),
                gap: touched.map_or(if starts_body { 0 } else { gap }, |chunk| chunk.gap),
                is_known: word.is_some_and(is_known) || touched.is_some_and(|chunk| chunk.is_known),
                is_rare: false,
            });
            gap = 0;
        }
    }
    lines.push(line);
    lines.retain(|line| !line.is_empty());
    lines
}

/// The last chunks of `line`, if they look like prose.
pub(super) fn trailing_prose_in<'l, 'a>(view: &View, line: &'l [Chunk<'a>]) -> Option<&'l [Chunk<'a>]> {
    let mut starts = line.len().saturating_sub(MOST_CHUNKS_OF_PROSE)..line.len();
    starts.find(|&start| starts_trailing_prose(view, line, start)).map(|start| &line[start..])
}

pub(super) fn starts_trailing_prose(view: &View, line: &[Chunk], start: usize) -> bool {
    let (first, rest) = (line[start], &line[start..]);
    let is_set_off = is_set_off(line, start);
    let for_the_sign = evidence_of_sign(view, first, is_set_off);
    if first.is_known || (for_the_sign == 0 && !is_set_off) || rest.len() > MOST_CHUNKS_OF_PROSE {
        return false;
    }
    // After a wide gap, fragments of code or of a label count as words too.
    let counts = |chunk: &&Chunk| chunk.is_word() || (is_set_off && !chunk.is_sign());
    let words = rest.iter().filter(counts).filter(|chunk| !chunk.is_known).count();
    let strange = rest.iter().filter(counts).filter(|chunk| chunk.is_rare && chunk.text.len() > 1).count();
    let known = rest.iter().filter(|chunk| chunk.is_known).count();
    let has_bar = rest.iter().any(|chunk| chunk.text.contains('|'));
    let is_mostly_strange = strange > 0 && known * 3 <= strange && !has_bar;
    let for_the_gap = if is_set_off { 2 } else { 0 };
    is_mostly_strange && (is_set_off || words > 1) && strange + for_the_gap + for_the_sign >= LEAST_EVIDENCE
}

/// How strongly the sign that starts `chunk` suggests prose. Long signs and those outside ASCII count most, since few
/// are terminals.
fn evidence_of_sign(view: &View, chunk: Chunk, is_set_off: bool) -> usize {
    let sign = chunk.lead();
    let starts_a_word =
        view.words_in(chunk.span).first().is_some_and(|word| word.span.start == chunk.span.start);
    let is_operator = !view.is_plain() && !starts_a_word;
    let is_angled_name = sign == "<" && chunk.text.ends_with('>');
    if sign.is_empty() || sign.contains('|') || is_angled_name || (is_operator && !is_set_off) {
        return 0;
    }
    match sign.len() {
        _ if is_operator => 1,
        _ if sign == "--" => 3,
        1 if !TRAILING_COMMENT_SIGNS.contains(&sign) => 1,
        1 | 2 => 2,
        _ => 4,
    }
}

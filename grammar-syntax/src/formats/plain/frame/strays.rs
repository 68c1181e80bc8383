//! The lines that are no rules, and the names that the rules have.

use crate::characters::{is_capitalised, is_compact_name};
use crate::formats::plain::listing::bare;
use crate::{AsideKind, Name, Names, Rope, Span, Spelling, Tree};

/// Two lines with more bytes than this between them are taken not to be adjacent.
const WIDEST_GAP: usize = 2_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    Above,
    Between,
    Below,
}

pub(super) struct Stray {
    pub(super) span: Span,
    pub(super) text: String,
    pub(super) place: Place,
    /// It is on the line directly after a rule.
    pub(super) touches_rule_above: bool,
    /// It is on the line after another stray.
    pub(super) follows_stray: bool,
    pub(super) is_indented: bool,
    /// The head of the next rule.
    pub(super) next_head: Option<Name>,
}

pub(super) struct Strays {
    pub(super) lines: Vec<Stray>,
}

impl Strays {
    pub(super) fn new(text: &Rope, tree: &Tree, vocabulary: &Vocabulary) -> Self {
        let mut lines: Vec<Stray> = Vec::new();
        for aside in tree.asides.iter().filter(|aside| aside.kind == AsideKind::StrayLine) {
            let span = with_listed_comment(aside.span, text, tree, vocabulary);
            let written = String::from(text.byte_slice(span.range()));
            // An unknown directive is an error wherever it stands.
            if written.starts_with('%') && !written.contains(char::is_whitespace) {
                continue;
            }
            let rules_above = tree.rules.partition_point(|rule| rule.span.start < span.start);
            let rule_above = tree.rules[..rules_above].last();
            // A stray inside a rule is a broken alternative of EBNF, and stays an error.
            if rule_above.is_some_and(|rule| rule.span.covers(aside.span)) {
                continue;
            }
            let place = match (rule_above, tree.rules.get(rules_above)) {
                (None, _) => Place::Above,
                (_, Some(_)) => Place::Between,
                (_, None) => Place::Below,
            };
            let is_next_to = |above: Span| is_on_next_line(text, above, span);
            let before = text.get_byte((span.start as usize).wrapping_sub(1));
            lines.push(Stray {
                span,
                text: written,
                place,
                touches_rule_above: rule_above.is_some_and(|rule| is_next_to(rule.span)),
                follows_stray: lines.last().is_some_and(|last| is_next_to(last.span)),
                is_indented: matches!(before, Some(b' ' | b'\t')),
                next_head: tree.rules.get(rules_above).map(|rule| rule.head.name),
            });
        }
        Self { lines }
    }
}

/// Extends `line` over a comment that is really more of its list, as `# b c` is in `Terminals: a # b c`.
fn with_listed_comment(line: Span, text: &Rope, tree: &Tree, vocabulary: &Vocabulary) -> Span {
    let Some(comment) = tree.comments_in(Span { start: line.end, end: line.end + 2 }).first() else {
        return line;
    };
    let is_on_its_line = !matches!(text.byte(line.end as usize), b'\n' | b'\r');
    let written = String::from(text.byte_slice(comment.span.range()));
    let items: Vec<_> = written.split([' ', '\t', ',']).filter(|item| !item.is_empty()).skip(1).collect();
    let symbols = items.iter().filter(|item| **item == "}" || vocabulary.find(item).is_some()).count();
    let is_line_comment = !written.starts_with("/*") && !written.starts_with("(*");
    let is_two_thirds_symbols = symbols * 3 >= items.len() * 2;
    if is_on_its_line && is_line_comment && is_two_thirds_symbols { line.to(comment.span) } else { line }
}

fn is_on_next_line(text: &Rope, above: Span, below: Span) -> bool {
    let line = |offset: u32| text.byte_to_line(offset as usize);
    (below.start - above.end) as usize <= WIDEST_GAP && line(below.start) <= line(above.end) + 1
}

pub(super) struct Vocabulary<'a> {
    names: &'a Names,
    is_head: Vec<bool>,
    is_used: Vec<bool>,
    pub(super) heads: usize,
    /// How many symbols are used and are not heads.
    pub(super) others: usize,
    /// Every head is one capital.
    pub(super) has_compact_heads: bool,
    /// Some head starts with a small letter, and has no angle brackets.
    has_small_heads: bool,
}

impl<'a> Vocabulary<'a> {
    pub(super) fn new(tree: &Tree, names: &'a Names) -> Self {
        let mut is_head = vec![false; names.count()];
        let mut is_used = vec![false; names.count()];
        for rule in &tree.rules {
            is_head[rule.head.name.index()] = true;
        }
        for word in &tree.words {
            is_used[word.name.index()] = true;
        }
        Self {
            names,
            heads: is_head.iter().filter(|&&is_head| is_head).count(),
            others: is_used.iter().zip(&is_head).filter(|&(&is_used, &is_head)| is_used && !is_head).count(),
            has_compact_heads: tree.rules.iter().all(|rule| is_compact_name(names.text(rule.head.name))),
            has_small_heads: tree.rules.iter().any(|rule| {
                names.spelling(rule.head.name) == Spelling::Bare
                    && !is_capitalised(names.text(rule.head.name))
            }),
            is_head,
            is_used,
        }
    }

    /// The symbol of the rules that `item` names. A list may leave out quotes and angle brackets.
    pub(super) fn find(&self, item: &str) -> Option<Name> {
        let spellings: &[Spelling] = match item.as_bytes() {
            _ if bare(item) == item => &[Spelling::Bare, Spelling::Angled, Spelling::Quoted],
            [b'<', ..] => &[Spelling::Angled, Spelling::Bare],
            _ => &[Spelling::Quoted, Spelling::Bare],
        };
        let mut found = spellings.iter().filter_map(|&spelling| self.names.find(bare(item), spelling));
        found.find(|name| self.is_head[name.index()] || self.is_used[name.index()])
    }

    pub(super) fn is_head(&self, name: Name) -> bool {
        self.is_head[name.index()]
    }

    pub(super) fn find_head(&self, item: &str) -> Option<Name> {
        self.find(item).filter(|&name| self.is_head(name))
    }

    pub(super) fn is_spelt_like_a_head(&self, word: &str) -> bool {
        let is_small = word.starts_with(char::is_alphabetic) && self.has_small_heads;
        is_small
            || word.starts_with('<')
            || word.contains(char::is_uppercase)
            || self.find_head(word).is_some()
    }

    /// Whether `word` is a symbol, or symbols without spaces as in `aSb`.
    pub(super) fn knows(&self, word: &str) -> bool {
        let mut letters = word.char_indices().map(|(at, c)| &word[at..at + c.len_utf8()]);
        self.find(word).is_some()
            || (self.has_compact_heads && letters.all(|letter| self.find(letter).is_some()))
    }
}

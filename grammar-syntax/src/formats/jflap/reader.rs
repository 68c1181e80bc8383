//! XML to rules.

use roxmltree::Node;

use crate::empty::EMPTY_SIGNS;
use crate::parsed::Parsed;
use crate::pins::kind_of_any_comment;
use crate::{
    Alternative, Aside, AsideKind, Comment, DEEPEST_NESTING, Family, FormatNote, FormatNoteKind, Mistake,
    Names, Notation, Rope, Rule, Span, Spelling, Tree, Word,
};

pub(super) fn read(text: &str, claim: Option<Family>, rope: Rope) -> Parsed {
    let mut reader =
        Reader { text, tree: Tree { blocks: vec![0], ..Tree::default() }, names: Names::default() };
    if let Some(span) = too_deep(text) {
        reader.tree.notes.push(FormatNote::new(span, FormatNoteKind::TooDeep));
    } else {
        match roxmltree::Document::parse(text) {
            Ok(document) => reader.document(&document),
            Err(error) => reader
                .tree
                .notes
                .push(FormatNote::new(place_of(&error, text), FormatNoteKind::Error(Mistake::BrokenXml))),
        }
    }
    let notation = Notation {
        kind: Family::Jflap,
        compact: true,
        compact_heads: true,
        capitalised_heads: true,
        arrow: "→",
        ..Notation::default()
    };
    Parsed::new(rope, reader.tree, reader.names, notation, claim)
}

/// The first tag that is nested too deeply. It is looked for first, since the XML parser recurses and could overflow
/// the stack.
fn too_deep(text: &str) -> Option<Span> {
    let mut depth = 0usize;
    for (at, _) in text.match_indices(['<', '/']) {
        match &text.as_bytes()[at..] {
            [b'<', b'/', ..] | [b'/', b'>', ..] => depth = depth.saturating_sub(1),
            [b'<', b'!' | b'?', ..] | [b'/', ..] => {}
            _ if depth == DEEPEST_NESTING => return Some(Span::new(at, at + 1)),
            _ => depth += 1,
        }
    }
    None
}

fn place_of(error: &roxmltree::Error, text: &str) -> Span {
    let line: usize = text.split_inclusive('\n').take(error.pos().row as usize - 1).map(str::len).sum();
    match text[line..].char_indices().nth(error.pos().col as usize - 1) {
        Some((offset, c)) => Span::new(line + offset, line + offset + c.len_utf8()),
        None => Span::new(text.len(), text.len()),
    }
}

fn span_of(node: Node) -> Span {
    Span::new(node.range().start, node.range().end)
}

struct Reader<'a> {
    text: &'a str,
    tree: Tree,
    names: Names,
}

impl Reader<'_> {
    fn document(&mut self, document: &roxmltree::Document) {
        for node in document.descendants() {
            if node.is_comment() {
                let span = span_of(node);
                self.tree.comments.push(Comment { span, kind: kind_of_any_comment(span.of(self.text)) });
            } else if node.has_tag_name("production") && node.parent() == Some(document.root_element()) {
                self.production(node);
            }
        }
    }

    fn production(&mut self, production: Node) {
        let side = |name: &str| production.children().find(|child| child.has_tag_name(name));
        let (left, right, span) = (side("left"), side("right"), span_of(production));
        let heads = left.map_or(Vec::new(), |left| self.words(left));
        let mut words = right.map_or(Vec::new(), |right| self.words(right));
        let is_capital = |word: &Word| self.names.text(word.name).starts_with(char::is_uppercase);
        let (&[head], Some(right)) = (
            &heads[..],
            right.filter(|right| right.range().start > left.map_or(0, |left| left.range().start)),
        ) else {
            return self.refuse(span, left.map_or(span, span_of), [heads, words].concat());
        };
        if !is_capital(&head) {
            return self.refuse(span, head.span, [heads, words].concat());
        }
        let (right, written) =
            (span_of(right), words.first().zip(words.last()).map(|(first, last)| first.span.to(last.span)));
        if matches!(words[..], [only] if EMPTY_SIGNS.contains(&self.names.text(only.name))) {
            words.clear();
        }
        let (body, first_word, index) =
            (written.unwrap_or(right), self.tree.words.len() as u32, self.tree.rules.len() as u32);
        self.tree.words.extend(words);
        self.tree.alternatives.push(Alternative {
            body,
            end: body.end,
            words: first_word..self.tree.words.len() as u32,
        });
        self.tree.rules.push(Rule {
            span,
            head,
            arrow: Span::at(right.start),
            alternatives: index..index + 1,
        });
    }

    fn refuse(&mut self, production: Span, left: Span, words: Vec<Word>) {
        self.tree.notes.push(FormatNote::new(left, FormatNoteKind::Error(Mistake::NotContextFree)));
        self.tree.asides.push(Aside { span: production, kind: AsideKind::StrayLine, words });
    }

    /// One word for each character that is not a space. An entity such as `&lt;` is one character.
    fn words(&mut self, side: Node) -> Vec<Word> {
        let mut words = Vec::new();
        for node in side.children().filter(Node::is_text) {
            let (mut at, end) = (node.range().start, node.range().end);
            for character in node.text().unwrap_or_default().chars() {
                let rest = &self.text[at..end];
                let length = match rest.chars().next() {
                    Some('&') => rest.find(';').map_or(1, |end| end + 1),
                    Some('\r') if rest.starts_with("\r\n") => 2,
                    first => first.map_or(0, char::len_utf8),
                };
                if !character.is_whitespace() {
                    let name = self.names.intern(character.encode_utf8(&mut [0; 4]), Spelling::Bare);
                    words.push(Word { span: Span::new(at, at + length), name });
                }
                at += length;
            }
        }
        words
    }
}

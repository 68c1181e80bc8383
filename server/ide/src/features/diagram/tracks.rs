//! Turning the parts of a rule into the nodes of a diagram.

use grammar_syntax::{Part, Parts, Spelling, Times, Word};
use grammar_theory::{Nonterminal, Symbol};
use railroad::{
    Choice, Comment, Diagram, Empty, LabeledBox, Link, Node, NonTerminal, Optional, Repeat, Sequence,
    SimpleEnd, SimpleStart, Stack, Terminal,
};

use crate::Analysis;
use crate::one_line::one_line;
use crate::wording::phrases::clipped;

/// A lexicon or a very long body is cut short after this many boxes, which no screen could show anyway.
const MOST_BOXES: usize = 400;
/// In pixels. A longer alternative goes on in another row.
const WIDEST_ROW: i64 = 760;

type Track = Box<dyn Node>;

pub(super) struct Drawer<'a> {
    analysis: &'a Analysis,
    /// Where a click on a nonterminal leads.
    link: &'a mut dyn FnMut(Nonterminal) -> Option<String>,
    boxes: usize,
}

impl<'a> Drawer<'a> {
    pub(super) fn new(
        analysis: &'a Analysis,
        link: &'a mut dyn FnMut(Nonterminal) -> Option<String>,
    ) -> Self {
        Self { analysis, link, boxes: 0 }
    }

    pub(super) fn diagram(mut self, head: Nonterminal, has_title: bool) -> Diagram<Track> {
        let (analysis, tree) = (self.analysis, self.analysis.tree());
        let alternatives = analysis.rules_of(head).flat_map(|rule| &tree.alternatives[rule.alternatives()]);
        let rows =
            self.each(alternatives, |drawer, alternative| wrapped(drawer.row(tree.parts_of(alternative))));
        let mut track: Vec<Track> = vec![Box::new(SimpleStart)];
        if has_title {
            track.push(Box::new(Comment::new(label(analysis.name(head)))));
        }
        track.extend([choice(rows), Box::new(SimpleEnd)]);
        let mut diagram: Diagram<Track> = Diagram::new(Box::new(Sequence::new(track)));
        // Without a size of its own it would be stretched to fill the page.
        for (attribute, pixels) in [("width", diagram.width()), ("height", diagram.height())] {
            diagram.attr(attribute.to_owned()).insert_entry(pixels.to_string());
        }
        diagram
    }

    /// Draws as many of `items` as there are boxes left for, and says how many more there are.
    fn each<T>(
        &mut self,
        mut items: impl Iterator<Item = T>,
        draw: impl Fn(&mut Self, T) -> Track,
    ) -> Vec<Track> {
        let mut tracks: Vec<Track> = Vec::new();
        while let Some(item) = items.next() {
            if self.boxes >= MOST_BOXES {
                tracks.push(Box::new(Comment::new(format!("… {} more", 1 + items.count()))));
                break;
            }
            tracks.push(draw(self, item));
        }
        tracks
    }

    fn row(&mut self, parts: Parts) -> Vec<Track> {
        if self.analysis.symbols.is_word_for_nothing(self.analysis.document(), parts)
            || parts.clone().next().is_none()
        {
            self.boxes += 1;
            return vec![Box::new(Empty)];
        }
        self.each(parts, Self::part)
    }

    fn part(&mut self, part: Part) -> Track {
        if let Some(word) = part.word() {
            return self.word(word);
        }
        let drawn = part.children().take(if part.is_exception() { 1 } else { usize::MAX });
        let inside =
            choice(self.each(drawn, |drawer, branch| Box::new(Sequence::new(drawer.row(branch.children())))));
        if let Some(excepted) = part.children().nth(1)
            && part.is_exception()
        {
            let text = one_line(self.analysis.document(), excepted.span.to(part.span));
            return Box::new(LabeledBox::new(inside, Comment::new(label(&format!("except {text}")))));
        }
        repeated(inside, part.times())
    }

    fn word(&mut self, word: Word) -> Track {
        self.boxes += 1;
        let (analysis, names) = (self.analysis, self.analysis.document().names());
        let text = label(names.text(word.name));
        match analysis.symbols.of(word.name) {
            Some(Symbol::Nonterminal(symbol)) => {
                let target = if analysis.grammar.is_defined(symbol) { (self.link)(symbol) } else { None };
                match target {
                    Some(target) => Box::new(Link::new(NonTerminal::new(text), target)),
                    None => Box::new(NonTerminal::new(text)),
                }
            }
            _ => {
                // A token or a class stands for other text than its own.
                let is_literal = names.spelling(word.name) == Spelling::Quoted
                    || !analysis.notation().quoted && analysis.document().pattern(word.name).is_none();
                let mut terminal = Terminal::new(if is_literal { text.replace(' ', "␣") } else { text });
                if !is_literal {
                    terminal.attr("data-kind".to_owned()).insert_entry("token".to_owned());
                }
                Box::new(terminal)
            }
        }
    }
}

/// The text of a box. U+FFFE and U+FFFF are replaced, since XML cannot hold them.
fn label(text: &str) -> String {
    clipped(text.into()).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

fn choice(mut tracks: Vec<Track>) -> Track {
    if tracks.len() == 1 { tracks.remove(0) } else { Box::new(Choice::new(tracks)) }
}

fn repeated(track: Track, times: Times) -> Track {
    let looped: Track = match (times.least, times.most) {
        (_, Some(1)) => track,
        (0 | 1, None) => Box::new(Repeat::new(track, Empty)),
        (least, most) => {
            let count = match most {
                None => format!("{least} or more times"),
                Some(most) if most == least => format!("{most} times"),
                Some(most) => format!("{} to {most} times", least.max(1)),
            };
            Box::new(Repeat::new(track, Comment::new(count)))
        }
    };
    if times.least == 0 { Box::new(Optional::new(looped)) } else { looped }
}

fn wrapped(parts: Vec<Track>) -> Track {
    let (mut rows, mut width) = (vec![Vec::new()], 0);
    for part in parts {
        if width > 0 && width + part.width() > WIDEST_ROW {
            rows.push(Vec::new());
            width = 0;
        }
        width += part.width();
        if let Some(row) = rows.last_mut() {
            row.push(part);
        }
    }
    let mut rows: Vec<_> = rows.into_iter().map(Sequence::new).collect();
    if rows.len() == 1 { Box::new(rows.remove(0)) } else { Box::new(Stack::new(rows)) }
}

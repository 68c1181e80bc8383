//! What the blocks say about the file's notation, as sums that an edit can adjust.

use std::collections::BTreeMap;
use std::ops::Index;

use crate::characters::ARROWS;

#[derive(Clone, Copy)]
pub(super) enum Clue {
    Rule,
    CompactHead,
    CapitalisedHead,
    AllCapsHead,
    AngledHead,
    PrimedHead,
    QuotedTerminal,
    QuotedBackslash,
    PrimeInBody,
    /// Something that NLTK would not load.
    BeyondNltk,
    /// A body with a space between two symbols.
    SpacedBody,
    /// A body with a word like `aSb` or `E+T`. `AB` does not count, since it may be a name.
    PackedBody,
    /// A body like `a,S,a`.
    CommaBody,
    /// A body of several symbols without commas between them all.
    CommalessBody,
    LeadingBar,
    DecimalWeight,
    EndsInSemicolon,
    EndsInStop,
    EndsInComma,
    /// A rule like `S -> a B (1)` or `S -> a B 0.5`.
    EndsInNumber,
}

const CLUES: usize = Clue::EndsInNumber as usize + 1;

/// A clue that is counted for each distinct text, such as each spelling of the empty body.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum TextClue {
    /// `key=value`. A `%token` list counts as `terminals`.
    Pin,
    /// A head that reads differently in a body because it has a rule: `S0`, `eps` or `list+`.
    Head,
    EmptySpelling,
    MarkAlone,
    MarkAmongOthers,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Evidence {
    counts: [i32; CLUES],
    arrows: [i32; ARROWS.len()],
    texts: BTreeMap<(TextClue, String), i32>,
}

impl Index<Clue> for Evidence {
    type Output = i32;

    fn index(&self, clue: Clue) -> &i32 {
        &self.counts[clue as usize]
    }
}

impl Evidence {
    pub(super) fn arrows(&self) -> impl DoubleEndedIterator<Item = (&'static str, i32)> {
        ARROWS.into_iter().zip(self.arrows)
    }

    pub(super) fn texts(&self, clue: TextClue) -> impl Iterator<Item = (&str, i32)> {
        let from = self.texts.range((clue, String::new())..);
        from.take_while(move |((kind, _), _)| *kind == clue).map(|((_, text), &count)| (text.as_str(), count))
    }

    pub(super) fn count(&mut self, clue: Clue, change: i32) {
        self.counts[clue as usize] += change;
    }

    /// Counts an arrow. One that is not in [`ARROWS`] counts as `::=` if it starts with a colon, and else as `->`.
    pub(super) fn count_arrow(&mut self, arrow: &str, change: i32) {
        let position = |arrow: &str| ARROWS.iter().position(|&known| known == arrow);
        let nearest = || if arrow.starts_with(':') { "::=" } else { "->" };
        self.arrows[position(arrow).or_else(|| position(nearest())).unwrap_or(0)] += change;
    }

    pub(super) fn count_text(&mut self, clue: TextClue, text: String, change: i32) {
        let key = (clue, text);
        let count = self.texts.remove(&key).unwrap_or(0) + change;
        if count != 0 {
            self.texts.insert(key, count);
        }
    }

    pub(crate) fn absorb(&mut self, other: Evidence) {
        let sums = self.counts.iter_mut().chain(&mut self.arrows);
        for (sum, count) in sums.zip(other.counts.into_iter().chain(other.arrows)) {
            *sum += count;
        }
        for ((clue, text), count) in other.texts {
            self.count_text(clue, text, count);
        }
    }
}

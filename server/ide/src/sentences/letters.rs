//! Sentences of a grammar with classes, or of one that is matched as text.

use std::sync::Arc;

use grammar_theory::internal::Parses;
use grammar_theory::{Cancel, Grammar, Halt, Shortest, Terminal};

use super::DEFAULT_MAX_LENGTH;
use super::text::{join_sentence, list_sentence, read_sentence};
use crate::Analysis;
use crate::symbols::characters::{
    Characters, ClassSyntax, Grain, Lettered, letter_together, members, parse_class,
};
use crate::wording::phrases::clipped;

const MOST_RUNS_LISTED: usize = 20;
const LONGEST_RUN_SPELT_OUT: usize = 4;

/// Unicode's pictures of the control characters start here, and that of the space comes after them.
const PICTURES: u32 = 0x2400;

/// One way to split a sentence into pieces, with the terminal of each.
pub(crate) struct Cut<'a> {
    pub(super) lettered: Arc<Lettered>,
    pub(super) pieces: Pieces<'a>,
    pub(super) terminals: Vec<Terminal>,
}

/// As they are typed, where a picture such as `␊` stands for its control character.
pub(super) enum Pieces<'a> {
    Words(Vec<&'a str>),
    Characters(&'a str),
}

impl Pieces<'_> {
    pub(super) fn texts(&self) -> Box<dyn Iterator<Item = String> + '_> {
        match self {
            Pieces::Words(words) => {
                Box::new(words.iter().map(|word| word.chars().map(from_picture).collect()))
            }
            Pieces::Characters(text) => Box::new(text.chars().map(|it| from_picture(it).to_string())),
        }
    }

    fn terminals(&self, lettered: &Lettered) -> Vec<Terminal> {
        let alphabet = &lettered.alphabet;
        let unknown = Terminal::new(alphabet.terminal_count());
        match self {
            Pieces::Words(_) => self.texts().map(|word| alphabet.find(&word).unwrap_or(unknown)).collect(),
            Pieces::Characters(text) => text.chars().map(|it| alphabet.letter(from_picture(it))).collect(),
        }
    }
}

pub(crate) fn lettered_grammar(analysis: &Analysis, grain: Grain) -> Result<Arc<Lettered>, Halt> {
    analysis.lettered[grain as usize]
        .get_or_init(|| letter_together([analysis], grain).map(|[only]| Arc::new(only)))
        .clone()
}

/// Parses the sentence as words. If that fails, parses it as characters: first exactly, then allowing space between
/// terminals where the grammar has no use for it, and at last anywhere between them.
pub(super) fn parse_letters<'a>(
    analysis: &Analysis,
    text: &'a str,
    most_steps: u64,
    cancel: &Cancel,
) -> Result<(Cut<'a>, Result<Parses, usize>), Halt> {
    let attempt = |grain: Grain, pieces: Pieces<'a>| {
        let lettered = lettered_grammar(analysis, grain)?;
        let terminals = pieces.terminals(&lettered);
        let outcome = Parses::of(lettered.parser(), &terminals, most_steps, cancel)?;
        Ok((Cut { lettered, pieces, terminals }, outcome))
    };
    let characters = Pieces::Characters;
    if analysis.file_format().grain() == Some(Grain::Text) {
        let as_typed = attempt(Grain::Text, characters(text))?;
        return if as_typed.1.is_err() && text == "ε" {
            attempt(Grain::Text, characters(""))
        } else {
            Ok(as_typed)
        };
    }
    let as_words = attempt(Grain::Words, Pieces::Words(read_sentence(analysis, text).words))?;
    if as_words.1.is_ok() {
        return Ok(as_words);
    }
    let exactly = attempt(Grain::Text, characters(text))?;
    if exactly.1.is_ok() {
        return Ok(exactly);
    }
    let sparsely_spaced = attempt(Grain::SparselySpacedText, characters(text.trim_start()))?;
    if sparsely_spaced.1.is_ok() {
        return Ok(sparsely_spaced);
    }
    let spaced = attempt(Grain::SpacedText, characters(text.trim_start()))?;
    let are_terminals = as_words
        .0
        .terminals
        .iter()
        .all(|terminal| terminal.index() < as_words.0.lettered.alphabet.terminal_count());
    Ok(if spaced.1.is_err() && are_terminals { as_words } else { spaced })
}

/// `pieces` as one line, which [`Analysis::parse`] reads as the same sentence.
pub(crate) fn join_letters(analysis: &Analysis, pieces: &[String], grain: Grain) -> String {
    if grain != Grain::Words {
        return if pieces.is_empty() {
            "ε".to_owned()
        } else {
            pieces.concat().chars().map(to_picture).collect()
        };
    }
    let visible = |piece: &String| {
        if piece == " " { "␠".to_owned() } else { piece.chars().map(to_picture).collect() }
    };
    let words: Vec<String> = pieces.iter().map(visible).collect();
    join_sentence(analysis, &words.iter().map(String::as_str).collect::<Vec<_>>())
}

impl Lettered {
    /// The most legible spelling of each terminal.
    pub(crate) fn spell(&self, sentence: &[Terminal]) -> Vec<String> {
        sentence
            .iter()
            .map(|&terminal| self.alphabet.spellings(terminal).next().unwrap_or_default())
            .collect()
    }

    /// The first `most` spellings of `sentence`: each combination of the spellings of its terminals, in odometer order.
    pub(super) fn spell_all(&self, sentence: &[Terminal], most: usize) -> Vec<Vec<String>> {
        let mut endings: Vec<Vec<String>> = vec![Vec::new()];
        for &terminal in sentence.iter().rev() {
            let firsts: Vec<String> =
                self.alphabet.spellings(terminal).take(most.div_ceil(endings.len().max(1))).collect();
            if let [only] = &firsts[..] {
                for ending in &mut endings {
                    ending.push(only.clone());
                }
                continue;
            }
            let longer = firsts.iter().flat_map(|first| {
                endings.iter().map(|ending| [&ending[..], std::slice::from_ref(first)].concat())
            });
            endings = longer.take(most).collect();
        }
        for ending in &mut endings {
            ending.reverse();
        }
        endings
    }

    /// `terminals` for a message: each word, and the characters in runs.
    pub(super) fn describe(&self, terminals: &[Terminal]) -> Vec<String> {
        let (mut shown, mut characters) = (Vec::new(), Characters::empty());
        for &terminal in terminals {
            match self.alphabet.characters(terminal) {
                Some(set) => characters.union(set),
                None => shown.extend(self.alphabet.spellings(terminal)),
            }
        }
        // Where spaces are skipped anyway, name them only if nothing else is expected.
        let mut visible = characters.clone();
        if self.grain.skips_spaces() {
            visible.difference(&parse_class("[ \\t\\n\\r]", ClassSyntax::Gbnf));
        }
        let has_others = !shown.is_empty() || members(&visible).next().is_some();
        let words = shown.into_iter().map(|text| format!("`{}`", clipped(text.into())));
        words.chain(in_words(if has_others { &visible } else { &characters })).collect()
    }
}

/// "a digit", `=`, `a`, `b` for `[0-9=ab]`.
fn in_words(set: &Characters) -> Vec<String> {
    if set.ranges().last().is_some_and(|range| range.end() == char::MAX) {
        let mut others = set.clone();
        others.negate();
        let exceptions = runs_in_words(&others);
        return vec![if exceptions.is_empty() {
            "any character".to_owned()
        } else {
            format!("any character but {}", exceptions.join(" or "))
        }];
    }
    runs_in_words(set)
}

fn runs_in_words(set: &Characters) -> Vec<String> {
    let one = |character: char| match character {
        ' ' => "a space".to_owned(),
        '\t' => "a tab".to_owned(),
        '\n' => "a line break".to_owned(),
        '\r' => "a carriage return".to_owned(),
        _ if character.is_control() || character.is_whitespace() => format!("U+{:04X}", u32::from(character)),
        _ => format!("`{character}`"),
    };
    let mut runs = Vec::new();
    for &range in set.iter().take(MOST_RUNS_LISTED) {
        match (range.start(), range.end()) {
            ('0', '9') => runs.push("a digit".to_owned()),
            ('\0', '\x1f') => runs.push("a control character".to_owned()),
            (first, last) if range.len() > LONGEST_RUN_SPELT_OUT => {
                runs.push(format!("{} to {}", one(first), one(last)))
            }
            _ => runs.extend(members(&Characters::new([range])).map(one)),
        }
    }
    runs.extend((set.ranges().len() > MOST_RUNS_LISTED).then(|| "others".to_owned()));
    runs
}

/// A sentence as [`Analysis::generate`] prints it, with its real line breaks, and nothing for ε.
pub fn sentence_as_data(analysis: &Analysis, printed: &str) -> String {
    if printed == list_sentence(analysis, &[]) && analysis.nullable().contains(analysis.grammar.start()) {
        String::new()
    } else if analysis.file_format().grain().is_some() {
        printed.chars().map(from_picture).collect()
    } else {
        printed.to_owned()
    }
}

/// The length to search up to. Over characters the default would be too short, so it is added to the length of the
/// shortest sentence.
pub(crate) fn reach(grammars: &[&Grammar], grain: Option<Grain>, max_length: usize) -> usize {
    if grain != Some(Grain::Text) || max_length != DEFAULT_MAX_LENGTH {
        return max_length;
    }
    let shortest = grammars.iter().filter_map(|grammar| Shortest::new(grammar).length(grammar.start())).min();
    max_length.saturating_add(shortest.unwrap_or(0).try_into().unwrap_or(usize::MAX))
}

/// A visible sign for a control character, such as `␊`, so that a sentence stays on one line.
pub(super) fn to_picture(character: char) -> char {
    if character < ' ' { char::from_u32(PICTURES + character as u32).unwrap_or(character) } else { character }
}

fn from_picture(character: char) -> char {
    let code = (character as u32).checked_sub(PICTURES).filter(|&code| code <= ' ' as u32);
    code.and_then(char::from_u32).unwrap_or(character)
}

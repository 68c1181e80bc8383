//! A grammar over an [`Alphabet`], in which each terminal of the file is a nonterminal.
//!
//! ```text
//! word → [a-z] "ab"        word → T₀ T₁      T₀ → a | b | [c-z]      T₁ → a b
//! ```
//!
//! The file's nonterminals keep their numbers, so that a tree of this grammar is one of the file's with more
//! below its leaves. Parsing, listing and comparing then need to know nothing of characters.

use std::sync::{Arc, OnceLock};

use grammar_syntax::Times;
use grammar_theory::{Grammar, GrammarBuilder, Halt, Nonterminal, Parser, Symbol, Terminal, Tree, TreeNode};

use super::Characters;
use super::alphabet::Alphabet;
use super::class::only;
use super::regex::Regular;
use super::spacing::{SPACES, Spacing};
use crate::symbols::repetition::{bodies_for, remainder};

/// What a sentence is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Grain {
    /// Terminals. Only a class is opened up.
    Words,
    /// Characters.
    Text,
    /// Characters, with any space after each terminal.
    SpacedText,
    /// The same, but only where the grammar cannot read a space itself.
    SparselySpacedText,
}

impl Grain {
    pub(crate) fn skips_spaces(self) -> bool {
        matches!(self, Grain::SpacedText | Grain::SparselySpacedText)
    }
}

pub(crate) struct Lettered {
    pub(crate) grammar: Grammar,
    pub(crate) alphabet: Arc<Alphabet>,
    pub(crate) grain: Grain,
    /// The number of the nonterminal for the file's first terminal.
    first_terminal: usize,
    terminals: usize,
    /// It derives the spaces that are skipped.
    gap: Option<Symbol>,
    parser: OnceLock<Parser>,
}

/// What one terminal of the file stands for.
pub(super) enum Meaning {
    Word(String),
    Characters(Regular),
}

impl Lettered {
    /// `meanings` has one for each terminal of each grammar.
    pub(super) fn new<const N: usize>(
        grammars: [&Grammar; N],
        meanings: &[Vec<Meaning>; N],
        grain: Grain,
    ) -> Result<[Self; N], Halt> {
        let (mut sets, mut words) = (Vec::new(), Vec::new());
        for meaning in meanings.iter().flatten() {
            match meaning {
                Meaning::Word(word) => words.push(word.clone()),
                Meaning::Characters(regular) => regular.collect_sets(&mut sets),
            }
        }
        if grain.skips_spaces() {
            sets.extend(SPACES.map(only));
        }
        let alphabet = Arc::new(Alphabet::new(sets, words)?);
        Ok(std::array::from_fn(|index| {
            Self::build(grammars[index], &meanings[index], alphabet.clone(), grain)
        }))
    }

    fn build(original: &Grammar, meanings: &[Meaning], alphabet: Arc<Alphabet>, grain: Grain) -> Self {
        let first_terminal = original.nonterminal_count();
        let stand_in = |terminal: Terminal| Nonterminal::new(first_terminal + terminal.index());
        let productions = GrammarBuilder::with_capacity(original.production_count(), original.size());
        let mut builder =
            Builder { productions, alphabet: &alphabet, nonterminals: first_terminal + meanings.len() };
        let gap = grain.skips_spaces().then(|| builder.any_space());
        let spacing = (grain == Grain::SparselySpacedText).then(|| Spacing::new(original, meanings));
        for production in original.productions() {
            let gaps = spacing.as_ref().map(|spacing| spacing.gaps_in(production));
            let mut body = Vec::new();
            for (position, &symbol) in original.body(production).iter().enumerate() {
                body.push(symbol.terminal().map_or(symbol, |terminal| stand_in(terminal).into()));
                if gaps.as_ref().map_or(symbol.terminal().is_some(), |gaps| gaps[position]) {
                    body.extend(gap);
                }
            }
            builder.productions.push(original.head(production), body);
        }
        for (index, meaning) in meanings.iter().enumerate() {
            let mut body = Vec::new();
            match meaning {
                Meaning::Word(word) => body.extend(alphabet.find(word).map(Symbol::from)),
                Meaning::Characters(regular) => builder.add(regular, &mut body),
            }
            builder.productions.push(stand_in(Terminal::new(index)), body);
        }
        let grammar =
            builder.productions.finish(original.start(), builder.nonterminals, alphabet.terminal_count());
        Self {
            grammar,
            alphabet,
            grain,
            first_terminal,
            terminals: meanings.len(),
            gap,
            parser: OnceLock::new(),
        }
    }

    pub(crate) fn parser(&self) -> &Parser {
        self.parser.get_or_init(|| Parser::new(&self.grammar))
    }

    /// `tree` in the file's own symbols, and for each of its terminals the text that it matched. `words` is the sentence.
    pub(crate) fn fold(
        &self,
        tree: &Tree,
        words: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> (Tree, Vec<String>) {
        let (mut folded, mut texts, mut words) = (Tree::new(), Vec::<String>::new(), words.into_iter());
        let mut is_in_a_gap = false;
        for &node in tree {
            is_in_a_gap |= Some(node.symbol) == self.gap;
            match node.symbol.nonterminal().map(Nonterminal::index) {
                None => {
                    if let Some((text, word)) = texts.last_mut().zip(words.next())
                        && !is_in_a_gap
                    {
                        text.push_str(word.as_ref());
                    }
                }
                Some(index) if index < self.first_terminal => folded.push(node),
                Some(index) if index < self.first_terminal + self.terminals => {
                    folded
                        .push(TreeNode { symbol: Terminal::new(index - self.first_terminal).into(), ..node });
                    texts.push(String::new());
                    is_in_a_gap = false;
                }
                Some(_) => {}
            }
        }
        (folded, texts)
    }
}

struct Builder<'a> {
    productions: GrammarBuilder,
    alphabet: &'a Alphabet,
    nonterminals: usize,
}

impl Builder<'_> {
    fn fresh(&mut self) -> Nonterminal {
        self.nonterminals += 1;
        Nonterminal::new(self.nonterminals - 1)
    }

    fn any_space(&mut self) -> Symbol {
        let branches = SPACES.map(|space| vec![self.alphabet.letter(space).into()]);
        self.construct(Times::STAR, &branches)
    }

    /// Adds to `body` the symbols that derive what `regular` matches.
    fn add(&mut self, regular: &Regular, body: &mut Vec<Symbol>) {
        match regular {
            Regular::OneOf(set) => body.push(self.one_of(set)),
            Regular::Row(parts) => {
                for part in parts {
                    self.add(part, body);
                }
            }
            Regular::Construct(times, branches) => {
                let mut bodies = vec![Vec::new(); branches.len()];
                for (branch, body) in branches.iter().zip(&mut bodies) {
                    self.add(branch, body);
                }
                body.push(self.construct(*times, &bodies));
            }
        }
    }

    fn one_of(&mut self, set: &Characters) -> Symbol {
        match &self.alphabet.letters_of(set)[..] {
            &[only] => only.into(),
            letters => self.construct(
                Times::ONCE,
                &letters.iter().map(|&letter| vec![letter.into()]).collect::<Vec<_>>(),
            ),
        }
    }

    fn construct(&mut self, mut times: Times, branches: &[Vec<Symbol>]) -> Symbol {
        let first = self.fresh();
        let mut head = first;
        loop {
            let rest = remainder(times);
            let next = if rest.is_some() { self.fresh() } else { head };
            for body in bodies_for(times, branches, next) {
                self.productions.push(head, body);
            }
            let Some(rest) = rest else { return first.into() };
            (head, times) = (next, rest);
        }
    }
}

//! A language in set notation, with its meaning.

use grammar_syntax::internal::{self as syntax, Item as Written, Node, Piece, SetError, parse_language};
use grammar_theory::internal::{Item, Set};
use grammar_theory::{Grammar, GrammarBuilder, Nonterminal, Symbol, Terminal};

use super::patterns::lower_set;
use super::respelt;

#[derive(Clone, Debug)]
pub(super) enum Meaning {
    Grammar(Box<Grammar>),
    Sets(Vec<Set>),
}

#[derive(Clone, Debug)]
pub struct Language {
    letters: Letters,
    meaning: Meaning,
}

/// The names of the terminals, by their numbers.
#[derive(Clone, Debug, Default)]
pub(super) struct Letters(Vec<String>);

impl Letters {
    pub(super) fn number(&mut self, name: &str) -> Terminal {
        Terminal::new(self.0.iter().position(|known| known == name).unwrap_or_else(|| {
            self.0.push(name.to_owned());
            self.0.len() - 1
        }))
    }
}

impl Language {
    pub fn parse(text: &str) -> Result<Self, SetError> {
        let mut letters = Letters::default();
        let meaning = match parse_language(text)? {
            syntax::Language::Sets(sets) => {
                let each = sets.iter().flat_map(|set| set.patterns.iter().map(move |pattern| (set, pattern)));
                Meaning::Sets(
                    each.map(|(set, pattern)| lower_set(set, pattern, &mut letters))
                        .collect::<Result<_, _>>()?,
                )
            }
            syntax::Language::Regular(branches) => {
                let mut rules =
                    Rules { builder: GrammarBuilder::with_capacity(0, 0), count: 0, letters: &mut letters };
                let start = rules.choice(&branches)?;
                Meaning::Grammar(Box::new(rules.builder.finish(start, rules.count, letters.0.len())))
            }
            _ => Meaning::Sets(Vec::new()),
        };
        Ok(Self { letters, meaning })
    }

    pub(super) fn letters(&self) -> impl Iterator<Item = &str> {
        self.letters.0.iter().map(String::as_str)
    }

    /// Whether `name` is no terminal of the language, but several of them in a row.
    pub(super) fn spells_by_letters(&self, name: &str) -> bool {
        let is_a_letter = |name: &str| self.letters().any(|letter| letter == name);
        !is_a_letter(name) && name.chars().all(|character| is_a_letter(&character.to_string()))
    }

    /// With `numbers` for its letters, among so many `terminals`.
    pub(super) fn meaning(&self, numbers: &[Terminal], terminals: usize) -> Meaning {
        match self.meaning.clone() {
            Meaning::Grammar(grammar) => {
                let spellings: Vec<_> = numbers.iter().map(|&number| vec![number]).collect();
                Meaning::Grammar(Box::new(respelt(&grammar, &spellings, terminals)))
            }
            Meaning::Sets(mut sets) => {
                for set in &mut sets {
                    let in_powers = set.pattern.iter_mut().flat_map(|item| match item {
                        Item::Power(word, _) => &mut word[..],
                        _ => &mut [],
                    });
                    for letter in in_powers.chain(set.words.iter_mut().flatten().map(|(letter, _)| letter)) {
                        *letter = numbers[letter.index()];
                    }
                }
                Meaning::Sets(sets)
            }
        }
    }
}

/// The grammar of a regular expression, with a nonterminal for each choice and repetition.
struct Rules<'a> {
    builder: GrammarBuilder,
    count: usize,
    letters: &'a mut Letters,
}

impl Rules<'_> {
    fn define(&mut self, bodies: impl FnOnce(Symbol) -> Vec<Vec<Symbol>>) -> Nonterminal {
        let head = Nonterminal::new(self.count);
        self.count += 1;
        for body in bodies(head.into()) {
            self.builder.push(head, body);
        }
        head
    }

    fn choice(&mut self, branches: &[Vec<Written>]) -> Result<Nonterminal, SetError> {
        let row = |branch: &Vec<Written>| branch.iter().map(|item| self.symbol(item)).collect();
        let bodies = branches.iter().map(row).collect::<Result<_, _>>()?;
        Ok(self.define(|_| bodies))
    }

    fn symbol(&mut self, item: &Written) -> Result<Symbol, SetError> {
        Ok(match &item.piece {
            Piece::Letter(letter) => self.letters.number(&letter.to_string()).into(),
            Piece::Quoted(name) => self.letters.number(name).into(),
            Piece::Group(branches) => self.choice(branches)?.into(),
            Piece::Repeated(inner, sign) => {
                let round = self.symbol(inner)?;
                let bodies = |again| match sign {
                    '*' => vec![vec![round, again], Vec::new()],
                    '+' => vec![vec![round, again], vec![round]],
                    _ => vec![vec![round], Vec::new()],
                };
                self.define(bodies).into()
            }
            Piece::Power(inner, exponent) => {
                let Node::Number(count) = exponent.node else {
                    return Err(SetError::new(
                        exponent.span,
                        "a variable needs a set, such as `{ a^n : n >= 0 }`",
                    ));
                };
                let round = self.symbol(inner)?;
                self.define(|_| vec![vec![round; count as usize]]).into()
            }
            _ => self.define(|_| vec![Vec::new()]).into(),
        })
    }
}

//! Two grammars that number their terminals alike, so that their sentences can be compared.

use grammar_theory::{Grammar, GrammarBuilder, Halt, Symbol, Terminal};

use super::letters::join_letters;
use super::text::{find_terminal, join_sentence};
use crate::Analysis;
use crate::symbols::characters::{Grain, Lettered, letter_together};

pub(super) enum Pair<'a> {
    /// The second is renumbered. Terminals match by name.
    Terminals { first: &'a Grammar, second: Box<Grammar>, names: Vec<&'a str> },
    /// Over one alphabet.
    Letters(Box<[Lettered; 2]>),
}

impl<'a> Pair<'a> {
    pub(super) fn new(first: &'a Analysis, second: &'a Analysis, grain: Option<Grain>) -> Result<Self, Halt> {
        if let Some(grain) = grain {
            return Ok(Pair::Letters(Box::new(letter_together([first, second], grain)?)));
        }
        let mut names: Vec<_> = first.terminals().map(|terminal| first.name(terminal)).collect();
        let shared_number = |terminal: Terminal| {
            find_terminal(first, second.name(terminal)).unwrap_or_else(|| {
                names.push(second.name(terminal));
                Terminal::new(names.len() - 1)
            })
        };
        let numbers: Vec<_> = second.terminals().map(shared_number).collect();
        let mut renumbered = GrammarBuilder::with_capacity(second.grammar.production_count(), second.size());
        for production in second.grammar.productions() {
            let body = second.grammar.body(production).iter();
            renumbered.push(
                second.grammar.head(production),
                body.map(|&symbol| symbol.terminal().map_or(symbol, |t| Symbol::from(numbers[t]))),
            );
        }
        let renumbered =
            renumbered.finish(second.grammar.start(), second.grammar.nonterminal_count(), names.len());
        Ok(Pair::Terminals { first: &first.grammar, second: Box::new(renumbered), names })
    }

    pub(super) fn grammars(&self) -> [&Grammar; 2] {
        match self {
            Pair::Terminals { first, second, .. } => [first, second],
            Pair::Letters(both) => [&both[0].grammar, &both[1].grammar],
        }
    }

    pub(super) fn grain(&self) -> Option<Grain> {
        match self {
            Pair::Terminals { .. } => None,
            Pair::Letters(both) => Some(both[0].grain),
        }
    }

    pub(super) fn words(&self, sentence: &[Terminal]) -> Vec<String> {
        match self {
            Pair::Terminals { names, .. } => {
                sentence.iter().map(|&terminal| names[terminal].to_owned()).collect()
            }
            Pair::Letters(both) => both[0].spell(sentence),
        }
    }

    /// `sentence` as the file `owner` writes its sentences.
    pub(super) fn show(&self, owner: &Analysis, sentence: &[Terminal]) -> String {
        match self {
            Pair::Terminals { names, .. } => {
                join_sentence(owner, &sentence.iter().map(|&terminal| names[terminal]).collect::<Vec<_>>())
            }
            Pair::Letters(both) => join_letters(owner, &both[0].spell(sentence), both[0].grain),
        }
    }
}

//! Is this grammar right? Against a language in set notation or another grammar, and with a form that it must have.

mod conditions;
pub(crate) mod feedback;
pub(crate) mod judgement;
mod language;
mod patterns;
pub(crate) mod repairs;
pub(crate) mod task;

use std::borrow::Cow;

use grammar_theory::internal::Reference;
use grammar_theory::{Cancel, Grammar, GrammarBuilder, Symbol, Terminal};

pub use self::feedback::Feedback;
pub use self::language::Language;
use self::language::Meaning;
pub use self::repairs::Repair;
use crate::reading::premises;
use crate::refusal::require_whole;
use crate::sentences::compare::{answer_of, without_sentence};
use crate::sentences::text::{find_terminal, join_sentence};
use crate::{Analysis, CompareAnswer, DEFAULT_MAX_LENGTH, Refusal, compare_deeply};

/// What a grammar is held against.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Standard<'a> {
    Grammar(&'a Analysis),
    Language(&'a Language),
}

/// Compares `file` with `standard`, each with its name for messages.
pub fn judge(
    (own_name, standard): (&str, Standard),
    (name, file): (&str, &Analysis),
    max_length: usize,
    cancel: &Cancel,
) -> Result<CompareAnswer, Refusal> {
    if let Standard::Grammar(reference) = standard {
        return compare_deeply([(own_name, reference), (name, file)], max_length, cancel, &|_| {});
    }
    require_whole(file)?;
    let Some(matched) = Matched::new(standard, file) else {
        let reason =
            "a grammar with classes, regular expressions or exceptions is not compared with a set".to_owned();
        return Ok(without_sentence("unknown", reason));
    };
    let result =
        matched.reference().compare(&matched.grammar, max_length, max_length < DEFAULT_MAX_LENGTH, cancel)?;
    let spell = |_: usize, sentence: &[Terminal]| (matched.words(sentence), matched.show(sentence));
    let mut answer = answer_of(&result, [own_name, name], max_length, spell);
    let has_a_witness = answer.sentence.is_some() && !answer.is_in_first;
    let premise = if has_a_witness { premises::of_a_witness(file) } else { premises::of_the_language(file) };
    answer.reason = premises::qualified(answer.reason, premise.or(premises::of_the_start(file)));
    Ok(answer)
}

/// A file's grammar and its standard, over the same terminals. The file's own keep their numbers.
pub(crate) struct Matched<'a> {
    file: &'a Analysis,
    /// Its productions are the file's, in their order.
    grammar: Grammar,
    meaning: Meaning,
    names: Vec<Cow<'a, str>>,
    /// No terminal of the file has been cut into letters.
    has_own_terminals: bool,
}

impl<'a> Matched<'a> {
    /// None if a terminal stands for more than itself.
    pub(crate) fn new(standard: Standard<'a>, file: &'a Analysis) -> Option<Self> {
        let is_plain = |analysis: &Analysis| {
            analysis
                .terminals()
                .all(|it| analysis.pattern(it).is_none() && analysis.symbols.made(it).is_none())
                && analysis.helpers().all(|(_, helper)| !helper.is_exception())
        };
        let mut names: Vec<Cow<str>> = file.terminals().map(|terminal| file.name(terminal).into()).collect();
        let mut number_of = |name: &str| {
            let known = find_terminal(file, name)
                .or_else(|| names.iter().position(|it| it == name).map(Terminal::new));
            known.unwrap_or_else(|| {
                names.push(name.to_owned().into());
                Terminal::new(names.len() - 1)
            })
        };
        let mut spellings: Vec<Vec<Terminal>> = file.terminals().map(|terminal| vec![terminal]).collect();
        let meaning = match standard {
            // Two files that are compared as text may cut it into different words.
            Standard::Grammar(reference)
                if !is_plain(reference)
                    || [reference, file]
                        .iter()
                        .any(|it| it.file_format().grain().is_some() && !has_only_letters(it)) =>
            {
                return None;
            }
            Standard::Grammar(reference) => {
                let numbers: Vec<_> =
                    reference.terminals().map(|terminal| vec![number_of(reference.name(terminal))]).collect();
                Meaning::Grammar(Box::new(respelt(&reference.grammar, &numbers, names.len())))
            }
            Standard::Language(language) => {
                // `'ab'` is `a` and `b`, where those are the letters of the language.
                for terminal in file.terminals().filter(|&it| language.spells_by_letters(file.name(it))) {
                    spellings[terminal] =
                        file.name(terminal).chars().map(|letter| number_of(&letter.to_string())).collect();
                }
                let numbers: Vec<Terminal> = language.letters().map(number_of).collect();
                language.meaning(&numbers, names.len())
            }
        };
        let has_own_terminals = spellings.iter().all(|spelling| spelling.len() == 1);
        let grammar = respelt(&file.grammar, &spellings, names.len());
        is_plain(file).then_some(Self { file, grammar, meaning, names, has_own_terminals })
    }

    fn reference(&self) -> Reference<'_> {
        match &self.meaning {
            Meaning::Grammar(grammar) => Reference::Grammar(grammar),
            Meaning::Sets(sets) => Reference::Sets(sets),
        }
    }

    fn words(&self, sentence: &[Terminal]) -> Vec<String> {
        sentence.iter().map(|&terminal| self.names[terminal].to_string()).collect()
    }

    fn show(&self, sentence: &[Terminal]) -> String {
        join_sentence(self.file, &sentence.iter().map(|&terminal| &*self.names[terminal]).collect::<Vec<_>>())
    }
}

fn has_only_letters(analysis: &Analysis) -> bool {
    analysis.terminals().all(|terminal| analysis.name(terminal).chars().count() == 1)
}

/// `grammar` with each terminal replaced by its spelling.
fn respelt(grammar: &Grammar, spellings: &[Vec<Terminal>], terminals: usize) -> Grammar {
    let spelt = |&symbol: &Symbol| match symbol {
        Symbol::Terminal(terminal) => spellings[terminal.index()].iter().copied().map(Symbol::from).collect(),
        nonterminal => vec![nonterminal],
    };
    let mut builder = GrammarBuilder::with_capacity(grammar.production_count(), grammar.size());
    for production in grammar.productions() {
        builder.push(grammar.head(production), grammar.body(production).iter().flat_map(spelt));
    }
    builder.finish(grammar.start(), grammar.nonterminal_count(), terminals).with_roots(grammar.roots())
}

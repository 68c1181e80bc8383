//! The order of a grammar's operators: as it is declared, and else as their signs usually bind.

use std::collections::BTreeMap;

use grammar_syntax::MarkKind;
use grammar_theory::internal::Shape;
use grammar_theory::{Associativity, Level, Nonterminal, Symbol, Terminal};

use super::signs::{Class, Strength};
use crate::declared::associativity;
use crate::symbols::equal_constructs::rewritable;
use crate::wording::phrases::{clipped, show};
use crate::{Analysis, Refusal};

/// A rank has three digits. The first is the *slot*: 2 for the first declared level, 4 for the next, and an odd number
/// between them. The second is the usual strength, and the third tells unknown signs apart.
const SLOT: u32 = 100_000;
const STRENGTH: u32 = 4_000;

pub(crate) struct Ranking<'a> {
    analysis: &'a Analysis,
    /// The weakest first.
    pub(crate) declared: Vec<(Associativity, Vec<Terminal>)>,
    /// The levels are those of the file's own declarations, which its parser obeys.
    pub(crate) is_the_parsers: bool,
}

pub(crate) fn slot_of(level: Level) -> usize {
    (level.rank / SLOT) as usize
}

/// The weakest level of a slot.
pub(crate) fn level_in(slot: usize, associativity: Associativity) -> Level {
    Level::new((slot as u32).saturating_mul(SLOT), associativity)
}

impl<'a> Ranking<'a> {
    pub(crate) fn new(analysis: &'a Analysis, precedence: Option<&str>) -> Result<Self, Refusal> {
        let of_the_parser = levels_of_the_parser(analysis);
        let is_the_parsers = !of_the_parser.is_empty();
        let declared = match precedence {
            Some(_) if is_the_parsers => {
                return Err(Refusal::Impossible("the file declares a precedence of its own".to_owned()));
            }
            Some(text) => parse_levels(analysis, words_by_level(text))?,
            None if is_the_parsers => of_the_parser,
            None => {
                let text = String::from(analysis.document().text());
                let lines = text.lines().filter_map(|line| line.trim().strip_prefix('%'));
                let lines = lines.map(|line| line.split_whitespace().map(str::to_owned).collect::<Vec<_>>());
                let is_a_level = |words: &Vec<String>| {
                    words.first().is_some_and(|it| ["left", "right", "nonassoc"].contains(&&it[..]))
                };
                parse_levels(analysis, lines.filter(is_a_level).collect())?
            }
        };
        Ok(Self { analysis, declared, is_the_parsers })
    }

    /// The same order for an edited text, which may number its terminals otherwise.
    pub(crate) fn carried_to<'b>(&self, edited: &'b Analysis) -> Ranking<'b> {
        let carried =
            |&sign: &Terminal| edited.terminals().find(|&it| edited.name(it) == self.analysis.name(sign));
        let declared =
            self.declared.iter().map(|(side, signs)| (*side, signs.iter().filter_map(carried).collect()));
        Ranking { analysis: edited, declared: declared.collect(), is_the_parsers: self.is_the_parsers }
    }

    /// For each operator of one rule.
    pub(crate) fn levels(&self, head: Nonterminal, bodies: &[Vec<Symbol>]) -> Vec<Level> {
        bodies
            .iter()
            .map(|body| self.as_declared(head, body, bodies).unwrap_or_else(|| self.as_usual(head, body)))
            .collect()
    }

    /// Such as `left + -; right ^`.
    pub(crate) fn in_words(&self, head: Nonterminal, bodies: &[Vec<Symbol>]) -> String {
        let mut levels: BTreeMap<u32, Vec<String>> = BTreeMap::new();
        for (body, level) in bodies.iter().zip(self.levels(head, bodies)) {
            let side = if level.associativity == Associativity::Right { "right" } else { "left" };
            let (words, word) = (
                levels.entry(level.rank).or_insert_with(|| vec![side.to_owned()]),
                self.word_for(head, body),
            );
            if !words[1..].contains(&word) {
                words.push(word);
            }
        }
        levels.values().map(|words| words.join(" ")).collect::<Vec<_>>().join("; ")
    }

    /// The order of one rule, unless all of it was declared.
    pub(crate) fn assumption(&self, head: Nonterminal, bodies: &[Vec<Symbol>]) -> Option<String> {
        let is_assumed = bodies.iter().any(|body| self.as_declared(head, body, bodies).is_none());
        is_assumed.then(|| format!("`{}` for `{}`", self.in_words(head, bodies), show(self.analysis, head)))
    }

    /// The sign of an operator. One without two operands has `_` for the operand that it has.
    pub(crate) fn word_for(&self, head: Nonterminal, body: &[Symbol]) -> String {
        let Some(sign) = self.sign_of(head, body) else { return "_ _".to_owned() };
        let name = clipped(self.analysis.name(sign).into());
        match Shape::of(head, body) {
            _ if is_binary(head, body) => name.into_owned(),
            Some(Shape::Prefix) => format!("{name}_"),
            _ => format!("_{name}"),
        }
    }

    /// The terminal beside the operand. A nonterminal for signs stands for the first of them.
    fn sign_of(&self, head: Nonterminal, body: &[Symbol]) -> Option<Terminal> {
        let grammar = rewritable(self.analysis);
        match body[usize::from(Shape::of(head, body)?.has_left_operand())] {
            Symbol::Terminal(sign) => Some(sign),
            Symbol::Nonterminal(symbol)
                if symbol == head || symbol.index() >= grammar.nonterminal_count() =>
            {
                None
            }
            Symbol::Nonterminal(_) if body.len() == 2 && body[0] == head.into() => None,
            Symbol::Nonterminal(signs) => grammar.bodies_of(signs).next()?.first()?.terminal(),
        }
    }

    /// A declared `-` is the one between two operands, if the rule has that one too.
    fn as_declared(&self, head: Nonterminal, body: &[Symbol], bodies: &[Vec<Symbol>]) -> Option<Level> {
        let sign = self.sign_of(head, body)?;
        let index = self.declared.iter().position(|(_, signs)| signs.contains(&sign))?;
        let is_also_binary =
            bodies.iter().any(|it| is_binary(head, it) && self.sign_of(head, it) == Some(sign));
        (is_binary(head, body) || !is_also_binary).then(|| level_in(2 * index + 2, self.declared[index].0))
    }

    /// It comes just after the last declared level that is usually weaker, or joins one that is usually its own.
    fn as_usual(&self, head: Nonterminal, body: &[Symbol]) -> Level {
        let sign = self.sign_of(head, body);
        let class = match sign.map(|sign| self.analysis.name(sign)) {
            Some(name) if is_binary(head, body) => Class::between(name),
            name if Shape::of(head, body) == Some(Shape::Prefix) => {
                Class::before(name.unwrap_or_default(), body.len())
            }
            Some(_) => Class::Postfix,
            None => Class::NoSign,
        };
        let (strength, associativity) = class.usually();
        let strengths = |index: usize| -> Vec<Strength> {
            self.declared[index]
                .1
                .iter()
                .map(|&it| Class::between(self.analysis.name(it)).usually().0)
                .collect()
        };
        let levels = || (0..self.declared.len()).rev();
        if class != Class::UnknownSign
            && let Some(own) = levels().find(|&index| strengths(index).contains(&strength))
        {
            return level_in(2 * own + 2, self.declared[own].0);
        }
        let weaker = levels().find(|&index| strengths(index).iter().any(|&it| it <= strength));
        let slot = level_in(weaker.map_or(1, |index| 2 * index + 3), associativity);
        let as_written = sign
            .filter(|_| class == Class::UnknownSign)
            .map_or(0, |it| (it.index() as u32).min(STRENGTH - 1));
        Level::new(slot.rank.saturating_add(strength as u32 * STRENGTH + as_written), associativity)
    }
}

/// `E + T` counts, as well as `E + E`.
fn is_binary(head: Nonterminal, body: &[Symbol]) -> bool {
    body.len() > 2 && body[0] == head.into() && body[body.len() - 1].nonterminal().is_some()
}

fn levels_of_the_parser(analysis: &Analysis) -> Vec<(Associativity, Vec<Terminal>)> {
    let mut levels = Vec::new();
    for mark in &analysis.tree().marks {
        if let MarkKind::Level(grouping) = mark.kind {
            levels.push((associativity(grouping), Vec::new()));
        } else if let (MarkKind::Ranked(name), Some((_, tokens))) = (mark.kind, levels.last_mut()) {
            tokens.extend(analysis.symbols.of(name).and_then(Symbol::terminal));
        }
    }
    levels
}

/// A `;` ends a level, unless it is in quotes.
fn words_by_level(text: &str) -> Vec<Vec<String>> {
    let protected = text.replace("';'", "'\0'").replace("\";\"", "'\0'");
    let words =
        |level: &str| level.split_whitespace().map(|word| word.replace('\0', ";")).collect::<Vec<_>>();
    protected.split(';').map(words).filter(|words| !words.is_empty()).collect()
}

fn parse_levels(
    analysis: &Analysis,
    levels: Vec<Vec<String>>,
) -> Result<Vec<(Associativity, Vec<Terminal>)>, Refusal> {
    let fault = |text: String| Refusal::Impossible(format!("in the precedence, {text}"));
    let mut parsed: Vec<(Associativity, Vec<Terminal>)> = Vec::new();
    for words in levels {
        let associativity = match words[0].trim_start_matches('%') {
            "left" => Associativity::Left,
            "right" => Associativity::Right,
            "nonassoc" => {
                return Err(fault("`nonassoc` would take sentences out of the language".to_owned()));
            }
            other => {
                return Err(fault(format!(
                    "a level starts with `{other}`; write levels as in `left + -; right ^`"
                )));
            }
        };
        let mut signs = Vec::new();
        for word in &words[1..] {
            let find = |text: &str| analysis.file_format().find_terminal(analysis, text);
            let sign = find(word).or_else(|| find(word.trim_matches(['\'', '"'])));
            let sign = sign.ok_or_else(|| fault(format!("`{word}` is no terminal of the grammar")))?;
            if parsed.iter().any(|(_, earlier)| earlier.contains(&sign)) {
                return Err(fault(format!("`{word}` is in two levels")));
            }
            signs.push(sign);
        }
        parsed.push((associativity, signs));
    }
    Ok(parsed)
}

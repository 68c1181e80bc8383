//! A piece of cfgls's own EBNF, with the symbols that it is meant to have. Reading it back must give just those.

use grammar_syntax::{Times, Word};
use grammar_theory::Symbol;

use super::w3c;
use crate::symbols::characters::{Characters, ClassSyntax, class_spelling, class_text, only_member};
use crate::wording::phrases::clipped;
use crate::{Analysis, Refusal};

/// The reader looks only so far for the end of a class.
const MOST_RANGES_A_CLASS: usize = 16;
/// Up to here, `x{0,3}` is written with one option inside another.
const MOST_NESTED_OPTIONS: u32 = 4;

#[derive(Clone, Default)]
pub(super) struct Spelt {
    /// It can take a postfix sign, unless it is a row.
    pub(super) text: String,
    is_one_operand: bool,
    /// The name of each symbol, in order.
    pub(super) leaves: Vec<String>,
}

impl Spelt {
    fn symbol(text: String, name: String) -> Self {
        Self { text, is_one_operand: true, leaves: vec![name] }
    }

    pub(super) fn word(analysis: &Analysis, word: Word) -> Self {
        let text = analysis.document().slice(word.span).into_owned();
        Self { text, is_one_operand: true, leaves: Vec::from_iter(leaf(analysis, word)) }
    }

    pub(super) fn literal(text: &str) -> Self {
        match w3c::literal(text) {
            Some(written) => Self::symbol(written, text.to_owned()),
            None => Self::row(w3c::pieces(text).iter().map(|piece| Self::literal(piece)).collect()),
        }
    }

    pub(super) fn one_of(set: &Characters) -> Self {
        if let Some(only) = only_member(set) {
            return Self::literal(&only.to_string());
        }
        if set.ranges().len() > MOST_RANGES_A_CLASS {
            let parts =
                set.ranges().chunks(MOST_RANGES_A_CLASS).map(|ranges| Characters::new(ranges.to_vec()));
            return Self::choice(parts.map(|part| Self::one_of(&part)).collect());
        }
        Self::symbol(class_spelling(set, ClassSyntax::W3c), class_text(set))
    }

    pub(super) fn row(mut parts: Vec<Spelt>) -> Self {
        parts.retain(|part| !part.text.is_empty());
        if parts.len() == 1 { parts.remove(0) } else { Self::joined(parts, " ") }
    }

    pub(super) fn choice(mut branches: Vec<Spelt>) -> Self {
        if branches.len() == 1 {
            return branches.remove(0);
        }
        for branch in branches.iter_mut().filter(|branch| branch.text.is_empty()) {
            branch.text = "\"\"".to_owned();
        }
        Self::joined(branches, " | ").into_operand()
    }

    pub(super) fn exception(operands: Vec<Spelt>) -> Self {
        Self::joined(operands.into_iter().map(Self::into_operand).collect(), " - ").into_operand()
    }

    fn joined(parts: Vec<Spelt>, joint: &str) -> Self {
        let text = parts.iter().map(|part| part.text.as_str()).collect::<Vec<_>>().join(joint);
        Self { text, is_one_operand: false, leaves: parts.into_iter().flat_map(|part| part.leaves).collect() }
    }

    pub(super) fn into_operand(self) -> Self {
        if self.is_one_operand {
            return self;
        }
        let text = if self.text.is_empty() { "\"\"".to_owned() } else { format!("( {} )", self.text) };
        Self { text, is_one_operand: true, ..self }
    }

    pub(super) fn repeated(self, times: Times) -> Self {
        if times == Times::ONCE || self.text.is_empty() {
            return self;
        }
        let operand = self.into_operand();
        Self { text: operand.text + &times.postfix(), is_one_operand: false, leaves: operand.leaves }
    }

    /// With no other signs than `?`, `*` and `+`: `x{2,4}` is `x x ( x x? )?`.
    pub(super) fn repeated_without_a_count(self, times: Times) -> Self {
        match (times.least, times.most) {
            (0 | 1, None) => self.repeated(times),
            (least, None) => Self::row(vec![self.copies(least - 1), self.repeated(Times::PLUS)]),
            (least, Some(most)) => Self::row(vec![self.copies(least), self.up_to(most - least)]),
        }
    }

    fn copies(&self, count: u32) -> Self {
        Self::row(vec![self.clone(); count as usize])
    }

    /// Each number of rounds has one derivation. A large count is halved, which keeps the nesting shallow.
    fn up_to(&self, most: u32) -> Self {
        if most == 0 {
            return Self::default();
        }
        if most <= MOST_NESTED_OPTIONS {
            return Self::row(vec![self.clone(), self.up_to(most - 1)]).repeated(Times::OPTION);
        }
        let half = most.div_ceil(2);
        Self::choice(vec![Self::row(vec![self.copies(half), self.up_to(most - half)]), self.up_to(half - 1)])
    }
}

/// A name for the symbol of `word` that does not depend on its spelling.
fn leaf(analysis: &Analysis, word: Word) -> Option<String> {
    let symbol = analysis.symbols.of(word.name)?;
    Some(match Symbol::terminal(symbol).and_then(|terminal| analysis.class(terminal)) {
        Some(set) => only_member(&set).map_or_else(|| class_text(&set), String::from),
        None => analysis.document().names().text(word.name).to_owned(),
    })
}

/// Fails unless the bodies of `read` have just these symbols, in this order.
pub(super) fn require_leaves(read: &Analysis, leaves: &[String]) -> Result<(), Refusal> {
    let found: Vec<String> = read.tree().words.iter().filter_map(|&word| leaf(read, word)).collect();
    if found == leaves && !read.is_broken() {
        return Ok(());
    }
    let alike = found.iter().zip(leaves).take_while(|(one, other)| one == other).count();
    Err(Refusal::Misread(match leaves.get(alike) {
        Some(leaf) => format!("`{}` would be lost", clipped(leaf.as_str().into())),
        None => "it would have a symbol too many".to_owned(),
    }))
}

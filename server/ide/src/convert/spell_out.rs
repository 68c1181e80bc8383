//! Writing with groups what a target lacks: exceptions, classes, regular expressions, counts or escapes.

use grammar_syntax::{Edit, Part, Parts, Pattern, Span, Times};
use grammar_theory::{Nonterminal, Symbol, Terminal};
use rustc_hash::{FxHashMap, FxHashSet};

use super::spelt::Spelt;
use super::target::Target;
use super::w3c;
use crate::symbols::characters::{Characters, Regular, members};
use crate::symbols::lowering::{Helper, HelperKind};
use crate::wording::phrases::show;
use crate::{Analysis, Refusal, plural};

/// Enough for Latin-1. A larger class would bury the grammar under its alternatives.
const LARGEST_CLASS: usize = 256;
/// The limit on the symbols that one count is written out as.
const MOST_COPIED_SYMBOLS: usize = 20_000;

pub(super) fn is_needed(analysis: &Analysis, target: Target) -> bool {
    let lacks_construct = |helper: Helper| match target {
        Target::Ebnf => is_a_count(helper.times),
        _ => helper.is_exception(),
    };
    analysis.terminals().any(|terminal| lacks_terminal(analysis, target, terminal))
        || analysis.helpers().any(|(_, helper)| lacks_construct(helper))
}

fn is_a_count(times: Times) -> bool {
    ![Times::ONCE, Times::OPTION, Times::STAR, Times::PLUS].contains(&times)
}

fn lacks_terminal(analysis: &Analysis, target: Target, terminal: Terminal) -> bool {
    let name = analysis.name(terminal);
    match analysis.pattern(terminal) {
        Some(Pattern::Class) => !matches!(target, Target::Ebnf | Target::Gbnf),
        // One that cannot be spelt out stays as it is in EBNF, where cfgls at least reads it.
        Some(Pattern::Regex) => target != Target::Ebnf || Regular::parse(name).is_some(),
        Some(_) => false,
        None => {
            target == Target::Ebnf
                && analysis.symbols.made(terminal).is_none()
                && w3c::literal(name).is_none()
        }
    }
}

/// The edits for a file in cfgls's own dialect of EBNF, and the symbols that its bodies then have.
pub(super) fn edits(analysis: &Analysis, target: Target) -> Result<(Vec<Edit>, Vec<String>), Refusal> {
    let tokens = analysis.terminals().filter(|&terminal| analysis.is_token(terminal));
    let exceptions = analysis.helpers().filter(|(_, helper)| helper.is_exception());
    let speller = Speller {
        analysis,
        target,
        letter_tokens: tokens.filter_map(|token| analysis.name(token).parse().ok()).collect(),
        exceptions: exceptions.map(|(symbol, helper)| (helper.span, symbol)).collect(),
    };
    let (tree, mut edits, mut leaves) = (analysis.tree(), Vec::new(), Vec::new());
    for part in tree.alternatives.iter().flat_map(|alternative| tree.parts_of(alternative)) {
        let spelt = speller.part(part)?;
        leaves.extend(spelt.leaves);
        let text = if spelt.text.is_empty() { "\"\"".to_owned() } else { spelt.text };
        edits.push(Edit { span: part.span, text });
    }
    Ok((edits, leaves))
}

struct Speller<'a> {
    analysis: &'a Analysis,
    target: Target,
    /// The tokens of one letter. A literal of that letter would change their names.
    letter_tokens: FxHashSet<char>,
    exceptions: FxHashMap<Span, Nonterminal>,
}

impl Speller<'_> {
    fn lacks(&self, symbol: impl Into<Symbol>, what: &str) -> Refusal {
        let shown = show(self.analysis, symbol.into());
        Refusal::Impossible(format!("{} has no way to write `{shown}`, {what}", self.target.title()))
    }

    fn row(&self, parts: Parts) -> Result<Spelt, Refusal> {
        parts.map(|part| self.part(part)).collect::<Result<_, _>>().map(Spelt::row)
    }

    fn part(&self, part: Part) -> Result<Spelt, Refusal> {
        if let Some(word) = part.word() {
            return match self.analysis.symbols.of(word.name).and_then(Symbol::terminal) {
                Some(terminal) if lacks_terminal(self.analysis, self.target, terminal) => {
                    self.terminal(terminal)
                }
                _ => Ok(Spelt::word(self.analysis, word)),
            };
        }
        if part.is_exception() && self.target != Target::Ebnf {
            return self.what_is_left(part.span);
        }
        let branches = part.children().map(|branch| self.row(branch.children())).collect::<Result<_, _>>()?;
        if part.is_exception() {
            Ok(Spelt::exception(branches))
        } else {
            self.construct(part.times(), branches)
        }
    }

    fn construct(&self, times: Times, branches: Vec<Spelt>) -> Result<Spelt, Refusal> {
        let operand = Spelt::choice(branches);
        if self.target != Target::Ebnf {
            return Ok(operand.repeated(times));
        }
        if is_a_count(times) && operand.leaves.len().max(1) * times.copies() as usize > MOST_COPIED_SYMBOLS {
            return Err(Refusal::Impossible(format!(
                "the W3C's EBNF has no counts, and `{}` would be written out as more than {MOST_COPIED_SYMBOLS} symbols",
                times.postfix()
            )));
        }
        Ok(operand.repeated_without_a_count(times))
    }

    fn what_is_left(&self, exception: Span) -> Result<Spelt, Refusal> {
        let (analysis, grammar) = (self.analysis, &self.analysis.grammar);
        let Some(&symbol) = self.exceptions.get(&exception) else {
            return Err(Refusal::Impossible(format!(
                "{} has no way to write an exception",
                self.target.title()
            )));
        };
        let is_exact =
            analysis.helper(symbol).is_some_and(|helper| helper.kind == HelperKind::ExactException);
        if !is_exact {
            return Err(self.lacks(symbol, "an exception that is not between sets of terminals"));
        }
        if !grammar.is_defined(symbol) {
            return Err(self.lacks(symbol, "an exception that leaves nothing"));
        }
        let left = grammar.bodies_of(symbol).filter_map(|body| body[0].terminal());
        left.map(|terminal| self.terminal(terminal)).collect::<Result<_, _>>().map(Spelt::choice)
    }

    fn terminal(&self, terminal: Terminal) -> Result<Spelt, Refusal> {
        let (analysis, name) = (self.analysis, self.analysis.name(terminal));
        let has_classes = matches!(self.target, Target::Ebnf | Target::Gbnf);
        if let Some(set) = analysis.class(terminal) {
            return if has_classes { Ok(Spelt::one_of(&set)) } else { self.each_member(terminal, &set) };
        }
        if analysis.pattern(terminal) == Some(Pattern::Regex) {
            return match Regular::parse(name) {
                Some(regular) if has_classes => self.regular(&regular),
                _ => Err(self.lacks(terminal, "a regular expression")),
            };
        }
        if lacks_terminal(analysis, self.target, terminal) {
            return Ok(Spelt::literal(name));
        }
        Ok(Spelt::word(analysis, analysis.symbols.terminals[terminal]))
    }

    fn each_member(&self, class: Terminal, set: &Characters) -> Result<Spelt, Refusal> {
        let size = members(set).count();
        if size == 0 || size > LARGEST_CLASS {
            let what = format!("a class of {}; the limit is {LARGEST_CLASS}", plural(size, "character"));
            return Err(self.lacks(class, &what));
        }
        if let Some(token) = members(set).find(|member| self.letter_tokens.contains(member)) {
            return Err(self.lacks(class, &format!("a class that holds the name of the token `{token}`")));
        }
        Ok(Spelt::choice(members(set).map(|member| Spelt::literal(&member.to_string())).collect()))
    }

    fn regular(&self, regular: &Regular) -> Result<Spelt, Refusal> {
        let all =
            |parts: &[Regular]| parts.iter().map(|part| self.regular(part)).collect::<Result<Vec<_>, _>>();
        match regular {
            Regular::OneOf(set) => Ok(Spelt::one_of(set)),
            Regular::Row(parts) => all(parts).map(Spelt::row),
            Regular::Construct(times, branches) => self.construct(*times, all(branches)?),
        }
    }
}

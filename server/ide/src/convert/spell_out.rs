//! Writing exceptions, classes and regular expressions as groups, for a target that lacks them.

use grammar_syntax::{Edit, Pattern, merged};
use grammar_theory::{Symbol, Terminal};
use rustc_hash::FxHashSet;

use super::spelling::class_spelling;
use super::target::Target;
use crate::symbols::characters::{Characters, Regular, members};
use crate::symbols::lowering::HelperKind;
use crate::wording::phrases::show;
use crate::{Analysis, Refusal, plural};

/// Enough for Latin-1. A larger class would bury the grammar under its alternatives.
const LARGEST_CLASS: usize = 256;

/// The edits are in cfgls's own dialect of EBNF.
pub(super) fn edits(analysis: &Analysis, target: Target) -> Result<Vec<Edit>, Refusal> {
    let tokens = analysis.terminals().filter(|&terminal| analysis.is_token(terminal));
    let letter_tokens = tokens.filter_map(|token| analysis.name(token).parse().ok()).collect();
    let speller = Speller { analysis, target, letter_tokens };
    let mut edits = Vec::new();
    for (symbol, helper) in analysis.helpers().filter(|(_, helper)| helper.is_exception()) {
        if helper.kind != HelperKind::ExactException || !analysis.grammar.is_defined(symbol) {
            return Err(speller.lacks(symbol.into(), "an exception that is not between sets of terminals"));
        }
        let left = analysis.grammar.bodies_of(symbol).filter_map(|body| body[0].terminal());
        let spell = |terminal| {
            Ok(speller.terminal(terminal)?.unwrap_or_else(|| analysis.written(terminal).into_owned()))
        };
        edits.push(Edit {
            span: helper.span,
            text: group(&left.map(spell).collect::<Result<Vec<_>, Refusal>>()?),
        });
    }
    let exceptions = edits.len();
    for word in &analysis.tree().words {
        let after = edits[..exceptions].partition_point(|edit| edit.span.start <= word.span.start);
        let is_in_exception = edits[..after].last().is_some_and(|edit| edit.span.covers(word.span));
        if let Some(terminal) = analysis.symbols.of(word.name).and_then(Symbol::terminal)
            && !is_in_exception
            && let Some(text) = speller.terminal(terminal)?
        {
            edits.push(Edit { span: word.span, text });
        }
    }
    Ok(merged(edits))
}

fn group(branches: &[String]) -> String {
    format!("( {} )", branches.join(" | "))
}

struct Speller<'a> {
    analysis: &'a Analysis,
    target: Target,
    /// The tokens of one letter. A literal of that letter would change their names.
    letter_tokens: FxHashSet<char>,
}

impl Speller<'_> {
    fn lacks(&self, symbol: Symbol, what: &str) -> Refusal {
        Refusal::Impossible(format!(
            "{} has no way to write `{}`, {what}",
            self.target.title(),
            show(self.analysis, symbol)
        ))
    }

    /// The group that replaces `terminal`, or `None` if the target can write the terminal as it is.
    fn terminal(&self, terminal: Terminal) -> Result<Option<String>, Refusal> {
        let is_gbnf = self.target == Target::Gbnf;
        if let Some(set) = self.analysis.class(terminal)
            && !is_gbnf
        {
            let size = members(&set).count();
            if size == 0 || size > LARGEST_CLASS {
                return Err(self.lacks(
                    terminal.into(),
                    &format!("a class of {}; the limit is {LARGEST_CLASS}", plural(size, "character")),
                ));
            }
            if let Some(token) = members(&set).find(|member| self.letter_tokens.contains(member)) {
                return Err(self
                    .lacks(terminal.into(), &format!("a class that holds the name of the token `{token}`")));
            }
            return Ok(Some(group(
                &members(&set).map(|member| self.literal(&member.to_string())).collect::<Vec<_>>(),
            )));
        }
        if self.analysis.pattern(terminal) != Some(Pattern::Regex) {
            return Ok(None);
        }
        match Regular::parse(self.analysis.name(terminal)) {
            Some(regular) if is_gbnf => Ok(Some(group(&[self.regular(&regular)]))),
            _ => Err(self.lacks(terminal.into(), "a regular expression")),
        }
    }

    fn literal(&self, text: &str) -> String {
        self.analysis.notation().quote(text, '"')
    }

    fn regular(&self, regular: &Regular) -> String {
        let all = |parts: &[Regular]| parts.iter().map(|part| self.regular(part)).collect::<Vec<_>>();
        match regular {
            Regular::OneOf(set) => self.one_of(set),
            Regular::Row(parts) if parts.is_empty() => self.literal(""),
            Regular::Row(parts) => all(parts).join(" "),
            Regular::Construct(times, branches) => group(&all(branches)) + &times.postfix(),
        }
    }

    fn one_of(&self, set: &Characters) -> String {
        match members(set).take(2).collect::<Vec<_>>()[..] {
            [only] => self.literal(&only.to_string()),
            _ => class_spelling(set),
        }
    }
}

//! What a symbol is, and why.

use grammar_syntax::Pattern;
use grammar_theory::{Nonterminal, Symbol, Terminal, empty_weights, unit_reach};

use crate::features::language_kind::LanguageKind;
use crate::features::lookahead::shown_lookahead;
use crate::reading::shown_questions;
use crate::sentences::text::join_sentence;
use crate::weights::{complete_weights, rounded, weight_refusal};
use crate::wording::derivations::show_empty_derivation;
use crate::wording::phrases::{clipped, code_span, end_sign, listed, show, show_body};
use crate::wording::{non_generating, unreachable};
use crate::{Analysis, Code, plural};

/// Alternatives are indented by at most this much, so that a long head does not push them out of sight.
const WIDEST_INDENT: usize = 16;
/// What a hover shows in one line.
const WIDEST_LINE: usize = 60;
const MOST_ALTERNATIVES: usize = 12;
const LONGEST_SENTENCE: usize = 24;
const LONGEST_PATH: usize = 6;

pub(super) struct Page<'a> {
    pub(super) analysis: &'a Analysis,
    pub(super) is_markdown: bool,
}

impl Page<'_> {
    pub(super) fn code(&self, text: &str) -> String {
        if self.is_markdown { code_span(text) } else { text.to_owned() }
    }

    pub(super) fn fact(&self, label: &str, text: &str) -> String {
        if self.is_markdown { format!("**{label}**: {text}") } else { format!("{label}: {text}") }
    }

    /// A diagnostic's text for the hover. If a symbol has a backtick, which would break a code span, all of it is set
    /// as code.
    fn prose(&self, text: &str) -> String {
        let grammar = &self.analysis.grammar;
        let symbols = self
            .analysis
            .named()
            .map(Symbol::from)
            .chain((0..grammar.terminal_count()).map(|i| Terminal::new(i).into()));
        let has_backtick = symbols.into_iter().any(|symbol| self.analysis.name(symbol).contains('`'));
        if has_backtick { self.code(text) } else { text.to_owned() }
    }

    pub(super) fn terminal(&self, terminal: Terminal) -> String {
        let grammar = &self.analysis.grammar;
        let users = grammar
            .productions()
            .filter(|&production| {
                grammar.body(production).contains(&terminal.into())
                    && self.analysis.sources.is_written(production)
            })
            .count();
        let kind = match (self.analysis.class(terminal), self.analysis.pattern(terminal)) {
            (Some(set), _) => {
                format!("a class of {}", plural(set.iter().map(|range| range.len()).sum(), "character"))
            }
            (_, Some(Pattern::Regex)) => "a regular expression".to_owned(),
            _ if self.analysis.is_token(terminal) => "a token, since it has no rule".to_owned(),
            _ => "a terminal".to_owned(),
        };
        format!(
            "{} is {kind}, used in {}",
            self.code(&show(self.analysis, terminal)),
            plural(users, "production")
        )
    }

    /// What matters most about `symbol`, with the code of the mark that says the same.
    pub(super) fn answer(&self, symbol: Nonterminal) -> (String, Option<Code>) {
        let (analysis, usefulness) = (self.analysis, self.analysis.usefulness());
        if !analysis.grammar.is_defined(symbol) {
            let why =
                if analysis.is_undefined(symbol) { "it has no rule" } else { "its rule has a syntax error" };
            let text = format!("{} is a nonterminal, but {why}", self.code(&show(analysis, symbol)));
            (text, Some(Code::UndefinedSymbol))
        } else if !usefulness.is_generating(symbol) {
            (self.usefulness(symbol), Some(Code::NonGenerating))
        } else if usefulness.is_unreachable(symbol) {
            (self.usefulness(symbol), Some(Code::Unreachable))
        } else if analysis.nullable().contains(symbol) {
            (
                self.fact("Nullable", &self.code(&show_empty_derivation(analysis, symbol))),
                Some(Code::Nullable),
            )
        } else {
            (self.usefulness(symbol), None)
        }
    }

    /// What else is known. A symbol that derives nothing has none of it.
    pub(super) fn details(&self, symbol: Nonterminal) -> Vec<String> {
        let (analysis, usefulness) = (self.analysis, self.analysis.usefulness());
        if !analysis.grammar.is_defined(symbol) || !usefulness.is_generating(symbol) {
            return Vec::new();
        }
        let mut paragraphs = Vec::from_iter(self.weight_of_nothing(symbol));
        if analysis.nullable().contains(symbol) && usefulness.is_useful(symbol) {
            paragraphs.push(self.usefulness(symbol));
        } else {
            paragraphs.extend(self.shortest(symbol));
        }
        if symbol == analysis.grammar.start() {
            paragraphs.push(self.fact("Language", &self.prose(&LanguageKind::of(analysis).description)));
        }
        let mut units = unit_reach(&analysis.grammar, symbol);
        units.retain(|&(target, _)| !analysis.is_helper(target));
        let names = units.iter().map(|&(target, _)| self.code(&show(analysis, target)));
        if !units.is_empty() {
            paragraphs.push(self.fact("Reaches by unit productions", &listed(names)));
        }
        let member = |text: &str| {
            let meaning = if text == end_sign(analysis) { " (the end of the input)" } else { "" };
            self.code(text) + meaning
        };
        for (label, set) in ["FIRST", "FOLLOW"].into_iter().zip(shown_lookahead(analysis, symbol)) {
            if !set.is_empty() {
                paragraphs.push(self.fact(label, &listed(set.iter().map(|text| member(text)))));
            }
        }
        paragraphs
    }

    fn weight_of_nothing(&self, symbol: Nonterminal) -> Option<String> {
        let analysis = self.analysis;
        if !analysis.nullable().contains(symbol) {
            return None;
        }
        let weights = complete_weights(analysis).ok()??;
        let text = match empty_weights(&analysis.grammar, &weights.values) {
            Ok(empty) => rounded(empty[symbol]).to_string(),
            Err(error) => self.prose(&format!("not known, since {}", weight_refusal(analysis, error))),
        };
        Some(self.fact("Probability of being empty", &text))
    }

    pub(super) fn alternatives(&self, symbol: Nonterminal) -> String {
        let (analysis, name) = (self.analysis, show(self.analysis, symbol));
        let mut bodies: Vec<_> = analysis
            .grammar
            .bodies_of(symbol)
            .take(MOST_ALTERNATIVES)
            .map(|body| show_body(analysis, body))
            .collect();
        let rest = analysis.grammar.productions_of(symbol).len() - bodies.len();
        if rest > 0 {
            bodies.push(format!("… {rest} more"));
        }
        let is_short = bodies.iter().map(|body| body.len() + " | ".len()).sum::<usize>() < WIDEST_LINE;
        let separator = if is_short {
            " | ".to_owned()
        } else {
            format!("\n{} | ", " ".repeat(name.chars().count().min(WIDEST_INDENT)))
        };
        let rule = format!("{name} → {}", bodies.join(&separator));
        let fence = "`".repeat(rule.matches('`').count() + 3);
        if self.is_markdown { format!("{fence}cfg\n{rule}\n{fence}") } else { rule }
    }

    fn usefulness(&self, symbol: Nonterminal) -> String {
        let (analysis, usefulness) = (self.analysis, self.analysis.usefulness());
        if !usefulness.is_generating(symbol) {
            return self.fact(
                "Useless",
                &self.prose(&format!(
                    "it never derives a sentence, since {}",
                    non_generating::reason(analysis, symbol)
                )),
            );
        }
        if usefulness.is_unreachable(symbol) {
            return self.fact(
                "Useless",
                &self.prose(&format!("it is unreachable, since {}", unreachable::reason(analysis, symbol))),
            );
        }
        let above =
            |&below: &Nonterminal| Some(analysis.owner(analysis.grammar.head(usefulness.reached_by(below)?)));
        let mut path: Vec<_> = std::iter::successors(Some(symbol), above)
            .take(LONGEST_PATH + 1)
            .map(|step| show(analysis, step))
            .collect();
        if path.len() > LONGEST_PATH {
            let top = std::iter::successors(Some(symbol), above).last().unwrap_or(symbol);
            path.splice(LONGEST_PATH - 1.., ["…".into(), show(analysis, top)]);
        }
        path.reverse();
        match path.len() {
            _ if analysis.grammar.roots() == [symbol] => self.fact("Useful", "it is the start symbol"),
            _ if analysis.grammar.is_root(symbol) => self.fact("Useful", "it is a start symbol"),
            1 if shown_questions(analysis)
                .iter()
                .any(|open| open.is_about_the_start() || open.needs.contains(&symbol)) =>
            {
                self.fact("Useful", "perhaps, since another reading of the file uses it")
            }
            1 if analysis.symbols.operands.iter().any(|&(_, operand, _)| operand == symbol) => {
                self.fact("Useful", "an exception names it")
            }
            1 => self.fact("Useful", "perhaps, since a line with a syntax error mentions it"),
            _ => self.fact("Useful", &format!("reached by {}", self.code(&path.join(" › ")))),
        }
    }

    fn shortest(&self, symbol: Nonterminal) -> Option<String> {
        let (analysis, shortest) = (self.analysis, self.analysis.shortest());
        let length = shortest.length(symbol)?;
        let start: Vec<_> = shortest
            .sentence(&analysis.grammar, symbol)
            .take(LONGEST_SENTENCE)
            .map(|t| clipped(analysis.name(t).into()))
            .collect();
        let start = join_sentence(analysis, &start.iter().map(|word| &**word).collect::<Vec<_>>());
        let at_least = if length == u128::MAX { "at least " } else { "" };
        Some(self.fact(
            "Shortest sentence",
            &if length <= LONGEST_SENTENCE as u128 {
                self.code(&start)
            } else {
                format!("{} ({at_least}{length} terminals)", self.code(&(start + " …")))
            },
        ))
    }
}

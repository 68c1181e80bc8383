//! A parser's steps on a sentence, as text.

use std::borrow::Cow;

use grammar_syntax::Span;
use grammar_theory::{Cancel, Parser, Terminal, TraceEnd, TraceStep};

use super::ParserTable;
use crate::Refusal;
use crate::features::lookahead::end_sign;
use crate::sentences::text::{find_terminal, read_sentence};
use crate::sentences::unspaced::parse_text;
use crate::wording::phrases::{clipped, listed, plural};

/// So much of the input that is left is shown with each step.
const MOST_WORDS: usize = 24;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ShownTrace {
    pub steps: Vec<ShownStep>,
    pub is_accepted: bool,
    /// `accepted`, or why not.
    pub outcome: String,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ShownStep {
    /// With its top on the right in LR, and on the left in LL(1), as textbooks have it.
    pub stack: String,
    pub input: String,
    pub action: String,
    /// The state, or in LL(1) the nonterminal, that was looked up.
    pub row: Option<usize>,
    pub span: Option<Span>,
}

impl ParserTable<'_> {
    pub fn trace(&self, text: &str, cancel: &Cancel) -> Result<ShownTrace, Refusal> {
        let (words, terminals) = self.read_input(text, cancel)?;
        let trace = self.table().trace(&terminals);
        let position = trace.steps.last().map_or(0, |step| step.position);
        let mut outcome = match &trace.end {
            TraceEnd::Accepted => "accepted".to_owned(),
            TraceEnd::Rejected(expected) => {
                let found = words.get(position).map_or("the end of the input".to_owned(), |word| {
                    format!("symbol {}, `{word}`", position + 1)
                });
                let choice = listed(expected.iter().map(|&next| self.phrase_for(next)));
                format!(
                    "rejected at {found}: expected {}{choice}",
                    if expected.len() > 1 { "one of " } else { "" }
                )
            }
            TraceEnd::Loops => {
                "stopped: the parser comes back to a conflict without reading anything".to_owned()
            }
            _ => format!("stopped after {}", plural(trace.steps.len(), "step")),
        };
        let is_unknown = terminals
            .get(position)
            .is_some_and(|next| next.index() >= self.subject().grammar.terminal_count());
        if is_unknown && self.analysis.file_format().grain().is_some() {
            outcome += "; a table reads tokens, so put a space between each two";
        } else if matches!(trace.end, TraceEnd::Rejected(_))
            && trace.steps.iter().any(|step| step.is_conflict)
        {
            outcome += "; another choice in a conflict may have done better";
        }
        let steps = trace.steps.iter().map(|step| self.show_step(step, &words)).collect();
        Ok(ShownTrace { steps, is_accepted: trace.end == TraceEnd::Accepted, outcome })
    }

    /// The words are cut as `cfgls parse` cuts them.
    fn read_input<'t>(
        &self,
        text: &'t str,
        cancel: &Cancel,
    ) -> Result<(Vec<Cow<'t, str>>, Vec<Terminal>), Refusal> {
        let sentence = match parse_text(self.analysis, text, Parser::MOST_STEPS, cancel) {
            Ok((sentence, _)) => sentence,
            Err(_) if cancel.is_cancelled() => return Err(Refusal::Cancelled),
            Err(_) => read_sentence(self.analysis, text),
        };
        let grammar = &self.subject().grammar;
        let all = || (0..grammar.terminal_count()).map(Terminal::new);
        let in_class = |terminal: Terminal, word: &str| {
            let class = if self.subject().is_added(terminal) { None } else { self.analysis.class(terminal) };
            class.zip(word.parse::<char>().ok()).is_some_and(|(class, c)| {
                class.iter().any(|range| (range.start()..=range.end()).contains(&c))
            })
        };
        let mut terminals = Vec::new();
        for &word in &sentence.words {
            let known = find_terminal(self.analysis, word)
                .or_else(|| all().find(|&terminal| self.name(terminal) == word || in_class(terminal, word)));
            terminals.push(known.unwrap_or(Terminal::new(grammar.terminal_count())));
            if known.is_none() {
                terminals.resize(sentence.words.len(), Terminal::new(grammar.terminal_count()));
                break;
            }
        }
        Ok((sentence.words.iter().map(|&word| clipped(word.into())).collect(), terminals))
    }

    fn show_step(&self, step: &TraceStep, words: &[Cow<str>]) -> ShownStep {
        let bottom = if self.is_top_down() { end_sign(self.analysis) } else { "0" };
        let mut stack = vec![Cow::from(if step.is_stack_cut { "…" } else { bottom })];
        for &(symbol, state) in &step.stack {
            stack.push(self.show(symbol));
            if let Some(state) = state {
                stack.push(state.to_string().into());
            }
        }
        if self.is_top_down() {
            stack.reverse();
        }
        let rest = &words[step.position..];
        let mut input: Vec<&str> = rest.iter().take(MOST_WORDS).map(|word| &**word).collect();
        input.push(if rest.len() > MOST_WORDS { "…" } else { end_sign(self.analysis) });
        let action = step.action.map_or("error".to_owned(), |action| self.show_action(action));
        ShownStep {
            stack: stack.join(" "),
            input: input.join(" "),
            action: if step.is_conflict { action + " (the first of a conflict)" } else { action },
            row: step.row,
            span: step.action.and_then(|action| self.span_behind(action)),
        }
    }
}

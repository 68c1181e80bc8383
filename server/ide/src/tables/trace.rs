//! A parser's steps on a sentence, as text.

use std::borrow::Cow;

use grammar_syntax::{MarkKind, Span};
use grammar_theory::{Cancel, Parser, Terminal, Trace, TraceEnd, TraceStep};

use super::ParserTable;
use crate::Refusal;
use crate::declared::has_mark;
use crate::sentences::text::{find_terminal, read_sentence};
use crate::sentences::unspaced::parse_text;
use crate::wording::phrases::{clipped, end_sign, listed, plural};

/// So much of the input that is left is shown with each step.
const MOST_WORDS: usize = 24;
/// How many choices of a class for each word are tried.
const MOST_RUNS: usize = 200;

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
        let words = self.read_input(self.without_end_sign(text), cancel)?;
        let candidates: Vec<_> = words.iter().map(|word| self.terminals_for(word)).collect();
        let (terminals, trace) = self.furthest_trace(&candidates);
        let words: Vec<_> = words.into_iter().map(|word| clipped(word.into())).collect();
        let position = position_reached(&trace);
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

    /// Textbooks end the input with `$`, and so may the user.
    fn without_end_sign<'t>(&self, text: &'t str) -> &'t str {
        let signs =
            [end_sign(self.analysis), "$"].into_iter().filter(|sign| self.matching(sign).next().is_none());
        signs.filter_map(|sign| text.trim_end().strip_suffix(sign)).next().unwrap_or(text)
    }

    /// The words are cut as `cfgls parse` cuts them.
    fn read_input<'t>(&self, text: &'t str, cancel: &Cancel) -> Result<Vec<&'t str>, Refusal> {
        match parse_text(self.analysis, text, Parser::MOST_STEPS, cancel) {
            Ok((sentence, _)) => Ok(sentence.words),
            Err(_) if cancel.is_cancelled() => Err(Refusal::Cancelled),
            Err(_) => Ok(read_sentence(self.analysis, text).words),
        }
    }

    /// The terminal that is called `word`, and then the classes that hold it.
    fn matching(&self, word: &str) -> impl Iterator<Item = Terminal> {
        let named = find_terminal(self.analysis, word);
        let is_in_class = move |terminal: Terminal| {
            let class =
                || if self.subject().is_added(terminal) { None } else { self.analysis.class(terminal) };
            word.parse::<char>().is_ok_and(|c| {
                class().is_some_and(|set| set.iter().any(|it| (it.start()..=it.end()).contains(&c)))
            })
        };
        // Without classes, nothing else can match a word that has a terminal.
        let may_have_others = named.is_none() || self.analysis.file_format().grain().is_some();
        let all =
            (0..if may_have_others { self.subject().grammar.terminal_count() } else { 0 }).map(Terminal::new);
        let others = all.filter(move |&it| Some(it) != named && (self.name(it) == word || is_in_class(it)));
        named.into_iter().chain(others)
    }

    /// A word that matches nothing gets the number past the last terminal.
    fn terminals_for(&self, word: &str) -> Vec<Terminal> {
        let found: Vec<_> = self.matching(word).collect();
        if found.is_empty() { vec![Terminal::new(self.subject().grammar.terminal_count())] } else { found }
    }

    /// `1` may be `[0-9]` or `[a-z0-9]`. Where the parser fails, the latest word that has another candidate takes that.
    fn furthest_trace(&self, candidates: &[Vec<Terminal>]) -> (Vec<Terminal>, Trace) {
        let run = |chosen: &[usize]| {
            let terminals: Vec<_> = candidates.iter().zip(chosen).map(|(all, &index)| all[index]).collect();
            let trace = self.table().trace(&terminals);
            (terminals, trace)
        };
        let mut chosen = vec![0; candidates.len()];
        let mut furthest = run(&chosen);
        let mut failed_at = position_reached(&furthest.1);
        for _ in 0..MOST_RUNS {
            let mut read = 0..candidates.len().min(failed_at + 1);
            let word = read.rfind(|&word| chosen[word] + 1 < candidates[word].len());
            let (Some(word), TraceEnd::Rejected(_)) = (word, &furthest.1.end) else { break };
            chosen[word] += 1;
            chosen[word + 1..].fill(0);
            let attempt = run(&chosen);
            failed_at = position_reached(&attempt.1);
            if failed_at > position_reached(&furthest.1) || attempt.1.end == TraceEnd::Accepted {
                furthest = attempt;
            }
        }
        furthest
    }

    /// Why the parser does not accept `text`, if that is sure. A GLR parser takes every way out of a conflict.
    pub(crate) fn rejection(&self, text: &str, cancel: &Cancel) -> Option<String> {
        let words = self.read_input(text, cancel).ok()?;
        let (_, trace) =
            self.furthest_trace(&words.iter().map(|word| self.terminals_for(word)).collect::<Vec<_>>());
        let may_split =
            has_mark(self.analysis, MarkKind::Glr) && trace.steps.iter().any(|step| step.is_conflict);
        if may_split || !matches!(trace.end, TraceEnd::Rejected(_)) {
            return None;
        }
        Some(match words.get(position_reached(&trace)) {
            Some(&word) => format!("at symbol {}, `{}`", position_reached(&trace) + 1, clipped(word.into())),
            None => "at its end".to_owned(),
        })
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

fn position_reached(trace: &Trace) -> usize {
    trace.steps.last().map_or(0, |step| step.position)
}

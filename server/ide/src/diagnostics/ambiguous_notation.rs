//! `ambiguous-notation`

use grammar_syntax::{Doubt, ProblemKind, Span, Spelling, is_name};
use grammar_theory::{Symbol, Terminal};
use rustc_hash::FxHashSet;

use super::{Message, Report};
use crate::Analysis;
use crate::phrases::clipped;

/// A place with two readings.
pub(crate) struct Question {
    pub(crate) span: Span,
    text: String,
    /// The current reading comes first. Each has a title, and the pin that chooses it.
    pub(crate) readings: Vec<(String, String)>,
}

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for Question { span, text, readings } in questions(analysis) {
        let pins: Vec<_> = readings.iter().map(|(_, pin)| format!("`# cfgls: {pin}`")).collect();
        report
            .add(span, || Message::new(text).help(format!("say which with the line {}", pins.join(" or "))));
    }
}

/// The first place of each doubt.
pub(crate) fn questions(analysis: &Analysis) -> Vec<Question> {
    let mut asked = FxHashSet::default();
    let doubts = analysis.tree().problems.iter().filter_map(|problem| match problem.kind {
        ProblemKind::Doubt(doubt) => Some((doubt, problem.span)),
        _ => None,
    });
    let mark = |doubt, span| (doubt == Doubt::LoneMark).then(|| analysis.document().slice(span));
    let firsts = doubts.filter(|&(doubt, span)| asked.insert((doubt, mark(doubt, span))));
    let mut questions: Vec<_> = firsts.map(|(doubt, span)| question(analysis, doubt, span)).collect();
    if questions.is_empty() {
        questions.extend(fused_symbols(analysis));
    }
    questions
}

fn question(analysis: &Analysis, doubt: Doubt, span: Span) -> Question {
    let notation = analysis.notation();
    let word = analysis.document().slice(span);
    let shown = clipped(word.clone());
    let sign = notation.terminator.unwrap_or(';');
    let reading = |meaning: &str, pin: &str| (meaning.to_owned(), pin.to_owned());
    let terminal = reading("a terminal", &format!("terminals={word}"));
    let (subject, mut readings, is_swapped) = match doubt {
        Doubt::LoneMark => (
            format!("`{shown}`"),
            [terminal, reading("the empty body", &format!("empty={word}"))],
            notation.reads_as_empty(&word),
        ),
        Doubt::TouchingHash => {
            ("`#`".to_owned(), [reading("a comment", "allow-file ambiguous-notation"), terminal], false)
        }
        Doubt::DoubleBar => {
            ("`||`".to_owned(), [reading("an empty alternative", "empty=||"), terminal], false)
        }
        Doubt::LeadingBar => (
            "a `|` before the first alternative".to_owned(),
            [
                reading("an empty alternative", "leading-bar=empty"),
                reading("decoration", "leading-bar=decoration"),
            ],
            notation.leading_bar_decorates,
        ),
        Doubt::Commas => (
            "each comma".to_owned(),
            [reading("a terminal", "commas=terminals"), reading("a separator", "commas=separators")],
            false,
        ),
        Doubt::WordInCompact => (
            format!("`{shown}`"),
            [reading("one terminal a letter", "symbols=compact"), reading("a single terminal", &terminal.1)],
            false,
        ),
        Doubt::MissingTerminator => (
            format!("the `{sign}` that ends most rules but not this one"),
            [
                reading("a terminator", &format!("terminator={sign}")),
                reading("a terminal", "terminator=none"),
            ],
            false,
        ),
    };
    if is_swapped {
        readings.reverse();
    }
    ask(span, &subject, readings.into())
}

fn ask(span: Span, subject: &str, readings: Vec<(String, String)>) -> Question {
    let other =
        readings.get(1).map_or("several symbols, which need spaces between them", |(meaning, _)| meaning);
    let text = format!("{subject} is read as {}, but may be meant as {other}", readings[0].0);
    let readings =
        readings.into_iter().map(|(meaning, pin)| (format!("Read {subject} as {meaning}"), pin)).collect();
    Question { span, text, readings }
}

/// A word such as `aSb` or `E+T` in a spaced file, which has no rule but holds a symbol that has.
fn fused_symbols(analysis: &Analysis) -> Option<Question> {
    let (notation, names) = (analysis.notation(), analysis.document().names());
    if notation.compact || notation.quoted || notation.angled {
        return None;
    }
    let is_head = |text: &str| {
        let symbol =
            names.find(text, Spelling::Bare).and_then(|name| analysis.symbols.of(name)?.nonterminal());
        symbol.is_some_and(|symbol| analysis.grammar.is_defined(symbol))
    };
    let is_fused = |&symbol: &Symbol| {
        let text = analysis.name(symbol);
        let mut capitals = text.matches(char::is_uppercase).peekable();
        let is_packed = notation.compact_heads && capitals.peek().is_some() && capitals.all(is_head);
        let is_punctuated = !is_name(text)
            && text.split(|c: char| c.is_ascii_punctuation() && !"_'".contains(c)).any(is_head);
        let is_bare = names.spelling(analysis.symbols.word(symbol).name) == Spelling::Bare;
        is_bare
            && ((is_packed && !grammar_syntax::is_compact_name(text)) || is_punctuated)
            && !notation.is_listed(text)
    };
    let terminals = (0..analysis.grammar.terminal_count()).map(|index| Symbol::from(Terminal::new(index)));
    let undefined = analysis.grammar.nonterminals().skip(analysis.symbols.heads).map(Symbol::from);
    let symbol =
        terminals.chain(undefined).filter(is_fused).min_by_key(|&symbol| analysis.span_of(symbol))?;
    let list = if symbol.terminal().is_some() { "terminals" } else { "nonterminals" };
    let name = analysis.name(symbol);
    let keep = if name.contains(',') {
        "allow-file ambiguous-notation".to_owned()
    } else {
        format!("{list}={name}")
    };
    let mut readings = vec![("one symbol".to_owned(), keep)];
    readings.extend(
        notation.compact_heads.then(|| ("one symbol a character".to_owned(), "symbols=compact".to_owned())),
    );
    Some(ask(analysis.span_of(symbol), &format!("`{}`", analysis.show(symbol)), readings))
}

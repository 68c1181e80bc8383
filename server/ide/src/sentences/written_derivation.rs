//! A derivation that the user writes in the pin `derive`.

use grammar_syntax::Span;
use grammar_theory::Symbol;
use rustc_hash::FxHashMap;

use crate::Analysis;
use crate::wording::phrases::{clipped, listed, show_body};

const ARROWS: [&str; 5] = ["==>", "=>", "⇒", "⟹", "\\Rightarrow"];
const LONGEST_NAME: usize = 100;
const LONGEST_TEXT: usize = 10_000;
const MOST_NEXT_FORMS: usize = 200;

/// One sentential form as it is written. A word that is no symbol has none.
pub(crate) struct WrittenForm {
    span: Span,
    pub(crate) words: Vec<(Option<Symbol>, Span)>,
}

pub(crate) struct Fault {
    pub(crate) span: Span,
    pub(crate) message: String,
    /// Otherwise it could only not be checked.
    pub(crate) is_wrong: bool,
}

/// The forms between the arrows of `pin`.
pub(crate) fn read(analysis: &Analysis, pin: Span) -> Vec<WrittenForm> {
    if pin.len() > LONGEST_TEXT {
        return Vec::new();
    }
    let all = analysis.terminals().map(Symbol::from).chain(analysis.named().map(Symbol::from));
    let mut symbols: FxHashMap<String, Symbol> =
        all.clone().map(|it| (analysis.name(it).to_owned(), it)).collect();
    symbols.extend(all.map(|symbol| (analysis.written(symbol).into_owned(), symbol)));

    let text = analysis.document().slice(pin);
    let (mut at, mut forms) = (0, vec![WrittenForm { span: Span::at(pin.start), words: Vec::new() }]);
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let span_of = |length: usize| Span::new(pin.start as usize + at, pin.start as usize + at + length);
        let word = rest.split(char::is_whitespace).next().unwrap_or(rest);
        let splits_a_name = |end: usize| {
            !analysis.notation().compact
                && rest[..end].ends_with(char::is_alphanumeric)
                && rest[end..].starts_with(char::is_alphanumeric)
        };
        let longest = (1..=rest.len().min(LONGEST_NAME))
            .rev()
            .find_map(|end| Some((*symbols.get(rest.get(..end)?)?, end)).filter(|_| !splits_a_name(end)));
        let arrow = ARROWS.iter().find(|&arrow| rest.starts_with(arrow));
        let (symbol, length) = match (arrow, longest) {
            (Some(arrow), _) => {
                forms.push(WrittenForm { span: span_of(arrow.len()), words: Vec::new() });
                at += arrow.len();
                continue;
            }
            (_, Some((symbol, length))) if !first.is_whitespace() => (Some(symbol), length),
            _ if first.is_whitespace()
                || analysis.notation().reads_as_empty(word)
                || matches!(word, "ε" | "λ") =>
            {
                (None, 0)
            }
            _ => (None, if analysis.notation().compact { first.len_utf8() } else { word.len() }),
        };
        let taken = if length > 0 { length } else { word.len().max(first.len_utf8()) };
        if let Some(form) = forms.last_mut().filter(|_| !first.is_whitespace()) {
            form.span = if form.words.is_empty() { span_of(taken) } else { form.span.to(span_of(taken)) };
            form.words.extend((length > 0).then(|| (symbol, span_of(length))));
        }
        at += taken;
    }
    forms
}

impl WrittenForm {
    fn symbols(&self) -> Option<Vec<Symbol>> {
        self.words.iter().map(|&(symbol, _)| symbol).collect()
    }
}

/// The first step that is wrong.
pub(crate) fn first_fault(analysis: &Analysis, pin: Span) -> Option<Fault> {
    let unchecked = |span, why: &str| {
        Some(Fault { span, message: format!("this derivation is not checked: {why}"), is_wrong: false })
    };
    if analysis.has_constructs() {
        return unchecked(pin, "the grammar has operators, which `expand-ebnf` writes as rules");
    }
    if pin.len() > LONGEST_TEXT {
        return unchecked(pin, &format!("it has more than {LONGEST_TEXT} bytes"));
    }
    let mut before: Option<Vec<Symbol>> = None;
    for form in read(analysis, pin) {
        let written = analysis.document().slice(form.span);
        if ARROWS.contains(&&*written) || written.is_empty() {
            return unchecked(form.span, "a form is missing here");
        }
        let (symbols, shown) = (form.symbols(), clipped(written.clone()));
        let message = match (&before, &symbols) {
            (Some(before), Some(after)) if is_a_step(analysis, before, after) => None,
            (None, Some(_)) => None,
            _ if written.starts_with(['*', '∗']) => {
                return unchecked(form.span, "write each step, and no `⇒*`");
            }
            (None, None) => Some(format!("`{shown}` is not made of the grammar's symbols")),
            (Some(before), _) => {
                let next: Vec<_> =
                    next_forms(analysis, before).into_iter().map(|form| format!("`{form}`")).collect();
                let choice = if next.is_empty() {
                    "nothing can".to_owned()
                } else {
                    format!("{} can", listed(next.iter()))
                };
                Some(format!(
                    "`{shown}` does not follow from `{}` in one step, but {choice}",
                    clipped(show_body(analysis, before).into())
                ))
            }
        };
        if let Some(message) = message {
            return Some(Fault { span: form.span, message, is_wrong: true });
        }
        before = symbols;
    }
    None
}

fn is_a_step(analysis: &Analysis, before: &[Symbol], after: &[Symbol]) -> bool {
    (0..before.len()).any(|at| {
        let middle = after.strip_prefix(&before[..at]).and_then(|rest| rest.strip_suffix(&before[at + 1..]));
        before[at]
            .nonterminal()
            .zip(middle)
            .is_some_and(|(head, middle)| analysis.grammar.bodies_of(head).any(|body| body == middle))
    })
}

/// The leftmost steps come first.
fn next_forms(analysis: &Analysis, form: &[Symbol]) -> Vec<String> {
    let places = form.iter().enumerate().filter_map(|(at, symbol)| Some((at, symbol.nonterminal()?)));
    let forms = places.flat_map(|(at, head)| {
        analysis.grammar.bodies_of(head).map(move |body| [&form[..at], body, &form[at + 1..]].concat())
    });
    let mut texts = Vec::new();
    for next in forms.take(MOST_NEXT_FORMS) {
        let written: Vec<_> = next.iter().map(|&symbol| analysis.written(symbol)).collect();
        let text = if next.is_empty() {
            "ε".to_owned()
        } else {
            analysis.notation().join(written.iter().map(|it| &**it))
        };
        if !texts.contains(&text) {
            texts.push(text);
        }
    }
    texts
}

/// What can be written after the last arrow before `offset`, and the text that it replaces.
pub(crate) fn continuations(analysis: &Analysis, comment: Span, offset: u32) -> Option<(Span, Vec<String>)> {
    let pin = analysis.task().derivations.iter().find(|pin| comment.covers(**pin) && pin.start <= offset)?;
    let forms = read(analysis, Span { start: pin.start, end: offset });
    let last = forms.last()?;
    let typed = Span { start: last.words.first().map_or(offset, |&(_, span)| span.start), end: offset };
    let texts = match forms.len().checked_sub(2) {
        Some(before) if !analysis.has_constructs() => next_forms(analysis, &forms[before].symbols()?),
        _ => vec![analysis.written(analysis.grammar.start()).into_owned()],
    };
    Some((typed, texts))
}

//! What kind of language it is: empty, finite or infinite; and whether its grammar is right- or left-linear.

use grammar_theory::internal::{pump, sentence_count};
use grammar_theory::{Grammar, Symbol, nonterminals_in};
use serde::Serialize;

use crate::reading::premises;
use crate::wording::approximation::approximation;
use crate::wording::phrases::{clipped, show, show_body};
use crate::{Analysis, plural};

const MOST_STEPS_SHOWN: usize = 5;

#[derive(Serialize)]
pub(super) struct LanguageKind {
    empty: bool,
    finite: bool,
    linear: Option<&'static str>,
    /// Of a finite language, unless they are too many to count.
    sentences: Option<usize>,
    pub(super) description: String,
}

impl LanguageKind {
    pub(super) fn of(analysis: &Analysis) -> Self {
        let grammar = analysis.grammar.clone().with_roots(&[analysis.grammar.start()]);
        let (empty, pumping) =
            (analysis.shortest().length(grammar.start()).is_none(), pumping_derivation(analysis, &grammar));
        let sentences = if pumping.is_none() { sentence_count(&grammar) } else { None };
        let mut description = match (&pumping, sentences) {
            _ if empty => "empty".to_owned(),
            (Some(derivation), _) => format!("infinite, since {derivation} can be repeated"),
            (None, Some(count)) => format!("finite, with {}", plural(count, "sentence")),
            (None, None) => "finite, with too many sentences to count".to_owned(),
        };
        if pumping.is_none()
            && !empty
            && analysis.terminals().any(|it| analysis.pattern(it).is_some() || analysis.class(it).is_some())
        {
            description += ", if each class and pattern counts as one terminal";
        }
        let linear = linear_side(&grammar).filter(|_| !analysis.has_constructs());
        if let Some(side) = linear {
            description += &format!("; the grammar is {side}-linear, so it is regular");
        }
        let doubt = if analysis.is_broken() {
            Some("the file has a syntax error".to_owned())
        } else {
            approximation(analysis)
        };
        let premise = if empty && premises::awaited_symbols(analysis).is_empty() {
            None
        } else {
            premises::missing_rules(analysis)
        };
        let description = premises::qualified(description, doubt.or(premise));
        Self { empty, finite: pumping.is_none(), linear, sentences, description }
    }
}

fn linear_side(grammar: &Grammar) -> Option<&'static str> {
    let has_none_in = |part: fn(&[Symbol]) -> &[Symbol]| {
        let bodies = grammar.productions().map(|production| grammar.body(production));
        bodies.filter(|body| !body.is_empty()).all(|body| nonterminals_in(part(body)).next().is_none())
    };
    if has_none_in(|body| &body[..body.len() - 1]) {
        Some("right")
    } else {
        has_none_in(|body| &body[1..]).then_some("left")
    }
}

fn pumping_derivation(analysis: &Analysis, grammar: &Grammar) -> Option<String> {
    let steps = pump(grammar)?;
    let head = grammar.head(steps[0].0);
    if analysis.is_helper(head) {
        return Some(format!("`{}`", show(analysis, head)));
    }
    let (mut form, mut at, mut forms) =
        (vec![Symbol::from(head)], 0, vec![show(analysis, head).into_owned()]);
    for (index, &(production, position)) in steps.iter().enumerate() {
        form.splice(at..=at, grammar.body(production).iter().copied());
        at += position;
        if index + 1 < MOST_STEPS_SHOWN || index + 1 == steps.len() {
            forms.push(clipped(show_body(analysis, &form).into()).into_owned());
        } else if index + 1 == MOST_STEPS_SHOWN {
            forms.push("…".to_owned());
        }
    }
    Some(format!("`{}`", forms.join(" ⇒ ")))
}

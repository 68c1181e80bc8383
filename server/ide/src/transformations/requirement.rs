//! A form that a grammar must have: that of a transformation, or a property of its parser.

use std::str::FromStr;

use grammar_syntax::Span;
use grammar_theory::{Cancel, Method};

use super::{breach_of_form, lack_of_form};
use crate::ambiguity::ambiguity_answer;
use crate::tables::fresh_table;
use crate::wording::phrases::plural;
use crate::{Analysis, DEFAULT_MAX_LENGTH, Transformation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Requirement {
    Form(Transformation),
    Unambiguous,
    Parser(Method),
}

const OTHERS: [(&str, Requirement); 3] = [
    ("unambiguous", Requirement::Unambiguous),
    ("ll1", Requirement::Parser(Method::Ll1)),
    ("lalr", Requirement::Parser(Method::Lalr)),
];

impl Requirement {
    pub fn names() -> impl Iterator<Item = &'static str> {
        Transformation::all().map(Transformation::name).chain(OTHERS.map(|(name, _)| name))
    }

    /// Completes "the grammar is …".
    pub(crate) fn in_words(self) -> String {
        match self {
            Requirement::Form(transformation) => transformation.result().to_owned(),
            Requirement::Unambiguous => "unambiguous".to_owned(),
            Requirement::Parser(method) => method.to_string(),
        }
    }

    /// Whether the grammar meets it, if that is known, and else why not.
    pub fn check(self, analysis: &Analysis, cancel: &Cancel) -> (Option<bool>, Option<String>) {
        let unknown = |reason: String| (None, Some(format!("the form is not known: {reason}")));
        let lack = match self {
            Requirement::Form(transformation) => lack_of_form(analysis, transformation),
            Requirement::Unambiguous => match ambiguity_answer(analysis, DEFAULT_MAX_LENGTH, cancel, &|_| {})
            {
                Ok(answer) if answer.verdict == "unknown" => return unknown(answer.reason),
                Ok(answer) => answer.sentence.map(|_| format!("ambiguous: {}", answer.reason)),
                Err(refusal) => return unknown(refusal.to_string()),
            },
            Requirement::Parser(method) => match fresh_table(analysis, method, cancel, &|_| {}) {
                Ok(table) => (!table.holds()).then(|| {
                    format!(
                        "not {method}: its table has {}",
                        plural(table.table().conflicts().len(), "conflict")
                    )
                }),
                Err(refusal) => return unknown(refusal.to_string()),
            },
        };
        (Some(lack.is_none()), lack)
    }

    /// The first production that breaks it, where one is to blame.
    pub(crate) fn place(self, analysis: &Analysis, cancel: &Cancel) -> Option<Span> {
        match self {
            Requirement::Form(transformation) => {
                breach_of_form(analysis, transformation).map(|(span, _)| span)
            }
            Requirement::Unambiguous => None,
            Requirement::Parser(method) => {
                let table = fresh_table(analysis, method, cancel, &|_| {}).ok()?;
                let conflict = table.table().conflicts().first()?;
                let production = table
                    .table()
                    .cell(conflict.row, conflict.lookahead)
                    .actions
                    .iter()
                    .find_map(|it| it.production())?;
                Some(table.span_of(production))
            }
        }
    }
}

impl FromStr for Requirement {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let other = OTHERS.into_iter().find(|&(known, _)| known == name).map(|(_, requirement)| requirement);
        let form = Transformation::all().find(|known| known.name() == name).map(Requirement::Form);
        other.or(form).ok_or_else(|| {
            format!(
                "there is no form `{name}`; the forms are {}",
                Self::names().collect::<Vec<_>>().join(", ")
            )
        })
    }
}

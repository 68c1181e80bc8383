//! Which classes a grammar is in, and the sets that its tables are made from.

use grammar_syntax::Span;
use grammar_theory::{Cancel, Method, Production, first_and_follow};

use super::fresh_table;
use crate::reading::premises;
use crate::wording::phrases::{empty_letter, end_sign, listed, show, show_production};
use crate::{Analysis, Refusal};

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Class {
    pub method: Method,
    /// None if the table is too large to tell.
    pub holds: Option<bool>,
    pub summary: String,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SymbolSets {
    pub name: String,
    pub span: Span,
    pub first: Vec<String>,
    pub follow: Vec<String>,
}

pub(crate) fn classes(analysis: &Analysis, cancel: &Cancel) -> Result<Vec<Class>, Refusal> {
    let mut classes: Vec<Class> = Vec::new();
    for method in Method::ALL {
        let is_implied = method == Method::Lr1 && classes.last().is_some_and(|lalr| lalr.holds == Some(true));
        if is_implied {
            classes.push(Class {
                method,
                holds: Some(true),
                summary: format!("{method}, since it is {}", Method::Lalr),
            });
            continue;
        }
        classes.push(match fresh_table(analysis, method, cancel, &|_| {}) {
            Ok(table) => Class { method, holds: Some(table.holds()), summary: table.summary() },
            Err(Refusal::TooLarge(reason)) => {
                Class { method, holds: None, summary: format!("the {method} table is too large: {reason}") }
            }
            Err(refusal) => return Err(refusal),
        });
    }
    let premise = premises::of_the_language(analysis);
    let qualify =
        |class: Class| Class { summary: premises::qualified(class.summary, premise.clone()), ..class };
    Ok(classes.into_iter().map(qualify).collect())
}

pub(crate) fn symbol_sets(
    analysis: &Analysis,
    most: usize,
    cancel: &Cancel,
) -> Result<(Vec<SymbolSets>, usize), Refusal> {
    let mut rows = first_and_follow(&analysis.grammar, cancel)?;
    rows.retain(|row| !analysis.is_helper(row.nonterminal));
    let mut shown = Vec::new();
    for row in rows.iter().take(most) {
        let mut first: Vec<_> =
            row.first.iter().map(|&terminal| show(analysis, terminal).into_owned()).collect();
        if row.is_nullable {
            first.push(empty_letter(analysis).to_owned());
        }
        let follow = row.follow.iter().map(|next| {
            next.map_or(end_sign(analysis).into(), |terminal| show(analysis, terminal)).into_owned()
        });
        let (name, span) = (show(analysis, row.nonterminal).into_owned(), analysis.span_of(row.nonterminal));
        shown.push(SymbolSets { name, span, first, follow: follow.collect() });
    }
    Ok((shown, rows.len().saturating_sub(most)))
}

/// Why the sets of [`symbol_sets`] may differ from those of the hover, which are of the grammar as it is written.
pub fn what_the_sets_leave_out(analysis: &Analysis) -> Option<String> {
    let (grammar, usefulness) = (&analysis.grammar, analysis.usefulness_as_read());
    let is_left_out = |&production: &Production| !usefulness.keeps(grammar, production);
    let left_out: Vec<Production> = grammar.productions().filter(is_left_out).collect();
    if left_out.is_empty() {
        return None;
    }
    let shown =
        listed(left_out.iter().map(|&production| format!("`{}`", show_production(analysis, production))));
    Some(format!("these sets leave out what is useless, as a table does, but the hover counts it: {shown}"))
}

//! Which classes a grammar is in, and the sets that its tables are made from.

use grammar_syntax::Span;
use grammar_theory::{Cancel, Method, first_and_follow};

use crate::reading::premises;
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

impl Analysis {
    /// One for each method.
    pub fn classes(&self, cancel: &Cancel) -> Result<Vec<Class>, Refusal> {
        let mut classes: Vec<Class> = Vec::new();
        for method in Method::ALL {
            let is_implied =
                method == Method::Lr1 && classes.last().is_some_and(|lalr| lalr.holds == Some(true));
            if is_implied {
                classes.push(Class {
                    method,
                    holds: Some(true),
                    summary: format!("{method}, since it is {}", Method::Lalr),
                });
                continue;
            }
            classes.push(match self.fresh_table(method, cancel, &|_| {}) {
                Ok(table) => Class { method, holds: Some(table.holds()), summary: table.summary() },
                Err(Refusal::TooLarge(reason)) => Class {
                    method,
                    holds: None,
                    summary: format!("the {method} table is too large: {reason}"),
                },
                Err(refusal) => return Err(refusal),
            });
        }
        let premise = premises::of_the_language(self);
        let qualify =
            |class: Class| Class { summary: premises::qualified(class.summary, premise.clone()), ..class };
        Ok(classes.into_iter().map(qualify).collect())
    }

    /// FIRST and FOLLOW of the first `most` useful nonterminals, and how many more there are.
    pub fn symbol_sets(&self, most: usize, cancel: &Cancel) -> Result<(Vec<SymbolSets>, usize), Refusal> {
        let mut rows = first_and_follow(&self.grammar, cancel)?;
        rows.retain(|row| !self.is_helper(row.nonterminal));
        let mut shown = Vec::new();
        for row in rows.iter().take(most) {
            let mut first: Vec<_> =
                row.first.iter().map(|&terminal| self.show(terminal).into_owned()).collect();
            if row.is_nullable {
                first.push(self.empty_letter().to_owned());
            }
            let follow = row
                .follow
                .iter()
                .map(|next| next.map_or(self.end_sign().into(), |terminal| self.show(terminal)).into_owned());
            let (name, span) = (self.show(row.nonterminal).into_owned(), self.span_of(row.nonterminal));
            shown.push(SymbolSets { name, span, first, follow: follow.collect() });
        }
        Ok((shown, rows.len().saturating_sub(most)))
    }
}

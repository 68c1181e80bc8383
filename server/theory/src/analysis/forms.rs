//! Whether a grammar has a form already.
//!
//! Each form is a condition on single productions, given the useless and the left-recursive ones. The answer
//! is the first production that breaks it. These are the forms that this grammar lacks:
//!
//! ```text
//! S → a S b | A   │   NoUnits: S → A
//! A → c           │   Simplified: S → A
//!                 │   Chomsky: S → a S b
//!                 │   Greibach: S → a S b
//! ```
//!
//! Cost: linear. Source: the definitions in Hopcroft and Ullman (1979), chapter 4, with `S → ε` allowed for a
//! start symbol that is in no body, as in Sipser (2012).

use rustc_hash::FxHashSet;

use crate::{Derivable, Grammar, Production, Recursion, Symbol, Usefulness, unit_target};

/// What a whole-grammar transformation promises of its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Form {
    NoUseless,
    NoEpsilon,
    NoUnits,
    Simplified,
    Chomsky,
    Greibach,
    NoLeftRecursion,
    LeftFactored,
}

impl Form {
    pub const ALL: [Form; 8] = [
        Form::NoUseless,
        Form::NoEpsilon,
        Form::NoUnits,
        Form::Simplified,
        Form::Chomsky,
        Form::Greibach,
        Form::NoLeftRecursion,
        Form::LeftFactored,
    ];

    /// The first production that keeps `grammar` from having this form.
    pub fn first_breach(self, grammar: &Grammar) -> Option<Production> {
        match self {
            Form::NoUseless => first_useless(grammar),
            Form::NoEpsilon => first_epsilon(grammar),
            Form::NoUnits => first_unfit(grammar, is_no_unit),
            Form::Simplified => first_unclean_or_unfit(grammar, is_no_unit),
            Form::Chomsky => first_unclean_or_unfit(grammar, |body| is_chomsky(grammar, body)),
            Form::Greibach => first_unclean_or_unfit(grammar, is_greibach),
            Form::NoLeftRecursion => {
                Recursion::left(grammar, &Derivable::nullable(grammar)).productions().next()
            }
            Form::LeftFactored => first_with_a_repeated_start(grammar),
        }
    }

    pub(crate) fn holds_for(self, grammar: &Grammar) -> bool {
        self.first_breach(grammar).is_none()
    }
}

/// Chomsky normal form, with the start symbol allowed in a body.
pub(crate) fn first_not_binary(grammar: &Grammar) -> Option<Production> {
    first_unclean_or_unfit(grammar, |body| {
        matches!(body, [] | [Symbol::Terminal(_)] | [Symbol::Nonterminal(_), Symbol::Nonterminal(_)])
    })
}

fn first_useless(grammar: &Grammar) -> Option<Production> {
    let usefulness = Usefulness::new(grammar);
    grammar.productions().find(|&production| !usefulness.keeps(grammar, production))
}

fn first_epsilon(grammar: &Grammar) -> Option<Production> {
    let may_be_empty: Vec<_> =
        grammar.roots().iter().copied().filter(|&root| !grammar.is_used(root)).collect();
    grammar.productions().find(|&p| grammar.body(p).is_empty() && !may_be_empty.contains(&grammar.head(p)))
}

fn first_unfit(grammar: &Grammar, fits: impl Fn(&[Symbol]) -> bool) -> Option<Production> {
    grammar.productions().find(|&production| !fits(grammar.body(production)))
}

/// The first production that is useless, is an ε-production, or whose body fails `fits`.
fn first_unclean_or_unfit(grammar: &Grammar, fits: impl Fn(&[Symbol]) -> bool) -> Option<Production> {
    [first_useless(grammar), first_epsilon(grammar), first_unfit(grammar, fits)].into_iter().flatten().min()
}

fn is_no_unit(body: &[Symbol]) -> bool {
    unit_target(body).is_none()
}

fn is_chomsky(grammar: &Grammar, body: &[Symbol]) -> bool {
    match *body {
        [] | [Symbol::Terminal(_)] => true,
        [Symbol::Nonterminal(left), Symbol::Nonterminal(right)] => {
            !grammar.is_root(left) && !grammar.is_root(right)
        }
        _ => false,
    }
}

fn is_greibach(body: &[Symbol]) -> bool {
    let Some((first, rest)) = body.split_first() else { return true };
    first.terminal().is_some() && rest.iter().all(|symbol| symbol.nonterminal().is_some())
}

fn first_with_a_repeated_start(grammar: &Grammar) -> Option<Production> {
    let mut seen = FxHashSet::default();
    for production in grammar.productions() {
        if let Some(&first) = grammar.body(production).first()
            && !seen.insert((grammar.head(production), first))
        {
            return Some(production);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("forms.rs"));
        example.assert_result(Form::ALL.into_iter().filter_map(|form| {
            Some(format!("{form:?}: {}", example.production(form.first_breach(&example.grammar)?)))
        }));
    }
}

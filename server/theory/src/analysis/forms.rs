//! Whether a grammar has a form already.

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
        let first =
            |breaks: &dyn Fn(&[Symbol]) -> bool| grammar.productions().find(|&p| breaks(grammar.body(p)));
        let simplified_and = |breach: Option<Production>| {
            let others = [Form::NoUseless, Form::NoEpsilon].map(|form| form.first_breach(grammar));
            others.into_iter().chain([breach]).flatten().min()
        };
        match self {
            Form::NoUseless => {
                let usefulness = Usefulness::new(grammar);
                grammar.productions().find(|&production| !usefulness.keeps(grammar, production))
            }
            Form::NoEpsilon => {
                let allowed: Vec<_> =
                    grammar.roots().iter().filter(|&&root| !grammar.is_used(root)).collect();
                grammar
                    .productions()
                    .find(|&p| grammar.body(p).is_empty() && !allowed.contains(&&grammar.head(p)))
            }
            Form::NoUnits => first(&|body| unit_target(body).is_some()),
            Form::Simplified => simplified_and(Form::NoUnits.first_breach(grammar)),
            Form::Chomsky => simplified_and(first(&|body| match body {
                [] | [Symbol::Terminal(_)] => false,
                [Symbol::Nonterminal(left), Symbol::Nonterminal(right)] => {
                    grammar.is_root(*left) || grammar.is_root(*right)
                }
                _ => true,
            })),
            Form::Greibach => simplified_and(first(&|body| {
                body.iter()
                    .enumerate()
                    .any(|(position, symbol)| symbol.terminal().is_some() != (position == 0))
            })),
            Form::NoLeftRecursion => {
                Recursion::left(grammar, &Derivable::nullable(grammar)).productions().next()
            }
            Form::LeftFactored => {
                let mut seen = FxHashSet::default();
                let repeats = |&p: &Production| {
                    grammar.body(p).first().is_some_and(|&s| !seen.insert((grammar.head(p), s)))
                };
                grammar.productions().find(repeats)
            }
        }
    }
}

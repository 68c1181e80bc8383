//! The transformations of the whole grammar: anywhere, and as quick fixes on their diagnostics.

use grammar_theory::Form;

use super::{Cursor, Offers, QUICK_FIX, REWRITE};
use crate::{Analysis, Cancel, Code, Refusal, TransformOptions, Transformation};

/// In a larger grammar, finding out whether it has a form already waits until the action is chosen.
const LARGEST_CHECKED: usize = 5_000;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    for transformation in Transformation::all() {
        let diagnostic = offers.found.iter().copied().find(|&(code, _)| answers(transformation.0, code));
        if diagnostic.is_none() && !offers.scope.wants_global_actions() {
            continue;
        }
        let obstacle = obstacle(cursor.analysis, offers, transformation);
        let plan = move |analysis: &Analysis, cancel: &Cancel| {
            let edits = analysis
                .transform(
                    transformation,
                    &TransformOptions { cancel: cancel.clone(), ..TransformOptions::default() },
                )?
                .edits;
            if edits.is_empty() { Err(already(transformation)) } else { Ok(edits) }
        };
        if diagnostic.is_some() && obstacle.is_none() {
            let title = format!(
                "{}{}",
                transformation.title(),
                if transformation.0 == Form::Simplified { "" } else { " everywhere" }
            );
            offers.add(QUICK_FIX, title, plan).fixes = diagnostic;
        }
        if offers.scope.wants_global_actions() {
            offers
                .add(&format!("{REWRITE}.{transformation}"), transformation.title().to_owned(), plan)
                .disable(obstacle);
        }
    }
}

fn answers(form: Form, code: Code) -> bool {
    match form {
        Form::NoUseless => code.marks_dead_text(),
        Form::NoEpsilon => code == Code::Nullable,
        Form::NoUnits => code == Code::UnitProduction,
        Form::Simplified => {
            code.marks_dead_text() || matches!(code, Code::Nullable | Code::UnitProduction | Code::Cycle)
        }
        Form::NoLeftRecursion => code == Code::LeftRecursion,
        Form::Chomsky | Form::Greibach | Form::LeftFactored => false,
    }
}

fn already(transformation: Transformation) -> Refusal {
    Refusal::Impossible(format!("the grammar is {} already", transformation.result()))
}

fn obstacle(analysis: &Analysis, offers: &Offers, transformation: Transformation) -> Option<Refusal> {
    let (grammar, form) = (&analysis.grammar, transformation.0);
    let removes_useless = transformation.removes_useless();
    let removes_whole_rules = || {
        form == Form::NoUseless
            && grammar.nonterminals().all(|symbol| analysis.usefulness().is_generating(symbol))
    };
    let general =
        offers.obstacle().filter(|obstacle| *obstacle != Refusal::Weighted || !removes_whole_rules());
    general
        .or_else(|| analysis.dispute_over_useless_rules().filter(|_| removes_useless))
        .or((removes_useless
            && !grammar.roots().iter().all(|&root| analysis.usefulness().is_generating(root)))
        .then_some(Refusal::EmptyLanguage))
        .or_else(|| {
            (grammar.size() <= LARGEST_CHECKED && form.first_breach(grammar).is_none())
                .then(|| already(transformation))
        })
}

//! The transformations of the whole grammar: anywhere, and as quick fixes on their diagnostics.

use grammar_syntax::Span;
use grammar_theory::{Form, Method, Production};

use super::{Cursor, Offers, QUICK_FIX, REWRITE};
use crate::declared::wanted_parser;
use crate::reading::{gate, shown_questions};
use crate::transformations::book::book_of;
use crate::transformations::transform;
use crate::wording::phrases::with_own_letter;
use crate::{Analysis, Cancel, Code, Edit, Refusal, TransformOptions, Transformation};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let has_constructs = analysis.has_constructs();
    for transformation in Transformation::all()
        .filter(|&transformation| transformation != Transformation::EXPAND || has_constructs)
    {
        let diagnostic = offers.found.iter().copied().find(|&found| answers(cursor, transformation, found));
        let diagnostic = if offers.scope.admits(QUICK_FIX) { diagnostic } else { None };
        let kind = format!("{REWRITE}.{transformation}");
        let is_wanted_anywhere = offers.scope.wants_global_actions() && offers.scope.admits(&kind);
        if diagnostic.is_none() && !is_wanted_anywhere {
            continue;
        }
        let title = with_own_letter(analysis, transformation.title());
        let obstacle = obstacle(analysis, offers, transformation);
        let plan = plan_of(transformation);
        if diagnostic.is_some() && obstacle.is_none() {
            let is_simplify = transformation.form() == Some(Form::Simplified);
            let scope =
                if is_simplify || transformation == Transformation::TIDY { "" } else { " everywhere" };
            let action = offers.add(QUICK_FIX, title + scope, plan);
            action.fixes = diagnostic;
            action.is_second_choice = is_simplify && analysis.file_format().is_for_real_languages();
        } else if is_wanted_anywhere {
            offers.add(&kind, title, plan).disable(obstacle);
        }
    }
}

pub(super) fn plan_of(
    transformation: Transformation,
) -> impl Fn(&Analysis, &Cancel) -> Result<Vec<Edit>, Refusal> {
    move |analysis, cancel| {
        let options = TransformOptions { cancel: cancel.clone(), ..TransformOptions::default() };
        Ok(transform(analysis, transformation, &options)?.edits)
    }
}

fn answers(cursor: &Cursor, transformation: Transformation, (code, span): (Code, Span)) -> bool {
    let calls_for_simplifying =
        code.marks_dead_text() || matches!(code, Code::Nullable | Code::UnitProduction | Code::Cycle);
    let Some(form) = transformation.form() else {
        return transformation == Transformation::TIDY
            && cursor.analysis.file_format().is_for_real_languages()
            && (calls_for_simplifying || code == Code::DuplicateProduction);
    };
    let is_recursive = |&production: &Production| {
        cursor.analysis.production_span(production) == span
            && cursor.analysis.left_recursion().next_symbol(production).is_some()
    };
    let is_top_down = || wanted_parser(cursor.analysis).is_some_and(|(method, _)| method == Method::Ll1);
    let has_left_recursion_at_cursor = || {
        cursor.rules.iter().any(|&(head, _)| {
            cursor
                .analysis
                .grammar
                .productions_of(head)
                .iter()
                .any(|&production| cursor.analysis.left_recursion().next_symbol(production).is_some())
        })
    };
    match form {
        Form::NoUseless => code.marks_dead_text(),
        Form::NoEpsilon => code == Code::Nullable,
        Form::NoUnits => code == Code::UnitProduction,
        Form::Simplified => calls_for_simplifying,
        Form::NoLeftRecursion => {
            code == Code::LeftRecursion
                || (code == Code::Conflict && is_top_down() && has_left_recursion_at_cursor())
                || (code == Code::InvalidGbnf && cursor.productions.iter().any(is_recursive))
        }
        Form::Chomsky | Form::Greibach | Form::LeftFactored => false,
    }
}

fn obstacle(analysis: &Analysis, offers: &Offers, transformation: Transformation) -> Option<Refusal> {
    let (grammar, usefulness, form) = (&analysis.grammar, analysis.usefulness(), transformation.form());
    let removes_only_whole_rules = || {
        form == Some(Form::NoUseless) && grammar.nonterminals().all(|symbol| usefulness.is_generating(symbol))
    };
    match offers.obstacle() {
        Some(Refusal::Weighted)
            if form.is_some_and(Form::keeps_weights)
                || transformation == Transformation::TIDY
                || has_form(analysis, transformation) => {}
        Some(Refusal::Impossible(_)) if removes_only_whole_rules() => {}
        Some(obstacle) => return Some(obstacle),
        None => {}
    }
    if transformation.removes_useless() {
        if let Err(refusal) = gate::admit_removing_useless(analysis, shown_questions(analysis)) {
            return Some(refusal);
        }
        if !grammar.roots().iter().all(|&root| usefulness.is_generating(root)) {
            return Some(Refusal::EmptyLanguage);
        }
    }
    let result = with_own_letter(analysis, transformation.result());
    if has_form(analysis, transformation) {
        return Some(Refusal::Impossible(format!("the grammar is {result} already")));
    }
    let form = form?;
    analysis.file_format().objection_to_form(analysis, form).or_else(|| {
        offers.objection_of_the_code(|grammar, options| grammar_theory::transform(grammar, form, options))
    })
}

/// Whether the grammar is already in the form. It tries cached facts first, since it runs for every listing.
fn has_form(analysis: &Analysis, transformation: Transformation) -> bool {
    let grammar = &analysis.grammar;
    let has_useless =
        || !grammar.nonterminals().all(|symbol| analysis.usefulness_as_read().is_useful(symbol));
    let Some(form) = transformation.form() else { return false };
    match form {
        Form::NoUseless => !has_useless(),
        Form::NoLeftRecursion => analysis.left_recursion().productions().next().is_none(),
        _ if transformation.removes_useless() && has_useless() => false,
        _ if transformation.removes_useless() && Form::NoUnits.first_breach(grammar).is_some() => false,
        _ => book_of(analysis).first_breach(form, grammar).is_none(),
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn a_simplified_grammar_is_not_offered_that_again() {
        applied(
            "Simplify",
            "$0S → aA | A\nA → b | ε\nC → c\n",
            expect![[r#"
            S → aA | a | b | ε
            A → b
        "#]],
        );
        not_offered("Simplify", "$0S → aS | b\n");
    }
}

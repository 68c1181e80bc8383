//! What the code of a Yacc file forbids. An action belongs to its alternative and counts its symbols, so that
//! alternative cannot be rewritten. Nor can one whose value an action uses. Only a useless one may go, with its code.

use grammar_syntax::MarkKind;
use grammar_theory::{Form, Nonterminal, Production, Rewrite, Usefulness, nonterminals_in, unit_target};

use super::actions_kept::bypassed;
use crate::declared::marks_of;
use crate::edit::placement::Placement;
use crate::wording::phrases::{show, show_production};
use crate::{Analysis, Refusal};

pub(super) fn check(analysis: &Analysis, rewrite: &Rewrite, placement: &Placement) -> Result<(), Refusal> {
    let grammar = &analysis.grammar;
    let mut rewritten: Vec<_> =
        grammar.productions().filter(|&production| !placement.keeps(production)).collect();
    // If some new production is useless too, the useless ones are being rewritten, and not removed.
    let usefulness_after = Usefulness::assuming(&rewrite.grammar, &[], &[]);
    if placement.new_productions().all(|production| usefulness_after.keeps(&rewrite.grammar, production)) {
        rewritten.retain(|&production| analysis.usefulness().keeps(grammar, production));
    }
    let copied = placement.new_productions().filter_map(|production| rewrite.origins[production]);
    let touched: Vec<_> = rewritten.iter().copied().chain(copied).collect();
    for &production in &touched {
        require_no_code_in(analysis, production)?;
    }
    let refuse = |reason: String| Err(Refusal::Impossible(reason));
    let of_new = placement.new_productions().map(|production| rewrite.grammar.head(production));
    let mut changed = rewritten.iter().map(|&production| grammar.head(production)).chain(of_new).peekable();
    let reaching_outside = analysis
        .tree()
        .marks
        .iter()
        .find(|mark| matches!(mark.kind, MarkKind::Action { reaches_outside: true, .. }));
    if let Some(action) = reaching_outside
        && changed.peek().is_some()
    {
        let line = analysis.line_number(action.span.start);
        return refuse(format!(
            "the action on line {line} counts symbols outside its own rule, and it could renumber those"
        ));
    }
    let has_value = symbols_with_values(analysis);
    if let Some(head) = changed.find(|head| has_value.get(head.index()) == Some(&true)) {
        return refuse(format!(
            "it could change the value of `{}`, which the file's code uses",
            show(analysis, head)
        ));
    }
    match bypassed(analysis, &touched, &rewrite.steps) {
        Some(symbol) => {
            refuse(format!("the parser could then skip an action of `{}`", show(analysis, symbol)))
        }
        None => Ok(()),
    }
}

/// A production with code that `form` cannot leave as it is. Most Yacc files have one, which spares transforming them.
pub(crate) fn code_in_the_way(analysis: &Analysis, form: Form) -> Option<Refusal> {
    let grammar = &analysis.grammar;
    let must_change = |&production: &Production| {
        let (head, body) = (grammar.head(production), grammar.body(production));
        let is_empty = body.is_empty() && !grammar.is_root(head);
        let shares_its_start = || {
            let rule = grammar.productions_of(head);
            let next = rule.get(rule.partition_point(|&other| other <= production));
            next.is_some_and(|&next| !body.is_empty() && grammar.body(next).first() == body.first())
        };
        match form {
            Form::NoUseless => false,
            Form::NoEpsilon => is_empty,
            Form::NoUnits => unit_target(body).is_some(),
            Form::Simplified => is_empty || unit_target(body).is_some(),
            Form::Chomsky => is_empty || body.len() > 2,
            Form::Greibach => body.first().is_some_and(|first| first.nonterminal().is_some()),
            Form::NoLeftRecursion => body.first() == Some(&head.into()),
            Form::LeftFactored => shares_its_start(),
        }
    };
    let useful = grammar.productions().filter(|&production| analysis.usefulness().keeps(grammar, production));
    useful.filter(must_change).find_map(|production| require_no_code_in(analysis, production).err())
}

fn require_no_code_in(analysis: &Analysis, production: Production) -> Result<(), Refusal> {
    let marks = marks_of(analysis, production);
    let Some(mark) = marks.iter().find(|mark| mark.kind != MarkKind::Empty) else { return Ok(()) };
    let shown = show_production(analysis, production);
    Err(Refusal::Impossible(if marks.iter().any(|mark| matches!(mark.kind, MarkKind::Action { .. })) {
        format!("it would detach the action of `{shown}`, or renumber its `$n`")
    } else if let MarkKind::Prec(_) = mark.kind {
        format!("it would change what `%prec` decides for `{shown}`")
    } else {
        format!("it would lose what is written beside `{shown}`")
    }))
}

/// For each nonterminal, whether code may use its value: it has a type, or stands before an action that uses values, or
/// passes its value up to such a symbol. An alternative without an action has the value of its first symbol.
fn symbols_with_values(analysis: &Analysis) -> Vec<bool> {
    let grammar = &analysis.grammar;
    let mut todo: Vec<Nonterminal> = Vec::new();
    for mark in &analysis.tree().marks {
        if let MarkKind::Typed(name) = mark.kind {
            todo.extend(analysis.symbols.of(name).and_then(|symbol| symbol.nonterminal()));
        }
    }
    for production in grammar.productions() {
        let uses_values = marks_of(analysis, production)
            .iter()
            .any(|mark| matches!(mark.kind, MarkKind::Action { uses_values: true, .. }));
        if uses_values {
            todo.extend(nonterminals_in(grammar.body(production)));
        }
    }
    let mut has_value = vec![false; grammar.nonterminal_count()];
    while let Some(symbol) = todo.pop() {
        if !has_value[symbol] {
            has_value[symbol] = true;
            todo.extend(grammar.bodies_of(symbol).filter_map(|body| body.first()?.nonterminal()));
        }
    }
    has_value
}

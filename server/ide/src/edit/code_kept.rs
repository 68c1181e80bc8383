//! What the code of a Yacc file forbids. An action belongs to its alternative and counts its symbols, so that
//! alternative cannot be rewritten. Nor can one whose value an action uses. Only a useless one may go, with its code.

use grammar_syntax::MarkKind;
use grammar_theory::{Nonterminal, Production, Rewrite, nonterminals_in};

use super::placement::Placement;
use super::{Lexicon, Refusal};
use crate::Analysis;

pub(crate) fn require_code_kept(analysis: &Analysis, rewrite: &Rewrite) -> Result<(), Refusal> {
    let lexicon = Lexicon::for_rewrite(analysis, rewrite, true, &|_| false);
    check(analysis, rewrite, &Placement::new(analysis, &analysis.grammar, rewrite, &lexicon))
}

pub(super) fn check(analysis: &Analysis, rewrite: &Rewrite, placement: &Placement) -> Result<(), Refusal> {
    let (grammar, usefulness) = (&analysis.grammar, analysis.usefulness());
    let is_useful = |&production: &Production| {
        usefulness.is_useful(grammar.head(production))
            && usefulness.blocker(grammar.body(production)).is_none()
    };
    let rewritten: Vec<_> =
        grammar.productions().filter(|&production| !placement.keeps(production)).filter(is_useful).collect();
    let refuse = |reason: String| Err(Refusal::Impossible(reason));
    for &production in &rewritten {
        let Some(mark) = analysis.marks_of(production).iter().find(|mark| mark.kind != MarkKind::Empty)
        else {
            continue;
        };
        let shown = analysis.show_production(production);
        let has_action =
            analysis.marks_of(production).iter().any(|mark| matches!(mark.kind, MarkKind::Action { .. }));
        return refuse(match mark.kind {
            _ if has_action => format!("it would detach the action of `{shown}`, or renumber its `$n`"),
            MarkKind::Prec(_) => format!("it would change what `%prec` decides for `{shown}`"),
            _ => format!("it would lose what is written beside `{shown}`"),
        });
    }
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
    match changed.find(|head| has_value.get(head.index()) == Some(&true)) {
        Some(head) => refuse(format!(
            "it could change the value of `{}`, which the file's code uses",
            analysis.show(head)
        )),
        None => Ok(()),
    }
}

/// Those with a type, those that stand before an action that uses values, and those that pass theirs on to such a
/// one: an alternative without an action has the value of its first symbol.
fn symbols_with_values(analysis: &Analysis) -> Vec<bool> {
    let grammar = &analysis.grammar;
    let mut todo: Vec<Nonterminal> = Vec::new();
    for mark in &analysis.tree().marks {
        if let MarkKind::Typed(name) = mark.kind {
            todo.extend(analysis.symbols.of(name).and_then(|symbol| symbol.nonterminal()));
        }
    }
    for production in grammar.productions() {
        let uses_values = analysis
            .marks_of(production)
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

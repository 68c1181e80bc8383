//! A rewrite can lose an action without touching it. With `stmt : ID ';' { act(); }`, removing the unit production
//! of `prog : stmt` gives `prog : ID ';'`. The language is the same, but that sentence no longer runs `act`.

use grammar_syntax::MarkKind;
use grammar_theory::{Nonterminal, Production, Reason, Step, nonterminals_in};

use crate::Analysis;
use crate::declared::marks_of;

/// A symbol whose action the result could pass by. `touched` are the productions that are rewritten or copied.
pub(super) fn bypassed(analysis: &Analysis, touched: &[Production], steps: &[Step]) -> Option<Nonterminal> {
    let reasons = steps.iter().filter_map(|step| match step {
        Step::Added { reason, .. } | Step::Removed { reason, .. } => Some(*reason),
        _ => None,
    });
    // Without steps, nothing is known of what was done.
    let mut may_look_inside = steps.is_empty();
    for reason in reasons {
        match reason {
            Reason::Substituted(symbol) if has_action(analysis, symbol) => return Some(symbol),
            Reason::Substituted(_) => {}
            _ => may_look_inside |= !keeps_symbols_whole(reason),
        }
    }
    if may_look_inside { first_with_action_under(analysis, touched) } else { None }
}

/// Whether a step of this kind only moves symbols between rules or removes what no sentence needs. Such a step cannot
/// skip an action.
fn keeps_symbols_whole(reason: Reason) -> bool {
    use Reason::*;
    let regroups = matches!(reason, Written | Replaced | NewStart | StandIn | Split | CommonPrefix);
    let turns_a_recursion = matches!(reason, LeftRecursive | BeginsRepetition | Repetition);
    let removes = matches!(reason, Duplicate | SelfLoop | NonGenerating(_) | Unreachable);
    regroups || turns_a_recursion || removes
}

fn has_action(analysis: &Analysis, symbol: Nonterminal) -> bool {
    let is_action = |&production: &Production| {
        marks_of(analysis, production).iter().any(|mark| matches!(mark.kind, MarkKind::Action { .. }))
    };
    symbol.index() < analysis.grammar.nonterminal_count()
        && analysis.grammar.productions_of(symbol).iter().any(is_action)
}

/// Searches the bodies of `productions`, and all that they derive.
fn first_with_action_under(analysis: &Analysis, productions: &[Production]) -> Option<Nonterminal> {
    let grammar = &analysis.grammar;
    let mut is_seen = vec![false; grammar.nonterminal_count()];
    let mut todo = productions.to_vec();
    while let Some(production) = todo.pop() {
        for symbol in nonterminals_in(grammar.body(production)) {
            if is_seen[symbol] {
                continue;
            }
            if has_action(analysis, symbol) {
                return Some(symbol);
            }
            is_seen[symbol] = true;
            todo.extend(grammar.productions_of(symbol));
        }
    }
    None
}

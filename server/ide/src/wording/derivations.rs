//! Derivations in messages. `⇒` is one step, and `⇒*` is several.

use grammar_theory::{Nonterminal, Production, Recursion, Symbol};

use super::phrases::{LONGEST_BODY, empty_sign, show, show_body};
use crate::Analysis;

const MOST_STEPS_SHOWN: usize = 8;
/// A step in a larger rule is not looked for further, which keeps explaining every production linear.
const MOST_SEARCHED: usize = 200;

/// What stays beside the symbol that a derivation follows.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Context {
    Nothing,
    Right,
}

/// `A ⇒ B C ⇒ C ⇒ ε`, with the middle left out if it is long.
pub(crate) fn show_empty_derivation(analysis: &Analysis, nullable: Nonterminal) -> String {
    let mut form = vec![Symbol::from(nullable)];
    let mut steps = vec![show_body(analysis, &form)];
    while let Some(witness) = form.first().and_then(|first| analysis.nullable().witness(first.nonterminal()?))
    {
        if steps.len() == MOST_STEPS_SHOWN {
            return format!("{} ⇒* {}", steps.join(" ⇒ "), empty_sign(analysis));
        }
        // Copy only as much of a long body as can become visible in the steps that are shown.
        let shown = analysis.grammar.body(witness).iter().take(LONGEST_BODY + MOST_STEPS_SHOWN + 1);
        form.splice(..1, shown.copied());
        steps.push(show_body(analysis, &form));
    }
    steps.join(" ⇒ ")
}

/// `S ⇒ N A ⇒ A ⇒ S`, starting with `production`.
pub(crate) fn show_cycle(analysis: &Analysis, production: Production) -> String {
    show_way_back(analysis, analysis.cycles(), production, Context::Nothing)
}

/// `S ⇒ A a ⇒ S d a`, starting with `production`.
pub(crate) fn show_left_recursion(analysis: &Analysis, production: Production) -> String {
    show_way_back(analysis, analysis.left_recursion(), production, Context::Right)
}

fn show_way_back(
    analysis: &Analysis,
    recursion: &Recursion,
    production: Production,
    context: Context,
) -> String {
    let head = analysis.grammar.head(production);
    let next = recursion.next_symbol(production).unwrap_or(head);
    let path = recursion.path(next, head).unwrap_or_else(|| vec![next]);
    let (mut shown, mut right) = (show(analysis, head).into_owned(), Vec::new());
    let mut reached = head;
    for (count, &next) in path.iter().enumerate().take(MOST_STEPS_SHOWN) {
        let choices = if count == 0 { &[production] } else { analysis.grammar.productions_of(reached) };
        let step = |&choice: &Production| Some((choice, position_of(analysis, next, choice, context)?));
        let Some((step, position)) = choices.iter().take(MOST_SEARCHED).find_map(step) else { break };
        shown += &show_step(analysis, analysis.grammar.body(step), position, context, &mut right);
        reached = next;
        if reached == head {
            return shown;
        }
    }
    format!("{shown} ⇒* {}{}", show(analysis, head), if context == Context::Right { " …" } else { "" })
}

/// Where `next` stands in the body, if all that `context` does not keep can vanish.
fn position_of(
    analysis: &Analysis,
    next: Nonterminal,
    production: Production,
    context: Context,
) -> Option<usize> {
    let body = analysis.grammar.body(production);
    let is_nullable =
        |symbol: &Symbol| symbol.nonterminal().is_some_and(|symbol| analysis.nullable().contains(symbol));
    let first_staying = body.iter().position(|symbol| !is_nullable(symbol));
    match (context, first_staying) {
        (Context::Nothing, Some(staying)) => {
            (body[staying] == next.into() && body[staying + 1..].iter().all(is_nullable)).then_some(staying)
        }
        _ => body
            .iter()
            .take(first_staying.map_or(body.len(), |staying| staying + 1))
            .position(|&s| s == next.into()),
    }
}

/// The step to `body`, and then the vanishing of what is around `position`. `right` follows it all.
fn show_step(
    analysis: &Analysis,
    body: &[Symbol],
    position: usize,
    context: Context,
    right: &mut Vec<Symbol>,
) -> String {
    let in_view = |symbols: &[Symbol]| -> Vec<Symbol> {
        symbols.iter().chain(&*right).take(LONGEST_BODY + 1).copied().collect()
    };
    let kept = if context == Context::Right { &body[position..] } else { &body[position..=position] };
    let (before, after) = (in_view(body), in_view(kept));
    let mut shown = format!(" ⇒ {}", show_body(analysis, &before));
    if kept.len() < body.len() {
        let vanishing = body[if position == 0 { 1 } else { 0 }].nonterminal();
        let witness = vanishing.and_then(|symbol| analysis.nullable().witness(symbol));
        let is_one_step =
            body.len() - kept.len() == 1 && witness.is_some_and(|p| analysis.grammar.body(p).is_empty());
        shown += &format!(" {} {}", if is_one_step { "⇒" } else { "⇒*" }, show_body(analysis, &after));
    }
    // Keep one symbol more than is shown, so that a shortened form still ends in `…`.
    *right = kept[1..].iter().chain(&*right).take(LONGEST_BODY).copied().collect();
    shown
}

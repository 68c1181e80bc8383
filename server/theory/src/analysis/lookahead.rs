//! FIRST and FOLLOW, one symbol at a time: each query is one linear search.

use crate::{Derivable, Grammar, Nonterminal, Symbol, Terminal, Usefulness};

/// The symbols of `body` up to and including the first that is not nullable.
pub(crate) fn leading<'a>(body: &'a [Symbol], nullable: &Derivable) -> &'a [Symbol] {
    let solid = body.iter().position(|&symbol| !nullable.has_symbol(symbol));
    &body[..solid.map_or(body.len(), |position| position + 1)]
}

/// The terminals that can begin a string derived from `nonterminal`.
pub fn first(grammar: &Grammar, nullable: &Derivable, nonterminal: Nonterminal) -> Vec<Terminal> {
    first_of_all(grammar, nullable, vec![nonterminal.into()])
}

fn first_of_all(grammar: &Grammar, nullable: &Derivable, mut todo: Vec<Symbol>) -> Vec<Terminal> {
    let mut seen = vec![false; grammar.nonterminal_count()];
    let mut terminals = Vec::new();
    while let Some(symbol) = todo.pop() {
        match symbol {
            Symbol::Terminal(terminal) => terminals.push(terminal),
            Symbol::Nonterminal(head) if std::mem::replace(&mut seen[head], true) => {}
            Symbol::Nonterminal(head) => {
                grammar.bodies_of(head).for_each(|body| todo.extend(leading(body, nullable)));
            }
        }
    }
    terminals.sort_unstable();
    terminals.dedup();
    terminals
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Follow {
    pub terminals: Vec<Terminal>,
    /// Whether the symbol can end a sentential form.
    pub end: bool,
}

/// What can come right after `nonterminal`. Rules out of the start symbol's reach add nothing.
pub fn follow(
    grammar: &Grammar,
    nullable: &Derivable,
    useful: &Usefulness,
    nonterminal: Nonterminal,
) -> Follow {
    let mut ended = vec![false; grammar.nonterminal_count()];
    ended[nonterminal] = true;
    let mut enders = vec![nonterminal];
    // From here on, a body's symbols have nothing but nullable ones after them.
    let closes = |body: &[Symbol]| body.iter().rposition(|&symbol| !nullable.has_symbol(symbol)).unwrap_or(0);
    let mut scanned = vec![false; grammar.production_count()];
    let mut users = Vec::new();
    while let Some(symbol) = enders.pop() {
        let mut previous = None;
        for &production in grammar.uses_of(symbol) {
            let (head, body) = (grammar.head(production), grammar.body(production));
            if previous.replace(production) == Some(production) || useful.is_unreachable(head) {
                continue;
            }
            if !std::mem::replace(&mut scanned[production], true) {
                users.push(production);
            }
            if !ended[head] && body[closes(body)..].contains(&symbol.into()) {
                ended[head] = true;
                enders.push(head);
            }
        }
    }
    let mut followers = Vec::new();
    for production in users {
        let mut follows = false;
        for &symbol in grammar.body(production) {
            followers.extend(follows.then_some(symbol));
            follows = symbol.nonterminal().is_some_and(|s| ended[s] || (follows && nullable.contains(s)));
        }
    }
    let end = grammar.roots().iter().any(|&root| ended[root]);
    Follow { terminals: first_of_all(grammar, nullable, followers), end }
}

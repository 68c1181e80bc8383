//! FOLLOW: the terminals that can come right after a symbol.
//!
//! What follows a symbol `X` is what is written after `X`, or after any symbol that can end with `X`. So one
//! search finds the symbols that can end with `X`, and FOLLOW is the FIRST of what stands after them. Below, `B`
//! can end with `C`, so `C` is followed by the `d` after `B`. `$` is the end of the input.
//!
//! ```text
//! S → A B d     │   FOLLOW(S): $
//! A → a         │   FOLLOW(A): d b
//! B → b C | ε   │   FOLLOW(B): d
//! C → c         │   FOLLOW(C): d
//! ```
//!
//! Cost: linear for one symbol. Source: Aho, Lam, Sethi and Ullman (2006), section 4.4.2.

use super::first::first_of_any;
use crate::{Derivable, Grammar, Nonterminal, Production, Symbol, Terminal, Usefulness};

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
    let can_end_with_it = symbols_ending_with(grammar, nullable, useful, nonterminal);
    let mut symbols_after = Vec::new();
    for production in grammar.productions().filter(|&p| !useful.is_unreachable(grammar.head(p))) {
        add_symbols_after(grammar.body(production), &can_end_with_it, nullable, &mut symbols_after);
    }
    let end = grammar.roots().iter().any(|&root| can_end_with_it[root]);
    Follow { terminals: first_of_any(grammar, nullable, symbols_after), end }
}

/// For each `A`, whether A ⇒* α `last`.
fn symbols_ending_with(
    grammar: &Grammar,
    nullable: &Derivable,
    useful: &Usefulness,
    last: Nonterminal,
) -> Vec<bool> {
    let mut can_end_with_it = vec![false; grammar.nonterminal_count()];
    can_end_with_it[last] = true;
    let mut todo = vec![last];
    while let Some(symbol) = todo.pop() {
        // A production is listed once for each occurrence, and need be read only once.
        for occurrences in grammar.uses_of(symbol).chunk_by(Production::eq) {
            let (head, body) = (grammar.head(occurrences[0]), grammar.body(occurrences[0]));
            let is_open = !can_end_with_it[head] && !useful.is_unreachable(head);
            if is_open && trailing(body, nullable).contains(&symbol.into()) {
                can_end_with_it[head] = true;
                todo.push(head);
            }
        }
    }
    can_end_with_it
}

/// The symbols of `body` that have nothing but nullable ones after them.
fn trailing<'a>(body: &'a [Symbol], nullable: &Derivable) -> &'a [Symbol] {
    &body[body.iter().rposition(|&symbol| !nullable.has_symbol(symbol)).unwrap_or(0)..]
}

/// Adds the symbols of `body` that stand after a marked one, with at most nullable ones in between.
fn add_symbols_after(
    body: &[Symbol],
    is_marked: &[bool],
    nullable: &Derivable,
    symbols_after: &mut Vec<Symbol>,
) {
    let mut is_after_marked = false;
    for &symbol in body {
        if is_after_marked {
            symbols_after.push(symbol);
        }
        is_after_marked = match symbol {
            Symbol::Terminal(_) => false,
            Symbol::Nonterminal(symbol) => {
                is_marked[symbol.index()] || (is_after_marked && nullable.contains(symbol))
            }
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("follow.rs"));
        let grammar = &example.grammar;
        let (nullable, useful) = (Derivable::nullable(grammar), Usefulness::new(grammar));
        example.assert_result(grammar.nonterminals().map(|symbol| {
            let Follow { terminals, end } = follow(grammar, &nullable, &useful, symbol);
            let mut names: Vec<_> = terminals.into_iter().map(|terminal| example.name(terminal)).collect();
            if end {
                names.push("$");
            }
            format!("FOLLOW({}): {}", example.name(symbol), names.join(" "))
        }));
    }
}

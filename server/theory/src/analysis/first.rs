//! FIRST: the terminals that can begin what a symbol derives.
//!
//! A body can begin with each of its symbols up to the first that is not nullable. FIRST is the terminals that
//! a search along those symbols reaches. Textbooks compute all the sets at once, which is quadratic, so here
//! each is found when it is asked for. ε is left out: [`Derivable`] tells it.
//!
//! ```text
//! S → A B c     │   FIRST(S): c a b
//! A → a A | ε   │   FIRST(A): a
//! B → b | ε     │   FIRST(B): b
//! ```
//!
//! Cost: linear for one symbol. Source: Aho, Lam, Sethi and Ullman (2006), section 4.4.2.

use crate::{Derivable, Grammar, Nonterminal, Symbol, Terminal};

/// The terminals that can begin a string derived from `nonterminal`.
pub fn first(grammar: &Grammar, nullable: &Derivable, nonterminal: Nonterminal) -> Vec<Terminal> {
    first_of_any(grammar, nullable, vec![nonterminal.into()])
}

/// The union of the FIRST sets of the symbols in `todo`.
pub(super) fn first_of_any(grammar: &Grammar, nullable: &Derivable, mut todo: Vec<Symbol>) -> Vec<Terminal> {
    let mut is_seen = vec![false; grammar.nonterminal_count()];
    let mut terminals = Vec::new();
    while let Some(symbol) = todo.pop() {
        match symbol {
            Symbol::Terminal(terminal) => terminals.push(terminal),
            Symbol::Nonterminal(head) if is_seen[head] => {}
            Symbol::Nonterminal(head) => {
                is_seen[head] = true;
                for body in grammar.bodies_of(head) {
                    todo.extend(leading(body, nullable));
                }
            }
        }
    }
    terminals.sort_unstable();
    terminals.dedup();
    terminals
}

/// The symbols of `body` up to and including the first that is not nullable.
pub(crate) fn leading<'a>(body: &'a [Symbol], nullable: &Derivable) -> &'a [Symbol] {
    match body.iter().position(|&symbol| !nullable.has_symbol(symbol)) {
        Some(position) => &body[..=position],
        None => body,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("first.rs"));
        let nullable = Derivable::nullable(&example.grammar);
        example.assert_result(example.grammar.nonterminals().map(|symbol| {
            format!(
                "FIRST({}): {}",
                example.name(symbol),
                example.names(first(&example.grammar, &nullable, symbol))
            )
        }));
    }
}

//! Left factoring where the common prefix is inside a nonterminal.
//!
//! A leading nonterminal is substituted while it can start as another alternative does. Then the rule is
//! factored as usual.
//!
//! ```text
//! X → k | Y | m        X → k | k n | m        X  → k X' | m
//! Y → k n          ⇒                      ⇒   X' → n | ε
//! ```

use rustc_hash::FxHashSet;

use crate::analysis::leading;
use crate::draft::{Draft, Outcome};
use crate::transform::trie::Helpers;
use crate::transform::{left_factor, substitute};
use crate::{Declined, Derivable, Grammar, Nonterminal, Options, Reason, Rewrite, Symbol};

/// The search runs whenever actions are listed, so it gives up on a rule or a descent that is larger.
const MOST_ALTERNATIVES: usize = 50;
const MOST_SEARCHED_BODIES: usize = 400;
const MOST_SUBSTITUTIONS: usize = 20;

/// The first nonterminal to substitute, if alternatives of `head` start differently but can start alike.
pub fn hidden_prefix(grammar: &Grammar, nullable: &Derivable, head: Nonterminal) -> Option<Nonterminal> {
    let bodies: Vec<_> = grammar.bodies_of(head).take(MOST_ALTERNATIVES + 1).collect();
    next_to_substitute(grammar, nullable, &bodies)
}

/// A substituted symbol that nothing uses any more loses its rule.
pub fn factor_through(grammar: &Grammar, head: Nonterminal, options: &Options) -> Result<Rewrite, Declined> {
    let mut draft = Draft::new(grammar, options);
    let substituted = bring_prefixes_forward(&mut draft, grammar, head)?;
    left_factor::factor_rule(&mut draft, head, &mut Helpers::default())?;
    for symbol in substituted {
        if !draft.is_root(symbol) && !draft.is_used(symbol) {
            draft.remove(symbol, |_| Some(Reason::Unreachable));
        }
    }
    draft.finish()
}

fn bring_prefixes_forward(
    draft: &mut Draft,
    grammar: &Grammar,
    head: Nonterminal,
) -> Outcome<Vec<Nonterminal>> {
    let nullable = Derivable::nullable(grammar);
    let mut substituted = Vec::new();
    while substituted.len() < MOST_SUBSTITUTIONS {
        let bodies: Vec<&[Symbol]> =
            draft.rule(head).iter().map(|alternative| &alternative.body[..]).collect();
        let Some(symbol) = next_to_substitute(grammar, &nullable, &bodies) else { break };
        substitute::once(draft, head, |alternative| (alternative.corner() == Some(symbol)).then_some(0))?;
        substituted.push(symbol);
    }
    Ok(substituted)
}

/// An alternative's first symbol, and the others that can come first in what it derives.
struct Opening {
    first: Symbol,
    deeper: FxHashSet<Symbol>,
}

impl Opening {
    fn new(grammar: &Grammar, nullable: &Derivable, body: &[Symbol]) -> Option<Self> {
        let first = body[0];
        let mut deeper: FxHashSet<Symbol> = leading(body, nullable)[1..].iter().copied().collect();
        let mut todo = leading(body, nullable).to_vec();
        let mut searched = 0;
        while let Some(symbol) = todo.pop() {
            let Symbol::Nonterminal(symbol) = symbol else { continue };
            searched += grammar.productions_of(symbol).len();
            if searched > MOST_SEARCHED_BODIES {
                return None;
            }
            let corners = grammar.bodies_of(symbol).flat_map(|body| leading(body, nullable));
            todo.extend(corners.filter(|&&corner| deeper.insert(corner)));
        }
        Some(Self { first, deeper })
    }

    fn hides_the_start_of(&self, other: &Opening) -> bool {
        self.first != other.first
            && (self.deeper.contains(&other.first) || !self.deeper.is_disjoint(&other.deeper))
    }

    /// Substituting a left-recursive symbol would never end.
    fn is_left_recursive(&self) -> bool {
        self.deeper.contains(&self.first)
    }
}

fn next_to_substitute(grammar: &Grammar, nullable: &Derivable, bodies: &[&[Symbol]]) -> Option<Nonterminal> {
    if bodies.len() > MOST_ALTERNATIVES {
        return None;
    }
    let written = bodies.iter().filter(|body| !body.is_empty());
    let mut openings: Vec<_> =
        written.map(|body| Opening::new(grammar, nullable, body)).collect::<Option<_>>()?;
    openings.retain(|opening| !opening.is_left_recursive());
    // In `X → A x | B y` with `B → A z`, only `B` has to go.
    let is_outermost =
        |opening: &&Opening| openings.iter().all(|other| !other.deeper.contains(&opening.first));
    let hides_a_start = |opening: &&Opening| openings.iter().any(|other| opening.hides_the_start_of(other));
    openings.iter().filter(is_outermost).find(hides_a_start)?.first.nonterminal()
}

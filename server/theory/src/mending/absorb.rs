//! Moving a symbol into the rule of the one before it.
//!
//! Where `A` may end or go on with the same terminal that follows it, a parser cannot choose. A new symbol for `A x`
//! has both cases in one rule, where they can be left-factored.
//!
//! ```text
//! S → A a b     │   S → A₁ b
//! A → a A | ε   │   A₁ → a A₁ | a
//! ```
//!
//! Cost: linear. Source: Grune and Jacobs (2008), section 8.2.5.

use super::{Mender, Move};
use crate::draft::{Alternative, Body, Outcome, joined};
use crate::transform::substitute;
use crate::{Nonterminal, Reason, Role, Symbol};

pub(super) fn absorb(mender: &mut Mender, symbol: Nonterminal, next: Symbol) -> Outcome {
    let (grammar, pair) = (mender.grammar.clone(), [symbol.into(), next]);
    let position_in = |body: &[Symbol]| body.windows(2).position(|it| it == pair);
    let mut users: Vec<_> = grammar.uses_of(symbol).iter().map(|&user| grammar.head(user)).collect();
    users.dedup();
    // Without recursion, no new symbol is needed.
    if !users.contains(&symbol) {
        for user in users {
            substitute::once(&mut mender.draft, user, |it| position_in(&it.body))?;
        }
        mender.made(Move::Substitute(symbol));
        return Ok(());
    }
    let both = mender.draft.fresh(Role::Part(symbol));
    let with_both = |alternative: &Alternative, mut body: Body| {
        while let Some(position) = position_in(&body) {
            body[position] = both.into();
            body.remove(position + 1);
        }
        alternative.derive(body, Reason::Replaced)
    };
    let rule =
        mender.draft.rule(symbol).iter().map(|it| with_both(it, joined(&[&it.body, &[next]]))).collect();
    mender.draft.set(both, rule, Reason::Replaced)?;
    for user in users {
        let rule = mender.draft.rule(user).iter().map(|it| with_both(it, it.body.clone())).collect();
        mender.draft.set(user, rule, Reason::Replaced)?;
    }
    mender.made(Move::Absorb(symbol, next));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Terminal;
    use crate::mending::testing::assert_example;

    #[test]
    fn worked_example() {
        assert_example(include_str!("absorb.rs"), |mender| {
            absorb(mender, Nonterminal::new(1), Terminal::new(0).into())
        });
    }
}

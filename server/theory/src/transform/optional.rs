//! The variants of a body, when some of its symbols may be left out.
//!
//! A body with n optional symbols has 2ⁿ − 1 shorter variants, one for each nonempty set of omissions. The
//! sets are the bits of a counter. With `A` and `B` optional:
//!
//! ```text
//! S → A x B   │   x B
//!             │   A x
//!             │   x
//! ```
//!
//! Cost: exponential, so a body with many is first split into a balanced tree of parts, which makes it linear.
//! Source: Hopcroft, Motwani and Ullman (2006), section 7.1.3; Lange and Leiß (2009) for splitting first.

use crate::draft::{Alternative, Body, Draft, Outcome};
use crate::{Nonterminal, Reason, Role, Symbol};

/// A body with more optional symbols than this is split. No exercise has so many, and 2⁸ variants are bearable.
const MOST_IN_A_BODY: usize = 8;
/// Wide enough to keep the tree shallow, so that removing unit productions afterwards stays near linear.
const MOST_IN_A_PART: usize = 4;

/// For each nonterminal, whether it is to lose its ε, so that each use of it may be left out.
pub(super) struct Optional(pub(super) Vec<bool>);

impl Optional {
    pub(super) fn has(&self, symbol: impl Into<Symbol>) -> bool {
        symbol.into().nonterminal().is_some_and(|symbol| self.0[symbol])
    }

    pub(super) fn count_in(&self, body: &[Symbol]) -> usize {
        body.iter().filter(|&&symbol| self.has(symbol)).count()
    }

    /// Those with fewer omissions come first, as textbooks list them. Each comes with its omissions.
    pub(super) fn shorter_variants(&self, body: &[Symbol]) -> impl Iterator<Item = (Body, u32)> {
        let mut omissions: Vec<u32> = (1..1 << self.count_in(body)).collect();
        omissions.sort_by_key(|omitted| omitted.count_ones());
        omissions.into_iter().map(move |omitted| (self.without(body, omitted), omitted))
    }

    /// Bit i of `omitted` is for the i-th optional symbol.
    fn without(&self, body: &[Symbol], omitted: u32) -> Body {
        let mut variant = Body::new();
        let mut bit = 1;
        for &symbol in body {
            if !self.has(symbol) {
                variant.push(symbol);
                continue;
            }
            if omitted & bit == 0 {
                variant.push(symbol);
            }
            bit <<= 1;
        }
        variant
    }

    pub(super) fn split_crowded_bodies(&mut self, draft: &mut Draft, head: Nonterminal) -> Outcome {
        if !draft.rule(head).iter().any(|alternative| self.is_crowded(alternative)) {
            return Ok(());
        }
        let mut rule = draft.rule(head).to_vec();
        for alternative in &mut rule {
            while self.is_crowded(alternative) {
                *alternative = self.in_parts(draft, head, alternative)?;
            }
        }
        draft.set(head, rule, Reason::Split)
    }

    fn is_crowded(&self, alternative: &Alternative) -> bool {
        self.count_in(&alternative.body) > MOST_IN_A_BODY
    }

    /// One level of the tree: each run with a few optional symbols moves into a new rule.
    fn in_parts(
        &mut self,
        draft: &mut Draft,
        head: Nonterminal,
        whole: &Alternative,
    ) -> Outcome<Alternative> {
        let (mut parts, mut run) = (Body::new(), Body::new());
        let mut optional_in_run = 0;
        for &symbol in &whole.body {
            run.push(symbol);
            if self.has(symbol) {
                optional_in_run += 1;
            }
            if optional_in_run == MOST_IN_A_PART {
                let is_all_optional = run.len() == optional_in_run;
                let part = whole.derive(std::mem::take(&mut run), Reason::Split).weighing(1.0);
                parts.push(draft.define(Role::Part(head), vec![part])?.into());
                self.0.push(is_all_optional);
                optional_in_run = 0;
            }
        }
        parts.extend(run);
        Ok(whole.derive(parts, Reason::Split))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Production;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("optional.rs"));
        let optional = Optional(vec![false, true, true]);
        let variants = optional.shorter_variants(example.grammar.body(Production::new(0)));
        example.assert_result(variants.map(|(body, _)| example.names(body)));
    }
}

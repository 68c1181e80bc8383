//! Moving all alternatives of a rule with an empty one into a new nonterminal, which a format with operators
//! writes as an option:
//!
//! ```text
//! A → a | b | ε   │   A → A₁
//!                 │   A₁ → a | b | ε
//! ```

use crate::draft::{Draft, Outcome};
use crate::{Declined, Grammar, Nonterminal, Options, Reason, Rewrite, Role};

pub fn fold_option(grammar: &Grammar, head: Nonterminal, options: &Options) -> Result<Rewrite, Declined> {
    let mut draft = Draft::new(grammar, options);
    fold(&mut draft, head)?;
    draft.finish()
}

fn fold(draft: &mut Draft, head: Nonterminal) -> Outcome {
    let Some(first) = draft.rule(head).first().cloned() else { return Ok(()) };
    let option = draft.define(Role::Rest(head), draft.rule(head).to_vec())?;
    draft.set(head, vec![first.derive([option.into()][..].into(), Reason::Replaced)], Reason::Replaced)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::worked_example::Example;

    #[test]
    fn worked_example() {
        let example = Example::in_comment_of(include_str!("fold_option.rs"));
        let head = example.nonterminal("A");
        example.assert_rules_after(|draft| fold(draft, head));
    }
}

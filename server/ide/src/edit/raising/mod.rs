//! Raising: the way back from a rewritten grammar of plain productions to constructs.
//!
//! A helper that still has the productions of an operator is written as that operator, and any other gets a
//! name and a rule. So after `remove-epsilon`:
//!
//! ```text
//! s ::= "a" "b"*        S → a H           S → a H | a        s ::= "a" "b"+ | "a"
//!                       H → b H | ε       H → b H | b
//!      written            lowered          rewritten              raised
//! ```

mod exceptions;
mod patches;
mod raiser;
mod rules;
mod sharing;
mod texts;

use grammar_syntax::Times;
use grammar_theory::{Grammar, Nonterminal, Rewrite, Symbol};

pub(super) use self::patches::Patcher;
use self::raiser::Raiser;
pub(crate) use self::rules::Rules;
pub(super) use self::texts::write_constructs;
use super::WriteOptions;
use crate::{Analysis, Refusal};

pub(super) struct Raised {
    /// The same language. Nonterminals keep their numbers, and those that are no longer needed have no rule.
    pub(super) rewrite: Rewrite,
    /// For each nonterminal, its construct, if it is written as one.
    pub(super) constructs: Vec<Option<Construct>>,
    /// The nonterminals that are written as constructs, each after the ones nested in it.
    innermost_first: Vec<Nonterminal>,
}

#[derive(Clone)]
pub(super) struct Construct {
    times: Times,
    branches: Vec<Vec<Symbol>>,
    /// Its text in the file is still right.
    is_untouched: bool,
    /// How many symbols it has, and how deep its brackets go.
    size: usize,
    depth: usize,
}

/// `old` is the grammar that `rewrite` was made from.
pub(super) fn raise(
    analysis: &Analysis,
    old: &Grammar,
    rewrite: &Rewrite,
    how: WriteOptions,
) -> Result<Raised, Refusal> {
    let mut rules = Rules::of(rewrite);
    exceptions::restore_operands(analysis, old, rewrite, how, &mut rules)?;
    let mut raised = Raiser::new(analysis, old, rewrite, how, rules.clone(), true).run();
    if how.form.is_some() && sharing::share_equal_rules(analysis, rewrite, &raised, &mut rules) {
        raised = Raiser::new(analysis, old, rewrite, how, rules.clone(), true).run();
    }
    // Writing a lone branch without its brackets can give two alternatives a common prefix.
    let has_form = |grammar: &Grammar| how.form.is_none_or(|form| form.first_breach(grammar).is_none());
    if has_form(&raised.rewrite.grammar)
        || !has_form(&rewrite.grammar)
        || !analysis.symbols.operands.is_empty()
    {
        return Ok(raised);
    }
    Ok(Raiser::new(analysis, old, rewrite, how, rules, false).run())
}

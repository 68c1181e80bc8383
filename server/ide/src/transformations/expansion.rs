//! `expand-ebnf`: writing constructs as rules.
//!
//! Lowering has made those rules already, so this only names them. A construct that is a whole rule or
//! alternative needs no name: `list ::= item*` becomes `list ::= item list | ""`.

use grammar_theory::{Cancel, Grammar, Nonterminal, Rewrite, Symbol, unit_target};

use crate::edit::raising::Rules;
use crate::edit::{Constructs, WriteOptions, write_rewrite};
use crate::symbols::equal_constructs::{rewritable, with_equal_constructs_merged};
use crate::{Analysis, Edit, Refusal};

/// Equal constructs share one rule.
pub(crate) fn expand_all(
    analysis: &Analysis,
    ascii_only: bool,
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    if analysis.notation().operators().is_none() {
        return Ok(Vec::new());
    }
    let old = with_equal_constructs_merged(analysis);
    let rewrite = with_whole_constructs_opened(analysis, &old, |symbol| analysis.is_helper(symbol));
    write_rewrite(
        analysis,
        &old,
        &rewrite,
        WriteOptions { ascii_only, constructs: Constructs::None, ..WriteOptions::default() },
        cancel,
    )
}

pub(crate) fn expand_one(
    analysis: &Analysis,
    helper: Nonterminal,
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    let rewrite = with_whole_constructs_opened(analysis, rewritable(analysis), |symbol| symbol == helper);
    let how = WriteOptions { constructs: Constructs::Except(helper), ..WriteOptions::default() };
    write_rewrite(analysis, rewritable(analysis), &rewrite, how, cancel)
}

/// Writes the rule of `symbol` as a construct wherever it is used.
pub(crate) fn inline_as_construct(
    analysis: &Analysis,
    symbol: Nonterminal,
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    let rewrite = Rules::unchanged(rewritable(analysis)).finish(rewritable(analysis));
    let how = WriteOptions { constructs: Constructs::Also(symbol), ..WriteOptions::default() };
    write_rewrite(analysis, rewritable(analysis), &rewrite, how, cancel)
}

fn with_whole_constructs_opened(
    analysis: &Analysis,
    old: &Grammar,
    is_chosen: impl Fn(Nonterminal) -> bool,
) -> Rewrite {
    let mut rules = Rules::unchanged(old);
    for head in analysis.named() {
        let is_alone = rules.0[head].len() == 1;
        let is_recursive =
            |helper: Nonterminal| old.bodies_of(helper).flatten().any(|&symbol| symbol == helper.into());
        for (body, origin) in std::mem::take(&mut rules.0[head]) {
            let whole = unit_target(&body).filter(|&helper| {
                is_chosen(helper) && old.is_defined(helper) && (is_alone || !is_recursive(helper))
            });
            let Some(helper) = whole else {
                rules.0[head].push((body, origin));
                continue;
            };
            let renamed = |&symbol: &Symbol| if symbol == helper.into() { head.into() } else { symbol };
            rules.0[head]
                .extend(old.bodies_of(helper).map(|body| (body.iter().map(renamed).collect(), origin)));
        }
    }
    rules.finish(old)
}

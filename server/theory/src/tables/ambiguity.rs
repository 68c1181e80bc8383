//! What a table can tell about ambiguity.
//!
//! Two trees of one sentence make an LR parser choose between two actions somewhere. So a table with no conflict
//! proves the grammar unambiguous, and so does one whose conflicts all turn out to part no two trees. Precedence
//! is left aside: it picks a tree, and the grammar still has both.

use super::budget::TableHalt;
use super::examples::Examples;
use super::method::Method;
use super::precedence::Precedence;
use super::table::Table;
use crate::{Cancel, Grammar, GrammarBuilder, Terminal, Tree, duplicates};

/// After the first ambiguity, so many more conflicts are tried for a shorter sentence.
const MORE_CONFLICTS: usize = 50;

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Decision {
    /// A sentence with two trees.
    pub found: Option<(Vec<Terminal>, [Tree; 2])>,
    /// The grammar is unambiguous, because this table has no conflict.
    pub without_conflicts: Option<Method>,
    /// The grammar is unambiguous, because no conflict of its LALR(1) table gives one sentence two trees.
    pub has_only_harmless_conflicts: bool,
}

/// A table that is too large decides nothing. Only cancelling is an error.
pub fn decide_ambiguity(given: &Grammar, cancel: &Cancel) -> Result<Decision, TableHalt> {
    let decision = decide(&without_duplicates(given), cancel).unwrap_or_default();
    if cancel.is_cancelled() { Err(TableHalt::Cancelled) } else { Ok(decision) }
}

fn decide(grammar: &Grammar, cancel: &Cancel) -> Result<Decision, TableHalt> {
    let table_for = |method| Table::new(grammar, method, &Precedence::default(), cancel, &|_| {});
    let table = table_for(Method::Lalr)?;
    if table.conflicts().is_empty() {
        return Ok(Decision { without_conflicts: Some(Method::Lalr), ..Decision::default() });
    }
    let mut decision = search_conflicts(&table, cancel)?;
    // Merging the states of LR(1) can only add conflicts between reductions.
    let may_be_lr1 =
        decision.found.is_none() && table.conflicts().iter().all(|conflict| conflict.shift_reduce == 0);
    if may_be_lr1 && table_for(Method::Lr1).is_ok_and(|table| table.conflicts().is_empty()) {
        decision.without_conflicts = Some(Method::Lr1);
    }
    Ok(decision)
}

fn search_conflicts(table: &Table, cancel: &Cancel) -> Result<Decision, TableHalt> {
    let examples = Examples::new(table, cancel)?;
    let mut decision = Decision { has_only_harmless_conflicts: true, ..Decision::default() };
    let mut tried_since_found = 0;
    for conflict in table.conflicts() {
        let outcome = examples.two_trees(conflict);
        decision.has_only_harmless_conflicts &= matches!(outcome, Ok(None));
        if let Ok(Some(two)) = outcome
            && decision.found.as_ref().is_none_or(|(best, _)| two.sentence.terminals.len() < best.len())
        {
            decision.found = Some((two.sentence.terminals, two.readings.map(|reading| reading.tree)));
        }
        tried_since_found += usize::from(decision.found.is_some());
        if tried_since_found > MORE_CONFLICTS {
            break;
        }
    }
    Ok(decision)
}

/// A production that is written twice gives no second tree.
fn without_duplicates(given: &Grammar) -> Grammar {
    let mut is_repeat = vec![false; given.production_count()];
    for (repeat, _) in duplicates(given) {
        is_repeat[repeat] = true;
    }
    let mut builder = GrammarBuilder::with_capacity(given.production_count(), given.size());
    for production in given.productions().filter(|&production| !is_repeat[production]) {
        builder.push(given.head(production), given.body(production).iter().copied());
    }
    builder.finish(given.start(), given.nonterminal_count(), given.terminal_count())
}

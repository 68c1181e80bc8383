//! What a table can tell about ambiguity.
//!
//! Two trees of one sentence make an LR parser choose between two actions somewhere. So a table with no conflict
//! proves the grammar unambiguous, and so does one whose conflicts all turn out to part no two trees. Precedence
//! is left aside: it picks a tree, and the grammar still has both.

use super::budget::TableHalt;
use super::examples::{Examples, GaveUp};
use super::method::Method;
use super::precedence::Precedence;
use super::table::Table;
use crate::{Cancel, Grammar, GrammarBuilder, Terminal, Tree, duplicates};

/// After the first ambiguity, so many more conflicts are tried for a shorter sentence.
const MORE_CONFLICTS: usize = 50;
/// Most ambiguities show within so many steps, while a conflict that is none can use up any number.
const STEPS_OF_A_FIRST_TRY: usize = 4_000;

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

/// Each conflict gets a short try. Only if that shows nothing do those that are left get a long one.
fn search_conflicts(table: &Table, cancel: &Cancel) -> Result<Decision, TableHalt> {
    let examples = Examples::new(table, cancel)?;
    let (mut found, mut undecided) = (Vec::new(), Vec::new());
    let mut tried_since_found = 0;
    for conflict in table.conflicts() {
        match examples.two_trees_within(conflict, None, STEPS_OF_A_FIRST_TRY) {
            Ok(two) => found.extend(two),
            Err(GaveUp) => undecided.push(conflict),
        }
        tried_since_found += usize::from(!found.is_empty());
        if tried_since_found > MORE_CONFLICTS {
            break;
        }
    }
    let mut has_given_up = false;
    for conflict in undecided {
        if !found.is_empty() {
            break;
        }
        match examples.two_trees(conflict) {
            Ok(two) => found.extend(two),
            Err(GaveUp) => has_given_up = true,
        }
    }
    let shortest = found.into_iter().min_by_key(|two| two.sentence.terminals.len());
    Ok(Decision {
        has_only_harmless_conflicts: shortest.is_none() && !has_given_up,
        found: shortest.map(|two| (two.sentence.terminals, two.readings.map(|reading| reading.tree))),
        without_conflicts: None,
    })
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

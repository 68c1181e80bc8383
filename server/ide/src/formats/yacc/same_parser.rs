//! A Yacc file is a parser as well as a grammar. Where it has a conflict, the parser accepts less than the grammar
//! derives. So an edit must leave precedence the same choices, add no conflict, and keep `%expect` true.
//! Last, both parsers are run on a sample of sentences, and must run the same actions.

use grammar_theory::Cancel;

use crate::declared::Declared;
use crate::declared::bisons_method;
use crate::tables::replay::{Change, first_change};
use crate::tables::{count_by_kind, counts_in_words, fresh_table};
use crate::{Analysis, ParserTable, Refusal};

/// None if Bison makes no parser of `before`, or cfgls no table.
fn tables_of<'a>(before: &'a Analysis, after: &'a Analysis) -> Result<Option<[ParserTable<'a>; 2]>, Refusal> {
    let has_an_undefined_symbol = before.named().count() > before.symbols.heads;
    if has_an_undefined_symbol {
        return Ok(None);
    }
    let table_of = |analysis| fresh_table(analysis, bisons_method(before), &Cancel::default(), &|_| {});
    let Ok(old) = table_of(before) else { return Ok(None) };
    Ok(Some([old, table_of(after)?]))
}

pub(super) fn require_same_sentences(before: &Analysis, after: &Analysis) -> Result<(), Refusal> {
    tables_of(before, after)?.map_or(Ok(()), |[old, new]| require_same_runs(&old, &new))
}

pub(crate) fn require_same_parser(before: &Analysis, after: &Analysis) -> Result<(), Refusal> {
    let Some([old, new]) = tables_of(before, after)? else { return Ok(()) };
    let refuse = |reason: String| Err(Refusal::Impossible(reason));
    let [old_counts, new_counts] = [&old, &new].map(|table| count_by_kind(table.live_conflicts()));
    let expectations = Declared::new(before).expectations;
    if expectations.iter().any(Option::is_some) && new_counts != old_counts {
        let expected = expectations.map(|expectation| expectation.map_or(0, |expectation| expectation.count));
        if new_counts != expected {
            return refuse(format!(
                "Bison would find {}, which is not what `%expect` says",
                counts_in_words(new_counts)
            ));
        }
    }
    // Another start symbol is meant to give another parser.
    if before.name(before.grammar.start()) != after.name(after.grammar.start())
        && before.size() == after.size()
    {
        return Ok(());
    }
    if let Some(decision) =
        old.decisions_of_precedence().symmetric_difference(&new.decisions_of_precedence()).next()
    {
        return refuse(format!("it would change what precedence decides {decision}"));
    }
    if new_counts[0] > old_counts[0] || new_counts[1] > old_counts[1] {
        return refuse(format!(
            "the parser would have {}, and could then reject what it accepts now",
            counts_in_words(new_counts)
        ));
    }
    if let Some(conflict) = new.conflicts_in_words().difference(&old.conflicts_in_words()).next() {
        return refuse(format!("the parser would have a new conflict {conflict}"));
    }
    require_same_runs(&old, &new)
}

fn require_same_runs(old: &ParserTable, new: &ParserTable) -> Result<(), Refusal> {
    let reason = match first_change(old, new) {
        Some(Change::Rejects(sentence)) => format!("the parser would no longer accept `{sentence}`"),
        Some(Change::RunsOtherActions(sentence)) => {
            format!("the parser would run other actions on `{sentence}`")
        }
        None => return Ok(()),
    };
    Err(Refusal::Impossible(reason))
}

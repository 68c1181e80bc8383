//! A Yacc file is a parser as well as a grammar. Where it has a conflict, the parser accepts less than the grammar
//! derives. So an edit must leave precedence the same choices, add no conflict, and keep `%expect` true.

use grammar_theory::Cancel;

use crate::tables::declared::bisons_method;
use crate::tables::{Declared, count_by_kind, counts_in_words, fresh_table};
use crate::{Analysis, Refusal};

pub(crate) fn require_same_parser(before: &Analysis, after: &Analysis) -> Result<(), Refusal> {
    // Bison makes no parser of a file with an undefined symbol.
    if before.named().count() > before.symbols.heads {
        return Ok(());
    }
    let method = bisons_method(before);
    let [old, new] =
        [before, after].map(|analysis| fresh_table(analysis, method, &Cancel::default(), &|_| {}));
    let Ok(old) = old else { return Ok(()) };
    let new = new?;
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
    Ok(())
}

//! Settling the conflicts of a Yacc file whose actions must stay as they are.

mod optional_part;
mod precedence;
mod renumber;

use grammar_syntax::{Edit, Span, apply};
use grammar_theory::{Cancel, Conflict, Nonterminal};

use crate::actions::{Cursor, Offers};
use crate::declared::Declared;
use crate::declared::bisons_method;
use crate::edit::edits_from;
use crate::edit::reread::after_edits;
use crate::tables::replay::first_rejected;
use crate::tables::{count_by_kind, fresh_table};
use crate::transformations::mending::ranking::Ranking;
use crate::transformations::mending::{WithAssumption, in_one_note};
use crate::wording::phrases::show;
use crate::{Analysis, Code, ParserTable, Refusal, Transformed};

const MOST_ROUNDS: usize = 12;
/// The table of a larger grammar is not built while a menu waits.
const LARGEST_FOR_A_MENU: usize = 4_000;

fn table_of<'a>(analysis: &'a Analysis, cancel: &Cancel) -> Result<ParserTable<'a>, Refusal> {
    fresh_table(analysis, bisons_method(analysis), cancel, &|_| {})
}

/// Optional parts go first, since each copies alternatives that may then need a `%prec`.
pub(super) fn settle_all(
    analysis: &Analysis,
    ranking: &Ranking,
    cancel: &Cancel,
) -> Result<WithAssumption, Refusal> {
    let (mut current, mut steps) = (after_edits(analysis, &[])?, Vec::new());
    let mut obstacle = None;
    for _ in 0..MOST_ROUNDS {
        let table = table_of(&current, cancel)?;
        let mut symbols: Vec<_> =
            table.live_conflicts().filter_map(|it| optional_symbol(&current, &table, it)).collect();
        symbols.sort_unstable();
        symbols.dedup();
        let attempt = |&symbol: &Nonterminal| match optional_part::write_out(&current, symbol, cancel) {
            Ok(edits) => Some((symbol, edits)),
            Err(refusal) => {
                obstacle.get_or_insert(format!(
                    "; `{}` cannot be inlined, since {refusal}",
                    show(&current, symbol)
                ));
                None
            }
        };
        let Some((symbol, edits)) = symbols.iter().find_map(attempt) else { break };
        steps.push(optional_part::title(&current, symbol));
        current = after_edits(&current, &edits)?;
    }

    let plan =
        precedence::Plan::new(&current, &table_of(&current, cancel)?, &ranking.carried_to(&current), None);
    let assumed = in_one_note(plan.assumed.iter().cloned());
    if let Some(title) = plan.title.clone() {
        steps.push(title);
        current = after_edits(&current, &plan.edits(&current, cancel)?)?;
    }
    let table = table_of(&current, cancel)?;
    if let Some(conflict) =
        table.conflicts_in_words().first().filter(|_| table.live_conflicts().next().is_some())
    {
        let why = obstacle.unwrap_or(", which is not between operators or about a dangling else".to_owned());
        return Err(Refusal::Impossible(format!("the parser would keep its conflict {conflict}{why}")));
    }
    let [text, result] = [analysis, &current].map(|it| String::from(it.document().text()));
    let edits = if text == result { Vec::new() } else { edits_from(&text, result) };
    let steps = steps
        .iter()
        .enumerate()
        .map(|(index, step)| format!("{}. {}", index + 1, step.replace('`', "")))
        .collect();
    Ok((Transformed { edits, steps }, assumed))
}

/// The symbol whose empty alternative the parser would reduce at `conflict`.
fn optional_symbol(analysis: &Analysis, table: &ParserTable, conflict: &Conflict) -> Option<Nonterminal> {
    let mut reduced = table.choices(conflict).into_iter().filter_map(|choice| choice.production);
    reduced.find(|&it| analysis.grammar.body(it).is_empty()).map(|it| analysis.grammar.head(it))
}

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let Some(diagnostic) = offers.noticed(Code::Conflict).filter(|_| analysis.size() <= LARGEST_FOR_A_MENU)
    else {
        return;
    };
    let (Ok(table), Ok(ranking)) = (table_of(analysis, &Cancel::default()), Ranking::new(analysis, None))
    else {
        return;
    };
    let is_here =
        |conflict: &&Conflict| table.choices(conflict).iter().any(|choice| choice.span == Some(diagnostic.1));
    let plan = precedence::Plan::new(analysis, &table, &ranking, table.live_conflicts().find(is_here));
    if let Some(title) = plan.title.clone() {
        offers.mend(diagnostic, title, move |analysis| plan.edits(analysis, &Cancel::default()));
    }
    if let Some(symbol) =
        table.live_conflicts().filter(is_here).find_map(|it| optional_symbol(analysis, &table, it))
    {
        let title = optional_part::title(analysis, symbol);
        offers.mend(diagnostic, title, move |analysis| {
            optional_part::write_out(analysis, symbol, &Cancel::default())
        });
    }
}

/// Fails unless `edits` leave the parser fewer conflicts and its sentences. It adds the edits that keep `%expect` true.
fn checked(
    analysis: &Analysis,
    mut edits: Vec<Edit>,
    cancel: &Cancel,
    check: impl Fn(&ParserTable, &ParserTable) -> Result<(), Refusal>,
) -> Result<Vec<Edit>, Refusal> {
    edits.sort_by_key(|edit| edit.span);
    let after = after_edits(analysis, &edits)?;
    let (old, new) = (table_of(analysis, cancel)?, table_of(&after, cancel)?);
    let [old_counts, new_counts] = [&old, &new].map(|table| count_by_kind(table.live_conflicts()));
    if new_counts == old_counts || new_counts[0] > old_counts[0] || new_counts[1] > old_counts[1] {
        return Err(Refusal::Impossible("the parser would have no fewer conflicts".to_owned()));
    }
    check(&old, &new)?;
    crate::transformations::mending::require_same_language(analysis, &after, cancel)?;
    if let Some(sentence) = first_rejected(&old, &new) {
        return Err(Refusal::Impossible(format!("the parser would no longer accept `{sentence}`")));
    }
    for (expectation, count) in Declared::new(analysis).expectations.into_iter().zip(new_counts) {
        let Some(expectation) = expectation.filter(|it| it.count > count) else { continue };
        let written = analysis.document().slice(expectation.span);
        let number = Span::new(written.trim_end_matches(|it: char| it.is_ascii_digit()).len(), written.len());
        edits.push(Edit {
            span: expectation.span,
            text: apply(&written, &[Edit { span: number, text: count.to_string() }]),
        });
    }
    edits.sort_by_key(|edit| edit.span);
    Ok(edits)
}

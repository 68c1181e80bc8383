//! `conflict`

use grammar_syntax::{MarkKind, Span};
use grammar_theory::{Cancel, Conflict, Method};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::findings::{Finding, Message, Report};
use crate::tables::declared::{bisons_method, has_mark, marks_of, pinned_parser, wanted_parser};
use crate::tables::{ConflictChoice, Declared, Expectation, count_by_kind, counts_in_words, fresh_table};
use crate::wording::phrases::plural;
use crate::{Analysis, ParserTable, Refusal};

/// The largest grammar whose table is built between two keystrokes.
const HURRIED_SIZE: usize = 600;
const HURRIED_POLLS: u32 = 15_000;
/// Only this many conflicts are looked at. By then, each production that has a conflict has very likely been seen.
const MOST_CONFLICTS: usize = 20_000;
const MOST_EXAMPLES: usize = 40;

/// Gives `None` if it did not finish.
pub(super) fn check(
    analysis: &Analysis,
    report: &mut Report,
    is_hurried: bool,
    cancel: &Cancel,
) -> Option<()> {
    for finding in findings(analysis, is_hurried, cancel)? {
        if finding.is_mild {
            report.add_mildly(finding.span, || finding.message.clone());
        } else {
            report.add(finding.span, || finding.message.clone());
        }
    }
    Some(())
}

pub(crate) fn findings<'a>(
    analysis: &'a Analysis,
    is_hurried: bool,
    cancel: &Cancel,
) -> Option<&'a [Finding]> {
    if let Some(known) = analysis.conflicts.get() {
        return Some(known);
    }
    let Some((method, place)) = wanted_parser(analysis) else { return Some(&[]) };
    if is_hurried && analysis.size() > HURRIED_SIZE {
        return None;
    }
    let cancel = if is_hurried { &Cancel::after_polls(HURRIED_POLLS) } else { cancel };
    let found = match table_to_check(analysis, method, cancel) {
        Ok(table) => in_table(analysis, &table, cancel),
        Err(Refusal::TooLarge(reason)) => {
            let message = Message::new(format!("the {method} table is not checked for conflicts: {reason}"));
            vec![Finding { span: place, message, is_mild: true }]
        }
        // Whatever kept the table from being built has a diagnostic of its own.
        Err(_) => Vec::new(),
    };
    if cancel.is_cancelled() { None } else { Some(analysis.conflicts.get_or_init(|| found)) }
}

/// IELR(1) is LALR(1), but for the conflicts that merging adds, which are between reductions.
fn table_to_check<'a>(
    analysis: &'a Analysis,
    method: Method,
    cancel: &Cancel,
) -> Result<ParserTable<'a>, Refusal> {
    let table = fresh_table(analysis, method, cancel, &|_| {})?;
    let [_, reduce_reduce] = count_by_kind(table.live_conflicts());
    if method == Method::Lalr && reduce_reduce > 0 && has_mark(analysis, MarkKind::Ielr) {
        return fresh_table(analysis, Method::Lr1, cancel, &|_| {});
    }
    Ok(table)
}

fn in_table(analysis: &Analysis, table: &ParserTable, cancel: &Cancel) -> Vec<Finding> {
    let declared = Declared::new(analysis);
    let expectations = declared.expectations;
    let counts = count_by_kind(table.live_conflicts());
    let is_beyond = [0, 1].map(|kind| counts[kind] > expectations[kind].map_or(0, |expected| expected.count));
    let is_unexpected = |conflict: &&Conflict| match (conflict.shift_reduce, conflict.reduce_reduce) {
        (0, 0) => true,
        (shift_reduce, reduce_reduce) => {
            (shift_reduce > 0 && is_beyond[0]) || (reduce_reduce > 0 && is_beyond[1])
        }
    };
    let mut findings =
        on_productions(analysis, table, &declared, table.live_conflicts().filter(is_unexpected), cancel);
    // Compare with `%expect` only if Bison would count the same. An undefined symbol changes the states, and canonical
    // LR(1) has several states for each one of IELR(1).
    let is_bisons_count = table.table().method() == bisons_method(analysis)
        && analysis.named().count() == analysis.symbols.heads;
    for (expectation, count) in expectations.into_iter().zip(counts) {
        if let Some(Expectation { count: expected, span }) = expectation
            && count != expected
            && is_bisons_count
        {
            let message = Message::new(format!(
                "Bison refuses the file: it expects {expected}, and the table has {}",
                counts_in_words(counts)
            ));
            findings.push(Finding { span, message, is_mild: false });
        }
    }
    findings
}

/// The first conflict that a production has a part in, or the first that it has with itself.
struct Part<'a> {
    conflict: &'a Conflict,
    choices: Vec<ConflictChoice>,
    own: usize,
    later_conflicts: usize,
}

fn on_productions<'a>(
    analysis: &Analysis,
    table: &ParserTable,
    declared: &Declared,
    conflicts: impl Iterator<Item = &'a Conflict>,
    cancel: &Cancel,
) -> Vec<Finding> {
    let (mut parts, mut positions) = (Vec::<(Span, Part)>::new(), FxHashMap::default());
    for conflict in conflicts.take(MOST_CONFLICTS) {
        if cancel.is_cancelled() {
            break;
        }
        let choices = table.choices(conflict);
        if choices.iter().any(|choice| expects_conflicts(analysis, choice)) {
            continue;
        }
        let mut counted = FxHashSet::default();
        // Go backwards to see the reductions first: they are listed after the shift, and say more about the conflict.
        for (own, choice) in choices.iter().enumerate().rev() {
            let Some(span) = choice.span.filter(|&span| counted.insert(span)) else { continue };
            let position = *positions.entry(span).or_insert(parts.len());
            match parts.get_mut(position) {
                Some((_, part)) => {
                    part.later_conflicts += 1;
                    if is_within(&choices, span) && !is_within(&part.choices, span) {
                        *part = Part { conflict, choices: choices.clone(), own, ..*part };
                    }
                }
                None => {
                    parts.push((span, Part { conflict, choices: choices.clone(), own, later_conflicts: 0 }))
                }
            }
        }
    }
    if parts.is_empty() {
        return Vec::new();
    }
    let (mut searches, mut examples) = (table.searches(cancel), FxHashMap::default());
    if analysis.size() <= HURRIED_SIZE {
        searches = searches.brief();
    }
    // In a file with only rules and no `parser` pin, conflicts are mild, so that `cfgls check` still passes.
    let is_mild = !analysis.file_format().has_code(analysis) && pinned_parser(analysis).is_none();
    let mut findings = Vec::new();
    for (span, part) in parts {
        let cell = (part.conflict.row, part.conflict.lookahead);
        if examples.len() < MOST_EXAMPLES {
            examples.entry(cell).or_insert_with(|| table.example(part.conflict, &searches).in_one_line());
        }
        findings.push(Finding {
            span,
            message: describe(analysis, table, declared, &part, examples.get(&cell)),
            is_mild,
        });
    }
    findings
}

fn is_within(choices: &[ConflictChoice], span: Span) -> bool {
    choices.iter().all(|choice| choice.span == Some(span))
}

/// A GLR grammar can have `%expect` in an alternative.
fn expects_conflicts(analysis: &Analysis, choice: &ConflictChoice) -> bool {
    let marks = choice.production.map_or(&[][..], |production| marks_of(analysis, production));
    marks.iter().any(|mark| {
        matches!(mark.kind, MarkKind::ShiftReduceExpected(1..) | MarkKind::ReduceReduceExpected(1..))
    })
}

fn advice(analysis: &Analysis, declared: &Declared, part: &Part) -> String {
    let reduction =
        part.choices.iter().find(|choice| choice.verb == "reduce").and_then(|choice| choice.production);
    let next = part.conflict.lookahead.filter(|next| next.index() < analysis.grammar.terminal_count());
    match (next, reduction) {
        _ if part.conflict.shift_reduce == 0 => "Bison will reduce the one that is written first".to_owned(),
        (Some(next), Some(production)) => declared.advice(next, production),
        _ => "Bison will not reduce".to_owned(),
    }
}

fn describe(
    analysis: &Analysis,
    table: &ParserTable,
    declared: &Declared,
    part: &Part,
    example: Option<&String>,
) -> Message {
    let (method, own) = (table.table().method(), &part.choices[part.own]);
    let is_rival =
        |other: &&ConflictChoice| !std::ptr::eq(*other, own) && (other.verb, own.verb) != ("shift", "shift");
    let rivals = || part.choices.iter().filter(is_rival);
    let in_words = |choice: &ConflictChoice| match choice.verb {
        "shift" => format!("shift in `{}`", choice.item),
        "accept" => "accept".to_owned(),
        verb => format!("{verb} `{}`", choice.item),
    };
    let other = rivals().next().map_or(String::new(), in_words);
    let mut text = format!(
        "{method} conflict on {}: {}, or {other}",
        table.phrase_for(part.conflict.lookahead),
        in_words(own)
    );
    if part.later_conflicts > 0 {
        text += &format!(" (and {})", plural(part.later_conflicts, "more conflict"));
    }
    if let Some(example) = example {
        text += &format!("; {example}");
    }
    if analysis.file_format().has_code(analysis) && method == bisons_method(analysis) {
        text += &format!("; {}", advice(analysis, declared, part));
    }
    let mut message =
        Message::new(text).help(format!("`cfgls table {} --examples` explains each conflict", method.id()));
    message.symbol = own.production.map(|production| analysis.grammar.head(production));
    for rival in rivals() {
        if let Some(span) = rival.span.filter(|&span| Some(span) != own.span) {
            message = message.related(span, format!("the parser could {} here", rival.verb));
        }
    }
    message
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn conflicts_are_those_of_the_pinned_parser() {
        reported(
            Code::Conflict,
            "# cfgls: parser=ll1\nS -> a b | a c\n",
            expect![[r#"
            «a c» LL(1) conflict on `a`: predict `S → a c`, or predict `S → a b`; as in `• a b` and `• a c`; not an ambiguity: the parser would have to see more to choose
            «a b» LL(1) conflict on `a`: predict `S → a b`, or predict `S → a c`; as in `• a b` and `• a c`; not an ambiguity: the parser would have to see more to choose
        "#]],
        );
        not_reported(Code::Conflict, "# cfgls: parser=lalr\nS -> a b | a c\n");
    }
}

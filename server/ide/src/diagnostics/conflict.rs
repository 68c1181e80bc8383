//! `conflict`

use grammar_syntax::{MarkKind, Span};
use grammar_theory::{Cancel, Conflict, Method};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{expected_conflicts, lost_to_precedence};
use crate::declared::Declared;
use crate::declared::{bisons_method, has_mark, marks_of, pinned_parser, wanted_parser};
use crate::findings::{Finding, Message};
use crate::tables::advice::Adviser;
use crate::tables::{ConflictChoice, Searches, count_by_kind, fresh_table};
use crate::wording::phrases::plural;
use crate::{Analysis, Code, ParserTable, Refusal};

/// The largest grammar whose table is built between two keystrokes.
pub(super) const HURRIED_SIZE: usize = 600;
const HURRIED_POLLS: u32 = 15_000;
/// Only this many conflicts are looked at. By then, each production that has a conflict has very likely been seen.
const MOST_CONFLICTS: usize = 20_000;
const MOST_EXAMPLES: usize = 40;
/// Of the conflicts of one production, so many are searched for one that is an ambiguity.
const MOST_TRIED_A_PRODUCTION: usize = 4;

/// All that the file's table shows, under any code. Gives `None` if it did not finish.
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
            vec![Finding { code: Code::Conflict, span: place, message, is_mild: true }]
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
    let counts = expected_conflicts::bisons_counts(analysis, table);
    let is_beyond = [0, 1].map(|kind| counts[kind] > expectations[kind].map_or(0, |expected| expected.count));
    let is_unexpected = |conflict: &&Conflict| match (conflict.shift_reduce, conflict.reduce_reduce) {
        (0, 0) => true,
        (shift_reduce, reduce_reduce) => {
            (shift_reduce > 0 && is_beyond[0]) || (reduce_reduce > 0 && is_beyond[1])
        }
    };
    let mut findings =
        on_productions(analysis, table, &declared, table.live_conflicts().filter(is_unexpected), cancel);
    findings.extend(expected_conflicts::findings(analysis, table, &declared, counts));
    findings.extend(lost_to_precedence::findings(analysis, table));
    findings
}

/// One conflict, as one of its productions sees it.
struct Part<'a> {
    conflict: &'a Conflict,
    choices: Vec<ConflictChoice>,
    own: usize,
}

/// The conflicts of the production at `span`: how many, and the first few, led by one that it has with itself.
struct Involvement<'a> {
    span: Span,
    count: usize,
    parts: Vec<Part<'a>>,
}

fn involvements<'a>(
    analysis: &Analysis,
    table: &ParserTable,
    conflicts: impl Iterator<Item = &'a Conflict>,
    cancel: &Cancel,
) -> Vec<Involvement<'a>> {
    let (mut found, mut positions) = (Vec::<Involvement>::new(), FxHashMap::default());
    for conflict in conflicts.take(MOST_CONFLICTS).take_while(|_| !cancel.is_cancelled()) {
        let choices = table.choices(conflict);
        if choices.iter().any(|choice| expects_conflicts(analysis, choice)) {
            continue;
        }
        let mut counted = FxHashSet::default();
        // Go backwards to see the reductions first: they are listed after the shift, and say more about the conflict.
        for (own, choice) in choices.iter().enumerate().rev() {
            let Some(span) = choice.span.filter(|&span| counted.insert(span)) else { continue };
            let position = *positions.entry(span).or_insert(found.len());
            if position == found.len() {
                found.push(Involvement { span, count: 0, parts: Vec::new() });
            }
            let Involvement { count, parts, .. } = &mut found[position];
            *count += 1;
            let part = || Part { conflict, choices: choices.clone(), own };
            if is_within(&choices, span)
                && parts.first().is_some_and(|first| !is_within(&first.choices, span))
            {
                parts.insert(0, part());
            } else if parts.len() < MOST_TRIED_A_PRODUCTION {
                parts.push(part());
            }
        }
    }
    found
}

fn on_productions<'a>(
    analysis: &Analysis,
    table: &ParserTable,
    declared: &Declared,
    conflicts: impl Iterator<Item = &'a Conflict>,
    cancel: &Cancel,
) -> Vec<Finding> {
    let involvements = involvements(analysis, table, conflicts, cancel);
    if involvements.is_empty() {
        return Vec::new();
    }
    let mut searches = table.searches(cancel);
    if analysis.size() <= HURRIED_SIZE {
        searches = searches.brief();
    }
    let has_code = analysis.file_format().has_code(analysis);
    // In a file with only rules and no `parser` pin, conflicts are mild, so that `cfgls check` still passes.
    let is_mild = !has_code && pinned_parser(analysis).is_none();
    let is_for_bison = has_code && table.table().method() == bisons_method(analysis);
    let (mut adviser, mut findings) = (Adviser::new(table, declared, cancel), Vec::new());
    for (index, Involvement { span, count, parts }) in involvements.iter().enumerate() {
        let (part, example) =
            if index < MOST_EXAMPLES { most_telling(table, parts, &searches) } else { (&parts[0], None) };
        let advice = is_for_bison.then(|| adviser.advice(part.conflict));
        let message = describe(analysis, table, part, *count, example.into_iter().chain(advice));
        findings.push(Finding { code: Code::Conflict, span: *span, message, is_mild });
    }
    findings
}

/// The first of `parts` that is an ambiguity, or else the first, with its example.
fn most_telling<'p, 'a>(
    table: &ParserTable,
    parts: &'p [Part<'a>],
    searches: &Searches,
) -> (&'p Part<'a>, Option<String>) {
    let mut first = None;
    for part in parts {
        let example = table.example(part.conflict, part.choices[part.own].in_table, searches);
        if example.is_ambiguous {
            return (part, Some(example.in_one_line()));
        }
        first.get_or_insert_with(|| example.in_one_line());
        // The budget is shared, and is better spent on the other productions.
        if example.gave_up {
            break;
        }
    }
    (&parts[0], first)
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

fn describe(
    analysis: &Analysis,
    table: &ParserTable,
    part: &Part,
    conflict_count: usize,
    clauses: impl Iterator<Item = String>,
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
        "{method} conflict on {}{}: {}, or {other}",
        table.phrase_for(part.conflict.lookahead),
        table.kind_in_brackets(part.conflict),
        in_words(own)
    );
    if conflict_count > 1 {
        text += &format!(" (and {})", plural(conflict_count - 1, "more conflict"));
    }
    for clause in clauses {
        text += &format!("; {clause}");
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
    fn advice_that_would_lose_the_else_is_not_given() {
        reported(
            Code::Conflict,
            "%token IF ELSE\n%%\ns : IF s { f(); } | IF s ELSE s | 'x' ;\n",
            expect![[r#"
                «IF s» LALR(1) conflict on `ELSE`: reduce `s → IF s •`, or shift in `s → IF s • ELSE s`; ambiguous: `IF IF x • ELSE x` has two trees; Bison will shift: add `%right IF ELSE` to keep that
                «IF s ELSE s» LALR(1) conflict on `ELSE`: shift in `s → IF s • ELSE s`, or reduce `s → IF s •`; ambiguous: `IF IF x • ELSE x` has two trees; Bison will shift: add `%right IF ELSE` to keep that
            "#]],
        );
    }

    #[test]
    fn each_production_is_in_its_own_example() {
        reported(
            Code::Conflict,
            "# cfgls: parser=ll1\nS -> a | a | a b | T d\nT -> d | ε\n",
            expect![[r#"
                «a b» LL(1) conflict on `a` (FIRST/FIRST): predict `S → a b`, or predict `S → a`; as in `• a` and `• a b`; not an ambiguity: the parser would have to see more to choose
                «a» LL(1) conflict on `a` (FIRST/FIRST): predict `S → a`, or predict `S → a`; ambiguous: `• a` has two trees
                «a» LL(1) conflict on `a` (FIRST/FIRST): predict `S → a`, or predict `S → a`; ambiguous: `• a` has two trees
                «ε» LL(1) conflict on `d` (FIRST/FOLLOW): predict `T → ε`, or predict `T → d`; as in `• d d` and `• d`; not an ambiguity: the parser would have to see more to choose
                «d» LL(1) conflict on `d` (FIRST/FOLLOW): predict `T → d`, or predict `T → ε`; as in `• d d` and `• d`; not an ambiguity: the parser would have to see more to choose
            "#]],
        );
    }

    #[test]
    fn conflicts_are_those_of_the_pinned_parser() {
        reported(
            Code::Conflict,
            "# cfgls: parser=ll1\nS -> a b | a c\n",
            expect![[r#"
                «a c» LL(1) conflict on `a` (FIRST/FIRST): predict `S → a c`, or predict `S → a b`; as in `• a b` and `• a c`; not an ambiguity: the parser would have to see more to choose
                «a b» LL(1) conflict on `a` (FIRST/FIRST): predict `S → a b`, or predict `S → a c`; as in `• a b` and `• a c`; not an ambiguity: the parser would have to see more to choose
            "#]],
        );
        not_reported(Code::Conflict, "# cfgls: parser=lalr\nS -> a b | a c\n");
    }
}

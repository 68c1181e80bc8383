//! Writing the formats in which each production is a record of its own, with no bars between them.

use crate::{Edit, Lines, NewRule, Revision, Rule, Span, merged, trimmed};

/// The text of one record for a head and a body, laid out like the given one.
pub(super) type Record = fn(Lines, &Rule, &str, &str) -> String;

pub(super) fn revise(lines: Lines, revision: &Revision, record: Record) -> Vec<Edit> {
    let rules = &lines.tree().rules;
    let mut in_place: Vec<Vec<(&str, String)>> =
        (0..rules.len()).map(|index| records_at(lines, revision, index, record)).collect();
    keep_the_start_first(lines, revision, &mut in_place);
    let mut edits = Vec::new();
    for (rule, records) in rules.iter().zip(in_place) {
        let texts: Vec<String> = records.into_iter().map(|(_, text)| text).collect();
        let span = if texts.is_empty() { with_space_before(lines, rule.span) } else { rule.span };
        edits.push(Edit { span, text: texts.join(&separator(lines, rule)) });
    }
    trimmed(lines.text, merged(trimmed(lines.text, edits)))
}

pub(super) fn append(lines: Lines, head: &str, body: &str, record: Record) -> Vec<Edit> {
    let Some(last) = lines.tree().rules.last() else { return Vec::new() };
    vec![Edit::insert(last.span.end, separator(lines, last) + &record(lines, last, head, body))]
}

/// The records that take the place of the rule with this index, each with its head.
fn records_at<'a>(
    lines: Lines<'a>,
    revision: &'a Revision,
    index: usize,
    record: Record,
) -> Vec<(&'a str, String)> {
    let rule = &lines.tree().rules[index];
    let (head, alternative) = (rule.head.span.of(lines.text), rule.alternatives().start);
    let of_rules = |rules: &'a [NewRule]| {
        let bodies = rules.iter().flat_map(|new| new.bodies.iter().map(|body| (new.head.as_str(), body)));
        bodies.map(|(head, body)| (head, record(lines, rule, head, &body.text)))
    };
    let mut records: Vec<_> = of_rules(&revision.rules_above[index]).collect();
    if revision.is_kept[alternative] {
        records.push((head, rule.span.of(lines.text).to_owned()));
    }
    records.extend(
        revision.followers[alternative].iter().map(|body| (head, record(lines, rule, head, &body.text))),
    );
    records.extend(of_rules(&revision.rules_below[index]));
    records
}

/// The first head is the start symbol unless a line names one. So if the first production is removed, another of that
/// head moves up.
fn keep_the_start_first(lines: Lines, revision: &Revision, in_place: &mut [Vec<(&str, String)>]) {
    let start = lines.tree().rules[0].head.span.of(lines.text);
    let is_first = in_place.iter().flatten().next().is_some_and(|&(head, _)| head == start);
    if is_first || lines.parsed.frame.start.is_some() || !revision.rules_above[0].is_empty() {
        return;
    }
    let moved = in_place
        .iter_mut()
        .find_map(|records| Some(records.remove(records.iter().position(|&(head, _)| head == start)?)));
    in_place[0].splice(..0, moved);
}

/// `record` with the white space before it. That includes `&#13;`, which JFLAP writes for a CR.
fn with_space_before(lines: Lines, record: Span) -> Span {
    let before = lines.text[..record.start as usize].trim_end();
    Span { start: before.strip_suffix("&#13;").unwrap_or(before).len() as u32, ..record }
}

fn separator(lines: Lines, rule: &Rule) -> String {
    let own = Span { end: rule.span.start, ..with_space_before(lines, rule.span) }.of(lines.text);
    if own.matches('\n').count() > 1 { lines.newline.to_owned() } else { own.to_owned() }
}

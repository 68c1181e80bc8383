//! Ways to lay rules out that change where one starts and ends.

use super::line::{Line, lines};
use crate::characters::{arrow_at, is_weak_arrow, name_length};
use crate::formats::plain::lexer::{Openings, heading_length};

/// Whether the file is LaTeX: enough of its rules have an arrow, a bar or an alignment mark that only LaTeX has.
pub(super) fn is_latex(sample: &str, plain: &[Line]) -> bool {
    if !sample.contains('\\') {
        return false;
    }
    let mut openings = Openings::default();
    openings.is_latex = true;
    let typeset = lines(sample, &openings);
    let is_marked_up = |line: &&Line| {
        let has_markup = |rule: super::line::Opened| {
            let before_arrow = line.content.split(rule.arrow).next().unwrap_or_default();
            rule.arrow.starts_with('\\') || before_arrow.contains('&') || rule.body.contains("\\mid ")
        };
        line.rule.is_some_and(has_markup)
    };
    let rules = plain.iter().filter(|line| line.has_strong_arrow()).count();
    let marked_up = typeset.iter().filter(is_marked_up).count();
    marked_up > 0 && marked_up * 2 >= rules
}

/// The arrow of the rules, if they are all written as `#` comments.
pub(super) fn arrow_after_hash(sample: &str, plain: &[Line], is_pinned: bool) -> Option<String> {
    if plain.iter().any(|line| line.rule.is_some()) {
        return None;
    }
    let comments: Vec<_> =
        sample.split(['\n', '\r']).filter_map(|line| line.trim().strip_prefix('#')).collect();
    let arrow_of = |comment: &&'_ str| {
        let rule = comment.trim_start();
        let head = name_length(rule);
        let is_head = head > 0 && !matches!(&rule[..head], "cfgls" | "accept" | "reject");
        if is_head { arrow_at(rule[head..].trim_start()).map(str::to_owned) } else { None }
    };
    let arrows: Vec<_> = comments.iter().filter_map(arrow_of).collect();
    let last = arrows.last()?;
    let rules = arrows.iter().filter(|&arrow| arrow == last).count();
    let is_content = |comment: &&&str| {
        !comment.trim_start().starts_with("cfgls:") && !comment.trim_start().starts_with('|')
    };
    let are_most = rules > 1 && rules * 2 > comments.iter().filter(is_content).count();
    (is_pinned || are_most).then(|| last.clone())
}

/// Whether each indented line is an alternative, as in the C standard: most heads have a line to themselves, and the
/// lines under them have no bars.
pub(super) fn lines_are_alternatives(lines: &[Line]) -> bool {
    let is_head_line = |line: &Line| line.rule.is_some() && !line.is_indented;
    let (mut rules, mut with_lines_below, mut ended, mut has_choice) = (0, 0, 0, false);
    for (index, line) in lines.iter().enumerate().filter(|(_, line)| is_head_line(line)) {
        let below: Vec<_> = lines[index + 1..].iter().take_while(|line| line.is_indented).collect();
        let has_bars = below.iter().any(|line| line.starts_with_bar || line.content.ends_with(" |"));
        // If most lines below have an arrow, they are rules under `Productions:` or settings under `server:`.
        let rule_starts = below.iter().filter(|line| line.rule.is_some()).count();
        let has_lines_below =
            line.body().is_empty() && !below.is_empty() && !has_bars && rule_starts * 2 <= below.len();
        rules += 1;
        with_lines_below += usize::from(has_lines_below);
        ended += usize::from(below.last().is_some_and(|line| line.content.ends_with([';', '.'])));
        has_choice |= has_lines_below && below.len() > 1;
    }
    // Where over two thirds end in a terminator, the lines are one wrapped body.
    let (most_have_lines_below, are_terminated) = (with_lines_below * 2 > rules, ended * 3 > rules * 2);
    has_choice && most_have_lines_below && !are_terminated
}

/// Whether rules follow a heading on their line, as in `P = { S -> a` or `r1: S -> a`. Not if `=` or `:` is the file's
/// arrow.
pub(super) fn has_prefixes(lines: &[Line]) -> bool {
    let is_prefixed = |line: &&Line| {
        let Some(rule) = heading_length(line.content).map(|length| line.content[length..].trim_start())
        else {
            return false;
        };
        let head = name_length(rule);
        head > 0
            && arrow_at(rule[head..].trim_start()).is_some_and(|arrow| !is_weak_arrow(arrow) || arrow == "=>")
    };
    let is_weak_rule = |line: &&Line| {
        line.rule.is_some_and(|rule| matches!(rule.arrow, ":" | "=") && rule.body.contains('|'))
            && !is_prefixed(line)
    };
    let others = lines.iter().skip_while(|line| !is_prefixed(line)).filter(|line| line.rule.is_some());
    let weak = others
        .clone()
        .filter(|line| !is_prefixed(line) && line.rule.is_some_and(|rule| matches!(rule.arrow, ":" | "=")));
    let is_first_rule = lines
        .iter()
        .find(|line| is_prefixed(line) || line.has_strong_arrow())
        .is_some_and(|line| is_prefixed(&line));
    is_first_rule && weak.count() * 2 <= others.count() && !lines.iter().any(|line| is_weak_rule(&line))
}

/// Whether a `{` stands directly before the first rule.
pub(super) fn is_braced(lines: &[Line]) -> bool {
    let Some(first) = lines.iter().position(|line| line.rule.is_some()) else { return false };
    let on_its_line = heading_length(lines[first].content).is_some_and(|length| {
        let (heading, rule) = lines[first].content.split_at(length);
        heading.ends_with('{')
            && lines[first].rule.is_some_and(|opened| rule.trim_start().starts_with(opened.head))
    });
    on_its_line || (first > 0 && lines[first - 1].content.ends_with('{'))
}

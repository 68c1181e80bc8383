//! Lines that are no rules, brackets that do not pair, and the shape of the grammar.

use super::{Cost, Flaw, Weight};
use crate::characters::is_space;
use crate::parts::{Node, NodeKind};
use crate::reading::view::View;
use crate::{Aside, AsideKind, ProblemKind, Rule, Span, Spelling, Word};

pub(super) fn unread_lines<'a>(view: &'a View) -> impl Iterator<Item = Cost> + 'a {
    let lines =
        view.tree.asides.iter().filter(|aside| !matches!(aside.kind, AsideKind::Start | AsideKind::List));
    let refused = view
        .tree
        .problems
        .iter()
        .filter(|problem| matches!(problem.kind, ProblemKind::Unsupported(_) | ProblemKind::UnknownPin));
    let spans = lines.map(|line| line.span).chain(refused.map(|problem| problem.span));
    let errors = spans.filter(|span| !view.parsed.frame.passes_over(span.start));
    errors.map(|span| Flaw::UnreadLine.at(span, Weight::Fatal))
}

pub(super) fn shape<'a>(view: &'a View) -> impl Iterator<Item = Cost> + 'a {
    let undefined = view.unruled.iter().filter(|&&word| view.is_undefined(word));
    let unused = view.heads.iter().skip(1).filter(|&&head| !view.usage(head).is_in_another_rule);
    let undefined = undefined.map(|word| Flaw::NameWithoutRule.at(word.span, Weight::Sure));
    undefined.chain(unused.map(|head| Flaw::UnusedHead.at(head.span, Weight::Sure)))
}

/// Finds a stray line that may continue the rule above. It adds no points, since it counts as an unread line already.
pub(super) fn hanging_line(view: &View) -> Option<Cost> {
    let strays = view.tree.asides.iter().filter(|line| line.kind == AsideKind::StrayLine);
    let mut errors = strays.filter(|line| !view.parsed.frame.passes_over(line.span.start));
    let line = errors.find(|line| hangs_under_a_body(view, line))?;
    Some(Flaw::HangingLine.at(line.span, Weight::Faint))
}

/// Whether `line` follows a rule directly, further in than its head, and is not a rule that lacks its arrow.
fn hangs_under_a_body(view: &View, line: &Aside) -> bool {
    let rules = &view.tree.rules;
    let Some(rule) = rules[..rules.partition_point(|rule| rule.span.start < line.span.start)].last() else {
        return false;
    };
    let indentation =
        |span: Span| view.text[..span.start as usize].chars().rev().take_while(|&c| is_space(c)).count();
    let is_on_next_line = || {
        let line_of = |offset: u32| view.parsed.text.byte_to_line(offset as usize);
        line_of(line.span.start) == line_of(rule.span.end) + 1
    };
    let has_arrow = ["->", "→", "::="].iter().any(|arrow| line.span.of(view.text).contains(arrow));
    let has_symbols =
        line.words.iter().any(|&word| view.usage(word).is_head || view.usage(word).in_bodies > 0);
    has_symbols && !has_arrow && indentation(line.span) > indentation(rule.span) && is_on_next_line()
}

/// Finds brackets that pair across a bar, as in `{ a | b }`. If all heads are one capital it may be a textbook's
/// grammar of brackets, so the author is asked.
pub(super) fn unpaired_brackets<'a>(view: &'a View) -> impl Iterator<Item = Cost> + 'a {
    let weight = if view.notation.compact_heads { Weight::Unproven } else { Weight::Sure };
    let with_bars = view.tree.rules.iter().filter(|rule| rule.alternatives().len() > 1);
    with_bars
        .filter_map(|rule| across_a_bar(view, rule))
        .map(move |span| Flaw::UnpairedBracket.at(span, weight))
}

/// From a bracket that one alternative leaves open to the one that closes it in a later alternative.
fn across_a_bar(view: &View, rule: &Rule) -> Option<Span> {
    let mut left_open: Option<Word> = None;
    for body in view.bodies_of(rule).filter(|body| body.len() > 1) {
        let mut open = Vec::new();
        for &word in body.iter().filter(|&&word| view.spelling(word) == Spelling::Bare) {
            match view.name(word) {
                "(" | "[" | "{" if !view.is_declared(word) => open.push(word),
                ")" | "]" | "}" if open.pop().is_none() && left_open.is_some() => {
                    return left_open.map(|opener| opener.span.to(word.span));
                }
                _ => {}
            }
        }
        left_open = open.pop().or(left_open);
    }
    None
}

/// Finds a file that was taken for EBNF, though it then has no terminals and its only operators are parentheses that
/// group nothing.
pub(super) fn idle_brackets(view: &View) -> Option<Cost> {
    let is_operator = |node: &Node| !matches!(node.kind, NodeKind::Word | NodeKind::Branch);
    if !view.unruled.is_empty() || view.tree.nodes.iter().any(is_operator) {
        return None;
    }
    let mut bodies = view.tree.alternatives.iter().map(|alternative| alternative.body);
    Some(Flaw::IdleBrackets.at(bodies.find(|body| body.of(view.text).contains('('))?, Weight::Sure))
}

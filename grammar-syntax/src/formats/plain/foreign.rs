//! Telling grammars from configuration, and from grammars in forms that cfgls does not read.

use rustc_hash::FxHashSet;

use crate::characters::{is_compact_name, is_name, is_number, is_weak_arrow};
use crate::notation::Style;
use crate::parsed::Parsed;
use crate::parts::NodeKind;
use crate::{Alternative, Aside, AsideKind, Family, ProblemKind, Span, Spelling, Unsupported, Word};

/// Room for a title and a note or two. A single production among more text than that is just an arrow in prose.
const MOST_LINES_AROUND_ONE_PRODUCTION: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Foreign {
    /// Nothing but comments and space.
    Blank,
    Configuration,
    TooLarge,
    Unsupported(Unsupported, Span),
}

/// A file with more stray lines than this, and more than it has rules, gets one message in place of an error a line.
const MOST_STRAY_LINES: usize = 10;

pub(crate) fn why_foreign(document: &Parsed) -> Option<Foreign> {
    let tree = &document.tree;
    let of_kind = |kind| tree.asides.iter().filter(move |aside| aside.kind == kind);
    let is_within_a_rule =
        |line: &Aside| tree.rules[tree.rules_at(line.span)].iter().any(|rule| rule.span.covers(line.span));
    let strays: Vec<&Aside> = of_kind(AsideKind::StrayLine).filter(|line| !is_within_a_rule(line)).collect();
    let rules = tree.rules.len() + of_kind(AsideKind::BrokenRule).count();
    let reported = tree.problems.iter().find_map(|problem| match problem.kind {
        ProblemKind::Unsupported(form) if !document.frame.passes_over(problem.span.start) => {
            Some(Foreign::Unsupported(form, problem.span))
        }
        _ => None,
    });
    let is_declared = document.claim.is_some_and(Family::has_operators)
        || document.notation.is_pinned("symbols")
        || document.notation.is_pinned("format")
        || of_kind(AsideKind::Start).next().is_some();
    let is_unclosed = tree.problems.iter().any(|problem| problem.kind == ProblemKind::UnclosedComment);
    if rules == 0 {
        let has_features = matches!(reported, Some(Foreign::Unsupported(Unsupported::FeatureStructures, _)));
        return match without_rules(document, &strays) {
            _ if has_features && strays.iter().any(|line| document.slice(line.span).contains("->")) => {
                reported
            }
            Foreign::Blank if is_unclosed => None,
            Foreign::Configuration if is_declared => None,
            verdict => Some(verdict),
        };
    }
    if !is_declared && document.frame.lists.is_empty() && is_configuration(document, &strays, rules) {
        return Some(Foreign::Configuration);
    }
    let errors: Vec<_> = strays.iter().filter(|line| !document.frame.passes_over(line.span.start)).collect();
    let is_mostly_other = !errors.is_empty() && strays.len() > MOST_STRAY_LINES * rules;
    if reported.is_none() && (is_mostly_other || errors.len() > MOST_STRAY_LINES.max(rules)) {
        return Some(Foreign::Unsupported(Unsupported::MostlyOtherText, errors[0].span));
    }
    reported
}

fn without_rules(document: &Parsed, strays: &[&Aside]) -> Foreign {
    let Some(first) = strays.first() else { return Foreign::Blank };
    let lines: Vec<_> = strays.iter().map(|line| document.slice(line.span)).collect();
    // A weight may come before the head.
    let words = || lines.iter().map(|line| line.split_whitespace().skip_while(|word| is_number(word)));
    let firsts: FxHashSet<&str> = words().filter_map(|mut line| line.next()).collect();
    let later: FxHashSet<&str> = words().flat_map(|line| line.skip(1)).collect();
    let refers_to_itself = firsts.len() > 1 && firsts.intersection(&later).count() * 2 > firsts.len();
    let is_an_exercise = firsts.iter().all(|first| is_compact_name(first))
        && later.iter().any(|body| firsts.iter().any(|head| body.contains(head)))
        && lines.len() > 1;
    let has_alternatives = lines.iter().filter(|line| line.contains('|')).count() * 3 > lines.len();
    let has_arrows = lines.iter().filter(|line| line.contains(['→', '⇒']) || line.contains("->")).count() * 2
        > lines.len();
    let is_sign = |word: &&str| {
        word.contains(['<', '>', '←', '⇒', '⟹', '⇾', '➝', '➜', '↦', '≔'])
            && !word.contains(char::is_alphanumeric)
    };
    let unknown_arrows = lines.iter().filter_map(|line| line.split_whitespace().nth(1).filter(is_sign));
    let is_headed = lines[0].split_whitespace().next().is_some_and(is_name);
    if is_headed && unknown_arrows.count() * 2 > lines.len() {
        Foreign::Unsupported(Unsupported::UnknownArrow, first.span)
    } else if has_arrows {
        Foreign::Unsupported(Unsupported::MostlyOtherText, first.span)
    } else if !refers_to_itself && !has_alternatives && !is_an_exercise {
        Foreign::Configuration
    } else if is_number(&lines[0]) {
        Foreign::Unsupported(Unsupported::SymbolLists, first.span)
    } else {
        Foreign::Unsupported(Unsupported::NoArrows, first.span)
    }
}

/// Whether the file holds settings, and not rules. Settings rarely mention each other or offer alternatives.
fn is_configuration(document: &Parsed, strays: &[&Aside], rules: usize) -> bool {
    const FEWEST_HEADS_OF_A_WEB: usize = 10;
    const FEWEST_CHOICES_OF_A_WEB: usize = 3;
    let (tree, notation) = (&document.tree, &document.notation);
    if !is_weak_arrow(notation.written_arrow()) {
        // One line with an arrow among other text needs alternatives or recursion to count as a rule.
        let is_lone = tree.alternatives.len() == 1
            && tree.words.iter().all(|word| word.name != tree.rules[0].head.name);
        return strays.len() > MOST_STRAY_LINES * rules.max(1)
            || (is_lone && strays.len() > MOST_LINES_AROUND_ONE_PRODUCTION);
    }
    let is_section = |line: &&Aside| {
        let text = document.slice(line.span);
        text.starts_with('[') && text.contains(']')
    };
    if strays.first().is_some_and(is_section)
        && tree.rules.first().is_none_or(|rule| rule.span.start > strays[0].span.start)
    {
        return true;
    }

    if notation.angled
        || has_repetition(document)
        || has_long_choice(document)
        || (notation.style() == Style::Yacc && notation.quoted && strays.is_empty())
    {
        return false;
    }
    let (mut is_head, mut is_mentioned) = (vec![false; document.names.count()], FxHashSet::default());
    let (mut heads, mut choices, mut phrases) = (0, 0, 0);
    for rule in &tree.rules {
        let is_new = !std::mem::replace(&mut is_head[rule.head.name.index()], true);
        heads += usize::from(is_new);
        choices += usize::from(rule.alternatives().len() > 1 && !notation.openings.lines_are_alternatives);
    }
    // `<item>` in a body refers to the head `item`.
    for rule in &tree.rules {
        if let Some(angled) = document.names.find(document.names.text(rule.head.name), Spelling::Angled) {
            is_head[angled.index()] = true;
        }
    }
    let is_interpolated = |word: &Word| {
        let before =
            |distance: usize| document.text.get_byte((word.span.start as usize).checked_sub(distance)?);
        matches!((before(2), before(1)), (Some(b'$' | b'%'), Some(b'{' | b'(')))
    };
    for rule in &tree.rules {
        for alternative in &tree.alternatives[rule.alternatives()] {
            let words = tree.words_of(alternative);
            for word in words.iter().filter(|word| is_head[word.name.index()]) {
                // Looking into the rope is slow, and a further mention of a head changes nothing.
                if (phrases > 0 && is_mentioned.contains(&word.name)) || is_interpolated(word) {
                    continue;
                }
                phrases += usize::from(words.len() > 1 || tree.parts_of(alternative).has_operators());
                if word.name != rule.head.name || heads == 1 {
                    is_mentioned.insert(word.name);
                }
            }
        }
    }
    let is_chain = is_mentioned.len() + 1 >= heads && (heads > 2 || notation.compact_heads);
    let has_blocks = strays.iter().any(|line| document.slice(line.span) == "}");
    let is_connected = !is_mentioned.is_empty()
        && is_mentioned.len() * 2 >= heads - 1
        && (choices + phrases > 0 || is_chain)
        && !has_blocks;
    let offers_choices = choices * 2 > rules + strays.len();
    // So many heads that mention each other are a grammar, however much other text there is.
    if is_connected && is_mentioned.len() >= FEWEST_HEADS_OF_A_WEB && choices >= FEWEST_CHOICES_OF_A_WEB {
        return false;
    }
    !(is_connected || offers_choices) || strays.len() > MOST_STRAY_LINES.max(2 * rules)
}

/// Whether some rule is like `digit = "0" | "1" | "2" | "3" | "4"`, which no setting is.
fn has_long_choice(document: &Parsed) -> bool {
    const FEWEST_LITERALS: usize = 5;
    let tree = &document.tree;
    let is_literal = |alternative: &&Alternative| matches!(tree.words_of(alternative), [word] if document.names.spelling(word.name) == Spelling::Quoted);
    tree.rules.iter().any(|rule| {
        tree.alternatives[rule.alternatives()].iter().filter(is_literal).count() >= FEWEST_LITERALS
    })
}

/// Whether the file has `( … )*`, `[a-z]+`, `"a"*` or `{ "," item }`. A glob such as `src*` or a set such as
/// `{ "a", "b" }` does not count.
fn has_repetition(document: &Parsed) -> bool {
    let repetitions = document
        .tree
        .nodes
        .iter()
        .filter(|node| matches!(node.kind, NodeKind::Construct(times) if times.most.is_none()));
    let mut written = repetitions.map(|node| document.slice(node.span));
    document.notation.quoted
        && written.any(|text| text.starts_with(['(', '[', '"', '\'']) || repeats_after_a_sign(&text))
}

fn repeats_after_a_sign(braced: &str) -> bool {
    match braced.trim_start_matches(['{', ' ']).as_bytes() {
        [b'"' | b'\'', sign, b'"' | b'\'', rest @ ..] => {
            sign.is_ascii_punctuation()
                && rest.iter().find(|byte| !b", ".contains(byte)).is_some_and(u8::is_ascii_alphabetic)
        }
        _ => false,
    }
}

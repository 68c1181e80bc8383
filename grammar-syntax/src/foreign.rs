//! Telling grammars from configuration, and from grammars in forms that cfgls does not read.

use rustc_hash::FxHashSet;

use crate::characters::{is_name, is_number, is_weak_arrow};
use crate::{Aside, AsideKind, Document, MOST_BYTES, ProblemKind, Span, Unsupported, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Foreign {
    /// Nothing but comments and space.
    Blank,
    Configuration,
    TooLarge,
    Unsupported(Unsupported, Span),
}

/// With more stray lines than this, and than rules, one message serves better than one a line.
const MOST_STRAY_LINES: usize = 10;

const LIST_HEADINGS: [&str; 16] = [
    "terminals",
    "nonterminals",
    "non-terminals",
    "variables",
    "productions",
    "rules",
    "start",
    "alphabet",
    "sigma",
    "σ",
    "v",
    "t",
    "n",
    "p",
    "r",
    "s",
];

pub(crate) fn judge(document: &Document) -> Option<Foreign> {
    if document.text().len_bytes() > MOST_BYTES {
        return Some(Foreign::TooLarge);
    }
    let tree = document.tree();
    let of_kind = |kind| tree.asides.iter().filter(move |aside| aside.kind == kind);
    let strays: Vec<&Aside> = of_kind(AsideKind::StrayLine).collect();
    let rules = tree.rules.len() + of_kind(AsideKind::BrokenRule).count();
    let reported = tree.problems.iter().find_map(|problem| match problem.kind {
        ProblemKind::Unsupported(form) => Some(Foreign::Unsupported(form, problem.span)),
        _ => None,
    });
    let is_declared = document.notation().symbols_pinned || of_kind(AsideKind::Start).next().is_some();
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
    if let Some(span) = symbol_lists(document, &strays) {
        return Some(Foreign::Unsupported(Unsupported::SymbolLists, span));
    }
    if !is_declared && is_configuration(document, &strays, rules) {
        return Some(Foreign::Configuration);
    }
    let is_foreign_comment = |line: &&&Aside| {
        let text = document.slice(line.span);
        text.starts_with("(*") || (text.starts_with("--") && !text.starts_with("-->"))
    };
    let comment = strays.iter().take(MOST_STRAY_LINES).find(is_foreign_comment);
    let flood = strays.first().filter(|_| strays.len() > MOST_STRAY_LINES.max(rules));
    let title = title(document).filter(|_| !is_declared);
    reported
        .or(title.map(|span| Foreign::Unsupported(Unsupported::Title, span)))
        .or(comment.map(|line| Foreign::Unsupported(Unsupported::ForeignComments, line.span)))
        .or(flood.map(|line| Foreign::Unsupported(Unsupported::MostlyOtherText, line.span)))
}

fn without_rules(document: &Document, strays: &[&Aside]) -> Foreign {
    if let Some(span) = commented_rules(document) {
        return Foreign::Unsupported(Unsupported::CommentedRules, span);
    }
    let Some(first) = strays.first() else { return Foreign::Blank };
    let lines: Vec<_> = strays.iter().map(|line| document.slice(line.span)).collect();
    let firsts: FxHashSet<&str> = lines.iter().filter_map(|line| line.split_whitespace().next()).collect();
    let later: FxHashSet<&str> = lines.iter().flat_map(|line| line.split_whitespace().skip(1)).collect();
    let refers_to_itself = firsts.len() > 1 && firsts.intersection(&later).count() * 2 > firsts.len();
    let has_alternatives = lines.iter().filter(|line| line.contains('|')).count() * 2 > lines.len();
    let has_arrows = lines.iter().filter(|line| line.contains(['→', '⇒']) || line.contains("->")).count() * 2
        > lines.len();
    let is_sign = |word: &&str| {
        word.contains(['<', '>', '←', '⇒', '⟹', '⇾', '➝', '➜', '↦', '≔'])
            && !word.contains(char::is_alphanumeric)
    };
    let unknown_arrows = lines.iter().filter_map(|line| line.split_whitespace().nth(1).filter(is_sign));
    let is_headed = lines[0].split_whitespace().next().is_some_and(is_name);
    match () {
        () if is_headed && unknown_arrows.count() * 2 > lines.len() => {
            Foreign::Unsupported(Unsupported::UnknownArrow, first.span)
        }
        () if has_arrows => Foreign::Unsupported(Unsupported::MostlyOtherText, first.span),
        () if !refers_to_itself && !has_alternatives => Foreign::Configuration,
        () if is_number(&lines[0]) => Foreign::Unsupported(Unsupported::SymbolLists, first.span),
        () => Foreign::Unsupported(Unsupported::NoArrows, first.span),
    }
}

/// Some courses start every rule with `#`.
fn commented_rules(document: &Document) -> Option<Span> {
    let comments = &document.tree().comments;
    let bare =
        |span: Span| Some(document.slice(span).strip_prefix('#')?.trim_start_matches('#').to_owned() + "\n");
    let uncommented = Document::new(
        &comments.iter().take(1000).filter_map(|comment| bare(comment.span)).collect::<String>(),
    );
    let rules = uncommented.tree().rules.len();
    let is_grammar =
        rules > 1 && rules * 2 > comments.len().min(1000) && !is_configuration(&uncommented, &[], rules);
    comments.first().filter(|_| is_grammar).map(|comment| comment.span)
}

/// `Grammar:` or `G = (V, T, P, S)` above rules with a real arrow, which would become the start symbol.
fn title(document: &Document) -> Option<Span> {
    let tree = document.tree();
    let [first, second, ..] = &tree.rules[..] else { return None };
    let arrow = document.slice(first.arrow);
    if !is_weak_arrow(&arrow) || is_weak_arrow(&document.slice(second.arrow)) {
        return None;
    }
    let [only] = &tree.alternatives[first.alternatives()] else { return None };
    let heads: FxHashSet<_> = tree.rules[1..].iter().map(|rule| rule.head.name).collect();
    let is_prose = arrow == ":" && !tree.words_of(only).iter().any(|word| heads.contains(&word.name));
    let body = document.slice(only.body);
    let is_tuple = body.starts_with(['(', '{', '<', '⟨']) && body.contains(',');
    let is_used =
        heads.contains(&first.head.name) || tree.words.iter().any(|word| word.name == first.head.name);
    ((is_prose || is_tuple) && !is_used).then_some(first.span)
}

/// `Terminals: …` or `E,T,F` lines above the rules.
fn symbol_lists(document: &Document, strays: &[&Aside]) -> Option<Span> {
    let rules = &document.tree().rules;
    let first_rule =
        rules.iter().take(LIST_HEADINGS.len()).position(|rule| !is_weak_arrow(&document.slice(rule.arrow)));
    let above = first_rule.or(rules.first().map(|_| 0)).map(|index| &rules[..index])?;
    let is_heading = |name: &str| LIST_HEADINGS.contains(&name.to_lowercase().as_str());
    let headings = above.iter().filter(|rule| is_heading(document.names().text(rule.head.name)));
    let is_list = |text: &str| {
        is_number(text) || (text.contains(',') && text.split(',').all(|item| !item.trim().contains(' ')))
    };
    let leading = strays.iter().take_while(|line| line.span.start < rules[above.len()].span.start);
    let lists = leading.filter(|line| first_rule.is_some() && is_list(&document.slice(line.span)));
    let mut spans: Vec<Span> =
        headings.map(|rule| rule.head.span).chain(lists.map(|line| line.span)).collect();
    spans.sort_unstable();
    // `S = A` and `T = b` are rules unless a longer heading or a list goes with them.
    let is_telling = |&span: &Span| span.len() > 1;
    spans.first().copied().filter(|_| spans.len() > 1 && spans.iter().any(is_telling))
}

/// Settings rarely mention each other or offer alternatives. Rules do.
fn is_configuration(document: &Document, strays: &[&Aside], rules: usize) -> bool {
    let (tree, notation) = (document.tree(), document.notation());
    if !is_weak_arrow(notation.arrow) {
        return strays.len() > MOST_STRAY_LINES.max(10 * rules);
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
    if notation.angled || (notation.family() == "yacc" && notation.quoted && strays.is_empty()) {
        return false;
    }
    let (mut is_head, mut is_mentioned) = (vec![false; document.names().count()], FxHashSet::default());
    let (mut heads, mut choices, mut phrases) = (0, 0, 0);
    for rule in &tree.rules {
        let is_new = !std::mem::replace(&mut is_head[rule.head.name.index()], true);
        heads += usize::from(is_new);
        choices += usize::from(rule.alternatives().len() > 1);
    }
    let is_interpolated = |word: &Word| {
        let before =
            |distance: usize| document.text().get_byte((word.span.start as usize).checked_sub(distance)?);
        matches!((before(2), before(1)), (Some(b'$' | b'%'), Some(b'{' | b'(')))
    };
    for rule in &tree.rules {
        for words in
            tree.alternatives[rule.alternatives()].iter().map(|alternative| tree.words_of(alternative))
        {
            for word in words.iter().filter(|word| is_head[word.name.index()]) {
                // Looking into the rope is slow, and a further mention of a head changes nothing.
                if (phrases > 0 && is_mentioned.contains(&word.name)) || is_interpolated(word) {
                    continue;
                }
                phrases += usize::from(words.len() > 1);
                is_mentioned.extend((word.name != rule.head.name || heads == 1).then_some(word.name));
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
    !(is_connected || offers_choices) || strays.len() > MOST_STRAY_LINES.max(2 * rules)
}

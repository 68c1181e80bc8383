//! Bare signs that look like the operators of EBNF, of regular expressions, or of the rules themselves.

use grammar_syntax::{Alternative, Rule, Span, Spelling, TYPESET_STAR, Word};
use grammar_theory::Production;

use crate::Analysis;
use crate::phrases::clipped;
use crate::question::Question;

/// Brackets may as well be terminals, so only these uses of them are suspect.
const SIGNS: [fn(&Analysis, &Rule) -> Option<Span>; 3] =
    [postfix_operator, bar_inside_brackets, bracketed_tail];

pub(super) fn ebnf_among_bare_terminals(analysis: &Analysis) -> Option<Question> {
    let notation = analysis.notation();
    if notation.quoted || notation.compact {
        return None;
    }
    let mut places =
        analysis.tree().rules.iter().flat_map(|rule| SIGNS.iter().filter_map(|sign| sign(analysis, rule)));
    let span = places.find(|&span| !notation.is_listed(&analysis.document().slice(span)))?;
    let sign = analysis.document().slice(span);
    let reading = ("a terminal".to_owned(), format!("terminals={sign}"));
    let other = "a repetition, option or group, which needs the pin `format=ebnf`";
    Some(Question::misspelt(span, &format!("`{}`", clipped(sign)), reading, other).mild())
}

/// `item∗`, among bare or quoted terminals.
pub(super) fn typeset_star(analysis: &Analysis) -> Option<Question> {
    if analysis.notation().compact || !has_bare_symbol(analysis, |text| text.ends_with(TYPESET_STAR)) {
        return None;
    }
    let rules = analysis.tree().rules.iter();
    let mut places = rules.filter_map(|rule| operand_with_suffix(analysis, rule, &[TYPESET_STAR]));
    let span = places.find(|&span| !analysis.notation().is_listed(&analysis.document().slice(span)))?;
    let sign = analysis.document().slice(span);
    let subject = format!("`{}`", clipped(sign.clone()));
    let other = "a repetition, which needs the pin `format=ebnf`";
    let starred: Vec<_> =
        analysis.without_rule().filter(|&symbol| analysis.name(symbol).ends_with(TYPESET_STAR)).collect();
    if starred.iter().any(|&symbol| analysis.name(symbol) == sign) {
        // Whatever uses such a name would go as useless, and so would the rule that it repeats.
        let stems = starred.iter().map(|&symbol| analysis.name(symbol).trim_end_matches(TYPESET_STAR));
        let mut needed: Vec<_> = stems.filter_map(|stem| analysis.head_with_name(stem)).collect();
        needed.extend(starred);
        let reading = ("a nonterminal".to_owned(), format!("nonterminals={sign}"));
        return Some(Question::misspelt(span, &subject, reading, other).disputing(needed));
    }
    let reading = ("a terminal".to_owned(), format!("terminals={sign}"));
    Some(Question::misspelt(span, &subject, reading, other).mild())
}

/// `Name -> /[a-z]+/`
pub(super) fn regular_expression(analysis: &Analysis) -> Option<Question> {
    let (tree, document) = (analysis.tree(), analysis.document());
    if !has_bare_symbol(analysis, |text| text.starts_with('/')) {
        return None;
    }
    let is_between_slashes = |alternative: &&Alternative| {
        let opens =
            tree.words_of(alternative).first().is_some_and(|&word| bare(analysis, word).starts_with('/'));
        if !opens || alternative.body.len() < "/a/".len() {
            return false;
        }
        let body = document.slice(alternative.body);
        body.ends_with('/') && !body.contains(' ') && body.contains(['[', '\\', '*', '+'])
    };
    let alternative = tree.alternatives.iter().find(is_between_slashes)?;
    let first = bare(analysis, tree.words_of(alternative)[0]);
    if analysis.notation().is_listed(first) {
        return None;
    }
    let subject = format!("`{}`", clipped(document.slice(alternative.body)));
    let reading = ("terminals".to_owned(), format!("terminals={first}"));
    let other = "a regular expression, which needs the pin `format=ebnf`";
    Some(Question::misspelt(alternative.body, &subject, reading, other))
}

fn bodies<'a>(analysis: &'a Analysis, rule: &Rule) -> impl Iterator<Item = &'a [Word]> + use<'a> {
    let tree = analysis.tree();
    tree.alternatives[rule.alternatives()].iter().map(|alternative| tree.words_of(alternative))
}

/// The text of a bare terminal or undefined name, and nothing for any other word.
fn bare(analysis: &Analysis, word: Word) -> &str {
    let names = analysis.document().names();
    if names.spelling(word.name) == Spelling::Bare && !is_head(analysis, word) {
        names.text(word.name)
    } else {
        ""
    }
}

/// A quick look at the names, which spares most files a pass over their bodies.
fn has_bare_symbol(analysis: &Analysis, is_wanted: impl Fn(&str) -> bool) -> bool {
    let undefined = &analysis.symbols.nonterminals[analysis.symbols.heads..];
    analysis.symbols.terminals.iter().chain(undefined).any(|&word| is_wanted(bare(analysis, word)))
}

fn is_head(analysis: &Analysis, word: Word) -> bool {
    let symbol = analysis.symbols.of(word.name).and_then(|symbol| symbol.nonterminal());
    symbol.is_some_and(|symbol| symbol.index() < analysis.symbols.heads)
}

/// `item*`, `( … )+` and `item_opt`
fn postfix_operator(analysis: &Analysis, rule: &Rule) -> Option<Span> {
    operand_with_suffix(analysis, rule, &["*", "+", "?", "_opt", "opt"])
}

fn operand_with_suffix(analysis: &Analysis, rule: &Rule, suffixes: &[&str]) -> Option<Span> {
    let has_rule = |name: &str| {
        let found = analysis.document().names().find(name, Spelling::Bare);
        found.is_some_and(|name| analysis.symbols.head_named(analysis.document(), name).is_some())
    };
    for body in bodies(analysis, rule) {
        for (index, &word) in body.iter().enumerate() {
            let text = bare(analysis, word);
            let Some(stem) = suffixes.iter().find_map(|sign| text.strip_suffix(sign)) else {
                continue;
            };
            let before = index
                .checked_sub(1)
                .map(|before| body[before])
                .filter(|before| before.span.end == word.span.start);
            let is_operand = |operand: Word| {
                let is_quoted = analysis.document().names().spelling(operand.name) == Spelling::Quoted;
                is_quoted || is_head(analysis, operand) || matches!(bare(analysis, operand), ")" | "]" | "}")
            };
            let is_infix = body.get(index + 1).is_some_and(|next| next.span.start == word.span.end);
            let follows_operand =
                stem.is_empty() && text.chars().count() == 1 && before.is_some_and(is_operand);
            if !is_infix && (follows_operand || has_rule(stem) || matches!(stem, ")" | "]" | "}")) {
                return Some(word.span);
            }
        }
    }
    None
}

/// `( a | b )`: one alternative opens a bracket, and a later one closes it.
fn bar_inside_brackets(analysis: &Analysis, rule: &Rule) -> Option<Span> {
    if rule.alternatives().len() < 2 {
        return None;
    }
    let mut left_open: Option<Word> = None;
    for body in bodies(analysis, rule).filter(|body| body.len() > 1) {
        let mut open = Vec::new();
        for &word in body {
            match bare(analysis, word) {
                "(" | "[" | "{" => open.push(word),
                ")" | "]" | "}" if open.pop().is_none() && left_open.is_some() => {
                    return left_open.map(|word| word.span);
                }
                _ => {}
            }
        }
        left_open = open.pop().or(left_open);
    }
    None
}

/// `item { , item }` and `if test then block [ else block ]`
fn bracketed_tail(analysis: &Analysis, rule: &Rule) -> Option<Span> {
    for body in bodies(analysis, rule) {
        for (index, pair) in body.windows(2).enumerate().skip(1) {
            if !matches!(bare(analysis, pair[0]), "{" | "[") {
                continue;
            }
            let next = bare(analysis, pair[1]);
            let repeats_operand = body.get(index + 2).is_some_and(|word| word.name == body[index - 1].name);
            let joins = matches!(next, "," | ";" | "else" | "ELSE" | "=" | ":=") && body.len() > index + 3;
            if joins || (repeats_operand && !matches!(next, "}" | "]") && is_head(analysis, body[index - 1]))
            {
                return Some(pair[0].span);
            }
        }
    }
    None
}

/// `Or -> |` is most likely the operator, but format 1 read it as the empty body twice, and could write it for that.
pub(super) fn lone_bar(analysis: &Analysis) -> Option<Question> {
    let name = analysis.document().names().find("|", Spelling::Bare)?;
    let bar = analysis.symbols.of(name)?;
    if analysis.notation().is_pinned("bars") || analysis.notation().is_listed("|") {
        return None;
    }
    let is_whole_body = |&production: &Production| analysis.grammar.body(production) == [bar];
    let span = analysis.production_span(analysis.grammar.productions().find(is_whole_body)?);
    let is_quoted = analysis.document().slice(span) != "|";
    if is_quoted {
        return None;
    }
    let terminal = ("a terminal".to_owned(), "terminals=|".to_owned());
    let between_empty_bodies =
        ("the bar between two empty alternatives".to_owned(), "bars=alternatives".to_owned());
    Some(Question::between(span, "`|`", [terminal, between_empty_bodies]).mild())
}

/// Yacc's `%prec UMINUS`, in rules that were copied without their file.
pub(super) fn precedence(analysis: &Analysis) -> Option<Question> {
    let directive = analysis.symbols.of(analysis.document().names().find("%prec", Spelling::Bare)?)?;
    if analysis.notation().is_listed("%prec") {
        return None;
    }
    let reading = ("a terminal".to_owned(), "terminals=%prec".to_owned());
    let other = "a precedence, which is read only in a Yacc file";
    Some(Question::misspelt(analysis.span_of(directive), "`%prec`", reading, other))
}

/// `[a-z]` in a compact file, where it is five terminals.
pub(super) fn class_of_characters(analysis: &Analysis) -> Option<Question> {
    let is_spelt = |sign: &str| analysis.document().names().find(sign, Spelling::Bare).is_some();
    if !analysis.notation().compact || !is_spelt("[") || !is_spelt("-") || analysis.notation().is_listed("[")
    {
        return None;
    }
    let is_class = |words: &&[Word]| {
        let [open, first, dash, last] =
            [0, 1, 2, 3].map(|index| analysis.document().names().text(words[index].name));
        open == "[" && dash == "-" && matches!((first, last), ("a", "z") | ("A", "Z") | ("0" | "1", "9"))
    };
    let tree = analysis.tree();
    let words = tree
        .alternatives
        .iter()
        .flat_map(|alternative| tree.words_of(alternative).windows(4))
        .find(is_class)?;
    let span = words[0].span.to(words[3].span);
    let reading = ("one symbol a character".to_owned(), "terminals=[".to_owned());
    let other = "a class, which needs spaces between the symbols and the pin `format=ebnf`";
    Some(Question::misspelt(span, &format!("`{}…`", analysis.document().slice(span)), reading, other))
}

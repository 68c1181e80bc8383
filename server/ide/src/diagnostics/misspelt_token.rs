//! `undefined-symbol` on a name without a rule that is read as a token, but looks like a misspelt head.

use std::cell::LazyCell;

use grammar_syntax::Spelling;
use grammar_theory::{Nonterminal, Terminal};
use rustc_hash::FxHashSet;

use crate::Analysis;
use crate::findings::Message;
use crate::reading::unreadable;
use crate::report::Report;
use crate::wording::phrases::show;

/// Shorter names are not checked: almost any two of them are one typo apart.
const SHORTEST_NAME: usize = 4;
/// From this length on, a name may have two typos.
const LONG_NAME: usize = 10;
const LONGEST_NAME: usize = 100;
/// How many pairs of a token and a head can be compared between two keystrokes.
const MOST_PAIRS: usize = 100_000;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let is_plain_with_tokens = has_tokens_in_capitals(analysis);
    let tokens =
        analysis.terminals().filter(|&terminal| may_be_misspelt(analysis, terminal, is_plain_with_tokens));
    let lost_heads = LazyCell::new(|| heads_in_broken_lines(analysis));
    for token in tokens.take(MOST_PAIRS / analysis.symbols.heads.max(1) + 1) {
        let Some(head) = meant_head(analysis, token) else { continue };
        if lost_heads.contains(&*analysis.written(token)) {
            continue;
        }
        for span in analysis.token_uses(token) {
            report.add(span, || {
                let (name, other) = (show(analysis, token), show(analysis, head));
                // A pin cannot hold a space.
                let otherwise = if analysis.name(token).contains(char::is_whitespace) {
                    format!("a rule for `{name}`")
                } else {
                    let pin = analysis.document().pin_comment(&format!("terminals={}", analysis.name(token)));
                    format!("the line `{pin}`")
                };
                Message::new(format!("`{name}` has no rule and is read as a token, but looks like `{other}`"))
                    .related(analysis.span_of(head), format!("`{other}` has one"))
                    .help(format!("write `{other}` if that is meant, or add {otherwise}"))
            });
        }
    }
}

/// Whether plain rules write most of their words as tokens in capitals, so that one in small letters stands out.
fn has_tokens_in_capitals(analysis: &Analysis) -> bool {
    const SAMPLE: usize = 200;
    let names = analysis.terminals().take(SAMPLE).map(|terminal| analysis.name(terminal));
    let (small, capitals): (Vec<&str>, Vec<&str>) = names
        .filter(|name| name.starts_with(char::is_alphabetic))
        .partition(|name| name.contains(char::is_lowercase));
    analysis.file_format().judges_names_by_shape() && capitals.len() >= 3 * small.len()
}

fn may_be_misspelt(analysis: &Analysis, terminal: Terminal, has_tokens_in_capitals: bool) -> bool {
    let name = analysis.name(terminal);
    let stands_out =
        || has_tokens_in_capitals && name.contains(char::is_lowercase) && analysis.written(terminal) == name;
    (analysis.is_token(terminal) || stands_out())
        && (SHORTEST_NAME..=LONGEST_NAME).contains(&name.len())
        && !analysis.notation().is_listed(name)
        && !is_keyword_of_its_rule(analysis, name)
}

/// Whether `name` is a keyword in the rule of the same name, as in `<while> ::= while …`.
fn is_keyword_of_its_rule(analysis: &Analysis, name: &str) -> bool {
    analysis.symbols.head_spelt(analysis.document(), name, Spelling::Angled).is_some()
}

/// The head that `token` is probably a typo of.
pub(crate) fn meant_head(analysis: &Analysis, token: Terminal) -> Option<Nonterminal> {
    if !may_be_misspelt(analysis, token, has_tokens_in_capitals(analysis)) {
        return None;
    }
    let name = analysis.name(token);
    let usual_slips = if name.len() >= LONG_NAME { 2 } else { 1 };
    let is_capitals = |name: &str| !name.contains(char::is_lowercase);
    let may_be_keyword = !analysis.notation().quoted && !analysis.written(token).starts_with('<');
    let without_digits = |name: &str| name.replace(|c: char| c.is_ascii_digit(), "");
    let is_meant = |&head: &Nonterminal| {
        let other = analysis.name(head);
        // An unused head is a likely match, so a long name may differ from it by more missing or extra letters.
        let is_unused = analysis.grammar.uses_of(head).is_empty() && !analysis.grammar.is_root(head);
        let slips = if is_unused && name.len() >= LONG_NAME {
            other.len().abs_diff(name.len()).clamp(usual_slips, name.len() / 3)
        } else {
            usual_slips
        };
        let shares_an_end = other
            .bytes()
            .next()
            .zip(name.bytes().next())
            .is_some_and(|(one, other)| one.eq_ignore_ascii_case(&other))
            || other.bytes().last() == name.bytes().last();
        // `number ::= NUMBER` and `op1`, `op2` are meant as they are, and so is `digits ::= digit+`.
        other.len().abs_diff(name.len()) <= slips
            && shares_an_end
            && is_capitals(other) == is_capitals(name)
            && (!may_be_keyword || other.bytes().next() == name.bytes().next())
            && strsim::osa_distance(&name.to_lowercase(), &other.to_lowercase()) <= slips
            && without_digits(other) != without_digits(name)
            && !(analysis.is_token(token) && is_used_by(analysis, head, token))
    };
    analysis.named().take(analysis.symbols.heads).find(is_meant)
}

/// The second of two rules on one line is lost, but its head is spelt as meant.
fn heads_in_broken_lines(analysis: &Analysis) -> FxHashSet<String> {
    let mut heads = FxHashSet::default();
    for span in unreadable::spans(analysis.document()) {
        let line = analysis.document().slice(span);
        let before_arrows = line.rsplit(analysis.notation().written_arrow()).skip(1);
        heads.extend(
            before_arrows.filter_map(|before| before.split_whitespace().next_back()).map(str::to_owned),
        );
    }
    heads
}

fn is_used_by(analysis: &Analysis, head: Nonterminal, token: Terminal) -> bool {
    let tree = analysis.tree();
    let mut words = analysis
        .rules_of(head)
        .flat_map(|rule| &tree.alternatives[rule.alternatives()])
        .flat_map(|a| tree.words_of(a));
    words.any(|word| analysis.symbols.of(word.name) == Some(token.into()))
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn a_token_that_is_one_slip_from_a_head_is_marked() {
        reported(
            Code::UndefinedSymbol,
            "list ::= numbr+\nnumber ::= [0-9]+\n",
            expect![[r#"
            «numbr» `numbr` has no rule and is read as a token, but looks like `number`
        "#]],
        );
        not_reported(Code::UndefinedSymbol, "list ::= string+ number\nnumber ::= [0-9]+\n");
    }

    #[test]
    fn a_small_word_stands_out_among_tokens_in_capitals() {
        reported(
            Code::UndefinedSymbol,
            "page -> TOP rows END\npage -> TOP row END\nrow -> CELL\n",
            expect![[r#"
                «rows» `rows` has no rule and is read as a token, but looks like `row`
            "#]],
        );
        not_reported(Code::UndefinedSymbol, "page -> top rows end\npage -> top row end\nrow -> cell\n");
    }
}

//! What the start of a file says: whether it is EBNF, and in which dialect.
//!
//! That start is lexed as if its terminals were quoted, `tally` counts what the rules then look like, and `decide`
//! chooses how to read the file from those counts and the pins. `notation` chooses how to write in it.

mod brackets;
mod decide;
mod decision;
mod notation;
mod pins;
mod tally;

use rustc_hash::FxHashMap;

use self::pins::{are_for_plain_rules, pinned_family};
use self::tally::Tally;
use super::dialect::Dialect;
use super::lexer::{Kind, Token, tokens};
use super::rule_start::{blocks, rule_start};
use super::statements::statements;
use crate::characters::{has_bang_comments, is_weak_arrow};
use crate::formats::plain::is_treebank;
use crate::pin_values::Pins;
use crate::{Family, Notation};

pub(super) struct Survey {
    pub(super) dialect: Dialect,
    pub(super) notation: Notation,
}

pub(super) fn is_ebnf(head: &str, claim: Option<Family>) -> bool {
    let claim = claim.filter(|family| family.has_operators());
    if claim.is_none() && !may_have_operators(head) && !head.contains("format=") {
        return false;
    }
    let (pins, _, tally) = count(head, claim, Dialect::default());
    // A `%%` overrules the file's name, since a file that was converted to Yacc in place keeps its old name.
    let is_yacc = head.lines().any(|line| line.trim_end() == "%%");
    match pinned_family(&pins).or(if is_yacc { None } else { claim }) {
        Some(family) => family.has_operators(),
        None => !are_for_plain_rules(&pins) && !is_treebank(head) && decide::shows_operators(&tally, &pins),
    }
}

/// A quick test for any sign of EBNF, so that most plain files need not be lexed and counted.
fn may_have_operators(head: &str) -> bool {
    // `#x20` is a character, and not a comment.
    let is_comment =
        |line: &str| line.starts_with('#') && !line.starts_with("#x") && !line.trim_end().contains('\r');
    let mut lines = head.lines().filter(|line| !is_comment(line));
    lines.any(|line| line.contains(['(', '[', '{', '*', '+', '?', ',', '…']) || line.contains(".."))
}

pub(super) fn survey(head: &str, claim: Option<Family>) -> Survey {
    let known_to_be_ebnf = Dialect { reads_typeset_star: true, ..Dialect::default() };
    let (pins, first_look, tally) = count(head, claim, known_to_be_ebnf);
    let dialect = decide::dialect(first_look, &tally, &pins);
    Survey { notation: notation::describe(&dialect, &tally, &pins), dialect }
}

fn count(head: &str, claim: Option<Family>, assumed: Dialect) -> (Pins, Dialect, Tally) {
    let mut dialect = Dialect {
        is_gbnf: claim == Some(Family::Gbnf),
        has_bang_comments: has_bang_comments(head),
        ..assumed
    };
    let mut lexed = tokens(head, &dialect);
    let pins = pins::in_comments(head, &lexed);
    if let Some(family) = pinned_family(&pins).filter(|&family| (family == Family::Gbnf) != dialect.is_gbnf) {
        dialect.is_gbnf = family == Family::Gbnf;
        lexed = tokens(head, &dialect);
    }
    dialect.terminals = pins.set("terminals");
    dialect.operators = pins.set("operators");
    (dialect.arrow, dialect.has_spaced_heads) = usual_arrow(head, &lexed, &dialect);
    let (blocks, _) = blocks(head, &lexed, &dialect, &|_| false);
    // The terminator is not known yet, so `;` is assumed. A rule then runs up to the next `;`.
    let lenient = Dialect { terminator: Some(';'), is_bare: true, ..dialect.clone() };
    let statements: Vec<_> = blocks.iter().flat_map(|(_, block)| statements(head, block, &lenient)).collect();
    let tally = Tally::of(head, &lexed, &statements, &dialect);
    (pins, dialect, tally)
}

/// The arrow that most lines have after their first name, and whether some heads before it have several words.
fn usual_arrow(text: &str, tokens: &[Token], dialect: &Dialect) -> (String, bool) {
    /// Titles have colons and settings have `=`, so an arrow that only rules have counts for more.
    const WEIGHT_OF_A_STRONG_ARROW: usize = 3;
    let after_newlines = (1..tokens.len()).filter(|&index| tokens[index - 1].kind == Kind::Newline);
    let mut counts: FxHashMap<&str, (usize, bool)> = FxHashMap::default();
    for line in [0].into_iter().chain(after_newlines).map(|index| &tokens[index..]) {
        let Some(found) = rule_start(text, line, dialect) else { continue };
        let arrow = line[found.arrow].span.of(text);
        let (count, has_spaced_heads) = counts.entry(arrow).or_default();
        if found.head.len() > 1 && arrow == ":" {
            continue;
        }
        *has_spaced_heads |= found.head.len() > 1;
        *count += if is_weak_arrow(arrow) { 1 } else { WEIGHT_OF_A_STRONG_ARROW };
    }
    match counts.into_iter().max_by_key(|&(arrow, (count, _))| (count, arrow)) {
        Some((arrow, (_, has_spaced_heads))) if !dialect.is_gbnf => (arrow.to_owned(), has_spaced_heads),
        _ => ("::=".to_owned(), false),
    }
}

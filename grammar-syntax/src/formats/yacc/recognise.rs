//! Telling a Yacc file from plain rules, which can have `%token`, `%start` and `%%` too.

use super::reader::parse_up_to;
use crate::formats::head::may_be_cut;
use crate::{CommentKind, Family, MarkKind, Names, Spelling, Tree, pins_in};

/// Directives that no other format has at the start of a line.
const ONLY_IN_YACC: [&str; 10] =
    ["%{", "%union", "%left", "%right", "%nonassoc", "%precedence", "%type", "%define", "%code", "%expect"];

pub(super) fn is_yacc(head: &str, claim: Option<Family>) -> bool {
    let is_claimed = claim == Some(Family::Yacc);
    if !is_claimed && !head.contains('%') && !head.contains("format=yacc") {
        return false;
    }
    let directives = || {
        head.lines()
            .map(|line| line.trim_start_matches(['\u{feff}', ' ', '\t']))
            .filter(|line| line.starts_with('%'))
    };
    let has_more_than_start = directives().any(|line| !line.starts_with("%start"));
    if !is_claimed && !has_more_than_start && !head.contains("format=yacc") {
        return false;
    }
    let mut names = Names::default();
    let tree = parse_up_to(head, head.len(), false, &mut names);
    if let Some(format) = pinned_format(head, &tree) {
        return format == Family::Yacc.name();
    }
    let is_yacc_only = |line: &str| ONLY_IN_YACC.iter().any(|directive| line.starts_with(directive));
    // A long prologue may fill the part of the file that is looked at, so the rules may still follow.
    let may_have_rules = !tree.rules.is_empty() || may_be_cut(head);
    let is_plain = |line: &str| {
        matches!(line.split_whitespace().next(), Some("%start" | "%token" | "%nterm" | "%empty" | "%"))
    };
    let needs_yacc = !directives().all(is_plain) || (may_be_cut(head) && has_more_than_start);
    if (is_claimed && needs_yacc) || (may_have_rules && directives().any(is_yacc_only)) {
        return true;
    }
    let is_clean = tree.notes.is_empty() && tree.problems.is_empty();
    is_clean && has_more_than_start && would_be_misread_as_plain(head, &tree, &names)
}

fn pinned_format<'a>(head: &'a str, tree: &Tree) -> Option<&'a str> {
    let comments = tree.comments.iter().filter(|comment| comment.kind == CommentKind::Pin);
    let mut pins = comments.flat_map(|comment| pins_in(comment.span.of(head)));
    pins.find(|pin| pin.key == "format").map(|pin| pin.value)
}

fn would_be_misread_as_plain(head: &str, tree: &Tree, names: &Names) -> bool {
    let has_own_syntax = tree.marks.iter().any(|mark| match mark.kind {
        MarkKind::Alias { .. } | MarkKind::Typed(_) | MarkKind::Prec(_) => true,
        // Braces alone prove nothing, since they can be terminals.
        MarkKind::Action { .. } => mark.span.of(head).contains(['$', ';']),
        _ => false,
    });
    let is_head = |name| tree.rules.iter().any(|rule| rule.head.name == name);
    let has_error_token = names.find("error", Spelling::Bare).is_some_and(|error| !is_head(error));
    let has_dotted_head = tree.rules.iter().any(|rule| names.text(rule.head.name).contains('.'));
    let has_escape = tree
        .words
        .iter()
        .any(|word| word.span.of(head).contains('\\') && names.text(word.name).contains(char::is_control));
    !tree.rules.is_empty() && (has_own_syntax || has_error_token || has_dotted_head || has_escape)
}

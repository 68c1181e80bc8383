//! The short menu: only the actions that suit the place.

use grammar_syntax::Span;
use rustc_hash::FxHashSet;

use super::{Action, Cursor, QUICK_FIX, REWRITE, Scope, actions, allow, dry_run, mends_a_dead_rule};
use crate::reading::unreadable;
use crate::{Analysis, Code, Severities};

const MOST_ON_A_SYMBOL: usize = 7;

/// A request for refactorings or source actions gets them all, as from [`actions`].
pub fn fitting_actions(analysis: &Analysis, scope: &Scope, severities: &Severities) -> Vec<Action> {
    if !scope.admits(QUICK_FIX) {
        return actions(analysis, scope, severities);
    }
    let is_on_an_arrow = is_on_an_arrow(analysis, scope.range);
    // Only an arrow has the actions that apply anywhere, and there the light bulb has them too.
    let mut menu = actions(analysis, &Scope { is_automatic: !is_on_an_arrow, ..scope.clone() }, severities);
    let notice = notice_of_a_syntax_error(analysis, scope, &menu);
    menu.retain(|action| action.disabled.is_none());
    if !is_on_an_arrow {
        menu.retain(|action| {
            !action.kind.starts_with(&format!("{REWRITE}.")) || action.kind.ends_with("construct")
        });
    }
    menu.retain(|action| !action.kind.starts_with("source") && !action.is_second_choice);
    let is_dead = menu.iter().any(|action| action.fixes.is_some_and(|(code, _)| code.marks_dead_text()));
    if is_dead {
        menu.retain(|action| mends_a_dead_rule(action) || (is_on_an_arrow && action.kind != QUICK_FIX));
    }
    let allowance = allow::take_the_fitting_one(&mut menu);
    if !is_on_an_arrow {
        drop_equal_edits(analysis, &mut menu);
        menu.truncate(MOST_ON_A_SYMBOL - usize::from(allowance.is_some()) - usize::from(notice.is_some()));
    }
    notice.into_iter().chain(menu).chain(allowance).collect()
}

fn is_on_an_arrow(analysis: &Analysis, range: Span) -> bool {
    let cursor = Cursor::new(analysis, range);
    // In `S→a`, a cursor after the arrow is on the `a`.
    let is_on_it = |arrow: Span| arrow.covers(range) && (range.start < arrow.end || cursor.uses.is_empty());
    cursor.rules.iter().any(|(_, rule)| is_on_it(rule.arrow))
}

/// The first of them stays. In a large grammar no edit is known, so only those of one identity are told to be equal.
fn drop_equal_edits(analysis: &Analysis, menu: &mut Vec<Action>) {
    let (mut identities, mut results) = (FxHashSet::default(), FxHashSet::default());
    menu.retain(|action| {
        identities.insert(action.identity.clone())
            && dry_run::result(analysis, action).is_none_or(|result| results.insert(result))
    });
}

/// Editors hide disabled actions. This one is enabled so that it is seen, and changes nothing.
fn notice_of_a_syntax_error(analysis: &Analysis, scope: &Scope, menu: &[Action]) -> Option<Action> {
    let error = unreadable::spans(analysis.document()).next()?;
    let is_missed =
        |action: &Action| action.disabled.is_some() && (action.kind == QUICK_FIX || !scope.is_automatic);
    if !menu.iter().any(is_missed) {
        return None;
    }
    let title =
        format!("Fixes wait until the syntax error on line {} is mended", analysis.line_number(error.start));
    let mut notice = Action::new(QUICK_FIX, title, Box::new(|_, _| Ok(Vec::new())));
    notice.fixes = Some((Code::SyntaxError, error));
    Some(notice)
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use super::*;

    fn menu(marked: &str) -> String {
        let analysis = Analysis::of_text(&marked.replace("$0", "")).unwrap();
        let scope = Scope { range: Span::at(marked.find("$0").unwrap() as u32), ..Scope::default() };
        fitting_actions(&analysis, &scope, &Severities::default())
            .iter()
            .map(|it| format!("{}\n", it.title))
            .collect()
    }

    const EXERCISE: &str = "S -> aSb | AB | C\nA -> aA | ε\nB -> bB | b\nC -> cC\nD -> d\n";

    #[test]
    fn a_useless_production_gets_only_what_removes_it() {
        expect![[r#"
            Remove the useless production `S → C`
            Remove useless symbols everywhere
            Simplify the grammar
        "#]]
        .assert_eq(&menu(&EXERCISE.replace("| C", "| $0C")));
    }

    #[test]
    fn a_nullable_head_gets_one_way_to_allow_that() {
        expect![[r#"
            Eliminate ε from `A`
            Simplify the grammar
            Allow `nullable` in this file
        "#]]
        .assert_eq(&menu(&EXERCISE.replace("\nA", "\n$0A")));
    }

    #[test]
    fn an_arrow_has_the_transformations() {
        expect![[r#"
            Left-factor `S` through `A`
            Add a new start symbol
            Remove useless symbols
            Remove ε-productions
            Remove unit productions
            Simplify the grammar
            Convert to Chomsky normal form
            Convert to Greibach normal form
            Left-factor the grammar
            Tidy the grammar
        "#]]
        .assert_eq(&menu(&EXERCISE.replace("S ->", "S $0->")));
    }

    #[test]
    fn ebnf_is_tidied_and_not_simplified() {
        expect![[r#"
            Remove the useless symbol `spare`
            Tidy the grammar
            Allow `unreachable` for this rule
        "#]]
        .assert_eq(&menu("s ::= 'a' 'a'* | t\nt ::= 'b'?\n$0spare ::= 'c'\n"));
    }

    #[test]
    fn a_syntax_error_says_that_it_withholds_the_fixes() {
        expect![[r#"
            Fixes wait until the syntax error on line 3 is mended
            Allow `unit-production` in this file
        "#]]
        .assert_eq(&menu("S -> 'a' | $0A\nA -> 'b'\nB -> 'unclosed\n"));
    }
}

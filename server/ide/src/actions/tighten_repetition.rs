//! Mend a repetition of something nullable: `( x? )*` is `x*`, and `( a* b? )+` is `( a | b )*`.

use grammar_syntax::Times;
use grammar_theory::{Nonterminal, Symbol};
use rustc_hash::FxHashSet;

use super::{Cursor, Offers};
use crate::edit::{Rules, WriteOptions, write_rewrite};
use crate::symbols::empty_round::empty_round;
use crate::symbols::equal_constructs::rewritable;
use crate::symbols::repetition::bodies_for;
use crate::wording::phrases::show;
use crate::{Analysis, Cancel, Code};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    for &repetition in cursor.constructs.iter().filter(|&&symbol| empty_round(analysis, symbol).is_some()) {
        let diagnostic = (Code::NullableRepetition, analysis.span_of(repetition));
        offers.notice(diagnostic.0, diagnostic.1);
        let Some(branches) = non_empty_branches(analysis, repetition) else { continue };
        let (title, obstacle) =
            (format!("Repeat only what is not empty in `{}`", show(analysis, repetition)), offers.obstacle());
        let action = offers.mend(diagnostic, title, move |analysis| {
            let (old, mut rules) = (rewritable(analysis), Rules::unchanged(rewritable(analysis)));
            let bodies = if branches.is_empty() {
                vec![Vec::new()]
            } else {
                bodies_for(Times::STAR, &branches, repetition)
            };
            rules.0[repetition] = bodies.into_iter().map(|body| (body, None)).collect();
            write_rewrite(analysis, old, &rules.finish(old), WriteOptions::default(), &Cancel::default())
        });
        action.identity = format!("tighten {repetition:?}");
        action.preferred().disable(obstacle);
    }
}

/// Branches that are not nullable and give the same repetition. Under a star, a row of nullable parts is as good
/// as a choice among them. A nullable rule gives its alternatives, and stays as it is for its other uses.
fn non_empty_branches(analysis: &Analysis, repetition: Nonterminal) -> Option<Vec<Vec<Symbol>>> {
    let is_nullable =
        |part: &Symbol| part.nonterminal().is_some_and(|part| analysis.nullable().contains(part));
    let (mut kept, mut todo) = (Vec::new(), branches_backwards(analysis, repetition)?);
    let mut opened = FxHashSet::from_iter([repetition]);
    while let Some(branch) = todo.pop() {
        let as_written = analysis.grammar.body(branch.0)[..branch.1].iter();
        if as_written.clone().all(is_nullable) {
            for part in
                as_written.rev().filter_map(|part| part.nonterminal()).filter(|&part| opened.insert(part))
            {
                todo.extend(branches_backwards(analysis, part)?);
            }
        } else {
            kept.push(rewritable(analysis).body(branch.0)[..branch.1].to_vec());
        }
    }
    Some(kept)
}

/// The production of each branch, last first, with the number of its symbols that are written in the text.
fn branches_backwards(
    analysis: &Analysis,
    symbol: Nonterminal,
) -> Option<Vec<(grammar_theory::Production, usize)>> {
    let helper = analysis.helper(symbol);
    if helper.is_some_and(|helper| helper.is_exception()) {
        return None;
    }
    let written = analysis
        .grammar
        .productions_of(symbol)
        .iter()
        .rev()
        .filter(|&&production| helper.is_none() || analysis.sources.is_written(production));
    let goes_on = usize::from(helper.is_some_and(|helper| helper.times.after_one().is_some()));
    Some(written.map(|&production| (production, analysis.grammar.body(production).len() - goes_on)).collect())
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn a_nullable_rule_gives_its_alternatives() {
        applied(
            "Repeat only",
            "line ::= $0blank* \"x\" blank\nblank ::= \"_\"*\n",
            expect![[r#"
            line ::= "_"* "x" blank
            blank ::= "_"*
        "#]],
        );
    }

    #[test]
    fn an_option_under_a_star_goes() {
        applied(
            "Repeat only",
            "list ::= $0( \"a\"? )*\n",
            expect![[r#"
            list ::= "a"*
        "#]],
        );
        not_offered("Repeat only", "list ::= $0( \"a\"? \"b\" )*\n");
    }
}

//! Remove one symbol's direct left recursion, with or without ε.

use grammar_theory::{Ending, Production, Refactoring, is_list};

use super::{Cursor, Offers};
use crate::Code;
use crate::wording::phrases::{empty_letter, show};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let (analysis, grammar) = (cursor.analysis, &cursor.analysis.grammar);
    if offers.severities.of(Code::LeftRecursion).is_some() {
        let recursive =
            cursor.productions.iter().filter(|&&p| analysis.left_recursion().next_symbol(p).is_some());
        for &production in recursive {
            offers.notice(Code::LeftRecursion, analysis.production_span(production));
        }
    }
    // In a notation with operators, skip list rules: `fold_list` offers to write them as repetitions.
    for &(head, _) in cursor
        .rules
        .iter()
        .filter(|&&(head, _)| analysis.notation().operators().is_none() || !is_list(grammar, head))
    {
        let is_recursive = |&production: &Production| grammar.body(production).first() == Some(&head.into());
        let productions = grammar.productions_of(head).iter().copied();
        let mut loops = cursor
            .productions
            .iter()
            .copied()
            .filter(|&p| grammar.head(p) == head)
            .chain(productions.clone());
        let Some(first) = loops.find(|p| is_recursive(p) && grammar.body(*p).len() > 1) else { continue };
        if productions.clone().all(|production| is_recursive(&production)) {
            continue;
        }
        let (code, span) = match offers.top_down_conflict(head) {
            Some(span) => (Code::Conflict, span),
            None => (Code::LeftRecursion, analysis.production_span(first)),
        };
        for (ending, words) in [(Ending::WithEpsilon, "with"), (Ending::WithoutEpsilon, "without")] {
            let title = format!(
                "Remove the direct left recursion of `{}`, {words} {}",
                show(analysis, head),
                empty_letter(analysis)
            );
            offers.fix(code, span, title, Refactoring::RemoveDirectRecursion(head, ending));
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_recursion_moves_to_the_right() {
        applied(
            "Remove the direct left recursion",
            "$0A → Ax | y\n",
            expect![[r#"
            A → yA'
            A' → xA' | ε
        "#]],
        );
        not_offered("Remove the direct left recursion", "$0A → xA | y\n");
    }
}

//! Write a list rule as `x*` or `x ( sep x )*`.

use grammar_syntax::Times;
use grammar_theory::{fold_list, is_list};

use super::{Cursor, Offers, QUICK_FIX, REWRITE};
use crate::Code;
use crate::symbols::equal_constructs::rewritable;
use crate::wording::phrases::show;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let Some(operators) = analysis.notation().operators() else { return };
    if !operators.can_write(Times::STAR) {
        return;
    }
    let has_plus = operators.can_write(Times::PLUS);
    for &(head, _) in cursor.rules.iter().filter(|&&(head, _)| is_list(rewritable(analysis), head)) {
        let is_left_recursion = |&(code, span): &_| {
            let mut recursive = cursor
                .productions
                .iter()
                .filter(|&&p| analysis.grammar.body(p).first() == Some(&head.into()));
            matches!(code, Code::LeftRecursion | Code::InvalidGbnf)
                && recursive.any(|&p| analysis.production_span(p) == span)
        };
        let fixes = offers.found.iter().copied().find(is_left_recursion);

        let title = format!("Write `{}` as a repetition", show(analysis, head));
        let kind = if fixes.is_some() { QUICK_FIX } else { REWRITE };
        offers
            .rewriting(kind, title, move |grammar, options| fold_list(grammar, head, has_plus, options))
            .fixes = fixes;
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn only_a_list_becomes_a_repetition() {
        applied(
            "Write `list` as a repetition",
            "top ::= \"a\"? list\n$0list ::= list \"b\" | \"b\"\n",
            expect![[r#"
                top ::= "a"? list
                list ::= "b"+
            "#]],
        );
        not_offered(
            "Write `list` as a repetition",
            "top ::= \"a\"? list\n$0list ::= \"(\" list \")\" | \"b\"\n",
        );
    }
}

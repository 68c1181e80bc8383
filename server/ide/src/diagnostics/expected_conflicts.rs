//! `conflict` on a `%expect` or `%expect-rr` that is untrue or has no effect.

use grammar_syntax::MarkKind;
use grammar_theory::{Conflict, Method};
use rustc_hash::FxHashMap;

use crate::declared::{Declared, Expectation};
use crate::declared::{bisons_method, has_mark};
use crate::findings::{Finding, Message};
use crate::tables::{count_by_kind, counts_in_words};
use crate::{Analysis, Code, ParserTable};

/// The conflicts that Bison finds, by kind. For IELR(1) it is the least that it can find: that splits some states of
/// LALR(1), and canonical LR(1) splits all, so each conflict is counted once for the states with the same items.
pub(super) fn bisons_counts(analysis: &Analysis, table: &ParserTable) -> [usize; 2] {
    if table.table().method() != Method::Lr1 || !has_mark(analysis, MarkKind::Ielr) {
        return count_by_kind(table.live_conflicts());
    }
    let mut merged = FxHashMap::default();
    let conflicts: Vec<&Conflict> = table.live_conflicts().collect();
    for row in conflicts.chunk_by(|one, next| one.row == next.row) {
        let items = table.table().items(row[0].row).into_iter().filter(|item| item.is_kernel);
        let kernel: Vec<_> = items.map(|item| (item.production, item.dot)).collect();
        for conflict in row {
            let most: &mut [u32; 2] = merged.entry((kernel.clone(), conflict.lookahead)).or_default();
            *most = [most[0].max(conflict.shift_reduce), most[1].max(conflict.reduce_reduce)];
        }
    }
    [0, 1].map(|kind| merged.values().map(|most| most[kind] as usize).sum())
}

pub(super) fn findings(
    analysis: &Analysis,
    table: &ParserTable,
    declared: &Declared,
    counts: [usize; 2],
) -> Vec<Finding> {
    let mut findings = Vec::new();
    if let Some(Expectation { span, .. }) = declared.ignored_expectation {
        let message = Message::new("Bison ignores `%expect-rr` without `%glr-parser`");
        findings.push(Finding { code: Code::Conflict, span, message, is_mild: true });
    }
    // A pin may have chosen another table, and an undefined symbol changes the states.
    let (method, is_ielr) = (table.table().method(), has_mark(analysis, MarkKind::Ielr));
    let is_bisons_table = method == bisons_method(analysis) || (is_ielr && method == Method::Lr1);
    if !is_bisons_table || analysis.named().count() != analysis.symbols.heads {
        return findings;
    }
    for (expectation, count) in declared.expectations.into_iter().zip(counts) {
        let Some(Expectation { count: expected, span }) = expectation else { continue };
        let may_be_split = is_ielr && count > 0;
        if count > expected || (count < expected && !may_be_split) {
            let at_least = if may_be_split { "at least " } else { "" };
            let text = format!(
                "Bison refuses the file: it expects {expected}, and the table has {at_least}{}",
                counts_in_words(counts)
            );
            findings.push(Finding {
                code: Code::Conflict,
                span,
                message: Message::new(text),
                is_mild: false,
            });
        }
    }
    findings
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn only_a_glr_parser_expects_conflicts_between_reductions() {
        let file = "%expect-rr 1\n%%\ns : a | b ;\na : 'x' ;\nb : 'x' ;\n";
        reported(
            Code::Conflict,
            file,
            expect![[r#"
            «'x'» LALR(1) conflict on the end of the input: reduce `b → 'x' •`, or reduce `a → 'x' •`; ambiguous: `x •` has two trees; Bison will reduce the one that is written first
            «'x'» LALR(1) conflict on the end of the input: reduce `a → 'x' •`, or reduce `b → 'x' •`; ambiguous: `x •` has two trees; Bison will reduce the one that is written first
            «%expect-rr 1» Bison ignores `%expect-rr` without `%glr-parser`
        "#]],
        );
        not_reported(Code::Conflict, &format!("%glr-parser\n{file}"));
    }

    #[test]
    fn ielr_counts_a_conflict_once_for_the_states_that_it_keeps_merged() {
        let rules = "s : 'p' a 'x' | 'q' b 'x' | 'p' b 'y' | 'q' a 'y' | e '!' | '<' e '>' ;\n\
                     a : 'k' ;\nb : 'k' ;\ne : e '-' e | 'n' ;\n";
        not_reported(Code::Conflict, &format!("%define lr.type ielr\n%expect 1\n%%\n{rules}"));
    }
}

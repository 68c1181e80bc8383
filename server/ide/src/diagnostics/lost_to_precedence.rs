//! `lost-to-precedence`

use grammar_theory::internal::lost_to_precedence;
use rustc_hash::FxHashSet;

use crate::findings::{Finding, Message};
use crate::wording::phrases::show_production;
use crate::{Analysis, Code, ParserTable};

pub(super) fn findings(analysis: &Analysis, table: &ParserTable) -> Vec<Finding> {
    let mut seen = FxHashSet::default();
    let lost = lost_to_precedence(table.table()).into_iter().map(|production| table.origin_of(production));
    let finding = |production| {
        let shown = show_production(analysis, production);
        let text =
            format!("the parser never reduces `{shown}`, since precedence always chooses another action");
        let message = Message::about(analysis.grammar.head(production), text)
            .help("`cfgls table lalr --full` shows what precedence has overruled");
        Finding {
            code: Code::LostToPrecedence,
            span: analysis.production_span(production),
            message,
            is_mild: false,
        }
    };
    lost.filter(|&production| seen.insert(production)).map(finding).collect()
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn an_else_that_always_loses_is_marked() {
        let rules = "THEN ELSE\n%%\ns : THEN s | THEN s ELSE s | 'x' ;\n";
        reported(
            Code::LostToPrecedence,
            &format!("%left {rules}"),
            expect![[r#"
            «THEN s ELSE s» the parser never reduces `s → THEN s ELSE s`, since precedence always chooses another action
        "#]],
        );
        not_reported(Code::LostToPrecedence, &format!("%right {rules}"));
    }
}

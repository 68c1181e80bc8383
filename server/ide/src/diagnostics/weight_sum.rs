//! `weight-sum`

use crate::Analysis;
use crate::findings::Message;
use crate::report::Report;
use crate::weights::{rounded, written_weights};
use crate::wording::phrases::{show, show_production};

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let Some(weights) = written_weights(analysis) else { return };
    for head in analysis.named() {
        if let Some(bare) = weights.missing_in(&analysis.grammar, head) {
            report.add(analysis.span_of(head), || {
                let text = format!("`{}` has no weight, though others have", show_production(analysis, bare));
                Message::about(head, text).related(analysis.production_span(bare), "without a weight".to_owned()).help("give it one: until then the grammar cannot be rewritten, and sentences have no probability")
            });
        } else if let Some(sum) = weights.wrong_sum(&analysis.grammar, head) {
            report.add(analysis.span_of(head), || {
                Message::about(
                    head,
                    format!("the weights of `{}` sum to {}, not to 1", show(analysis, head), rounded(sum)),
                )
            });
        } else if let Some(heavy) = weights.over_one(&analysis.grammar, head) {
            report.add(analysis.span_of(head), || {
                Message::about(head, format!("`{}` has a weight over 1", show_production(analysis, heavy)))
            });
        }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn the_weights_of_a_rule_sum_to_one() {
        reported(
            Code::WeightSum,
            "S -> 'a' [0.5] | 'b' [0.25]\n",
            expect![[r#"
            «S» the weights of `S` sum to 0.75, not to 1
        "#]],
        );
        reported(
            Code::WeightSum,
            "S -> 'a' [0.33] | 'b' [0.33] | 'c' [0.33]\nA -> 'a' [1.005]\n",
            expect![[r#"
                «S» the weights of `S` sum to 0.99, not to 1
                «A» `A → 'a'` has a weight over 1
            "#]],
        );
        not_reported(Code::WeightSum, "S -> 'a' [0.75] | 'b' [0.25]\n");
    }
}

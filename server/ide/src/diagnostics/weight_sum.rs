//! `weight-sum`

use super::{Message, Report};
use crate::Analysis;
use crate::weights::rounded;

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    let Some(weights) = analysis.weights() else { return };
    for head in analysis.named() {
        if let Some(bare) = weights.missing_in(&analysis.grammar, head) {
            report.add(analysis.span_of(head), || {
                let text = format!("`{}` has no weight, though others have", analysis.show_production(bare));
                Message::about(head, text).related(analysis.production_span(bare), "without a weight".to_owned()).help("give it one: until then the grammar cannot be rewritten, and sentences have no probability")
            });
        } else if let Some(sum) = weights.wrong_sum(&analysis.grammar, head) {
            report.add(analysis.span_of(head), || {
                Message::about(
                    head,
                    format!("the weights of `{}` sum to {}, not to 1", analysis.show(head), rounded(sum)),
                )
            });
        }
    }
}

//! Divide the weights of a rule by their sum.

use grammar_syntax::merged;
use grammar_theory::Nonterminal;

use super::{Cursor, Offers};
use crate::edit::{Intent, Lexicon, Repair};
use crate::weights::written_weights;
use crate::wording::phrases::show;
use crate::{Analysis, Code, Edit, Refusal};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let Some(weights) = written_weights(analysis) else { return };
    let is_off = |&head: &Nonterminal| {
        weights.wrong_sum(&analysis.grammar, head).is_some_and(|sum| sum > 0.0 && sum.is_finite())
    };
    for head in cursor.rules.iter().map(|&(head, _)| head).filter(is_off) {
        let diagnostic = (Code::WeightSum, analysis.span_of(head));
        let title = format!("Scale the weights of `{}` to sum to 1", show(analysis, head));
        offers.mend(diagnostic, title, move |analysis| normalise(analysis, &[head]));
        let all: Vec<_> = analysis.named().filter(is_off).collect();
        if all.len() > 1 {
            offers.mend(
                diagnostic,
                "Scale the weights of every rule to sum to 1".to_owned(),
                move |analysis| normalise(analysis, &all),
            );
        }
    }
}

fn normalise(analysis: &Analysis, heads: &[Nonterminal]) -> Result<Vec<Edit>, Refusal> {
    let weights = written_weights(analysis).ok_or(Refusal::Weighted)?;
    let (mut values, mut edits) = (weights.values.clone(), Vec::new());
    for &head in heads {
        let rule = analysis.grammar.productions_of(head);
        let sum = weights.sum(rule);
        for &production in rule {
            values[production] /= sum;
            edits.extend(weights.change(production, values[production]));
        }
    }
    let lexicon = Lexicon::new(analysis);
    let mut intent = Intent::new(analysis, &analysis.grammar, &lexicon);
    intent.weights = Some(&values);
    intent.check(&String::from(analysis.document().text()), merged(edits), Repair::WithPins)
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_weights_keep_their_proportions() {
        applied(
            "Scale",
            "$0S -> 'a' [0.3] | 'b' [0.1]\n",
            expect![[r#"
            S -> 'a' [0.75] | 'b' [0.25]
        "#]],
        );
        not_offered("Scale", "$0S -> 'a' [0.75] | 'b' [0.25]\n");
    }
}

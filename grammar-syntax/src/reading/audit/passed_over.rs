//! Comments and separators that may be more than decoration.

use super::column::{as_weights, decimal_in};
use crate::characters::is_blank;
use crate::formats::ebnf::dialect::Dialect;
use crate::reading::costs::sum_to_one;
use crate::reading::view::View;
use crate::reading::{Choice, Question};
use crate::{Span, comment_text};

/// `Leg -> north # 0.6`, where the numbers of each head sum to 1.
pub(super) fn weights_in_comments(view: &View) -> Option<Question> {
    /// Room for a label such as `p = `.
    const MOST_OTHER_BYTES: usize = 8;
    if view.notation.weighted || view.tree.comments.len() < 2 {
        return None;
    }
    let (mut places, mut numbers) = (Vec::new(), Vec::new());
    for (head, alternative) in view.productions() {
        let after =
            view.text.len() - view.text[alternative.end as usize..].trim_start_matches(is_blank).len();
        let Some(comment) = view.tree.comments_in(Span::new(after, after + 1)).first() else { continue };
        let text = comment_text(comment.span.of(view.text)).trim();
        let number = decimal_in(text).unwrap_or(text);
        if let Ok(value) = number.parse::<f64>()
            && text.len() <= number.len() + MOST_OTHER_BYTES
        {
            places.push(comment.span);
            numbers.push((head, value));
        }
    }
    if numbers.iter().all(|&(_, number)| number == 1.0) || !sum_to_one(&numbers) {
        return None;
    }
    let weights = as_weights(view, &places).unwrap_or(Choice::by_hand("a weight, which is written `[0.5]`"));
    let question = Question::new(places[0], Choice::AsItIs("a comment"), weights);
    Some(question.since("those of each head sum to 1").guarding(places))
}

/// Commas that are read as ISO's separators, though most neighbours do without one.
pub(super) fn few_separators(view: &View) -> Option<Question> {
    let has_separators =
        view.notation.operators.as_ref().is_some_and(|operators| operators.joint.contains(','));
    let has_quoted_comma = view.usage_of(",", crate::Spelling::Quoted).in_bodies > 0;
    let is_pinned = view.parsed.state::<Dialect>().is_some_and(|dialect| dialect.is_pinned(","));
    if !has_separators || has_quoted_comma || is_pinned {
        return None;
    }
    let gaps = view.bodies().flat_map(|body| body.windows(2)).map(|pair| pair[0].span.gap_to(pair[1].span));
    let (with_comma, without): (Vec<Span>, Vec<Span>) = gaps
        .filter(|gap| !gap.is_empty() && !gap.of(view.text).contains('|'))
        .partition(|gap| gap.of(view.text).contains(','));
    let first = *with_comma.first().filter(|_| with_comma.len() < without.len())?;
    let comma = first.start as usize + first.of(view.text).find(',')?;
    let question =
        Question::new(Span::new(comma, comma + 1), Choice::Operator(",".to_owned()), Choice::terminal(","));
    // All rules are guarded, since any body that an edit writes would get commas.
    let all_rules = view.tree.rules.iter().map(|rule| rule.span).collect();
    Some(question.since("most symbols have none between them").guarding(all_rules))
}

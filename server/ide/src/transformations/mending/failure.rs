//! Why a grammar could not be mended.

use grammar_theory::internal::{Unmended, dangling_pairs};
use grammar_theory::{Lookahead, Nonterminal};

use crate::sentences::text::show_sentence;
use crate::wording::phrases::{clipped, show, show_body};
use crate::{Analysis, Refusal};

pub(super) fn explain(analysis: &Analysis, unmended: Unmended) -> Refusal {
    Refusal::Impossible(match unmended {
        Unmended::Declined(declined) => return declined.into(),
        Unmended::Ambiguous(sentence) => format!(
            "`{}` would still have two trees, and no move for operators, lists or a dangling else mends that; \
             a few languages have no unambiguous grammar at all",
            clipped(show_sentence(analysis, &sentence).into())
        ),
        Unmended::Conflict { head, lookahead, is_about_ending } => {
            conflict_left(analysis, head, lookahead, is_about_ending)
        }
        _ => "no result could be proved unambiguous, though no ambiguity is known to be left".to_owned(),
    })
}

fn conflict_left(
    analysis: &Analysis,
    head: Nonterminal,
    lookahead: Lookahead,
    is_about_ending: bool,
) -> String {
    let next = lookahead.map_or("the end of the input".to_owned(), |it| format!("`{}`", show(analysis, it)));
    let mut pairs = analysis.grammar.nonterminals().flat_map(|it| dangling_pairs(&analysis.grammar, it));
    let name = show(analysis, analysis.owner(head));
    let why = if let Some(pair) = pairs.find(|pair| is_about_ending && pair.ending[0].terminal() == lookahead)
    {
        format!(
            "it may go with the inner or the outer of two `{}`. That is a dangling else, which has no LL(1) form: \
             a parser takes the nearest, or the language gets a closing word",
            show_body(analysis, &pair.short)
        )
    } else if is_about_ending {
        format!("it may continue a part of `{name}`, or come after it")
    } else {
        "it begins two alternatives, and no rewrite that was tried tells them apart".to_owned()
    };
    format!("no LL(1) grammar was found; `{name}` keeps a conflict on {next}, since {why}")
}

//! The reply to `cfgls/parse`.

use grammar_ide::internal::{CykEntry, cyk_table, needs_cnf_for_cyk};
use grammar_ide::{Analysis, Cancel, Refusal};

use crate::lsp::protocol::params::ParseParams;
use crate::lsp::protocol::replies::{Cyk, Parsed, Probability, Tree};

const MOST_STEPS_SHOWN: usize = 500;

pub(super) fn answer_to_sentence(
    analysis: &Analysis,
    params: &ParseParams,
    cancel: &Cancel,
) -> Result<Parsed, Refusal> {
    let (sentence, index) = (&params.sentence, usize::from(params.tree));
    let likely = analysis.probability(sentence, cancel).ok().filter(|found| !found.is_zero);
    let mut reply = Parsed {
        accepted: true,
        count: "too-large".to_owned(),
        summary: "accepted".to_owned(),
        probability: likely
            .as_ref()
            .map(|found| Probability { total: found.total.clone(), best: found.of_best_tree.clone() }),
        tree: likely.and_then(|found| found.best_tree).map(Tree),
        derivation: None,
        cyk: None,
        refusal: None,
        needs_cnf: params.show.as_deref() == Some("cyk") && needs_cnf_for_cyk(analysis),
    };
    let parsed = match analysis.parse(sentence, cancel) {
        // Counting needs all the trees, and the best one does not.
        Err(Refusal::TooLarge(_)) if reply.probability.is_some() => return Ok(reply),
        parsed => parsed?,
    };
    (reply.accepted, reply.count, reply.summary) =
        (parsed.is_accepted(), parsed.count()?, parsed.summary(cancel)?);
    if reply.tree.is_none() || index > 0 {
        reply.tree = parsed.trees().nth(index).and_then(Result::ok).map(Tree);
    }
    let more = match params.show.as_deref() {
        Some("cyk") => table(analysis, sentence, cancel).map(|table| reply.cyk = Some(table)),
        Some(side @ ("leftmost" | "rightmost")) => {
            derivation(&parsed, index, side == "rightmost").map(|it| reply.derivation = it)
        }
        _ => Ok(()),
    };
    reply.refusal = more.err().map(|refusal| refusal.to_string());
    Ok(reply)
}

fn table(analysis: &Analysis, sentence: &str, cancel: &Cancel) -> Result<Cyk, Refusal> {
    let table = cyk_table(analysis, sentence, cancel)?;
    let entries = |cell: Vec<CykEntry>| cell.into_iter().map(|entry| [entry.label, entry.reason]).collect();
    Ok(Cyk {
        words: table.words,
        cells: table.cells.into_iter().map(|row| row.into_iter().map(entries).collect()).collect(),
    })
}

fn derivation(
    parsed: &grammar_ide::Parsed,
    index: usize,
    is_rightmost: bool,
) -> Result<Option<Vec<[String; 3]>>, Refusal> {
    let Some(found) = parsed.derivations(is_rightmost).nth(index).transpose()? else { return Ok(None) };
    let steps = found.replaced().len();
    if steps > MOST_STEPS_SHOWN {
        return Err(Refusal::TooLarge(format!(
            "the derivation has {steps} steps, and at most {MOST_STEPS_SHOWN} are shown"
        )));
    }
    Ok(Some(found.parts().cloned().collect()))
}

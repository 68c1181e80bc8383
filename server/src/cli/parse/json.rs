//! The answer of `cfgls parse`, as one line of JSON.

use grammar_ide::internal::{CykEntry, Derivation, Rejection, cyk_table, tree_as_json};
use grammar_ide::{Analysis, Cancel, Refusal};
use serde::Serialize;

use super::{Answer, Parse};

pub(super) const TOO_LARGE: &str = r#"{"accepted":null,"count":"too-large"}"#;

/// The entries of a CYK table, by their length less one and then their start.
type Cells<'a> = Vec<Vec<Vec<&'a str>>>;

#[derive(Serialize)]
struct Fields<'a> {
    accepted: bool,
    summary: String,
    #[serde(flatten)]
    rejection: Option<Rejection>,
    #[serde(skip_serializing_if = "Option::is_none")]
    derivations: Option<Vec<Vec<&'a [String]>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    replaced: Option<Vec<Vec<usize>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cells: Option<Cells<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reasons: Option<Cells<'a>>,
}

pub(super) fn answer(options: &Parse, analysis: &Analysis, sentence: &str) -> Answer {
    let cancel = Cancel::default();
    let table = options.cyk.then(|| cyk_table(analysis, sentence, &cancel)).transpose()?;
    let parsed = analysis.parse(sentence, &cancel)?;
    let all_derivations =
        || parsed.derivations(options.rightmost).take(options.most_trees()).collect::<Result<Vec<_>, _>>();
    let derivations = options.derivation.then(all_derivations).transpose()?;
    let cells = |part: fn(&CykEntry) -> &str| {
        table.as_ref().map(|table| {
            table
                .cells
                .iter()
                .map(|row| row.iter().map(|cell| cell.iter().map(part).collect()).collect())
                .collect()
        })
    };
    let fields = Fields {
        accepted: parsed.is_accepted(),
        summary: parsed.summary(&cancel)?,
        rejection: parsed.rejection_in_full(&cancel),
        derivations: derivations.as_ref().map(|all| all.iter().map(Derivation::names).collect()),
        replaced: derivations.as_ref().map(|all| all.iter().map(Derivation::replaced).collect()),
        cells: cells(|entry| &entry.name),
        reasons: cells(|entry| &entry.reason),
    };
    let mut json = serde_json::to_string(&fields).map_err(|error| Refusal::Impossible(error.to_string()))?;

    // serde has no number as large as a count can be, and would recurse on a tree.
    json.pop();
    json += &match parsed.count()?.as_str() {
        "infinite" => ",\"count\":\"infinite\"".to_owned(),
        count => format!(",\"count\":{count}"),
    };
    if options.tree || options.trees.is_some() {
        let trees = parsed.weighed_trees().take(options.most_trees());
        let trees =
            trees.map(|found| found.map(|(tree, probability)| tree_as_json(&tree, probability.as_deref())));
        json += &format!(",\"trees\":[{}]", trees.collect::<Result<Vec<_>, _>>()?.join(","));
    }
    Ok((parsed.is_accepted(), json + "}"))
}

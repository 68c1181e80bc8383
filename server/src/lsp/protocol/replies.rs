//! What each request gives. A field that an older server lacks is optional in TypeScript.

use grammar_ide::ParseTree;
use serde::Serialize;
use tower_lsp::lsp_types;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(type = "{ start: Position, end: Position }"))]
pub(crate) struct Range(pub(crate) lsp_types::Range);

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(type = "{ range: Range, newText: string }"))]
pub(crate) struct TextEdit(pub(crate) lsp_types::TextEdit);

/// A parse tree in preorder.
#[derive(Serialize)]
#[cfg_attr(
    test,
    derive(ts_rs::TS),
    ts(type = "{ label: string, depth: number, terminal: boolean, empty?: true }[]")
)]
pub(crate) struct Tree(pub(crate) ParseTree);

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Reading {
    pub(crate) family: String,
    pub(crate) description: String,
    pub(crate) start: String,
    /// Why the file is read so.
    #[cfg_attr(test, ts(as = "Option<Vec<String>>", optional))]
    pub(crate) reasons: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Transformed {
    pub(crate) version: i32,
    pub(crate) edits: Vec<TextEdit>,
    pub(crate) steps: Vec<String>,
    /// Completes "the grammar is …".
    pub(crate) result: String,
    /// The first lines of the file after the edits, if the steps were asked for.
    #[cfg_attr(test, ts(as = "Option<Vec<String>>", optional))]
    pub(crate) outcome: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Form {
    pub(crate) holds: bool,
    /// Completes "the grammar is …".
    pub(crate) summary: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Listing {
    pub(crate) sentences: Vec<String>,
    /// What the list rests on, and why it ends early.
    pub(crate) remarks: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Judgement {
    #[cfg_attr(test, ts(type = r#""proved" | "wrong" | "unknown""#))]
    pub(crate) verdict: &'static str,
    pub(crate) summary: String,
    pub(crate) details: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Exercise {
    /// Completes "write …".
    pub(crate) task: String,
    pub(crate) judgement: Judgement,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Parsed {
    pub(crate) accepted: bool,
    /// A number, `infinite` or `too-large`.
    pub(crate) count: String,
    pub(crate) summary: String,
    /// With weights, the first is the best.
    pub(crate) tree: Option<Tree>,
    #[cfg_attr(test, ts(optional = nullable))]
    pub(crate) probability: Option<Probability>,
    /// Each form in three parts, of which the middle one is replaced next.
    pub(crate) derivation: Option<Vec<[String; 3]>>,
    pub(crate) cyk: Option<Cyk>,
    /// Why there is no derivation or table, though one was asked for.
    pub(crate) refusal: Option<String>,
    /// Whether the transformation `cnf` would end that refusal.
    pub(crate) needs_cnf: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Cyk {
    pub(crate) words: Vec<String>,
    /// By length less one, and then by start: each head, with its reason.
    pub(crate) cells: Vec<Vec<Vec<[String; 2]>>>,
}

/// Of all the trees of a sentence, and of the best.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Probability {
    pub(crate) total: String,
    pub(crate) best: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Verdict {
    pub(crate) found: bool,
    pub(crate) summary: String,
    /// The two trees of an ambiguous sentence.
    pub(crate) trees: Vec<Tree>,
    /// The same as text.
    pub(crate) drawings: Vec<String>,
    /// Their leftmost derivations.
    pub(crate) derivations: Vec<Vec<String>>,
    /// The edits that each keep one of the trees.
    pub(crate) choices: Vec<TreeChoice>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct TreeChoice {
    /// Which of the trees it keeps, from 0.
    pub(crate) tree: usize,
    pub(crate) title: String,
    pub(crate) version: i32,
    pub(crate) edits: Vec<TextEdit>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Graph {
    pub(crate) nodes: Vec<GraphNode>,
    pub(crate) edges: Vec<(usize, usize)>,
    pub(crate) focus: Option<usize>,
    pub(crate) total: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct GraphNode {
    pub(crate) name: String,
    pub(crate) range: Range,
    pub(crate) start: bool,
    pub(crate) nullable: bool,
    pub(crate) useless: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Diagram {
    pub(crate) name: String,
    /// A link to `#n` in it leads to `targets[n]`.
    pub(crate) svg: String,
    pub(crate) targets: Vec<Range>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Classes {
    pub(crate) classes: Vec<Class>,
    /// The method that the file is meant for.
    pub(crate) wanted: Option<&'static str>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Class {
    pub(crate) method: &'static str,
    pub(crate) name: String,
    /// Null where the table is too large to tell.
    pub(crate) holds: Option<bool>,
    pub(crate) summary: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Sets {
    pub(crate) rows: Vec<SymbolSets>,
    pub(crate) left_out: usize,
    /// Why the hover may give other sets.
    pub(crate) remark: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct SymbolSets {
    pub(crate) name: String,
    pub(crate) range: Range,
    pub(crate) first: Vec<String>,
    pub(crate) follow: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub(crate) struct TablePage {
    pub(crate) summary: String,
    pub(crate) remarks: Vec<String>,
    pub(crate) total: usize,
    pub(crate) first: usize,
    pub(crate) page_size: usize,
    pub(crate) grid: Grid,
    /// What the numbers in the cells stand for.
    #[cfg_attr(test, ts(as = "Option<Vec<NumberedProduction>>", optional))]
    pub(crate) productions: Vec<NumberedProduction>,
    pub(crate) conflicts: Vec<Conflict>,
    pub(crate) conflicts_left_out: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct NumberedProduction {
    pub(crate) number: usize,
    pub(crate) text: String,
    pub(crate) range: Range,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Grid {
    /// Those after the lookaheads are the columns of GOTO.
    pub(crate) columns: Vec<String>,
    pub(crate) lookaheads: usize,
    pub(crate) rows: Vec<GridRow>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct GridRow {
    pub(crate) label: String,
    pub(crate) cells: Vec<GridCell>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct GridCell {
    pub(crate) column: usize,
    pub(crate) text: String,
    /// In LL(1), the numbers of the productions.
    #[cfg_attr(test, ts(as = "Option<String>", optional))]
    pub(crate) short: String,
    pub(crate) meaning: String,
    pub(crate) conflict: bool,
    pub(crate) settled: bool,
    pub(crate) range: Option<Range>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Conflict {
    pub(crate) title: String,
    /// The position of its row in the table.
    pub(crate) row: usize,
    /// The heading of its column.
    pub(crate) column: String,
    pub(crate) choices: Vec<Choice>,
    pub(crate) example: Option<Example>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Choice {
    pub(crate) verb: &'static str,
    pub(crate) item: String,
    pub(crate) range: Option<Range>,
}

/// Each sentence and tree comes after the action that it is for.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Example {
    pub(crate) finding: String,
    pub(crate) ambiguous: bool,
    pub(crate) sentences: Vec<(String, String)>,
    pub(crate) trees: Vec<(String, Tree)>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Automaton {
    pub(crate) states: Vec<State>,
    pub(crate) total: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct State {
    pub(crate) number: usize,
    pub(crate) conflict: bool,
    pub(crate) items: Vec<Item>,
    pub(crate) transitions: Vec<(String, usize)>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Item {
    pub(crate) text: String,
    pub(crate) kernel: bool,
    pub(crate) range: Option<Range>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Trace {
    pub(crate) accepted: bool,
    pub(crate) outcome: String,
    pub(crate) steps: Vec<Step>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Step {
    pub(crate) stack: String,
    pub(crate) input: String,
    pub(crate) action: String,
    pub(crate) range: Option<Range>,
}

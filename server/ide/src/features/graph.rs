//! Which nonterminals use which.

use std::fmt::Write;

use grammar_syntax::Span;
use grammar_theory::{Nonterminal, unit_target};
use rustc_hash::{FxHashMap, FxHashSet};

use super::navigation::symbol_at;
use crate::Analysis;
use crate::wording::escaping::dot_text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GraphKind {
    Dependencies,
    Units,
}

#[derive(Clone, Debug)]
pub struct Graph {
    pub nodes: Vec<Node>,
    /// Indices into `nodes`.
    pub edges: Vec<(usize, usize)>,
    /// The node whose neighbourhood this is, if the whole graph is too large.
    pub focus: Option<usize>,
    /// How many nonterminals the grammar has.
    pub total: usize,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub name: String,
    pub span: Span,
    pub is_start: bool,
    pub is_nullable: bool,
    pub is_useless: bool,
}

pub(crate) fn graph(analysis: &Analysis, kind: GraphKind) -> Graph {
    subgraph(analysis, kind, &analysis.named().collect::<Vec<_>>(), None)
}

pub(crate) fn graph_around(analysis: &Analysis, kind: GraphKind, offset: u32, most: usize) -> Graph {
    let (grammar, tree) = (&analysis.grammar, analysis.tree());
    if analysis.symbols.nonterminals.len() <= most {
        return graph(analysis, kind);
    }
    let in_rule = tree.rules[tree.rules_at(Span::at(offset))].first().map(|rule| analysis.head_of(rule));
    let focus = symbol_at(analysis, offset)
        .and_then(|(symbol, _)| symbol.nonterminal())
        .or(in_rule)
        .unwrap_or(grammar.start());
    let mut seen = FxHashSet::from_iter([focus]);
    let users = grammar.uses_of(focus).iter().filter(|&&p| {
        kind == GraphKind::Dependencies || (grammar.body(p).len() == 1 && analysis.is_alternative(p))
    });
    let users: Vec<_> = users
        .map(|&p| analysis.owner(grammar.head(p)))
        .filter(|&user| seen.insert(user))
        .take(most / 3)
        .collect();
    let mut below = vec![focus];
    let mut next = 0;
    while let Some(&symbol) = below.get(next) {
        next += 1;
        let room = (most - users.len()).saturating_sub(below.len());
        below.extend(successors(analysis, kind, symbol).filter(|&used| seen.insert(used)).take(room));
    }
    subgraph(analysis, kind, &[below, users].concat(), Some(0))
}

fn successors(analysis: &Analysis, kind: GraphKind, head: Nonterminal) -> impl Iterator<Item = Nonterminal> {
    let units = || {
        analysis
            .grammar
            .bodies_of(head)
            .filter_map(unit_target)
            .filter(|&target| !analysis.is_helper(target))
            .collect()
    };
    if kind == GraphKind::Dependencies { analysis.names_under(head) } else { units() }.into_iter()
}

fn subgraph(analysis: &Analysis, kind: GraphKind, symbols: &[Nonterminal], focus: Option<usize>) -> Graph {
    let indices: FxHashMap<_, _> = symbols.iter().copied().zip(0..).collect();
    let from = |(index, &head)| {
        successors(analysis, kind, head).filter_map(|used| indices.get(&used)).map(move |&to| (index, to))
    };
    let mut edges: Vec<_> = symbols.iter().enumerate().flat_map(from).collect();
    edges.sort_unstable();
    edges.dedup();
    let node = |&symbol: &Nonterminal| Node {
        name: analysis.name(symbol).to_owned(),
        span: analysis.span_of(symbol),
        is_start: analysis.grammar.is_root(symbol),
        is_nullable: analysis.nullable().contains(symbol),
        is_useless: !analysis.usefulness().is_useful(symbol),
    };
    Graph {
        nodes: symbols.iter().map(node).collect(),
        edges,
        focus,
        total: analysis.symbols.nonterminals.len(),
    }
}

impl Graph {
    /// The start symbol has a double border, nullable symbols a dashed one, and useless ones are grey.
    pub fn to_dot(&self) -> String {
        let mut dot = "digraph grammar {\n  node [shape=box];\n".to_owned();
        for (index, node) in self.nodes.iter().enumerate() {
            let label = dot_text(&node.name);
            let marks = [
                (node.is_start, ", peripheries=2"),
                (node.is_nullable, ", style=dashed"),
                (node.is_useless, ", color=gray, fontcolor=gray"),
            ];
            let marks: String = marks.into_iter().filter_map(|(holds, mark)| holds.then_some(mark)).collect();
            let _ = writeln!(dot, "  n{index} [label=\"{label}\"{marks}];");
        }
        dot.extend(self.edges.iter().map(|(from, to)| format!("  n{from} -> n{to};\n")));
        dot + "}\n"
    }

    /// Why Mermaid, as it comes, will refuse to draw [`Graph::to_mermaid`].
    pub fn mermaid_warning(&self) -> Option<String> {
        const MOST_EDGES: usize = 500;
        const MOST_CHARACTERS: usize = 50_000;
        let (edges, characters) = (self.edges.len(), self.to_mermaid().chars().count());
        let excess = if edges > MOST_EDGES {
            format!("{edges} edges, and Mermaid draws at most {MOST_EDGES} unless its `maxEdges`")
        } else if characters > MOST_CHARACTERS {
            format!(
                "{characters} characters, and Mermaid reads at most {MOST_CHARACTERS} unless its `maxTextSize`"
            )
        } else {
            return None;
        };
        Some(format!("the graph has {excess} is raised; `--format dot` has no limit"))
    }

    /// Marks symbols by the classes `start`, `nullable` and `useless`.
    pub fn to_mermaid(&self) -> String {
        let mut chart = "flowchart TD\n".to_owned();
        // Labels are read as Markdown and HTML, so every sign is written as its code.
        let escape = |c: char| if c.is_alphanumeric() { c.to_string() } else { format!("#{};", c as u32) };
        for (index, node) in self.nodes.iter().enumerate() {
            let _ = writeln!(chart, "  n{index}[\"{}\"]", node.name.chars().map(escape).collect::<String>());
            let classes =
                [(node.is_start, "start"), (node.is_nullable, "nullable"), (node.is_useless, "useless")];
            chart.extend(
                classes
                    .into_iter()
                    .filter(|(holds, _)| *holds)
                    .map(|(_, class)| format!("  class n{index} {class}\n")),
            );
        }
        chart.extend(self.edges.iter().map(|(from, to)| format!("  n{from} --> n{to}\n")));
        chart
            + "  classDef start stroke-width:4px\n  classDef nullable stroke-dasharray:4 3\n  classDef useless stroke:#999,color:#999\n"
    }
}

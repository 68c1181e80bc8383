//! Which nonterminals use which.

use std::fmt::Write;

use grammar_syntax::Span;
use grammar_theory::{Nonterminal, unit_target};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Analysis;
use crate::escaping::dot_text;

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

impl Analysis {
    pub fn graph(&self, kind: GraphKind) -> Graph {
        self.subgraph(kind, &self.named().collect::<Vec<_>>(), None)
    }

    /// The whole graph if it has at most `most` nodes, and else those nearest the symbol or rule at `offset`.
    pub fn graph_around(&self, kind: GraphKind, offset: u32, most: usize) -> Graph {
        let (grammar, tree) = (&self.grammar, self.tree());
        if self.symbols.nonterminals.len() <= most {
            return self.graph(kind);
        }
        let in_rule = tree.rules[tree.rules_at(Span::at(offset))].first().map(|rule| self.head_of(rule));
        let focus = self
            .symbol_at(offset)
            .and_then(|(symbol, _)| symbol.nonterminal())
            .or(in_rule)
            .unwrap_or(grammar.start());
        let mut seen = FxHashSet::from_iter([focus]);
        let users = grammar.uses_of(focus).iter().filter(|&&p| {
            kind == GraphKind::Dependencies || (grammar.body(p).len() == 1 && self.is_alternative(p))
        });
        let users: Vec<_> = users
            .map(|&p| self.owner(grammar.head(p)))
            .filter(|&user| seen.insert(user))
            .take(most / 3)
            .collect();
        let mut below = vec![focus];
        let mut next = 0;
        while let Some(&symbol) = below.get(next) {
            next += 1;
            let room = (most - users.len()).saturating_sub(below.len());
            below.extend(self.successors(kind, symbol).filter(|&used| seen.insert(used)).take(room));
        }
        self.subgraph(kind, &[below, users].concat(), Some(0))
    }

    fn successors(&self, kind: GraphKind, head: Nonterminal) -> impl Iterator<Item = Nonterminal> {
        let units = || {
            self.grammar
                .bodies_of(head)
                .filter_map(unit_target)
                .filter(|&target| !self.is_helper(target))
                .collect()
        };
        if kind == GraphKind::Dependencies { self.names_under(head) } else { units() }.into_iter()
    }

    fn subgraph(&self, kind: GraphKind, symbols: &[Nonterminal], focus: Option<usize>) -> Graph {
        let indices: FxHashMap<_, _> = symbols.iter().copied().zip(0..).collect();
        let from = |(index, &head)| {
            self.successors(kind, head).filter_map(|used| indices.get(&used)).map(move |&to| (index, to))
        };
        let mut edges: Vec<_> = symbols.iter().enumerate().flat_map(from).collect();
        edges.sort_unstable();
        edges.dedup();
        let node = |&symbol: &Nonterminal| Node {
            name: self.name(symbol).to_owned(),
            span: self.span_of(symbol),
            is_start: self.grammar.is_root(symbol),
            is_nullable: self.nullable().contains(symbol),
            is_useless: !self.usefulness().is_useful(symbol),
        };
        Graph {
            nodes: symbols.iter().map(node).collect(),
            edges,
            focus,
            total: self.symbols.nonterminals.len(),
        }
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

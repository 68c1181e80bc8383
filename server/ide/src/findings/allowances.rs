//! `# cfgls: allow` and `allow-file` pins.

use grammar_syntax::{CommentKind, Rule, Span, pins_in};
use rustc_hash::FxHashMap;

use crate::symbols::reach::mark_reached;
use crate::{Analysis, Code};

/// For each code, the sorted spans where it is not reported.
pub(crate) struct Allowances(FxHashMap<Code, Vec<Span>>);

impl Allowances {
    pub(crate) fn new(analysis: &Analysis) -> Self {
        let tree = analysis.tree();
        let mut rules: FxHashMap<Code, Vec<&Rule>> = FxHashMap::default();
        let mut everywhere = Vec::new();
        for comment in tree.comments.iter().filter(|comment| comment.kind == CommentKind::Pin) {
            let text = analysis.document().slice(comment.span);
            // A pin between a rule's lines is for that rule.
            let below = tree.rules.get(tree.rules.partition_point(|rule| rule.span.end < comment.span.start));
            for pin in pins_in(&text).into_iter().filter(|pin| pin.is_allow()) {
                let Ok(code) = pin.value.parse() else { continue };
                match pin.key {
                    "allow" => rules.entry(code).or_default().extend(below),
                    _ => everywhere.push(code),
                }
            }
        }
        if let Some(allowed) = rules.get_mut(&Code::Unreachable) {
            add_what_they_reach(analysis, allowed);
        }
        let mut spans: FxHashMap<Code, Vec<Span>> = rules
            .into_iter()
            .map(|(code, rules)| (code, rules.iter().map(|rule| rule.span).collect()))
            .collect();
        spans.extend(everywhere.into_iter().map(|code| (code, vec![Span { start: 0, end: u32::MAX }])));
        Self(spans)
    }

    pub(crate) fn has_any_for(&self, code: Code) -> bool {
        self.0.contains_key(&code)
    }

    pub(crate) fn allow(&self, code: Code, span: Span) -> bool {
        self.0.get(&code).is_some_and(|allowed| {
            allowed[..allowed.partition_point(|rule| rule.start <= span.start)]
                .last()
                .is_some_and(|rule| rule.end >= span.start)
        })
    }
}

/// A rule that is kept on purpose keeps the rules that it needs.
fn add_what_they_reach<'a>(analysis: &'a Analysis, allowed: &mut Vec<&'a Rule>) {
    let mut is_reached = vec![false; analysis.grammar.nonterminal_count()];
    for rule in allowed.iter() {
        mark_reached(analysis, analysis.head_of(rule), &mut is_reached);
    }
    let reached = analysis.grammar.nonterminals().filter(|&symbol| is_reached[symbol]);
    allowed.extend(reached.flat_map(|symbol| analysis.rules_of(symbol)));
    allowed.sort_by_key(|rule| rule.span);
}

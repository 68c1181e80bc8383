//! `# cfgls: allow` and `allow-file` pins.

use grammar_syntax::{CommentKind, Span, pins_in};
use rustc_hash::FxHashMap;

use crate::{Analysis, Code};

/// For each code, the sorted spans where it is not reported.
pub(crate) struct Allowances(FxHashMap<Code, Vec<Span>>);

impl Allowances {
    pub(crate) fn new(analysis: &Analysis) -> Self {
        let tree = analysis.tree();
        let mut spans: FxHashMap<Code, Vec<Span>> = FxHashMap::default();
        let mut everywhere = Vec::new();
        for comment in tree.comments.iter().filter(|comment| comment.kind == CommentKind::Pin) {
            let text = analysis.document().slice(comment.span);
            // A pin between a rule's lines is for that rule.
            let below = tree.rules.get(tree.rules.partition_point(|rule| rule.span.end < comment.span.start));
            for pin in pins_in(&text).into_iter().filter(|pin| pin.is_allow()) {
                let Ok(code) = pin.value.parse() else { continue };
                match pin.key {
                    "allow" => spans.entry(code).or_default().extend(below.map(|rule| rule.span)),
                    _ => everywhere.push(code),
                }
            }
        }
        spans.extend(everywhere.into_iter().map(|code| (code, vec![Span { start: 0, end: u32::MAX }])));
        Self(spans)
    }

    pub(crate) fn allow(&self, code: Code, span: Span) -> bool {
        self.0.get(&code).is_some_and(|allowed| {
            allowed[..allowed.partition_point(|rule| rule.start <= span.start)]
                .last()
                .is_some_and(|rule| rule.end >= span.start)
        })
    }
}

//! Railroad diagrams: each rule as it is written, with a track for each way through it.

pub(crate) mod page;
mod tracks;

use grammar_syntax::Span;
use grammar_theory::Nonterminal;

use self::tracks::Drawer;
use crate::reading::chosen_start::find_head;
use crate::wording::phrases::show;
use crate::{Analysis, Refusal};

/// Colours for a diagram that stands alone. They follow the reader's theme.
const STYLE: &str = include_str!("style.css");

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagram {
    /// The head, as it is written.
    pub name: String,
    /// With no style of its own. The users' text in it is escaped.
    pub svg: String,
    /// The head of the first rule for each nonterminal in it. A link to `#n` is to the one with the index `n`.
    pub targets: Vec<Span>,
}

pub(crate) fn diagram_at(analysis: &Analysis, offset: u32) -> Option<Diagram> {
    let rules = &analysis.tree().rules;
    let above = rules[..rules.partition_point(|rule| rule.span.start <= offset)].last();
    let head = above.map_or(analysis.grammar.start(), |rule| analysis.head_of(rule));
    if !analysis.grammar.is_defined(head) {
        return None;
    }
    let mut targets = Vec::new();
    let mut link = |symbol: Nonterminal| {
        targets.push(analysis.span_of(symbol));
        Some(format!("#{}", targets.len() - 1))
    };
    let svg = Drawer::new(analysis, &mut link).diagram(head, true).to_string();
    Some(Diagram { name: show(analysis, head).into_owned(), svg, targets })
}

pub(crate) fn diagram_svg(analysis: &Analysis, name: &str) -> Result<String, Refusal> {
    let head = find_head(analysis, name)?;
    if !analysis.grammar.is_defined(head) {
        return Err(Refusal::SyntaxError);
    }
    let mut diagram = Drawer::new(analysis, &mut |_| None).diagram(head, true);
    diagram.add_css(STYLE);
    Ok(diagram.to_string())
}

//! Railroad diagrams: each rule as it is written, with a track for each way through it.

mod page;
mod tracks;

use grammar_syntax::Span;
use grammar_theory::Nonterminal;

use self::tracks::Drawer;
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

impl Analysis {
    /// The diagram of the last rule that starts by `offset`, or else of the start symbol.
    pub fn diagram_at(&self, offset: u32) -> Option<Diagram> {
        let rules = &self.tree().rules;
        let above = rules[..rules.partition_point(|rule| rule.span.start <= offset)].last();
        let head = above.map_or(self.grammar.start(), |rule| self.head_of(rule));
        if !self.grammar.is_defined(head) {
            return None;
        }
        let mut targets = Vec::new();
        let mut link = |symbol: Nonterminal| {
            targets.push(self.span_of(symbol));
            Some(format!("#{}", targets.len() - 1))
        };
        let svg = Drawer::new(self, &mut link).diagram(head, true).to_string();
        Some(Diagram { name: self.show(head).into_owned(), svg, targets })
    }

    /// An SVG file of the diagram of the nonterminal called `name`.
    pub fn diagram_svg(&self, name: &str) -> Result<String, Refusal> {
        let head = self.find_head(name)?;
        if !self.grammar.is_defined(head) {
            return Err(Refusal::SyntaxError);
        }
        let mut diagram = Drawer::new(self, &mut |_| None).diagram(head, true);
        diagram.add_css(STYLE);
        Ok(diagram.to_string())
    }
}

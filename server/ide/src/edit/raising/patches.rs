//! Changing a construct where it stands, so that its layout, its comments and its other branches stay.

use grammar_syntax::{Edit, Span};
use grammar_theory::{Grammar, Nonterminal, Production, Symbol};

use super::{Construct, Raised};
use crate::Analysis;
use crate::edit::Lexicon;

/// Each method adds its edits to `edits`, and gives `None` if they would overwrite a comment.
pub(crate) struct Patcher<'a> {
    pub(crate) analysis: &'a Analysis,
    pub(crate) old: &'a Grammar,
    pub(crate) raised: &'a Raised,
    pub(crate) lexicon: &'a Lexicon<'a>,
    pub(crate) text: &'a str,
}

/// A branch as it is written.
struct Branch<'a> {
    production: Production,
    span: Span,
    body: &'a [Symbol],
}

impl Patcher<'_> {
    /// For a production that has the same symbols as before. The first `length` of them are written.
    pub(crate) fn patch(&self, production: Production, length: usize, edits: &mut Vec<Edit>) -> Option<()> {
        let spans = self.analysis.sources.symbol_spans(production);
        for (symbol, &span) in self.old.body(production)[..length].iter().zip(spans) {
            if let Some(nonterminal) = symbol.nonterminal() {
                self.symbol(nonterminal, span, edits)?;
            }
        }
        Some(())
    }

    fn symbol(&self, symbol: Nonterminal, span: Span, edits: &mut Vec<Edit>) -> Option<()> {
        let construct = self.raised.constructs[symbol].as_ref();
        if construct.map_or(!self.analysis.is_helper(symbol), |construct| construct.is_untouched) {
            return Some(());
        }
        let known = edits.len();
        if construct.is_some_and(|construct| self.branches(symbol, construct, span, edits).is_some()) {
            return Some(());
        }
        edits.truncate(known);
        self.replace(span, self.lexicon.written(symbol), edits)
    }

    /// A space keeps the new text from running into its neighbours.
    fn replace(&self, span: Span, new: &str, edits: &mut Vec<Edit>) -> Option<()> {
        let space = |neighbour: Option<char>| {
            if neighbour.is_some_and(|c| c.is_alphanumeric() || "_'\"*+?".contains(c)) { " " } else { "" }
        };
        let (before, after) = (
            self.text[..span.start as usize].chars().next_back(),
            self.text[span.end as usize..].chars().next(),
        );
        edits.push(Edit { span, text: format!("{}{new}{}", space(before), space(after)) });
        self.analysis.tree().comments_in(span).is_empty().then_some(())
    }

    /// Between the brackets of a construct that keeps its operator: some branches go, or some change.
    fn branches(
        &self,
        symbol: Nonterminal,
        construct: &Construct,
        span: Span,
        edits: &mut Vec<Edit>,
    ) -> Option<()> {
        let helper = self.analysis.helper(symbol)?;
        let has_brackets =
            span.start < helper.operand.start && span.of(self.text).starts_with(['(', '[', '{']);
        if helper.span != span || helper.times != construct.times || !has_brackets || helper.is_exception() {
            return None;
        }
        let old = self.written_branches(symbol, helper.times.after_one().is_some());
        // An empty branch has no text to go by.
        let is_bar_alone = |pair: &[Branch]| self.bar_between(&pair[0], &pair[1]).is_some();
        if old.iter().any(|branch| branch.span == span) || !old.windows(2).all(is_bar_alone) {
            return None;
        }
        if old.len() == construct.branches.len() {
            return self.change_branches(&old, &construct.branches, edits);
        }
        let (mut new, mut has_kept_one) = (construct.branches.iter().peekable(), false);
        for (index, branch) in old.iter().enumerate() {
            if new.next_if(|body| *body == branch.body).is_some() {
                self.patch(branch.production, branch.body.len(), edits)?;
                has_kept_one = true;
            } else if has_kept_one {
                self.remove(
                    branch,
                    self.bar_between(&old[index - 1], branch)?,
                    Span { start: old[index - 1].span.end, ..branch.span },
                    edits,
                )?;
            } else {
                let next = old.get(index + 1)?;
                self.remove(
                    branch,
                    self.bar_between(branch, next)?,
                    Span { end: next.span.start, ..branch.span },
                    edits,
                )?;
            }
        }
        new.peek().is_none().then_some(())
    }

    fn change_branches(&self, old: &[Branch], new: &[Vec<Symbol>], edits: &mut Vec<Edit>) -> Option<()> {
        for (branch, body) in old.iter().zip(new) {
            if branch.body == body {
                self.patch(branch.production, body.len(), edits)?;
            } else {
                self.replace(branch.span, &self.lexicon.body(body), edits)?;
            }
        }
        Some(())
    }

    fn written_branches(&self, helper: Nonterminal, goes_on: bool) -> Vec<Branch<'_>> {
        let written = self
            .old
            .productions_of(helper)
            .iter()
            .filter(|&&production| self.analysis.sources.is_written(production));
        let branch = |&production: &Production| {
            let body = self.old.body(production);
            Branch {
                production,
                span: self.analysis.production_span(production),
                body: &body[..body.len() - usize::from(goes_on)],
            }
        };
        written.map(branch).collect()
    }

    fn bar_between(&self, left: &Branch, right: &Branch) -> Option<Span> {
        let gap = Span { start: left.span.end, end: right.span.start };
        let comments = self.analysis.tree().comments_in(gap);
        let mut bars = gap
            .of(self.text)
            .match_indices('|')
            .map(|(offset, _)| gap.start + offset as u32)
            .map(|start| Span { start, end: start + 1 });
        bars.find(|&bar| !comments.iter().any(|comment| comment.span.covers(bar)))
    }

    /// `with_space` is the branch with its bar. If a comment is in that, only those two go.
    fn remove(&self, branch: &Branch, bar: Span, with_space: Span, edits: &mut Vec<Edit>) -> Option<()> {
        let has_comment = |span: Span| !self.analysis.tree().comments_in(span).is_empty();
        let spans = if has_comment(with_space) { vec![bar, branch.span] } else { vec![with_space] };
        edits.extend(spans.into_iter().map(|span| Edit { span, text: String::new() }));
        (!has_comment(branch.span)).then_some(())
    }
}

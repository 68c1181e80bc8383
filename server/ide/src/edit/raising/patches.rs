//! Changing a construct where it stands, so that its layout, its comments and its other branches stay.

use grammar_syntax::{Edit, Span, is_newline};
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
        for (symbol, &span) in self.old.body(production)[..length].iter().zip(spans.iter()) {
            if let Some(nonterminal) = symbol.nonterminal() {
                self.symbol(nonterminal, span, edits)?;
            }
        }
        Some(())
    }

    /// Gives `production` the body `new`, by replacing single symbols, or one stretch by one symbol.
    pub(crate) fn change(&self, production: Production, new: &[Symbol], edits: &mut Vec<Edit>) -> Option<()> {
        let (old, spans) = (self.old.body(production), self.analysis.sources.symbol_spans(production));
        let surplus = old.len().checked_sub(new.len())?;
        let stretch = old.iter().zip(new).position(|(old, new)| old != new)?;
        for (position, &symbol) in new.iter().enumerate() {
            let first = if position > stretch { position + surplus } else { position };
            let last = if position >= stretch { position + surplus } else { position };
            let is_only_space = |pair: &[Span]| {
                pair[0].gap_to(pair[1]).of(self.text).chars().all(|c| c.is_whitespace() || c == ',')
            };
            if old[first..=last] == [symbol] {
                symbol.nonterminal().map_or(Some(()), |same| self.symbol(same, spans[first], edits))?;
            } else if spans[first..=last].windows(2).all(is_only_space) {
                self.replace(spans[first].to(spans[last]), self.lexicon.written(symbol), edits)?;
            } else {
                return None;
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

    /// Replaces `span` by `new`, with a space on either side where the text would run into its neighbour.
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
        let is_one_symbol = matches!(&construct.branches[..], [only] if only.len() == 1);
        let has_comments = !self.analysis.tree().comments_in(span).is_empty();
        if is_one_symbol && !has_comments {
            // Written anew, it loses the parentheses that it no longer needs.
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
        self.remove_branches(&old, &construct.branches, edits)
    }

    /// `new` is `old` without some branches. Each takes with it the bar that stands on its own line.
    fn remove_branches(&self, old: &[Branch], new: &[Vec<Symbol>], edits: &mut Vec<Edit>) -> Option<()> {
        let bars: Vec<Span> =
            old.windows(2).map(|pair| self.bar_between(&pair[0], &pair[1])).collect::<Option<_>>()?;
        let ends_its_line =
            |(bar, next): (&Span, &Branch)| bar.gap_to(next.span).of(self.text).contains(is_newline);
        let bars_end_lines = bars.iter().zip(&old[1..]).any(ends_its_line);

        let mut kept = 0;
        for (index, branch) in old.iter().enumerate() {
            if new.get(kept).is_some_and(|body| body == branch.body) {
                self.patch(branch.production, branch.body.len(), edits)?;
                kept += 1;
            } else if kept == 0 || (bars_end_lines && kept < new.len()) {
                let with_bar_after = Span { end: old.get(index + 1)?.span.start, ..branch.span };
                self.remove(branch, bars[index], with_bar_after, edits)?;
            } else {
                let with_bar_before = Span { start: old[index - 1].span.end, ..branch.span };
                self.remove(branch, bars[index - 1], with_bar_before, edits)?;
            }
        }
        (kept == new.len()).then_some(())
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
        let gap = left.span.gap_to(right.span);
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
        let with_bar = if bar.start < branch.span.start { bar.to(branch.span) } else { branch.span.to(bar) };
        let spans = if !has_comment(with_space) {
            vec![with_space]
        } else if !has_comment(with_bar) {
            vec![with_bar]
        } else {
            vec![bar, branch.span]
        };
        edits.extend(spans.into_iter().map(|span| Edit { span, text: String::new() }));
        (!has_comment(branch.span)).then_some(())
    }
}

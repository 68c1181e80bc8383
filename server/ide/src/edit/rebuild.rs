//! The inside of one changed rule: its alternatives, and the comments between them.

use grammar_syntax::{Rule, Span};
use grammar_theory::Production;

use super::layout::gap;
use super::lines::{is_blank, is_newline};
use super::rules::Writer;
use super::stale_pins;

/// A rule's text as it is put together again.
#[derive(Default)]
pub(super) struct Rebuilt {
    pub(super) text: String,
    pub(super) has_alternative: bool,
    /// The text ends in a comment, or what follows must not seem to be about the last alternative.
    pub(super) needs_newline: bool,
    /// Comments that have lost their place, and go above the rule.
    pub(super) orphans: Vec<String>,
}

impl Writer<'_> {
    /// The rule with its kept alternatives and those that `added` puts after each.
    pub(super) fn rebuild<'p>(&self, rule: &Rule, added: impl Fn(usize) -> &'p [Production]) -> Rebuilt {
        let (text, tree) = (self.lines.text, self.lines.analysis.tree());
        let comments =
            |span: Span| tree.comments_in(span).iter().map(|comment| comment.span.of(text).to_owned());
        let separator = self.layout.separator(rule, 0);
        let opening = rule.span.to(gap(self.lines, rule, 0));
        let mut out = Rebuilt { text: opening.of(text).to_owned(), ..Rebuilt::default() };
        let mut lost_its_line = false;
        for (position, index) in rule.alternatives().enumerate() {
            let (span, before) = (tree.alternatives[index].span(), gap(self.lines, rule, position));
            let is_kept = self.placement.is_kept[index];
            let kept = is_kept.then(|| span.of(text).to_owned());
            let pieces: Vec<String> =
                kept.into_iter().chain(added(index).iter().map(|&p| self.body(p))).collect();

            match () {
                () if position == 0 => {}
                () if !out.has_alternative => out.orphans.extend(comments(before)),
                () if !pieces.is_empty() => self.push_gap(&mut out, before.of(text), lost_its_line, rule),
                () if tree.comments_in(before).is_empty() => {}
                () => {
                    self.push_gap(&mut out, &self.lines.only_comments(before), lost_its_line, rule);
                    out.needs_newline = true;
                }
            }
            out.orphans.extend(comments(span).filter(|_| !is_kept));
            lost_its_line = pieces.is_empty() && out.has_alternative && before.of(text).contains(is_newline);
            for (count, piece) in pieces.iter().enumerate() {
                out.text.push_str(if count == 0 { "" } else { &separator });
                if is_kept && count == 0 && (position == 0 || out.has_alternative) {
                    out.text.push_str(piece);
                } else {
                    self.push_alternative(&mut out.text, piece);
                }
                out.has_alternative = true;
            }
        }
        let closing = gap(self.lines, rule, rule.alternatives().len());
        if !out.has_alternative {
            out.orphans = comments(rule.span).map(stale_pins::marked).collect();
        } else if closing.is_empty() {
            out.needs_newline |= lost_its_line;
        } else {
            self.push_gap(&mut out, closing.of(text), false, rule);
        }
        out
    }

    /// `lost_its_line` says that a comment at the start of `gap` was about an alternative that has gone.
    fn push_gap(&self, out: &mut Rebuilt, gap: &str, lost_its_line: bool, rule: &Rule) {
        let content = gap.trim_start_matches(is_blank);
        let is_commented = content.starts_with(['#', '/', '%', '(', '{', '!']) || content.starts_with("--");
        if (std::mem::take(&mut out.needs_newline) || (lost_its_line && is_commented))
            && !content.starts_with(is_newline)
        {
            out.text.extend([self.lines.newline, &self.continuation_indent(rule), content]);
        } else {
            out.text.push_str(gap);
        }
    }

    pub(super) fn continuation_indent(&self, rule: &Rule) -> String {
        let separator = self.layout.separator(rule, 0);
        let last_line = separator.rsplit_once(is_newline).map_or("    ", |(_, line)| line);
        last_line.chars().take_while(|&c| is_blank(c)).collect()
    }
}

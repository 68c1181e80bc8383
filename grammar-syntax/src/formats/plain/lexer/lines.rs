//! Cutting a text into blocks, by finding which lines start a rule and which continue one.

use super::comments::{starts_foreign_comment, starts_pascal_comment};
use super::latex::{self, Command};
use super::scanner::{RuleStart, arrow_length, directive, is_sure_arrow, rule_start};
use super::state::{Lexer, OpenRule};
use super::token::{Kind, Token};
use crate::Span;
use crate::characters::{is_weak_arrow, line_end, skip_spaces, starts_with_bang};

impl Lexer<'_> {
    /// Appends the tokens of the next block.
    pub(crate) fn block(&mut self, tokens: &mut Vec<Token>) -> Option<Span> {
        let start = self.at;
        self.rule = None;
        while self.at < self.text.len() {
            let first = skip_spaces(self.text, self.at);
            let indentation = first - self.at;
            let found = self.next_rule_start.take().or_else(|| rule_start(self.text, first, self.openings));
            if let Some(rule) = found.filter(|rule| !self.is_indented_alternative(rule, indentation)) {
                if self.may_be_inside_the_rule(&rule, indentation) {
                    self.open(rule, Kind::InnerHead, tokens);
                } else if self.at == start {
                    self.rule = Some(OpenRule::new(rule.arrow.of(self.text), indentation));
                    self.open(rule, Kind::Head, tokens);
                } else {
                    self.next_rule_start = Some(rule);
                    break;
                }
            } else if let Some(span) = directive(self.text, first, self.openings) {
                if self.at != start {
                    break;
                }
                self.push(Kind::Directive, span.range(), tokens);
            } else {
                self.begin_other_line(first, indentation, tokens);
            }
            self.rest_of_line(tokens);
        }
        (self.at > start).then(|| Span::new(start, self.at))
    }

    /// Whether `inner` may be part of a body, as an indented `name = value` may in a rule that has another arrow.
    fn may_be_inside_the_rule(&self, inner: &RuleStart, indentation: usize) -> bool {
        let arrow = inner.arrow.of(self.text);
        self.rule
            .is_some_and(|rule| indentation > rule.indentation && is_weak_arrow(arrow) && arrow != rule.arrow)
    }

    /// Whether `inner` is really an alternative, such as `label : statement` or `pointer -> field` indented under
    /// `head:`.
    fn is_indented_alternative(&self, inner: &RuleStart, indentation: usize) -> bool {
        let is_on_one_line = || inner.arrow.start as usize <= line_end(self.text, inner.head.start as usize);
        self.openings.lines_are_alternatives
            && self.rule.is_some_and(|rule| indentation > rule.indentation)
            && is_on_one_line()
    }

    /// Begins a line that starts no rule or directive. It may add a token that says how the line relates to the rule
    /// above.
    fn begin_other_line(&mut self, first: usize, indentation: usize, tokens: &mut Vec<Token>) {
        let first = first + self.margin_length(&self.text[first..]);
        let line = &self.text[first..];
        let is_indented = self.rule.is_some_and(|rule| indentation > rule.indentation);
        // Indented in a rule, `--` and `;` are more often symbols.
        let may_be_body = is_indented && self.rule.is_some_and(|rule| rule.arrow == ":");
        if starts_pascal_comment(line, true) {
            return self.block_comment(first, tokens);
        }
        if starts_foreign_comment(line) && (!may_be_body || line.starts_with("---")) {
            return self.comment(first, tokens);
        }
        if self.openings.has_bang_comments && starts_with_bang(&self.text[..first], line) {
            return self.comment(first, tokens);
        }
        self.at = first;
        if self.is_blank_or_comment(line) || self.starts_with_bar(line) {
            return;
        }
        let Some(rule) = self.rule else { return };
        if let Some(length) = self.repeated_arrow_length(line, rule, is_indented, tokens) {
            return self.push(Kind::RepeatedArrow, first..first + length, tokens);
        }
        let link = self.link_to_rule(line, rule, is_indented, tokens);
        if let Some(link) = link {
            self.push(link, first..first, tokens);
        }
        self.rule = Some(OpenRule { is_ended: !matches!(link, Some(Kind::Wrap | Kind::Bar)), ..rule });
    }

    /// The length of the margin that any line may start with: LaTeX's alignment marks, or the `#` of `# | b` where
    /// rules are behind `#`.
    fn margin_length(&self, line: &str) -> usize {
        if self.openings.is_latex {
            return latex::padding_length(line);
        }
        if self.openings.arrow_after_hash.is_some() && line.starts_with('#') {
            let after = skip_spaces(line, 1);
            if line[after..].starts_with('|') {
                return after;
            }
        }
        0
    }

    fn is_blank_or_comment(&self, line: &str) -> bool {
        let is_latex_comment = self.openings.is_latex && line.starts_with('%');
        matches!(
            line.as_bytes(),
            [] | [b'\n' | b'\r' | b'#', ..] | [b'/', b'/' | b'*', ..] | [b'%', b'%', ..]
        ) || is_latex_comment
    }

    fn starts_with_bar(&self, line: &str) -> bool {
        line.starts_with('|')
            || (self.openings.is_latex && matches!(latex::command(line), Some((Command::Bar, _))))
    }

    fn repeated_arrow_length(
        &self,
        line: &str,
        rule: OpenRule,
        is_indented: bool,
        tokens: &[Token],
    ) -> Option<usize> {
        if rule.arrow == ":" && line.starts_with(':') {
            return Some(1);
        }
        let length = arrow_length(line, self.openings)?;
        if line[..length] != *rule.arrow {
            return None;
        }
        if is_sure_arrow(rule.arrow, self.openings) {
            return Some(length);
        }
        // `=` may also underline a title, start `==`, or be the first symbol of a body.
        let stands_apart = is_indented && line[length..].chars().next().is_none_or(char::is_whitespace);
        let last = tokens.iter().rfind(|token| !token.is_trivia())?;
        let starts_a_body =
            self.openings.lines_are_alternatives || matches!(last.kind, Kind::Bar | Kind::Arrow);
        (stands_apart && !starts_a_body).then_some(length)
    }

    /// The token without text that joins `line` to `rule` or separates the two. With `None`, the terminator decides.
    fn link_to_rule(&self, line: &str, rule: OpenRule, is_indented: bool, tokens: &[Token]) -> Option<Kind> {
        let is_markup = self.openings.is_latex && line.starts_with("\\end");
        if is_markup || self.openings.is_label(line) || (self.openings.is_braced && line.starts_with('}')) {
            return Some(Kind::Break);
        }
        if rule.is_ended {
            return None;
        }
        let last = tokens.iter().rposition(|token| !token.is_trivia())?;
        let follows_blank_line = tokens[last..]
            .windows(2)
            .any(|pair| pair[0].kind == Kind::Newline && pair[1].kind == Kind::Newline);
        match tokens[last].kind {
            Kind::Bar if is_indented || !follows_blank_line => Some(Kind::Wrap),
            Kind::Arrow if is_indented => Some(Kind::Wrap),
            // If every rule starts with `#`, a line without one continues the rule above.
            _ if self.openings.arrow_after_hash.is_some() && !follows_blank_line => Some(Kind::Wrap),
            _ if is_indented && self.openings.lines_are_alternatives => Some(Kind::Bar),
            _ if is_indented && !follows_blank_line => self.lexing.indented_link,
            _ => None,
        }
    }
}

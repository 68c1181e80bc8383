//! The lines of a converted file. Each comment stays with the alternative that it is about.

use std::collections::VecDeque;

use grammar_syntax::{Comment, Lines, Rule, Span, is_newline};
use grammar_theory::{Symbol, Terminal};
use unicode_width::UnicodeWidthStr;

use super::target::Target;
use super::{comments, weights};
use crate::Analysis;
use crate::edit::Lexicon;

const SYMBOLS_A_DIRECTIVE: usize = 8;

pub(super) fn print(analysis: &Analysis, lines: Lines, target: Target, lexicon: &Lexicon) -> Vec<String> {
    let comments = comments::all(analysis, lines.text).into();
    let mut printer =
        Printer { analysis, lines, target, lexicon, comments, out: Vec::new(), printed_to: None };
    for (index, rule) in analysis.tree().rules.iter().enumerate() {
        printer.comments_between_rules(rule.span.start);
        printer.keep_blank_line(rule.span);
        if index == 0 {
            printer.declarations();
        }
        printer.rule(rule);
    }
    printer.comments_between_rules(u32::MAX);
    printer.out
}

struct Printer<'a> {
    analysis: &'a Analysis,
    lines: Lines<'a>,
    target: Target,
    lexicon: &'a Lexicon<'a>,
    /// Those that are not printed yet.
    comments: VecDeque<Comment>,
    out: Vec<String>,
    printed_to: Option<u32>,
}

/// The alternatives that one line of the old file ends, with the comments about them.
struct Row {
    above: Vec<String>,
    alternatives: Vec<String>,
    beside: Option<String>,
}

impl Printer<'_> {
    fn take_comment_before(&mut self, offset: u32) -> Option<Comment> {
        self.comments.front().filter(|comment| comment.span.start < offset)?;
        self.comments.pop_front()
    }

    fn comment_lines(&self, comment: &Comment) -> Vec<String> {
        comments::lines(self.analysis, comment, self.lines.text, self.target)
    }

    fn comments_between_rules(&mut self, end: u32) {
        while let Some(comment) = self.take_comment_before(end) {
            self.keep_blank_line(comment.span);
            self.out.extend(self.comment_lines(&comment));
        }
    }

    fn keep_blank_line(&mut self, next: Span) {
        let Some(end) = self.printed_to.replace(next.end) else { return };
        let has_blank_line = self.lines.has_blank_line(Span { start: end, end: next.start });
        if has_blank_line && self.out.last().is_some_and(|line| !line.is_empty()) {
            self.out.push(String::new());
        }
    }

    fn declarations(&mut self) {
        let (grammar, lexicon) = (&self.analysis.grammar, self.lexicon);
        let is_yacc = self.target == Target::Yacc;
        if is_yacc {
            let terminals = (0..grammar.terminal_count()).map(|index| Symbol::from(Terminal::new(index)));
            self.declare(
                "%token",
                terminals.filter(|&terminal| lexicon.written(terminal) == lexicon.name(terminal)),
            );
            self.declare(
                "%nterm",
                grammar.nonterminals().filter(|&symbol| !grammar.is_defined(symbol)).map(Symbol::from),
            );
        }
        if is_yacc || self.analysis.has_declared_start() {
            self.out.extend(grammar.roots().iter().map(|&root| format!("%start {}", lexicon.written(root))));
        }
        if is_yacc {
            self.out.push("%%".to_owned());
        }
    }

    fn declare(&mut self, directive: &str, symbols: impl Iterator<Item = Symbol>) {
        for symbols in symbols.collect::<Vec<_>>().chunks(SYMBOLS_A_DIRECTIVE) {
            self.out.push(format!("{directive} {}", self.lexicon.body(symbols)));
        }
    }

    fn rule(&mut self, rule: &Rule) {
        let opening =
            format!("{} {}", self.lexicon.written(self.analysis.head_of(rule)), self.lexicon.notation.arrow);
        let rows = self.rows(rule);
        if self.target == Target::Nltk {
            self.one_line_rules(&opening, rows);
        } else {
            self.wrapped_rule(&opening, rows);
        }
    }

    fn rows(&mut self, rule: &Rule) -> Vec<Row> {
        let (text, alternatives) = (self.lines.text, &self.analysis.tree().alternatives);
        let rule_end = self.lines.clear_end(rule.span.end).unwrap_or(rule.span.end);
        self.printed_to = Some(rule_end);
        let (mut rows, mut written) = (Vec::new(), Vec::new());
        for index in rule.alternatives() {
            written.push(self.alternative(index));
            let end = alternatives[index].end;
            let gap_after = || Span { start: end, end: alternatives[index + 1].body.start };
            let row_end = if index + 1 == rule.alternatives().end {
                rule_end
            } else if let Some(length) = gap_after().of(text).find(is_newline) {
                end + length as u32
            } else {
                continue;
            };
            let mut own = Vec::new();
            while let Some(comment) = self.take_comment_before(row_end) {
                own.push(comment);
            }
            let beside =
                own.pop_if(|last| last.span.start >= end && !last.span.of(text).contains(is_newline));
            rows.push(Row {
                above: own.iter().flat_map(|comment| self.comment_lines(comment)).collect(),
                alternatives: std::mem::take(&mut written),
                beside: beside.map(|comment| self.comment_lines(&comment).concat()),
            });
        }
        rows
    }

    fn alternative(&self, index: usize) -> String {
        let body = self.lexicon.body(self.analysis.grammar.body(self.analysis.sources.production_of(index)));
        let Some(number) = self.analysis.document().weight(index) else { return body };
        let number = number.of(self.lines.text);
        let with_weight = match self.target {
            Target::Nltk => format!("{body} [{}]", weights::without_exponent(number)),
            Target::Yacc => format!("{body} /* {} */", weights::without_exponent(number)),
            Target::Spaced | Target::Bnf => format!("{body} [{number}]"),
        };
        with_weight.trim_start().to_owned()
    }

    /// NLTK has only whole-line comments, so a row with a comment gets a rule of its own under it.
    fn one_line_rules(&mut self, opening: &str, rows: Vec<Row>) {
        let is_plain = |row: &Row| row.above.is_empty() && row.beside.is_none();
        for run in rows.chunk_by(|above, below| is_plain(above) && is_plain(below)) {
            self.out.extend(run[0].above.iter().chain(&run[0].beside).cloned());
            self.out.push(line(opening, run.iter().flat_map(|row| &row.alternatives)));
        }
    }

    fn wrapped_rule(&mut self, opening: &str, rows: Vec<Row>) {
        let (indentation, count) = (" ".repeat(opening.width().saturating_sub(1)), rows.len());
        for (index, row) in rows.into_iter().enumerate() {
            let (margin, start) = if index == 0 {
                ("", opening.to_owned())
            } else {
                (&*indentation, format!("{indentation}|"))
            };
            self.out.extend(row.above.iter().map(|comment| format!("{margin}{comment}")));
            let mut line = line(&start, row.alternatives.iter());
            if index + 1 == count && self.target == Target::Yacc {
                line.push_str(" ;");
            }
            if let Some(comment) = row.beside {
                line.extend(["  ", &comment]);
            }
            self.out.push(line);
        }
    }
}

fn line<'a>(start: &str, alternatives: impl Iterator<Item = &'a String>) -> String {
    let mut line = start.to_owned();
    for (index, alternative) in alternatives.enumerate() {
        if index > 0 {
            line.push_str(" |");
        }
        if !alternative.is_empty() {
            line.extend([" ", alternative]);
        }
    }
    line
}

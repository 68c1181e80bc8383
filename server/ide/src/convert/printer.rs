//! The lines of a converted file. Each comment stays with the alternative that it is about.

use std::collections::VecDeque;

use grammar_syntax::{Comment, Document, Lines, Rule, Span, is_newline};
use grammar_theory::{Nonterminal, Symbol, Terminal};
use rustc_hash::FxHashMap;
use unicode_width::UnicodeWidthStr;

use super::target::Target;
use super::{comments, constructs, weights};
use crate::Analysis;
use crate::edit::Lexicon;
use crate::formats::gbnf::ROOT;

const SYMBOLS_A_DIRECTIVE: usize = 8;

/// `sample` is a file in the target notation.
pub(super) fn print(
    analysis: &Analysis,
    lines: Lines,
    target: Target,
    lexicon: &Lexicon,
    sample: &Document,
) -> Vec<String> {
    let comments = comments::all(analysis, lines.text).into();
    let mut printer = Printer {
        analysis,
        lines,
        target,
        lexicon,
        comments,
        out: Vec::new(),
        printed_to: None,
        gathered: FxHashMap::default(),
    };
    for (index, rule) in analysis.tree().rules.iter().enumerate() {
        printer.comments_between_rules(rule.span.start);
        printer.keep_blank_line(rule.span);
        if index == 0 {
            printer.declarations(sample);
        }
        printer.rule(rule, index + 1 == analysis.tree().rules.len());
    }
    printer.comments_between_rules(u32::MAX);
    for (line, rows) in std::mem::take(&mut printer.gathered).into_values() {
        printer.out[line] = gbnf_rule(&printer.out[line], rows).join(lines.newline);
    }
    printer.out
}

struct Printer<'a> {
    analysis: &'a Analysis,
    lines: Lines<'a>,
    target: Target,
    lexicon: &'a Lexicon<'a>,
    /// The comments that are not printed yet.
    comments: VecDeque<Comment>,
    out: Vec<String>,
    printed_to: Option<u32>,
    /// GBNF has one rule for a head: the index of its line in `out`, and its rows so far.
    gathered: FxHashMap<Nonterminal, (usize, Vec<Row>)>,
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
        // In LaTeX a blank line is an error.
        if has_blank_line
            && self.target != Target::Latex
            && self.out.last().is_some_and(|line| !line.is_empty())
        {
            self.out.push(String::new());
        }
    }

    fn declarations(&mut self, sample: &Document) {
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
        let starts_at_first_head = grammar.roots() == [self.analysis.head_of(&self.analysis.tree().rules[0])];
        if self.target == Target::Gbnf {
            if lexicon.name(grammar.start()) != ROOT {
                self.out.push(format!("{ROOT} ::= {}", lexicon.written(grammar.start())));
            }
        } else if is_yacc
            || !starts_at_first_head
            || (self.analysis.has_declared_start() && self.target != Target::Latex)
        {
            self.out.extend(grammar.roots().iter().map(|&root| sample.start_line(lexicon.written(root))));
        }
        if self.target == Target::Latex {
            self.out.push("\\begin{align*}".to_owned());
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

    fn rule(&mut self, rule: &Rule, is_last: bool) {
        let opening =
            format!("{} {}", self.lexicon.written(self.analysis.head_of(rule)), self.lexicon.notation.arrow);
        let rows = self.rows(rule);
        match self.target {
            Target::Nltk => self.one_line_rules(&opening, rows),
            Target::Latex => {
                self.latex_rule(self.lexicon.written(self.analysis.head_of(rule)), rows, is_last)
            }
            Target::Gbnf => {
                let (line, gathered) =
                    self.gathered.entry(self.analysis.head_of(rule)).or_insert((self.out.len(), Vec::new()));
                gathered.extend(rows);
                if *line == self.out.len() {
                    self.out.push(opening);
                }
            }
            _ => self.wrapped_rule(&opening, rows),
        }
    }

    fn latex_rule(&mut self, head: &str, rows: Vec<Row>, is_last: bool) {
        let count = rows.len();
        for (index, row) in rows.into_iter().enumerate() {
            let start = if index == 0 { format!("{head} &\\to") } else { "  &\\mid".to_owned() };
            let end = if is_last && index + 1 == count { "" } else { " \\\\" };
            let end_comment = row.beside.map_or(String::new(), |comment| format!("  {comment}"));
            self.out.extend(row.above);
            self.out.push(format!("{start} {}{end}{end_comment}", row.alternatives.join(" \\mid ")));
        }
        if is_last {
            self.out.push("\\end{align*}".to_owned());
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
        let (analysis, tree) = (self.analysis, self.analysis.tree());
        if analysis.notation().operators().is_some() && self.lexicon.notation.operators().is_some() {
            return constructs::row(analysis, self.lexicon, tree.parts_of(&tree.alternatives[index]));
        }
        let symbols = analysis.grammar.body(analysis.sources.production_of(index));
        let mut body = self.lexicon.body(symbols);
        // LaTeX drops the spaces in a formula.
        if self.target == Target::Latex
            && symbols.iter().any(|&symbol| self.lexicon.written(symbol).starts_with("\\texttt"))
        {
            body =
                symbols.iter().map(|&symbol| self.lexicon.written(symbol)).collect::<Vec<_>>().join(" \\; ");
        }
        let Some(number) = self.analysis.document().weight(index) else { return body };
        let number = number.of(self.lines.text);
        let with_weight = match self.target {
            Target::Nltk => format!("{body} [{}]", weights::without_exponent(number)),
            Target::Yacc => format!("{body} /* {} */", weights::without_exponent(number)),
            _ => format!("{body} [{number}]"),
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

/// Each row but the last ends in its bar.
fn gbnf_rule(opening: &str, rows: Vec<Row>) -> Vec<String> {
    let (indentation, count, mut out) = (" ".repeat(opening.width()), rows.len(), Vec::new());
    for (index, row) in rows.into_iter().enumerate() {
        let margin = if index == 0 { String::new() } else { format!("{indentation} ") };
        out.extend(row.above.iter().map(|comment| format!("{margin}{comment}")));
        let bar = if index + 1 == count { "" } else { " |" };
        let end_comment = row.beside.map_or(String::new(), |comment| format!("  {comment}"));
        out.push(
            line(if index == 0 { opening } else { &indentation }, row.alternatives.iter())
                + bar
                + &end_comment,
        );
    }
    out
}

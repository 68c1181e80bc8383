//! Writing a file again in another notation, with its comments.

mod spelling;

use std::str::FromStr;

use grammar_syntax::{Comment, CommentKind, Document, Rule, Span, pins_in};
use grammar_theory::{Production, Symbol, Terminal};
use unicode_width::UnicodeWidthStr;

use super::lines::is_newline;
use super::{Edit, Intent, Lexicon, Lines, Refusal, Repair, trimmed, weight};
use crate::Analysis;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    Nltk,
    Spaced,
    Bnf,
    Yacc,
}

impl Target {
    pub const ALL: &[Target] = &[Target::Nltk, Target::Spaced, Target::Bnf, Target::Yacc];

    pub fn name(self) -> &'static str {
        match self {
            Target::Nltk => "nltk",
            Target::Spaced => "spaced",
            Target::Bnf => "bnf",
            Target::Yacc => "yacc",
        }
    }

    /// A file that has this notation.
    fn specimen(self) -> &'static str {
        match self {
            Target::Nltk => "S -> 'a' S",
            Target::Spaced => "# cfgls: quotes=no escapes=yes\nS -> '\\\\' S",
            Target::Bnf => "<s> ::= '\\\\' <s>",
            Target::Yacc => "s : '\\\\' s ;",
        }
    }
}

impl FromStr for Target {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Target::ALL
            .iter()
            .copied()
            .find(|target| target.name() == name)
            .ok_or_else(|| format!("there is no notation `{name}`"))
    }
}

impl Analysis {
    /// Nonterminals are renamed where the target does not allow their names. Terminals never change.
    pub fn convert(&self, target: Target, ascii_only: bool) -> Result<Vec<Edit>, Refusal> {
        self.require_whole()?;
        let text = String::from(self.document().text());
        let weight = if self.notation().weighted && target != Target::Yacc { " [1.0]" } else { "" };
        let specimen = Document::new(&format!("{}{weight}", target.specimen()));
        let mut lexicon = Lexicon::new(self);
        lexicon.notation = specimen.notation();
        spelling::respell(self, target, &mut lexicon, ascii_only)?;

        let lines = Lines::new(self, &text);
        let mut printer = Printer { lines, target, lexicon: &lexicon, out: Vec::new(), printed_to: None };
        printer.file();
        let ending = if text.ends_with(is_newline) { lines.newline } else { "" };
        let top = lines.insert_at_top(printer.out.join(lines.newline) + ending);
        let whole = Edit { span: Span { end: text.len() as u32, ..top.span }, ..top };
        let mut intent = Intent::new(self, &self.grammar, &lexicon);
        intent.converts = true;
        Ok(trimmed(&text, intent.check(&text, vec![whole], Repair::WithPins)?))
    }
}

struct Printer<'a> {
    lines: Lines<'a>,
    target: Target,
    lexicon: &'a Lexicon<'a>,
    out: Vec<String>,
    printed_to: Option<u32>,
}

impl Printer<'_> {
    fn file(&mut self) {
        let tree = self.lines.analysis.tree();
        // The other notation has no titles or lists, so they become comments too.
        let passed_over = self.lines.analysis.document().frame().with_words.iter();
        let mut comments: Vec<_> =
            passed_over.map(|&span| Comment { span, kind: CommentKind::Plain }).collect();
        let is_inside_those =
            |comment: &&Comment| self.lines.analysis.document().frame().passes_over(comment.span.end);
        comments.extend(tree.comments.iter().filter(|comment| !is_inside_those(comment)));
        comments.sort_by_key(|comment| comment.span);
        let mut comments = comments.iter().peekable();
        for (index, rule) in tree.rules.iter().enumerate() {
            while let Some(comment) = comments.next_if(|comment| comment.span.start < rule.span.start) {
                self.keep_blank_line(comment.span);
                self.comment(comment);
            }
            self.keep_blank_line(rule.span);
            if index == 0 {
                self.declarations();
            }
            let line_end = self.lines.clear_end(rule.span.end).unwrap_or(rule.span.end);
            let mut own: Vec<_> =
                std::iter::from_fn(|| comments.next_if(|comment| comment.span.start < line_end)).collect();
            // NLTK has only whole-line comments.
            let trails = |last: &mut &Comment| {
                self.target != Target::Nltk
                    && last.span.start >= rule.span.end
                    && !last.span.of(self.lines.text).contains(is_newline)
            };
            let trailing = own.pop_if(trails);
            own.into_iter().for_each(|comment| self.comment(comment));
            self.rule(rule);
            let trailing = trailing.map(|comment| self.comment_lines(comment).concat());
            self.out
                .last_mut()
                .into_iter()
                .zip(trailing)
                .for_each(|(line, comment)| line.extend(["  ", &comment]));
            self.printed_to = Some(line_end);
        }
        for comment in comments {
            self.keep_blank_line(comment.span);
            self.comment(comment);
        }
    }

    fn keep_blank_line(&mut self, next: Span) {
        let between = self
            .printed_to
            .replace(next.end)
            .map_or("", |end| &self.lines.text[end as usize..next.start as usize]);
        if between.matches(&self.lines.newline[..1]).count() > 1
            && self.out.last().is_some_and(|line| !line.is_empty())
        {
            self.out.push(String::new());
        }
    }

    /// Pins that choose the old notation go, and so does a Yacc file's `%%`.
    fn comment(&mut self, comment: &Comment) {
        let text = comment.span.of(self.lines.text);
        let is_stale = comment.kind == CommentKind::Pin && !pins_in(text).iter().any(|pin| pin.is_allow());
        if !is_stale && text.trim_end() != "%%" {
            self.out.extend(self.comment_lines(comment));
        }
    }

    fn comment_lines(&self, comment: &Comment) -> Vec<String> {
        let text = comment.span.of(self.lines.text);
        let sign = if self.target == Target::Yacc { "//" } else { "#" };
        let is_passed_over = self.lines.analysis.document().frame().passes_over(comment.span.start);
        let enclosed = [("/*", "*/"), ("(*", "*)")]
            .iter()
            .find_map(|(opener, closer)| text.strip_prefix(opener)?.strip_suffix(closer));
        let content = match enclosed {
            _ if is_passed_over => format!(" {text}"),
            Some(_) if self.target != Target::Nltk && text.starts_with('/') => return vec![text.to_owned()],
            Some(inside) => inside.to_owned(),
            None => {
                let content =
                    ["#", "//", "%%", "%", "--", ";", "!"].iter().find_map(|sign| text.strip_prefix(sign));
                return vec![
                    content.map_or_else(|| format!("{sign} {text}"), |content| format!("{sign}{content}")),
                ];
            }
        };
        content
            .replace("\r\n", "\n")
            .split(is_newline)
            .map(|line| format!("{sign}{}", line.trim_end()))
            .collect()
    }

    fn declarations(&mut self) {
        let analysis = self.lines.analysis;
        let (grammar, lexicon) = (&analysis.grammar, self.lexicon);
        let is_yacc = self.target == Target::Yacc;
        if is_yacc {
            let terminals = (0..grammar.terminal_count()).map(|index| Symbol::from(Terminal::new(index)));
            let tokens =
                terminals.filter(|&terminal| lexicon.written(terminal) == lexicon.name(terminal)).collect();
            let undefined = grammar
                .nonterminals()
                .filter(|&symbol| !grammar.is_defined(symbol))
                .map(Symbol::from)
                .collect();
            for (directive, symbols) in [("%token", tokens), ("%nterm", undefined)] as [(_, Vec<_>); 2] {
                self.out.extend(
                    symbols.chunks(8).map(|symbols| format!("{directive} {}", lexicon.body(symbols))),
                );
            }
        }
        if is_yacc || analysis.has_declared_start() {
            self.out.extend(grammar.roots().iter().map(|&root| format!("%start {}", lexicon.written(root))));
        }
        self.out.extend(is_yacc.then(|| "%%".to_owned()));
    }

    fn rule(&mut self, rule: &Rule) {
        let Lines { analysis, text, .. } = self.lines;
        let alternative = |index: usize| {
            let body = self.lexicon.body(analysis.grammar.body(Production::new(index)));
            match weight(analysis, index).map_or("", |number| number.of(text)) {
                "" => body,
                weight if self.target == Target::Yacc => format!("{body} /* {weight} */"),
                weight => format!("{body} [{weight}]"),
            }
        };
        let alternatives: Vec<_> = rule.alternatives().map(alternative).collect();
        let opening =
            format!("{} {}", self.lexicon.written(analysis.head_of(rule)), self.lexicon.notation.arrow);
        let is_stacked = self.target != Target::Nltk && rule.span.of(text).contains(is_newline);
        let mut line = opening.clone();
        for (index, alternative) in alternatives.iter().enumerate() {
            if index > 0 && is_stacked {
                self.out.push(std::mem::replace(&mut line, " ".repeat(opening.width().saturating_sub(2))));
            }
            line.extend([
                if index > 0 { " |" } else { "" },
                if alternative.is_empty() { "" } else { " " },
                alternative,
            ]);
        }
        self.out.push(line + if self.target == Target::Yacc { " ;" } else { "" });
    }
}

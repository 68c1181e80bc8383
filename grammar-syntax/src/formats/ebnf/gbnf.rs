//! What cfgls reads in a GBNF file and llama.cpp does not. Names and left recursion need the whole grammar, and
//! are left to the caller.

use super::dialect::{Bracket, Dialect};
use super::lexer::{Kind, Token, literal_text};
use super::statements::Statement;
use crate::characters::{ends_line, is_newline, is_space};
use crate::empty::EMPTY_SIGNS;
use crate::escapes::{escape_at, escaped_code_at, literal};
use crate::{Edit, FormatNote, FormatNoteKind, GbnfFault, Span, Times};

/// llama.cpp's limit on a count such as `x{2000}`, and on the number of rules that nested counts expand to.
const MOST_GBNF_COPIES: u64 = 2_000;

/// llama.cpp drops an upper bound that is past its limit.
pub(super) fn count_as_read(times: Times) -> Times {
    let is_past_the_limit = |count: u32| u64::from(count) > MOST_GBNF_COPIES;
    if times.most.is_some_and(is_past_the_limit) && !is_past_the_limit(times.least) {
        Times::new(times.least, None)
    } else {
        times
    }
}

pub(super) fn is_empty_class(written: &str) -> bool {
    matches!(written, "[]" | "[^]")
}

/// Adds a note for each thing in one block that llama.cpp rejects. The block starts at the offset `start`.
pub(super) fn check(
    text: &str,
    start: u32,
    tokens: &[Token],
    statements: &[Statement],
    notes: &mut Vec<FormatNote>,
) {
    let mut checker = Checker { text, notes };
    let mut end = start;
    for &token in tokens {
        checker.space(Span { start: end, end: token.span.start });
        if token.is_comment() {
            checker.comment(token.span);
        }
        end = token.span.end;
    }
    let rest = &text[end as usize..];
    if rest.chars().all(is_space) {
        checker.space(Span::new(end as usize, text.len()));
    }
    for statement in statements {
        checker.statement(statement);
    }
}

struct Checker<'a> {
    text: &'a str,
    notes: &'a mut Vec<FormatNote>,
}

impl Checker<'_> {
    fn report(&mut self, span: Span, fault: GbnfFault, fix: Option<Edit>) {
        self.notes.push(FormatNote { fix, ..FormatNote::new(span, FormatNoteKind::NotGbnf(fault)) });
    }

    fn replace(&mut self, span: Span, fault: GbnfFault, text: impl Into<String>) {
        self.report(span, fault, Some(Edit { span, text: text.into() }));
    }

    fn space(&mut self, gap: Span) {
        let written = gap.of(self.text);
        if !written.chars().all(|c| matches!(c, ' ' | '\t')) {
            self.replace(
                gap,
                GbnfFault::Space,
                " ".repeat(written.chars().filter(|c| c.is_whitespace()).count()),
            );
        }
    }

    fn comment(&mut self, span: Span) {
        let written = span.of(self.text);
        let ends_line = ends_line(self.text, span.end);
        if let Some(words) = written.strip_prefix("//") {
            self.replace(span, GbnfFault::Comment, format!("#{words}"));
        } else if written.starts_with(['/', '('])
            && written.len() >= 4
            && written.ends_with(['/', ')'])
            && ends_line
        {
            let lines = written[2..written.len() - 2].trim_end().split_inclusive('\n');
            self.replace(span, GbnfFault::Comment, lines.map(|line| format!("#{line}")).collect::<String>());
        } else if !written.starts_with('#') {
            self.report(span, GbnfFault::Comment, None);
        }
    }

    fn statement(&mut self, statement: &Statement) {
        let Some(rule_start) = &statement.rule_start else {
            return self.report(statement.span(), GbnfFault::Syntax, None);
        };
        let (head, arrow) = (statement.tokens[rule_start.arrow - 1], statement.tokens[rule_start.arrow]);
        if rule_start.arrow != 1 || head.kind != Kind::Name {
            self.report(statement.tokens[0].span.to(head.span), GbnfFault::Syntax, None);
        }
        if head.gap(arrow, self.text).contains(is_newline) {
            self.wrapped(head, arrow);
        }
        if arrow.span.of(self.text) != "::=" {
            self.replace(arrow.span, GbnfFault::Arrow, "::=");
        }
        let (mut previous, mut depth) = (arrow, 0usize);
        for &token in statement.body().iter().filter(|token| token.kind != Kind::Wrap) {
            let may_wrap = depth > 0 || matches!(previous.kind, Kind::Bar | Kind::Arrow);
            if !may_wrap && previous.gap(token, self.text).contains(is_newline) {
                self.wrapped(previous, token);
            }
            match token.kind {
                Kind::Open(_) => depth += 1,
                Kind::Close(_) => depth = depth.saturating_sub(1),
                _ => {}
            }
            self.token(previous, token);
            previous = token;
        }
        if matches!(previous.kind, Kind::Bar | Kind::Arrow) {
            self.report(
                previous.span,
                GbnfFault::OpenEnd,
                Some(Edit::insert(previous.span.end, " \"\"".to_owned())),
            );
        }
        self.counts(statement.body());
    }

    /// Reports a line break that GBNF does not allow. The fix moves a leading bar up to the line above, or else joins
    /// the two lines.
    fn wrapped(&mut self, before: Token, first: Token) {
        let (gap, span) = (before.gap(first, self.text), before.span.gap_to(first.span));
        if first.kind == Kind::Bar {
            let fix = Edit { span: span.to(first.span), text: format!(" |{gap} ") };
            return self.report(first.span, GbnfFault::LeadingBar, Some(fix));
        }
        let fix = gap.trim().is_empty().then(|| Edit { span, text: " ".to_owned() });
        self.report(first.span, GbnfFault::WrappedLine, fix);
    }

    fn token(&mut self, previous: Token, token: Token) {
        let written = token.span.of(self.text);
        let requoted = || {
            let gbnf = Dialect { is_gbnf: true, ..Dialect::default() };
            literal(&literal_text(token, self.text, &gbnf), '"')
        };
        match token.kind {
            Kind::Quoted | Kind::Code if !written.starts_with('"') => {
                self.replace(token.span, GbnfFault::Quotes, requoted())
            }
            Kind::Quoted if escapes(written).any(|escape| !has_a_meaning(escape)) => {
                self.report(token.span, GbnfFault::UnknownEscape, None)
            }
            Kind::Quoted if escapes(written).any(is_refused) => {
                self.replace(token.span, GbnfFault::Escape, requoted())
            }
            Kind::Quoted if escapes(written).any(is_a_dash) => {
                self.replace(token.span, GbnfFault::TooNew, requoted())
            }
            Kind::Name if EMPTY_SIGNS.contains(&written) => {
                self.replace(token.span, GbnfFault::Syntax, "\"\"")
            }
            Kind::Class if is_empty_class(written) => self.report(token.span, GbnfFault::EmptyClass, None),
            Kind::Class => self.class(token.span),
            Kind::Postfix | Kind::Count if matches!(previous.span.of(self.text), "\"\"" | "[]" | "[^]") => {
                self.report(token.span, GbnfFault::NothingRepeated, None);
            }
            Kind::Count if written[1..].trim_start().starts_with(',') => {
                self.replace(token.span, GbnfFault::Count, Times::of_postfix(written).postfix());
            }
            Kind::Bar if written != "|" => self.replace(token.span, GbnfFault::Syntax, "|"),
            Kind::Semicolon => self.replace(token.span, GbnfFault::Syntax, ""),
            Kind::Open(Bracket::Curly) | Kind::Comma | Kind::Sign | Kind::Arrow | Kind::Directive => {
                self.report(token.span, GbnfFault::Syntax, None);
            }
            _ => {}
        }
    }

    fn class(&mut self, class: Span) {
        let written = class.of(self.text);
        for escape in escapes(written).filter(|&escape| is_refused(escape) || is_a_dash(escape)) {
            let letter = escape.chars().nth(1).unwrap_or_default();
            let start = class.end - escape.len() as u32;
            let span = Span { start, end: start + 1 + letter.len_utf8() as u32 };
            match letter {
                '-' => self.replace(span, GbnfFault::TooNew, "\\x2D"),
                'd' => self.replace(span, GbnfFault::Escape, "0-9"),
                'w' => self.replace(span, GbnfFault::Escape, "a-zA-Z0-9_"),
                's' => self.replace(span, GbnfFault::Escape, " \\t-\\r"),
                _ if letter.is_ascii_punctuation() => {
                    self.replace(span, GbnfFault::Escape, format!("\\x{:02X}", letter as u32))
                }
                _ => self.report(span, GbnfFault::Escape, None),
            }
        }
    }

    /// Reports a count that is past llama.cpp's limit. It multiplies each count by the number of rules that it made for
    /// the operand.
    fn counts(&mut self, body: &[Token]) {
        let (mut made, mut of_operand, mut at_openers) = (0u64, 1u64, Vec::new());
        for token in body {
            match token.kind {
                Kind::Open(_) => {
                    at_openers.push(made);
                    made += 1;
                }
                Kind::Close(_) => of_operand = made - at_openers.pop().unwrap_or(made),
                Kind::Postfix | Kind::Count => {
                    let written = Times::of_postfix(token.span.of(self.text));
                    let times = count_as_read(written);
                    of_operand = of_operand.max(1).saturating_mul(times.copies().into());
                    if of_operand > MOST_GBNF_COPIES {
                        return self.report(token.span, GbnfFault::Count, None);
                    }
                    if times != written {
                        self.replace(token.span, GbnfFault::IgnoredBound, times.postfix());
                    } else if of_operand == MOST_GBNF_COPIES {
                        self.report(token.span, GbnfFault::TooNew, None);
                    }
                    made += times.most.map_or(1, |most| u64::from(most.saturating_sub(times.least)));
                }
                _ => of_operand = 1,
            }
        }
    }
}

/// For each escape in `written`, the text from its backslash on.
fn escapes(written: &str) -> impl Iterator<Item = &str> {
    let mut letters = written.char_indices();
    std::iter::from_fn(move || {
        let (offset, _) = letters.find(|&(_, c)| c == '\\')?;
        letters.next()?;
        Some(&written[offset..])
    })
}

fn is_a_dash(escape: &str) -> bool {
    escape.starts_with("\\-")
}

fn has_a_meaning(escape: &str) -> bool {
    is_a_dash(escape) || escape_at(escape).is_some()
}

/// Whether every version of llama.cpp refuses the escape.
fn is_refused(escape: &str) -> bool {
    escape[1..].starts_with(['\'', '`']) || (escaped_code_at(escape).is_none() && !is_a_dash(escape))
}

//! Counting what the rules look like.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::Span;
use crate::characters::{TYPESET_STAR, is_compact_name, is_newline, is_number, starts_line};
use crate::empty::{is_empty_spelling, resembles_empty};
use crate::formats::ebnf::classifier::{LeadingBar, leading_bar, range_in_word, starts_semicolon_comment};
use crate::formats::ebnf::dialect::{Bracket, Dialect};
use crate::formats::ebnf::lexer::{Kind, Token};
use crate::formats::ebnf::statements::Statement;

#[derive(Default)]
pub(super) struct BracketTally {
    /// Opening brackets, paired or not.
    pub(super) written: usize,
    pub(super) padded: usize,
    pub(super) with_bar: usize,
    pub(super) with_postfix: usize,
    /// Pairs that repeat or extend what stands before them: `x { , x }`, `x { x }` and `[ else x ]`.
    pub(super) extending_previous: usize,
    /// Pairs that look like terminals: `()`, `( exp )` as a whole alternative, `name [ index ]`, and a block in braces.
    pub(super) like_terminals: usize,
    /// Pairs around a head, a literal or several symbols.
    pub(super) around_symbols: usize,
    /// Pairs of `around_symbols` that could also be a class, such as `[a+b]`.
    pub(super) like_classes: usize,
    /// The file has this bracket in quotes, or as a token such as `LPAREN`.
    pub(super) is_spelt_otherwise: bool,
}

#[derive(Default)]
pub(super) struct Tally {
    pub(super) rules: usize,
    pub(super) angled_heads: usize,
    /// Heads of one capital, as in textbooks.
    pub(super) short_heads: usize,
    pub(super) capitalised_heads: usize,
    pub(super) heads_like_ranges: BTreeSet<String>,
    /// A body has `<table name>`, and `table name` is a head.
    pub(super) has_spaced_head_in_angles: bool,
    /// Rules whose body starts on the line under their arrow.
    pub(super) rules_with_body_below: usize,
    /// Rules with a bar outside all brackets.
    pub(super) rules_with_a_choice: usize,
    pub(super) ending_in_semicolon: usize,
    pub(super) ending_in_stop: usize,

    pub(super) literals: usize,
    /// Some literal is `'\'`.
    pub(super) has_raw_backslash: bool,
    /// Signs that can only be terminals, and stand without quotes.
    pub(super) bare_signs: usize,
    /// Words in small letters that are no heads.
    pub(super) bare_words: usize,
    pub(super) classes: usize,
    /// Classes with a range in them, ranges, regular expressions and special sequences.
    pub(super) patterns: usize,
    pub(super) postfixes: usize,
    pub(super) stars: usize,
    pub(super) question_marks: usize,
    /// Postfix signs with a space before them and no operand after.
    pub(super) spaced_postfixes: usize,
    /// Postfix signs that touch the name of another rule, as in `item*`. A name in angle brackets counts twice.
    pub(super) postfixed_heads: usize,
    pub(super) commas: usize,
    pub(super) spaced_commas: usize,
    pub(super) has_quoted_comma: bool,
    /// One bar ends a line, and another starts the next.
    pub(super) has_doubled_bar: bool,
    /// Places where two operands have no sign between them. The words of one head do not count.
    pub(super) neighbours: usize,
    pub(super) semicolon_comments: usize,

    pub(super) bars: usize,
    /// Bars that start or end a line.
    pub(super) line_bars: usize,
    /// Bars before a first alternative that start their line, with several alternatives after them.
    pub(super) decorative_bars: usize,
    /// The other bars before a first alternative.
    pub(super) bars_after_nothing: usize,
    /// Some bar before a first alternative follows a comment.
    pub(super) has_bar_after_comment: bool,
    /// Lines that continue a rule without a bar, after a line that has one.
    pub(super) wraps_after_a_choice: usize,

    /// The counts for each kind of bracket, indexed by [`Bracket`].
    pub(super) brackets: [BracketTally; 3],
    /// The first spelling of the empty body.
    pub(super) empty: Option<String>,
    /// The file has code, weights, features or sections, so its brackets belong to another format.
    pub(super) is_other_format: bool,
}

/// One rule's body, without its last `;` or `.`.
pub(super) struct Body<'a> {
    pub(super) text: &'a str,
    pub(super) head: &'a str,
    arrow: Span,
    pub(super) heads: &'a FxHashSet<&'a str>,
    /// The pairs of adjacent words in heads such as `long vowel`.
    pairs_in_heads: &'a FxHashSet<(&'a str, &'a str)>,
    pub(super) tokens: &'a [Token],
}

impl Body<'_> {
    pub(super) fn written(&self, at: usize) -> &str {
        self.tokens.get(at).map_or("", |token| token.span.of(self.text))
    }

    pub(super) fn is_head(&self, at: usize) -> bool {
        self.heads.contains(self.written(at))
    }

    /// Whether index `at` is a bar, a line break that may stand for one, or outside the body.
    pub(super) fn is_edge(&self, at: usize) -> bool {
        self.tokens.get(at).is_none_or(|token| matches!(token.kind, Kind::Bar | Kind::Wrap))
    }

    /// If the token at `at` is a `;` that starts a comment, how many tokens follow it on its line. Otherwise 0.
    fn comment_length(&self, at: usize) -> usize {
        if !starts_semicolon_comment(self.text, self.tokens, at)
            || self.is_head(at + 1)
            || self.is_head(at + 2)
        {
            return 0;
        }
        self.tokens[at..]
            .windows(2)
            .take_while(|pair| !pair[0].gap(pair[1], self.text).contains(is_newline))
            .count()
    }
}

impl Tally {
    pub(super) fn of(text: &str, tokens: &[Token], statements: &[Statement], dialect: &Dialect) -> Self {
        let head_of = |statement: &Statement| {
            let head = &statement.tokens[statement.rule_start.as_ref()?.head.clone()];
            Some(head[0].span.to(head[head.len() - 1].span).of(text))
        };
        let heads: FxHashSet<&str> = statements.iter().filter_map(head_of).collect();
        let pairs_in_heads = heads
            .iter()
            .flat_map(|head| head.split_whitespace().zip(head.split_whitespace().skip(1)))
            .collect();
        let mut tally = Self { is_other_format: is_other_format(text, tokens), ..Self::default() };
        for statement in statements {
            let Some(head) = head_of(statement) else { continue };
            let mut tokens = statement.body();
            let arrow = statement.tokens[statement.tokens.len() - tokens.len() - 1].span;
            tally.count_rule(text, head, arrow, tokens);
            if tokens.last().is_some_and(|last| matches!(last.kind, Kind::Semicolon | Kind::Stop)) {
                tokens = &tokens[..tokens.len() - 1];
            }
            let body = Body { text, head, arrow, heads: &heads, pairs_in_heads: &pairs_in_heads, tokens };
            let mut at = 0;
            while at < tokens.len() {
                if !dialect.terminals.contains(body.written(at)) {
                    tally.count_token(&body, at);
                }
                at += 1 + body.comment_length(at);
            }
            tally.count_brackets(&body, dialect);
        }
        tally
    }

    fn count_rule(&mut self, text: &str, head: &str, arrow: Span, body: &[Token]) {
        let starts_below = |first: &Token| arrow.gap_to(first.span).of(text).contains(is_newline);
        let ends_in = |kind: Kind| usize::from(body.last().is_some_and(|last| last.kind == kind));
        self.rules += 1;
        if range_in_word(head).is_some() {
            self.heads_like_ranges.insert(head.to_owned());
        }
        self.angled_heads += usize::from(head.starts_with('<'));
        self.capitalised_heads += usize::from(head.starts_with(char::is_uppercase));
        self.short_heads += usize::from(is_compact_name(head));
        self.rules_with_body_below += usize::from(body.first().is_some_and(starts_below));
        self.rules_with_a_choice += usize::from(has_outer_bar(body.iter().rev()));
        self.ending_in_semicolon += ends_in(Kind::Semicolon);
        self.ending_in_stop += ends_in(Kind::Stop);
    }

    fn count_token(&mut self, body: &Body, at: usize) {
        let (token, written) = (body.tokens[at], body.written(at));
        let (before, after) =
            (body.tokens.get(at.wrapping_sub(1)).copied(), body.tokens.get(at + 1).copied());
        let follows_operand = before.is_some_and(Token::ends_operand);
        let is_between_operands = follows_operand && after.is_some_and(Token::starts_operand);
        let is_within_a_name = body.pairs_in_heads.contains(&(body.written(at.wrapping_sub(1)), written));
        self.neighbours += usize::from(follows_operand && token.starts_operand() && !is_within_a_name);
        if self.empty.is_none()
            && !body.is_head(at)
            && (is_empty_spelling(written) || resembles_empty(written))
        {
            self.empty = Some(written.to_owned());
        }
        match token.kind {
            Kind::Quoted | Kind::Raw => {
                self.literals += 1;
                self.has_raw_backslash |= token.kind == Kind::Raw && written.contains('\\');
                self.has_quoted_comma |= matches!(written, "\",\"" | "','");
            }
            Kind::Name if !body.is_head(at) && written.chars().all(char::is_lowercase) => {
                self.bare_words += 1
            }
            Kind::Angled if written.contains(' ') => {
                self.has_spaced_head_in_angles |= body.heads.contains(&written[1..written.len() - 1]);
            }
            Kind::Class => {
                self.classes += 1;
                self.patterns +=
                    usize::from(written.contains('-') && written.contains(char::is_alphanumeric));
            }
            Kind::Regex => self.patterns += usize::from(written.contains(['[', '\\'])),
            Kind::Opaque if written.starts_with('[') => self.patterns += 1,
            Kind::Opaque => {
                /// The two question marks count as words. With one word between them, as in `a ? b ?`, they may be two
                /// options.
                const FEWEST_WORDS: usize = 4;
                let is_long = written.split_whitespace().count() >= FEWEST_WORDS;
                self.patterns += usize::from(is_long && !written.contains('|'));
            }
            Kind::Dots => {
                self.patterns += usize::from(
                    before.is_some_and(Token::is_literal) || (at > 1 && body.tokens[at - 2].is_literal()),
                )
            }
            Kind::Postfix | Kind::Count => self.count_postfix(body, at),
            Kind::Comma if is_between_operands => {
                self.commas += 1;
                self.spaced_commas += usize::from(before.is_some_and(|before| !before.touches(token)));
            }
            Kind::Comma if [before, after].iter().flatten().any(|other| other.kind == Kind::Comma) => {}
            Kind::Minus if is_between_operands => {}
            // A `;` after several spaces probably starts a comment, as in assembly language.
            Kind::Semicolon if before.is_some_and(|before| before.gap(token, body.text).len() > 1) => {
                self.semicolon_comments += 1;
            }
            Kind::Sign | Kind::Arrow | Kind::Minus | Kind::Comma | Kind::Semicolon => {
                self.bare_signs += usize::from(!is_empty_spelling(written));
            }
            Kind::Bar => self.count_bar(body, at),
            Kind::Wrap => {
                let line = body.tokens[..at].iter().rev().take_while(|token| token.kind != Kind::Wrap);
                self.wraps_after_a_choice += usize::from(has_outer_bar(line));
            }
            _ => {}
        }
    }

    fn count_bar(&mut self, body: &Body, at: usize) {
        let (bar, later) = (body.tokens[at], &body.tokens[at + 1..]);
        let before = body.tokens.get(at.wrapping_sub(1)).copied();
        let follows_a_break = before.is_some_and(|before| before.gap(bar, body.text).contains(is_newline));
        let ends_line = later.first().is_some_and(|&after| bar.gap(after, body.text).contains(is_newline));
        self.bars += 1;
        self.line_bars += usize::from(follows_a_break || ends_line);
        let Some(leading) = leading_bar(body.text, body.arrow, body.tokens, at) else { return };
        self.has_bar_after_comment |= leading == LeadingBar::AfterComment;
        let has_more = later.iter().any(|token| token.kind == Kind::Bar);
        let is_doubled = before.is_some_and(|before| before.kind == Kind::Bar);
        self.has_doubled_bar |= is_doubled;
        if is_doubled || (has_more && starts_line(body.text, bar.span.start)) {
            self.decorative_bars += 1;
        } else {
            self.bars_after_nothing += 1;
        }
    }

    fn count_postfix(&mut self, body: &Body, at: usize) {
        let sign = body.tokens[at];
        let Some(&operand) = body.tokens.get(at.wrapping_sub(1)).filter(|before| before.ends_operand())
        else {
            self.bare_signs += 1;
            return;
        };
        let next = body.tokens.get(at + 1).filter(|next| next.starts_operand());
        if !operand.touches(sign) && next.is_some() {
            // ISO writes a count as `4 * digit`.
            let is_count = body.written(at) == "*" && is_number(body.written(at - 1));
            self.bare_signs += usize::from(operand.kind != Kind::Close(Bracket::Round) && !is_count);
            return;
        }
        self.postfixes += 1;
        self.stars += usize::from(matches!(body.written(at), "*" | TYPESET_STAR));
        self.question_marks += usize::from(body.written(at) == "?");
        self.spaced_postfixes += usize::from(!operand.touches(sign));
        // The sign is a terminal beside the rule's own head: `Type -> Type*` is a pointer, and `Sum -> Term+ Sum` a
        // sum.
        let is_recursive = body.written(at - 1) == body.head || body.written(at + 1) == body.head;
        let is_infix = next.is_some_and(|&next| sign.touches(next));
        if operand.touches(sign) && !is_recursive && !is_infix && body.is_head(at - 1) {
            self.postfixed_heads += if operand.kind == Kind::Angled { 2 } else { 1 };
        }
    }
}

/// Whether a bar stands outside all brackets. `backwards` gives the tokens from last to first.
fn has_outer_bar<'a>(backwards: impl Iterator<Item = &'a Token>) -> bool {
    let mut depth = 0;
    for token in backwards {
        match token.kind {
            Kind::Close(_) => depth += 1,
            Kind::Open(_) => depth -= 1,
            Kind::Bar if depth == 0 => return true,
            _ => {}
        }
    }
    false
}

/// Whether the text has Yacc's directives or actions, LaTeX's commands, or a `[section]` of a configuration file.
fn is_other_format(text: &str, tokens: &[Token]) -> bool {
    let shows_it = |token: &Token| {
        let rest = &text[token.span.start as usize..];
        match token.kind {
            Kind::Directive => {
                ["%%", "%{", "%left", "%right", "%union", "%type"].iter().any(|sign| rest.starts_with(sign))
            }
            Kind::Sign => ["$$", "$1", "${", "\\to", "\\right", "\\mid", "\\begin"]
                .iter()
                .any(|sign| rest.starts_with(sign)),
            _ => false,
        }
    };
    let first =
        tokens.iter().find(|token| !token.is_trivia()).map_or("", |token| &text[token.span.start as usize..]);
    let first_line = first.lines().next().unwrap_or_default().trim_end();
    let is_section = first_line.starts_with('[') && first_line.ends_with(']') && !first_line.contains('=');
    is_section || tokens.iter().any(shows_it)
}

//! Naming the formats of other tools, so that a refusal can say what a file is.

use crate::characters::{is_name, name_length};
use crate::{Rope, Span};

/// A format shows itself early.
const MOST_LINES: usize = 300;
const LONGEST_LINE: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OtherFormat {
    Antlr,
    Lark,
    Abnf,
    Peg,
    JflapAutomaton,
    JflapGrammar,
    Lemon,
    Happy,
    Racc,
    Jison,
    Coco,
}

impl OtherFormat {
    /// Its files are named as Yacc's are. The signs of the others can be lines of C.
    pub fn is_like_yacc(self) -> bool {
        matches!(self, OtherFormat::Lemon | OtherFormat::Happy | OtherFormat::Racc | OtherFormat::Jison)
    }
}

type Sign = fn(&str) -> bool;

/// Each test is of one trimmed line.
const SIGNS: [(OtherFormat, Sign); 11] = [
    (OtherFormat::JflapGrammar, |line| line.contains("<type>grammar</type>")),
    (OtherFormat::JflapAutomaton, is_jflap_automaton),
    (OtherFormat::Antlr, |line| is_antlr_header(line) || is_antlr_lexer_rule(line)),
    (OtherFormat::Lemon, |line| {
        ["%token_type", "%token_prefix", "%syntax_error", "%include {"]
            .iter()
            .any(|start| line.starts_with(start))
    }),
    (OtherFormat::Happy, |line| line.starts_with("%tokentype")),
    (OtherFormat::Racc, |line| {
        ["---- header", "---- inner", "prechigh"].iter().any(|start| line.starts_with(start))
            || line == "rule"
    }),
    (OtherFormat::Jison, |line| line == "%lex"),
    (OtherFormat::Lark, is_lark),
    (OtherFormat::Abnf, is_abnf),
    (OtherFormat::Peg, is_peg),
    (OtherFormat::Coco, has_coco_action),
];

pub(crate) fn recognise(text: &Rope) -> Option<(OtherFormat, Span)> {
    let mut start = 0;
    for whole in text.lines().take(MOST_LINES) {
        let line: String = whole.chars().take(LONGEST_LINE).collect();
        if let Some(&(format, _)) = SIGNS.iter().find(|(_, shows)| shows(line.trim())) {
            return Some((format, Span::new(start, start + line.trim_end().len())));
        }
        start += whole.len_bytes();
    }
    None
}

fn is_jflap_automaton(line: &str) -> bool {
    let kind = line.split_once("<type>").and_then(|(_, rest)| rest.split_once("</type>"));
    kind.is_some_and(|(kind, _)| matches!(kind, "fa" | "pda" | "turing" | "mealy" | "moore"))
}

/// `grammar Expr;`
fn is_antlr_header(line: &str) -> bool {
    let line = line.strip_prefix("parser ").or(line.strip_prefix("lexer ")).unwrap_or(line);
    line.strip_prefix("grammar ")
        .and_then(|rest| rest.split_once(';'))
        .is_some_and(|(name, _)| is_name(name.trim()))
}

/// `fragment DIGIT : …` or `WS : … -> skip ;`
fn is_antlr_lexer_rule(line: &str) -> bool {
    let is_fragment = line.strip_prefix("fragment ").is_some_and(|rule| rule.starts_with(char::is_uppercase));
    let command =
        line.strip_suffix(';').and_then(|rule| rule.rsplit_once("->")).filter(|(rule, _)| rule.contains(':'));
    is_fragment
        || command
            .is_some_and(|(_, command)| command.trim() == "skip" || command.trim().starts_with("channel("))
}

/// `%import common.WS` or `?sum: …`
fn is_lark(line: &str) -> bool {
    let is_inlined =
        |rule: &str| name_length(rule) > 0 && rule[name_length(rule)..].trim_start().starts_with(':');
    line.starts_with("%import ")
        || line.starts_with("%ignore ")
        || line.strip_prefix('?').is_some_and(is_inlined)
}

/// `digit = %x30-39`, `name = 1*ALPHA` or `name =/ other`
fn is_abnf(line: &str) -> bool {
    let Some((_, body)) = line.split_once('=').filter(|(head, _)| is_name(head.trim())) else { return false };
    let is_code = |word: &str| {
        word.strip_prefix("%x").is_some_and(|hex| hex.starts_with(|c: char| c.is_ascii_hexdigit()))
    };
    let is_repetition = |word: &str| {
        let repeated =
            word.strip_prefix("1*").or(word.strip_prefix('*').filter(|rest| rest.starts_with('(')));
        repeated.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_alphabetic() || c == '('))
    };
    let has_choice = body.contains("\" / ") || body.contains(" / \"");
    !body.contains('|')
        && (body.starts_with("/ ")
            || has_choice
            || body.split_whitespace().any(|word| is_code(word) || is_repetition(word)))
}

/// `Sum <- Term '+' Sum / Term`
fn is_peg(line: &str) -> bool {
    let Some((head, body)) = line.split_once("<-").or(line.split_once('←')) else { return false };
    is_name(head.trim())
        && !body.contains(" | ")
        && (body.contains(" / ") || body.contains(" !") || body.contains(")*"))
}

/// `Term (. count++; .)`, but not the group `(. | x)`
fn has_coco_action(line: &str) -> bool {
    let Some((_, rest)) = line.split_once("(. ") else { return false };
    rest.ends_with(" .)") && rest.starts_with(char::is_alphabetic)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_format_has_its_sign() {
        for (text, format) in [
            ("// sums\ngrammar Sum;\nsum : N ;", Some(OtherFormat::Antlr)),
            ("start: sum\n?sum: N", Some(OtherFormat::Lark)),
            ("number = 1*DIGIT", Some(OtherFormat::Abnf)),
            ("Sum <- N '+' Sum / N", Some(OtherFormat::Peg)),
            ("<structure>\n<type>pda</type>", Some(OtherFormat::JflapAutomaton)),
            ("Sum = N (. total += n; .)\n.", Some(OtherFormat::Coco)),
            ("any ::= (. | .)", None),
            ("E <- E / n | n\nT = T * F", None),
        ] {
            assert_eq!(recognise(&Rope::from_str(text)).map(|(format, _)| format), format, "{text}");
        }
    }
}

//! The lines that give another tool's file away.

use super::OtherFormat;
use crate::characters::{is_name, name_length};
use crate::{Rope, Span};

/// How many lines are searched. Another tool's syntax shows near the top of a file.
const MOST_LINES: usize = 300;
const LONGEST_LINE: usize = 400;

type Sign = fn(&str) -> bool;

/// Tests for lines that no file of cfgls has. Each is given one trimmed line.
pub(super) const SURE_SIGNS: [(OtherFormat, Sign); 6] = [
    (OtherFormat::Menhir, |line| line.starts_with("%start <") && !line.ends_with('>') && line.contains("> ")),
    (OtherFormat::Lalrpop, |line| {
        line == "grammar;" || (line.starts_with("grammar<") && line.ends_with(';'))
    }),
    (OtherFormat::Nearley, is_nearley),
    (OtherFormat::Gold, |line| line.starts_with("\"Start Symbol\"") && line.contains('=')),
    (OtherFormat::Grmtools, |line| line.starts_with("%grmtools")),
    (OtherFormat::Lemon, is_lemon_rule),
];

/// Tests for lines that a grammar or its prose may have too. They count only where there is another reason for
/// suspicion.
pub(super) const SIGNS: [(OtherFormat, Sign); 13] = [
    (OtherFormat::Menhir, |line| line.starts_with("%inline ") || line.starts_with("%public ")),
    (OtherFormat::Grmtools, is_grmtools_rule),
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
    (OtherFormat::Peg, |line| is_peg(line) || has_labels_and_an_action(line)),
    (OtherFormat::Coco, has_coco_action),
];

pub(super) fn recognise(text: &Rope, signs: &[(OtherFormat, Sign)]) -> Option<(OtherFormat, Span)> {
    let mut start = 0;
    for whole in text.lines().take(MOST_LINES) {
        let line: String = whole.chars().take(LONGEST_LINE).collect();
        if let Some(&(format, _)) = signs.iter().find(|(_, shows)| shows(line.trim())) {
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

/// `@builtin "number.ne"`, or a postprocessor such as `{% id %}` or `{% d => d[0] %}`.
fn is_nearley(line: &str) -> bool {
    let code = line.split_once("{%").map_or("", |(_, code)| code.trim_start());
    let is_postprocessor = code.starts_with("id %}") || code.starts_with("function") || code.contains("=>");
    is_postprocessor || ["@builtin ", "@lexer ", "@{%"].iter().any(|start| line.starts_with(start))
}

/// `sum(A) ::= sum(B) PLUS term(C). { A = B + C; }`
fn is_lemon_rule(line: &str) -> bool {
    let Some((head, body)) = line.split_once("::=") else { return false };
    let label = head.trim_end().strip_suffix(')').and_then(|head| head.split_once('('));
    let is_labelled = label.is_some_and(|(name, label)| is_name(name) && is_name(label));
    is_labelled && (body.ends_with('.') || body.contains(". ") || body.contains(".{"))
}

/// `Sum -> Result<u32, ()>:`
fn is_grmtools_rule(line: &str) -> bool {
    let typed = line.strip_suffix(':').and_then(|line| line.split_once(" -> "));
    typed.is_some_and(|(head, _)| is_name(head.trim_end()))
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

/// `= left:term "+" right:sum { return left + right; }`
fn has_labels_and_an_action(line: &str) -> bool {
    let Some((body, _)) = line.split_once("{ return ") else { return false };
    let is_labelled =
        |word: &str| word.split_once(':').is_some_and(|(label, name)| is_name(label) && is_name(name));
    body.contains(['=', '/']) && body.split_whitespace().any(is_labelled)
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
            ("sum\n = a:term b:sum { return a + b; }", Some(OtherFormat::Peg)),
            ("any ::= (. | .)", None),
            ("E <- E / n | n\nT = T * F", None),
        ] {
            assert_eq!(recognise(&Rope::from_str(text), &SIGNS).map(|(format, _)| format), format, "{text}");
        }
    }
}

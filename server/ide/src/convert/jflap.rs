//! A grammar as JFLAP's XML.

use grammar_syntax::{Lines, comment_text};
use grammar_theory::Production;

use super::comments;
use crate::Analysis;
use crate::edit::Lexicon;

/// JFLAP starts at the head of the first production, so one of the start symbol's comes first.
pub(super) fn print(analysis: &Analysis, lines: Lines, lexicon: &Lexicon) -> Vec<String> {
    let grammar = &analysis.grammar;
    let mut out = vec![
        r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#.to_owned(),
        "<structure>".to_owned(),
        "\t<type>grammar</type>".to_owned(),
    ];
    let first = grammar.productions_of(grammar.start()).first().copied();
    let mut comments = comments::all(analysis, lines.text).into_iter().peekable();
    let mut comments_before = |offset: u32, out: &mut Vec<String>| {
        while let Some(comment) = comments.next_if(|comment| comment.span.start < offset) {
            // A comment of XML cannot have two dashes in a row.
            let text =
                comment_text(comment.span.of(lines.text)).trim().replace("--", "- -").replace("--", "- -");
            out.push(format!(
                "\t<!-- {} -->",
                text.replace(|c: char| c.is_control() && !c.is_whitespace(), " ")
            ));
        }
    };
    let others = grammar.productions().filter(|&production| Some(production) != first);
    for production in first.into_iter().chain(others) {
        comments_before(analysis.production_span(production).start, &mut out);
        out.extend(element(analysis, lexicon, production));
    }
    comments_before(u32::MAX, &mut out);
    out.push("</structure>".to_owned());
    out
}

fn element(analysis: &Analysis, lexicon: &Lexicon, production: Production) -> [String; 4] {
    let (head, body) =
        (lexicon.written(analysis.grammar.head(production)), lexicon.body(analysis.grammar.body(production)));
    [
        "\t<production>".to_owned(),
        format!("\t\t<left>{head}</left>"),
        if body.is_empty() { "\t\t<right/>".to_owned() } else { format!("\t\t<right>{body}</right>") },
        "\t</production>".to_owned(),
    ]
}

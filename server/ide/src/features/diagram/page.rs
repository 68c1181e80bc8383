//! All diagrams of a grammar on one page.

use std::fmt::Write;

use grammar_theory::Nonterminal;
use railroad::svg::encode_minimal;

use super::STYLE;
use super::tracks::Drawer;
use crate::Analysis;
use crate::wording::phrases::{listed, show};

const PAGE_STYLE: &str = "\
:root { color-scheme: light dark; }
body { margin: 2em; font-family: system-ui, sans-serif; }
h2 { margin: 1.5em 0 0.3em; font: bold 1.1em monospace; }
section { overflow-x: auto; }
section:target h2 { text-decoration: underline; }
p { margin: 0.3em 0; font-size: 0.9em; }
svg.railroad { background: none; }
";

pub(crate) fn diagram_page(analysis: &Analysis, title: &str) -> String {
    let heads = || analysis.named().filter(|&head| analysis.grammar.is_defined(head));
    let title = encode_minimal(title);
    let mut page = format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}</title>\n<style>\n{STYLE}{PAGE_STYLE}</style>\n</head>\n<body>\n<h1>{title}</h1>\n"
    );
    for head in heads() {
        let diagram = Drawer::new(analysis, &mut |symbol| Some(format!("#{}", anchor_of(analysis, symbol))))
            .diagram(head, false);
        let _ = write!(
            page,
            "<section id=\"{}\">\n<h2>{}</h2>\n{diagram}",
            anchor_of(analysis, head),
            encode_minimal(&show(analysis, head))
        );
        let users = users_of(analysis, head);
        if !users.is_empty() {
            let link = |&user: &Nonterminal| {
                format!(
                    "<a href=\"#{}\">{}</a>",
                    anchor_of(analysis, user),
                    encode_minimal(&show(analysis, user))
                )
            };
            let _ = writeln!(page, "<p>Used by {}</p>", listed(users.iter().map(link)));
        }
        page.push_str("</section>\n");
    }
    page + "</body>\n</html>\n"
}

/// The name where that is safe in a link, so that links outlast changes to the grammar.
fn anchor_of(analysis: &Analysis, symbol: Nonterminal) -> String {
    let name = analysis.name(symbol);
    let is_plain = name.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '_' | '-'));
    if is_plain { name.to_owned() } else { format!("rule.{}", symbol.index()) }
}

fn users_of(analysis: &Analysis, symbol: Nonterminal) -> Vec<Nonterminal> {
    let mut users: Vec<_> = analysis
        .grammar
        .uses_of(symbol)
        .iter()
        .map(|&user| analysis.owner(analysis.grammar.head(user)))
        .collect();
    users.sort_unstable();
    users.dedup();
    users
}

//! All diagrams of a grammar on one page.

use std::fmt::Write;

use grammar_theory::Nonterminal;
use railroad::svg::encode_minimal;

use super::STYLE;
use super::tracks::Drawer;
use crate::Analysis;
use crate::phrases::listed;

const PAGE_STYLE: &str = "\
:root { color-scheme: light dark; }
body { margin: 2em; font-family: system-ui, sans-serif; }
h2 { margin: 1.5em 0 0.3em; font: bold 1.1em monospace; }
section { overflow-x: auto; }
section:target h2 { text-decoration: underline; }
p { margin: 0.3em 0; font-size: 0.9em; }
svg.railroad { background: none; }
";

impl Analysis {
    /// An HTML file that needs no other. Each nonterminal links to its diagram, and each diagram to its users.
    pub fn diagram_page(&self, title: &str) -> String {
        let heads = || self.named().filter(|&head| self.grammar.is_defined(head));
        let title = encode_minimal(title);
        let mut page = format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{title}</title>\n<style>\n{STYLE}{PAGE_STYLE}</style>\n</head>\n<body>\n<h1>{title}</h1>\n"
        );
        for head in heads() {
            let diagram = Drawer::new(self, &mut |symbol| Some(format!("#{}", self.anchor(symbol))))
                .diagram(head, false);
            let _ = write!(
                page,
                "<section id=\"{}\">\n<h2>{}</h2>\n{diagram}",
                self.anchor(head),
                encode_minimal(&self.show(head))
            );
            let users = self.users_of(head);
            if !users.is_empty() {
                let link = |&user: &Nonterminal| {
                    format!("<a href=\"#{}\">{}</a>", self.anchor(user), encode_minimal(&self.show(user)))
                };
                let _ = writeln!(page, "<p>Used by {}</p>", listed(users.iter().map(link)));
            }
            page.push_str("</section>\n");
        }
        page + "</body>\n</html>\n"
    }

    /// The name where that is safe in a link, so that links outlast changes to the grammar.
    fn anchor(&self, symbol: Nonterminal) -> String {
        let name = self.name(symbol);
        let is_plain = name.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '_' | '-'));
        if is_plain { name.to_owned() } else { format!("rule.{}", symbol.index()) }
    }

    fn users_of(&self, symbol: Nonterminal) -> Vec<Nonterminal> {
        let mut users: Vec<_> =
            self.grammar.uses_of(symbol).iter().map(|&user| self.owner(self.grammar.head(user))).collect();
        users.sort_unstable();
        users.dedup();
        users
    }
}

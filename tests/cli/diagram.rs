//! Railroad diagrams.

use crate::support::command::{cfgls, output};

const TEXT: &str = "list ::= '[' ( item ( ',' item )* )? ']'\nitem ::= list | 'x'{2,3}\n";

/// The text of each box and remark. Parsing also shows that the drawing is well-formed.
fn labels(svg: &str) -> Vec<String> {
    let drawing = roxmltree::Document::parse(svg).unwrap();
    let texts = drawing.descendants().filter(|node| node.has_tag_name("text"));
    texts.map(|node| node.text().unwrap().trim().to_owned()).collect()
}

#[test]
fn a_rule_is_drawn_as_it_is_written() {
    let drawn = |name| labels(&cfgls(&["diagram", "-", name], TEXT).out);
    assert_eq!(drawn("list"), ["list", "[", "item", ",", "item", "]"]);
    assert_eq!(drawn("item"), ["item", "list", "2 to 3 times", "x"]);
    assert_eq!(labels(&cfgls(&["diagram", "-", "S"], "S → aSb | ε").out), ["S", "a", "S", "b"]);
    let with_a_token = cfgls(&["diagram", "-", "call"], "call ::= name '(' [0-9]* ')'").out;
    assert_eq!(
        with_a_token.matches("data-kind=\"token\">").count()
            + with_a_token.matches("data-kind=\"token\" ").count(),
        2
    );
    let unknown = cfgls(&["diagram", "-", "lists"], TEXT);
    assert!(unknown.code == 2 && unknown.err.contains("lists"), "{}", unknown.err);
}

#[test]
fn every_link_of_the_page_leads_to_a_diagram() {
    let page = output(&["diagram"], TEXT);
    assert_eq!(page.matches("<svg").count(), 2);
    let targets: Vec<_> =
        page.split("href=\"#").skip(1).map(|rest| rest.split('"').next().unwrap()).collect();
    assert!(targets.len() >= 3 && targets.iter().all(|id| page.contains(&format!("id=\"{id}\""))), "{page}");
}

#[test]
fn markup_stays_text() {
    let text = "<a\" onclick=\"x> ::= '<script>' ( '&amp;' | ']]>' <a\" onclick=\"x> )*\n";
    let page = output(&["diagram"], text);
    assert!(!page.contains("<script>") && !page.contains("onclick=\"x"), "{page}");
    let drawing = &page[page.find("<svg").unwrap()..page.find("</svg>").unwrap() + "</svg>".len()];
    assert!(["<script>", "&amp;", "]]>"].iter().all(|&text| labels(drawing).contains(&text.to_owned())));
}

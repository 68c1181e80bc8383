//! JFLAP's files and counted lists.

use crate::support::command::{cfgls, codes, output};
use crate::support::oracle::Grammar;

fn jflap(productions: &[(&str, &str)]) -> String {
    let element = |(head, body): &(&str, &str)| {
        format!("\t<production>\n\t\t<left>{head}</left>\n\t\t<right>{body}</right>\n\t</production>\n")
    };
    let elements: String = productions.iter().map(element).collect();
    format!("<?xml version=\"1.0\"?><!--mine--><structure>\n\t<type>grammar</type>\n{elements}</structure>\n")
}

#[test]
fn a_jflap_grammar_is_read_and_rewritten_in_place() {
    let text = jflap(&[("S", "&lt;Sb"), ("S", ""), ("U", "u")]);
    assert_eq!(Grammar::read(&text), Grammar::read("S -> '<' S 'b' |\nU -> 'u'"));
    assert_eq!(output(&["transform", "remove-useless"], &text), jflap(&[("S", "&lt;Sb"), ("S", "")]));
    assert_eq!(codes(jflap(&[("S", "a"), ("aS", "b")])), ["syntax-error"]);
}

#[test]
fn a_grammar_converts_to_jflap_unless_a_terminal_is_long() {
    let text = "Sum -> Sum '&' 'n' | 'n'\n";
    let converted = output(&["convert", "--to", "jflap"], text);
    assert_eq!(Grammar::read(&converted), Grammar::read(&text.replace("Sum", "S")));
    let refusal = cfgls(&["convert", "--to", "jflap", "-"], "S -> 'id'\n");
    assert!(refusal.code == 1 && refusal.err.contains("id"), "{}", refusal.err);
}

#[test]
fn an_edit_to_a_counted_list_mends_the_counts() {
    let text = "2\na\nb\n2\nS\nU\nS\n3\nS a S\nS\nU b\n";
    assert_eq!(Grammar::read(text), Grammar::read("S -> 'a' S |\nU -> 'b'"));
    assert_eq!(output(&["transform", "remove-useless"], text), "1\na\n1\nS\nS\n2\nS a S\nS\n");
}

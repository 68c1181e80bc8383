//! The requests behind the panel's Compare and Sentences tabs, its exports, and the playground's exercises.

use serde_json::{Value, json};

use crate::support::client::{Client, URI, able, range};

#[test]
fn a_grammar_is_judged_against_a_language_or_another_grammar() {
    let mut client = Client::editing(able(), "S -> a S b | a b\n");
    let mut judge = |standard: Value| client.try_ask("cfgls/judge", json!({ "standard": standard }));
    assert_eq!(judge(json!({ "language": "{ a^n b^n : n > 0 }" }))["result"]["verdict"], "proved");
    let other = judge(json!({ "name": "b.cfg", "text": "S -> a S b | ε" }))["result"].take();
    assert_eq!((&other["verdict"], &other["details"][0]), (&json!("wrong"), &json!("only ε is missing")));
    let broken = judge(json!({ "name": "b.cfg", "text": "S -> 'a' | 'b" }))["error"]["message"].take();
    assert_eq!(broken, "b.cfg has a syntax error, so its language is not known");
}

#[test]
fn an_exercise_is_proved_only_with_its_language_and_its_form() {
    let task = "# cfgls: language a*\n# cfgls: form=unambiguous\n";
    let faulty_pin = "# cfgls: form=tall\nS -> a S | ε";
    for (rules, verdict) in [
        ("", "unknown"),
        ("S -> a", "wrong"),
        ("S -> S S | a | ε", "wrong"),
        (faulty_pin, "unknown"),
        ("S -> a S | ε", "proved"),
    ] {
        let exercise = Client::editing(able(), &format!("{task}{rules}")).ask("cfgls/exercise", json!({}));
        assert_eq!(exercise["task"], "a grammar that generates `a*`, and is unambiguous");
        assert_eq!(exercise["judgement"]["verdict"], verdict, "{rules}");
    }
    assert_eq!(Client::editing(able(), "S -> a").ask("cfgls/exercise", json!({})), Value::Null);
}

#[test]
fn a_list_of_sentences_names_what_it_rests_on() {
    let listing =
        Client::editing(able(), "S -> 'a' | 'b' Rest\n").ask("cfgls/sentences", json!({ "count": 5 }));
    assert_eq!(listing, json!({ "sentences": ["a"], "remarks": ["`Rest` has no rule"] }));
}

#[test]
fn a_figure_that_is_none_is_refused() {
    let mut client = Client::editing(able(), "S -> a\n");
    let node = |depth: u64| json!({ "label": "S", "depth": depth });
    for figure in [
        json!({ "tree": [] }),
        json!({ "tree": [node(0), node(0)] }),
        json!({ "tree": [node(0), node(u64::MAX)] }),
        json!({ "sheet": [["a", "b"], ["c"]] }),
        json!({ "table": "lr9" }),
    ] {
        let response = client.try_ask("cfgls/export", json!({ "figure": figure, "format": "text" }));
        assert!(response["error"]["code"].as_i64().is_some_and(|code| code != -32603), "{response}");
    }
    let lines =
        client.ask("cfgls/export", json!({ "figure": { "lines": ["S -> $ \\end"] }, "format": "latex" }));
    assert!(lines.as_str().unwrap().contains("S $\\to$ \\$ \\textbackslash end"), "{lines}");
}

#[test]
fn many_changes_at_once_give_the_text_that_they_describe() {
    let mut client = Client::editing(able(), &"S -> é b\n".repeat(100));
    let changes = (0..100)
        .rev()
        .map(|line| json!({ "range": range([line, 7], [line, 8]), "text": format!("c{line}") }));
    let document = json!({ "uri": URI, "version": 2 });
    client.notify(
        "textDocument/didChange",
        json!({ "textDocument": document, "contentChanges": Vec::from_iter(changes) }),
    );
    let expected: Vec<_> = (0..100).map(|line| format!("é c{line}")).collect();
    assert_eq!(client.ask("cfgls/generate", json!({ "count": 200 })), json!(expected));
}

#[test]
fn a_hover_does_not_wait_behind_long_work() {
    let mut client = Client::editing(able(), "S -> S S [0.3] | S S S [0.3] | 'a' [0.4]\n");
    let long = json!({ "textDocument": { "uri": URI }, "sentence": "a ".repeat(1500) });
    let under_way: Vec<_> = (0..9).map(|_| client.begin("cfgls/parse", long.clone())).collect();
    assert!(client.ask_at("textDocument/hover", 0, 0).is_object());
    for id in under_way {
        client.notify("$/cancelRequest", json!({ "id": id }));
        assert_eq!(client.response(id)["error"]["code"], -32800);
    }
}

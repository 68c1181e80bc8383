use serde_json::{Value, json};

use crate::support::client::{Client, able, apply, range};

fn codes(diagnostics: &[Value]) -> Vec<&str> {
    diagnostics.iter().map(|diagnostic| diagnostic["code"].as_str().unwrap()).collect()
}

/// Over a thousand states, one conflict and one useless rule.
fn large() -> String {
    let rules: String =
        (0..400).map(|index| format!("R{index} -> 'a{index}' 'b' R{} | 'c{index}'\n", index + 1)).collect();
    format!("# cfgls: parser=lalr\n{rules}R400 -> R400 '+' R400 | 'n'\nU -> 'u'\n")
}

#[test]
fn a_conflict_of_ll1_is_mended_by_its_quick_fixes() {
    for (rules, title, expected) in [
        ("S -> a b | a c\n", "Left-factor `S`", "S -> a S'\nS' -> b | c\n"),
        ("S -> S b | a\n", "Remove the direct left recursion of `S`, with ε", "S -> a S'\nS' -> b S' | ε\n"),
    ] {
        let text = format!("# cfgls: parser=ll1\n{rules}");
        let mut client = Client::editing(able(), &text);
        assert_eq!(codes(&client.diagnostics()), ["conflict", "conflict"]);
        let action = client.action(range([1, 5], [1, 5]), title);
        assert_eq!(action["kind"], "quickfix");
        let resolved = client.request("codeAction/resolve", action)["result"].take();
        let mended = apply(&text, &resolved["edit"]["documentChanges"][0]["edits"]);
        assert_eq!(mended, text.replace(rules, expected));
        client.open(&mended);
        assert!(!codes(&client.diagnostics()).contains(&"conflict"));
    }
}

#[test]
fn a_large_table_comes_after_the_other_diagnostics_and_only_for_the_newest_version() {
    let mut client = Client::editing(able(), &large());
    assert_eq!(codes(&client.diagnostics()), ["unreachable"]);
    client.change(range([402, 6], [402, 6]), "u");
    assert_eq!(codes(&client.diagnostics()), ["unreachable"]);
    assert_eq!(codes(&client.diagnostics()), ["unreachable", "conflict"]);
}

#[test]
fn the_panels_requests_give_small_parts_of_a_large_table() {
    let mut client = Client::editing(able(), &large());
    let classes = client.ask("cfgls/classes", json!({}));
    assert_eq!((&classes["wanted"], &classes["classes"][3]["holds"]), (&json!("lalr"), &json!(false)));
    assert_eq!(client.ask("cfgls/sets", json!({}))["rows"][400]["follow"], json!(["'+'", "$"]));

    let conflict = client.ask("cfgls/conflict", json!({ "method": "lalr", "index": 0 }));
    assert_eq!(conflict["example"]["ambiguous"], true);
    let page = client.ask("cfgls/table", json!({ "method": "lalr", "row": conflict["row"] }));
    assert!(
        page["total"].as_u64().unwrap() > 1_000 && page["grid"]["columns"].as_array().unwrap().len() < 100
    );
    let cells =
        page["grid"]["rows"].as_array().unwrap().iter().flat_map(|row| row["cells"].as_array().unwrap());
    let marked: Vec<_> = cells.filter(|cell| cell["conflict"] == true).map(|cell| &cell["range"]).collect();
    assert_eq!(marked, [&range([401, 8], [401, 21])]);

    let automaton = client.ask("cfgls/automaton", json!({ "method": "lalr", "row": conflict["row"] }));
    assert_eq!(automaton["states"].as_array().unwrap().len(), 2);
    assert_eq!(
        client.ask("cfgls/trace", json!({ "method": "ll1", "sentence": "a0 b c1" }))["outcome"],
        "accepted"
    );
    assert!(client.try_ask("cfgls/table", json!({ "method": "lr2" })).get("error").is_some());
}

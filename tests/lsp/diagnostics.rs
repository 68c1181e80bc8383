use serde_json::{Value, json};

use crate::support::client::{Client, URI, able, range};

fn places(diagnostics: &[Value]) -> Vec<(&str, Value)> {
    diagnostics
        .iter()
        .map(|diagnostic| (diagnostic["code"].as_str().unwrap(), diagnostic["range"].clone()))
        .collect()
}

#[test]
fn positions_count_emoji_and_crlf_right() {
    let mut client = Client::editing(able(), "# 😀\r\nS -> '😀' Gone | 'x'\r\n");
    let found = client.diagnostics();
    assert_eq!(
        places(&found),
        [("undefined-symbol", range([1, 10], [1, 14])), ("useless-production", range([1, 5], [1, 14]))]
    );
    assert_eq!(found[1]["tags"], json!([1]));
    assert_eq!(
        found[1]["relatedInformation"][0]["location"],
        json!({ "uri": URI, "range": range([1, 10], [1, 14]) })
    );
    client.change(range([1, 10], [1, 14]), "S");
    assert_eq!(client.diagnostics(), [] as [Value; 0]);
}

#[test]
fn utf8_positions_are_used_where_offered() {
    let mut client = Client::editing(
        json!({ "general": { "positionEncodings": ["utf-16", "utf-8"] } }),
        "S -> '😀' Gone | 'x'\n",
    );
    assert_eq!(client.capabilities["positionEncoding"], "utf-8");
    assert_eq!(client.diagnostics()[0]["range"], range([0, 12], [0, 16]));
}

#[test]
fn reversed_and_out_of_range_edits_are_clamped() {
    let mut client = Client::editing(able(), "S -> 'a'\r\nT -> 'b'\r\n");
    client.change(range([0, 900], [0, 999]), " T U");
    client.change(range([1, 8], [1, 5]), "V");
    client.change(range([77, 0], [1 << 40, -3]), "U -> 'u'");
    assert_eq!(places(&client.diagnostics())[1], ("undefined-symbol", range([1, 5], [1, 6])));
    assert_eq!(client.ask_at("textDocument/definition", 0, 99)[0]["range"], range([2, 0], [2, 1]));
    assert_eq!(client.ask_at("textDocument/hover", 99, 99)["range"], range([2, 5], [2, 8]));
}

#[test]
fn at_most_500_are_sent_the_most_severe_first() {
    let units: String = (0..700).map(|index| format!("R{index} -> R{}\n", index + 1)).collect();
    let found = Client::editing(able(), &format!("{units}R700 -> 'x'\noops\n")).diagnostics();
    assert_eq!((found.len(), &found[0]["code"]), (501, &json!("syntax-error")));
    assert!(found[500]["message"].as_str().unwrap().starts_with("201 more diagnostics"));
}

#[test]
fn settings_take_effect_without_a_restart() {
    let mut client = Client::editing(able(), "S -> S a | A\nA -> b | ε\n");
    assert_eq!(client.diagnostics().len(), 3);
    let levels = json!({ "nullable": "off", "unit-production": "off", "left-recursion": "error" });
    client.notify(
        "workspace/didChangeConfiguration",
        json!({ "settings": { "cfgls": { "diagnostics": levels, "inlayHints": { "nullable": false } } } }),
    );
    let found = client.diagnostics();
    assert_eq!(
        (found.len(), &found[0]["code"], &found[0]["severity"]),
        (1, &json!("left-recursion"), &json!(1))
    );
    assert_eq!(client.ask("textDocument/inlayHint", json!({ "range": range([0, 0], [2, 0]) })), json!([]));
}

#[test]
fn a_client_that_pulls_gets_no_push() {
    let workspace = json!({ "configuration": true, "diagnostics": { "refreshSupport": true } });
    let mut client = Client::editing(
        json!({ "textDocument": { "diagnostic": {} }, "workspace": workspace }),
        "S -> a S | ε\n",
    );
    assert_eq!(client.ask("textDocument/diagnostic", json!({}))["items"][0]["code"], "nullable");
    client.serve("workspace/configuration", json!([{ "diagnostics": { "nullable": "off" } }]));
    client.serve("workspace/diagnostic/refresh", Value::Null);
    assert_eq!(client.ask("textDocument/diagnostic", json!({}))["items"], json!([]));
    assert_eq!(client.backlog, [] as [Value; 0]);
    assert!(Client::editing(able(), "").capabilities.get("diagnosticProvider").is_none());
}

#[test]
fn configuration_gets_silence_and_closing_clears() {
    let mut client = Client::editing(able(), "[metadata]\nname = example\n");
    assert_eq!(client.diagnostics(), [] as [Value; 0]);
    assert_eq!(
        client.ask(
            "textDocument/codeAction",
            json!({ "range": range([1, 0], [1, 0]), "context": { "diagnostics": [] } })
        ),
        Value::Null
    );
    assert_eq!(
        client.ask("textDocument/formatting", json!({ "options": { "tabSize": 4, "insertSpaces": true } })),
        Value::Null
    );
    client.open("S -> S a\n");
    assert_eq!(client.diagnostics()[0]["code"], "empty-language");
    client.notify("textDocument/didClose", json!({ "textDocument": { "uri": URI } }));
    assert_eq!(client.wait_for(|_| true)["params"], json!({ "uri": URI, "diagnostics": [] }));
}

#[test]
fn a_slow_example_comes_after_the_other_diagnostics() {
    let mut client = Client::editing(able(), &format!("S → SS | a | a\n# reject: {}\n", "a".repeat(120)));
    assert_eq!(
        places(&client.diagnostics()).iter().map(|place| place.0).collect::<Vec<_>>(),
        ["duplicate-production"]
    );
    assert_eq!(
        places(&client.diagnostics()).iter().map(|place| place.0).collect::<Vec<_>>(),
        ["failed-example", "duplicate-production"]
    );
}

#[test]
fn a_half_typed_name_gets_one_warning_and_its_effects_are_counted() {
    let chain: String =
        (1..20).map(|at| format!("Level{at} -> Level{at} '+' Atom | Level{}\n", at + 1)).collect();
    let mut client =
        Client::editing(able(), &format!("Top -> 'x' | Level1\n{chain}Level20 -> Ato\nAtom -> 'n'\n"));
    let found = client.diagnostics();
    let warnings: Vec<_> = found.iter().filter(|it| it["severity"] == 2).map(|it| &it["code"]).collect();
    assert_eq!(warnings, ["undefined-symbol"]);
    assert!(found.last().unwrap()["message"].as_str().unwrap().starts_with("22 more diagnostics"));

    client.open(&format!("Top -> 'x' | Level1\n{chain}Level20 -> Atom | Level1\nAtom -> 'n'\n"));
    assert_eq!(client.diagnostics().iter().filter(|it| it["code"] == "cycle").count(), 1);

    client.open("S → a | AC\nA → a\nC → cC | D\nD → dD\nF → f\n");
    assert_eq!(client.diagnostics().iter().filter(|it| it["severity"] == 2).count(), 5);
}

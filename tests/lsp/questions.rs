//! What an editor gets while a question about the reading is open.

use serde_json::{Value, json};

use crate::support::client::{Client, URI, able, apply, range};

const REMARKED: &str = "S -> a S b | T\nT -> c  <-- the middle one\n";

fn actions_on_line(client: &mut Client, line: i64) -> Vec<Value> {
    let params = json!({ "range": range([line, 0], [line, 14]), "context": { "diagnostics": [] } });
    client.ask("textDocument/codeAction", params).as_array().unwrap().clone()
}

#[test]
fn the_lightbulb_offers_the_answer_where_a_fix_waits_and_no_other_action_touches_the_remark() {
    let mut client = Client::editing(able(), REMARKED);
    let actions = [actions_on_line(&mut client, 0), actions_on_line(&mut client, 1)];
    let title = |action: &Value| action["title"].as_str().unwrap().to_owned();
    assert!(actions[0].iter().map(title).any(|it| it.contains("as a comment") && it.contains("wait")));
    assert!(title(&actions[0][0]).contains("the middle one"));
    for action in actions.into_iter().flatten().filter(|action| !title(action).contains("the middle one")) {
        let resolved = client.request("codeAction/resolve", action.clone());
        if let Some(change) = resolved["result"]["edit"]["documentChanges"].get(0) {
            let after = apply(REMARKED, &change["edits"]);
            let is_kept =
                after.contains("T -> c  <-- the middle one") && after.matches("middle").count() == 1;
            assert!(is_kept, "{}: {after}", title(&action));
        }
    }
}

#[test]
fn the_palette_names_the_question() {
    let reply = Client::editing(able(), REMARKED).try_ask("cfgls/transform", json!({ "name": "simplify" }));
    assert!(
        reply["error"]["message"].as_str().unwrap().contains("on line 2, `<-- the middle one`"),
        "{reply}"
    );
}

#[test]
fn a_large_file_is_audited_before_it_is_rewritten() {
    let words: String = (0..12_000).map(|index| format!("T -> word{index} x\n")).collect();
    let mut client = Client::editing(able(), &format!("{REMARKED}{words}"));
    assert!(client.diagnostics().iter().all(|found| found["code"] != "ambiguous-notation"));
    let reply = client.try_ask("cfgls/transform", json!({ "name": "remove-units" }));
    assert!(reply["error"]["message"].as_str().unwrap().contains("on line 2"), "{reply}");
}

#[test]
fn each_request_names_the_symbol_that_its_answer_rests_on() {
    let mut client = Client::editing(able(), "Sum -> Sum Plus Sum | \"n\"\n");
    for (method, params) in [
        ("cfgls/ambiguity", json!({})),
        ("cfgls/parse", json!({ "sentence": "n + n" })),
        ("cfgls/compare", json!({ "otherName": "other", "otherText": "S -> 'n'" })),
        ("cfgls/classes", json!({})),
        ("cfgls/table", json!({ "method": "lalr" })),
    ] {
        let answer = client.ask(method, params).to_string();
        assert!(answer.contains("`Plus` has no rule"), "{method}: {answer}");
    }
    client.begin("cfgls/generate", json!({ "textDocument": { "uri": URI }, "count": 5 }));
    let shown = client.wait_for(|message| message["method"] == "window/showMessage");
    assert_eq!(shown["params"]["message"], "`Plus` has no rule");
}

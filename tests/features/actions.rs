use grammar_ide::{Cancel, Scope, Severities, apply};

use super::marked;

pub(super) fn applied(title: &str, text: &str) -> Option<String> {
    let (text, analysis, range) = marked(text);
    let actions = analysis.actions(&Scope { range, ..Scope::default() }, &Severities::default());
    let action =
        actions.iter().find(|action| action.title.starts_with(title) && action.disabled.is_none())?;
    Some(apply(&text, &action.edits(&analysis, &Cancel::default()).unwrap()))
}

#[track_caller]
pub(super) fn check(title: &str, before: &str, after: &str) {
    assert_eq!(applied(title, before).as_deref(), Some(after));
}

#[track_caller]
pub(super) fn check_not_offered(title: &str, text: &str) {
    assert_eq!(applied(title, text), None);
}

#[test]
fn substitution() {
    check(
        "Substitute `B`",
        "A → a | aaA | ab$0Bc\nB → abbA | b",
        "A → a | aaA | ababbAc | abbc\nB → abbA | b",
    );
    check("Inline `B`", "S → BxB\n$0B → a | b\n", "S → axa | axb | bxa | bxb\n");
    check_not_offered("Inline", "S → xB\n$0B → aB | b\n");
}

#[test]
fn inlining_counts_the_different_results_only() {
    let result = applied("Inline `B`", &format!("S → {}\n$0B → b | ε\n", "B".repeat(24))).unwrap();
    assert_eq!(result.split('|').count(), 25);
}

#[test]
fn factoring_through_a_nonterminal() {
    check("Left-factor `X` through `Y`", "$0X -> k | Y | m\nY -> k n\n", "X -> k X' | m\nX' -> n | ε\n");
}

#[test]
fn removals() {
    check("Remove the useless symbol `C`", "S → a | bC\nC$0 → cC\n", "S → a\n");
    check("Remove the useless production", "S → a | b$0C\nC → cC\n", "S → a\nC → cC\n");
    check("Remove the duplicate", "S → ab | c | a$0b\n", "S → ab | c\n");
    check_not_offered("Remove the duplicate", "S → a$0b | c | ab\n");
    check_not_offered("Remove the useless", "S -> 'a'\n$0B -> 'b'\nC 'broken\n");
}

#[test]
fn eliminations() {
    check("Eliminate ε from `B`", "S → aB | A\nA → B\n$0B → b | ε\n", "S → aB | a | A\nA → B | ε\nB → b\n");
    check("Eliminate λ from `S`", "S → aSb | $0λ\n", "S₀ → S | λ\nS → aSb | ab\n");
    check("Eliminate the unit", "S → $0A | bb\nA → B | aa\nB → c\n", "S → aa | c | bb\nA → B | aa\nB → c\n");
    check("Break the cycle", "S → $0A | aa\nA → S | b\n", "S → b | aa\nA → S | b\n");
    check("Break the cycle", "S → $0SN | a\nN → n | ε\n", "S → SN | a\nN → n\n");
}

#[test]
fn undefined_symbols() {
    let text = "S -> No$0nu \"x\" Nonu\nNoun -> \"y\"\n";
    check("Change `Nonu` to `Noun`", text, "S -> Noun \"x\" Noun\nNoun -> \"y\"\n");
    check("Make `Nonu` a terminal", text, "S -> \"Nonu\" \"x\" \"Nonu\"\nNoun -> \"y\"\n");
    check("Add a rule", text, "S -> Nonu \"x\" Nonu\nNoun -> \"y\"\nNonu -> \"todo\"\n");
    check("Make `X` a terminal", "S → a$0X\n", "# cfgls: terminals=X\nS → aX\n");
    check_not_offered("Change", "S -> $0Adjective 'x'\nNoun -> 'y'\n");
}

#[test]
fn a_likely_start_is_the_preferred_fix() {
    let text = "Word -> 'a' | Part\nPart -> 'b' Word\n$0Text -> Word '.'\n";
    check("Make `Text` the start", text, &format!("%start Text\n{}", text.replace("$0", "")));
    let (_, analysis, range) = marked(text);
    let actions = analysis.actions(&Scope { range, ..Scope::default() }, &Severities::default());
    assert_eq!(
        actions.iter().filter(|action| action.is_preferred).map(|action| &action.title).collect::<Vec<_>>(),
        ["Make `Text` the start symbol"]
    );
    check_not_offered("Make", "Word -> 'a'\n$0Other -> 'b'\n");
}

#[test]
fn steps_towards_a_normal_form() {
    check("Add a new start", "$0S -> a S | b\n", "S0 -> S\nS -> a S | b\n");
    check("Give `a`", "S → $0aSa | a | bA\nA → a | c\n", "S → X₁SX₁ | a | bA\nA → a | c\nX₁ → a\n");
    check("Give `a`", "S → $0aA\nA → a\n", "S → AA\nA → a\n");
    check("Split", "S -> $0a b c d | e\n", "S -> a S_1 | e\nS_1 -> b S_2\nS_2 -> c d\n");
    check("Remove the direct left recursion of `A`, with ε", "$0A → Ax | y\n", "A → yA'\nA' → xA' | ε\n");
    check(
        "Remove the direct left recursion of `A`, without",
        "$0A → Ax | y\n",
        "A → y | yA'\nA' → x | xA'\n",
    );
    check("Left-factor `S`", "$0S -> 'a' 'b' | 'c' | 'a'\n", "S -> 'a' S_rest | 'c'\nS_rest -> 'b' |\n");
    check("Extract `bc`", "S → a$0bc$0d\n", "S → aS₁d\nS₁ → bc\n");
    check_not_offered("Extract", "S → a$0bcd\n");
}

#[test]
fn fix_all_removes_only_duplicates_and_self_loops() {
    check("Remove duplicate", "$0S → aA | S | aA | b\nA → A\nLater → x\n", "S → aA | b\nA → A\nLater → x\n");
    check_not_offered("Remove duplicate", "$0S → a\nB → b\n");
}

#[test]
fn pins() {
    check(
        "Allow `unit-production` for",
        "S -> a A\n  A -> $0S | b\n",
        "S -> a A\n  # cfgls: allow unit-production\n  A -> S | b\n",
    );
    check(
        "Allow `nullable` in",
        "// lists\n$0S -> a S | ε\n",
        "// cfgls: allow-file nullable\n// lists\nS -> a S | ε\n",
    );
    check("Read `e` as the empty body", "S → aS | $0e\n", "# cfgls: empty=e\nS → aS | e\n");
    check("Read `&` as a terminal", "S → aS | $0&\n", "# cfgls: terminals=&\nS → aS | &\n");
}

#[test]
fn weights_are_scaled_to_sum_to_one_and_a_duplicate_leaves_its_own_to_its_twin() {
    check(
        "Scale the weights of `S`",
        "$0S -> 'a' [0.2] | 'b' [0.6] # why\n",
        "S -> 'a' [0.25] | 'b' [0.75] # why\n",
    );
    check(
        "Scale the weights of every",
        "$0S -> A [0.5]\nA -> 'a' [3] | 'b' [1]\n",
        "S -> A [1]\nA -> 'a' [0.75] | 'b' [0.25]\n",
    );
    check(
        "Remove the duplicate",
        "S -> 'a' [0.2] | 'b' [0.5] | $0'a' [0.3]\n",
        "S -> 'a' [0.5] | 'b' [0.5]\n",
    );
}

import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";
import { fileURLToPath } from "node:url";

import { Editor, eventually } from "./editor.mjs";

const LISTS = `# Lists of words, with a mistake or two.
List   -> '[' Items ']' | Word | Pair
Items  -> Space More            # may be empty
More   -> List Items |
Space  -> ' ' |
Word   -> 'a' | 'b'
Pair   -> '(' Pair ',' Pair ')'
Number -> '0' | '1' Number
`;
const SUMS = `# accept: id + id * ( id )
Expr   -> Term Sums
Sums   -> + Term Sums | ε
Term   -> Term * Factor | Factor
Factor -> ( Expr ) | id
Unused -> Factor !
`;
const HOMEWORK = `Homework 3: sums

Nonterminals: Sum, Term, Atom, Loop
Terminals: +, *, n, (, ), !
Start: Sum

Sum  -> Sum + Term |
        Atom * Term
Term -> Atom |
        Loop
Atom -> n |
        ( Sum )
Loop -> Loop !

Handed in late, with apologies.
`;
const SETTINGS = `(* A small language of settings. *)
file    = { section } ;
section = "[", name, "]", { entry } ;
entry   = name, "=", value, { ",", value } ;
value   = name
        | number
        | loop
        | "(", [ entry ], ")" ;   (* nested *)
number  = [ "-" ], digit, { digit } ;
digit   = "0" | "1" ;
loop    = "<", loop, ">" ;
`;
const ANSWER = `# An answer for a model to give.
root   ::= choice ( ", " choice ){0,3} [.!]
choice ::= "yes" | "no" | "\\"" [^"\\n]* "\\""
  | "maybe"
`;
const STATEMENTS = `%{
#include <stdio.h>
%}
%token IF "if" ELSE "else" NUM
%left '+'
%%
stmt: "if" expr stmt             { puts("if"); }
    | "if" expr stmt "else" stmt { puts("else"); }
    | expr ';'
    ;
expr: NUM
    | expr '+' expr { $$ = $1 + $3; }
    ;
%%
int main(void) { return yyparse(); }
`;
const LADDER = Array.from({ length: 400 }, (_, index) => `R${index} -> 'a${index}' 'b' R${index + 1} | 'c${index}'\n`).join("") + "R400 -> R400 '+' R400 | 'n'\n";
const ROWS = `bit = "0" | "1" ;
bits = bit, { bit } ;
word = "#", bits ;
row = word, { ",", word } ;
`;
const REMARKED = "S -> a S b | T\nT -> c  <-- a remark\n";
const SETUP = "[metadata]\nname = example\nversion = 1.0\n";
const CHAIN = Array.from({ length: 300 }, (_, index) => `R${index} -> 'x' R${index + 1} | 'y'\n`).join("");

const editor = new Editor();
const visible = (selector, text) => editor.page.locator(selector, { hasText: text }).first().waitFor();
/** Without `first`, Playwright throws at once if several are still there. */
const gone = (selector, text) => editor.page.locator(selector, { hasText: text }).first().waitFor({ state: "detached" });
const becomes = (name, expected) => eventually(async () => assert.equal(await editor.saved(name), expected));

before(() =>
  editor.start({
    "lists.cfg": LISTS,
    "sums.cfg": SUMS,
    "homework.pcfg": HOMEWORK,
    "compact.cfg": "S → aSb | A\nA → cA | c\n",
    "ragged.cfg": "Sentence -> Noun  'runs'|Noun\nNoun   -> 'it'   # short\n| 'she'\n",
    "preview.cfg": "S → aS | A | C  # keep me\nA → a\nC → aCb\n",
    "dollar.cfg": "S -> aS | $\n",
    "hostile.cfg": `S -> "<script>" S | "](" | "<img src=x>"\n`,
    "twofold.cfg": "E -> E + E | n\n",
    "pets.cfg": `S -> "dog" N\nN -> "cat" | \n`,
    "odds.pcfg": "S -> A [0.1] | B [0.9]\nA -> 'x' [1.0]\nB -> 'x' [0.5] | 'y' [0.5]\n",
    "chain.cfg": CHAIN,
    "settings.ebnf": SETTINGS,
    "answer.gbnf": ANSWER,
    "statements.y": STATEMENTS,
    "ladder.cfg": LADDER,
    "rows.ebnf": ROWS,
    "remarked.cfg": REMARKED,
    "setup.cfg": SETUP,
    "tool.cfg": SETUP,
  }),
);
afterEach(async (context) => {
  await editor.screenshot(`after ${context.name}`);
  await editor.keyboard.press("Escape");
  await editor.command("Notifications: Clear All Notifications");
});
after(() => editor.stop());

test("a grammar gets squiggles, a hover and a quick fix", async () => {
  await editor.open("lists.cfg");
  await visible(".squiggly-warning");
  await visible(".statusbar-item", "nltk · start List");
  await editor.goTo(2, 16);
  await editor.command("Show or Focus Hover");
  await visible(".monaco-hover", "Items ⇒ Space More ⇒ More ⇒ ε");
  await editor.screenshot("hover");
  await editor.keyboard.press("Escape");

  await editor.goTo(7, 2);
  await visible(".lightBulbWidget, .codicon-gutter-lightbulb");
  await editor.keyboard.press("Control+.");
  await visible(".action-widget .focused", "Remove the useless symbol `Pair`");
  await editor.screenshot("quick-fix");
  await editor.keyboard.press("Enter");
  await becomes("lists.cfg", LISTS.replace(" | Pair", "").replace(/Pair .*\n/, ""));
});

test("a file with a title, lists and wrapped rules is simplified in place", async () => {
  await editor.open("homework.pcfg");
  await visible(".squiggly-warning");
  await visible(".squiggly-hint");
  await editor.page.locator(".statusbar-item", { hasText: "spaced · start Sum" }).hover();
  await visible(".workbench-hover", "line 3 lists the nonterminals");
  await editor.screenshot("layout");
  await editor.page.locator(".view-line").first().click();
  await editor.command("cfgls: Simplify Grammar");
  const simplified = HOMEWORK.replace(", Loop", "").replace(", !", "").replace("Loop -> Loop !\n", "");
  await becomes("homework.pcfg", simplified.replace("Atom |\n        Loop", "n |\n        ( Sum )"));
});

test("a file that begins with its letters has no warning, and keeps its language when simplified", async () => {
  await editor.open("rows.ebnf");
  await visible(".statusbar-item", "start row");
  assert.equal(await editor.page.locator(".squiggly-warning, .squiggly-error").count(), 0);
  await editor.command("cfgls: Simplify Grammar");
  await visible(".view-line", "row_list");
  await editor.command("cfgls: Compare Language with Saved File");
  await visible(".notification-list-item-message", "no difference");
  await eventually(async () => assert.match(await editor.saved("rows.ebnf"), /^row_list = /m));
});

test("a remark gets one question, and no fix touches its line until that is answered", async () => {
  await editor.open("remarked.cfg");
  await visible(".squiggly-warning");
  assert.equal(await editor.page.locator(".squiggly-warning").count(), 1);
  await editor.command("cfgls: Simplify Grammar");
  await visible(".notification-list-item-message", "may be misread");
  await editor.screenshot("withheld");
  await becomes("remarked.cfg", REMARKED);

  await editor.goTo(1, 14);
  await editor.keyboard.press("Control+.");
  await visible(".action-widget .monaco-list-row", "as a comment (fixes wait");
  await editor.screenshot("awaited");
  await editor.page.locator(".action-widget .monaco-list-row", { hasText: "as a comment" }).click({ force: true });
  await becomes("remarked.cfg", REMARKED.replace("<--", "# <--"));
  await editor.command("cfgls: Simplify Grammar");
  await becomes("remarked.cfg", "S -> a S b | c  # <-- a remark\n");
});

test("rename works inside a compact body", async () => {
  await editor.open("compact.cfg");
  await visible(".statusbar-item", "compact · start S");
  await editor.goTo(1, 6);
  await editor.keyboard.press("F2");
  await editor.page.locator("input.rename-input").fill("T");
  await editor.keyboard.press("Enter");
  await becomes("compact.cfg", "T → aTb | A\nA → cA | c\n");
});

test("formatting aligns, and completion offers symbols", async () => {
  await editor.open("ragged.cfg");
  await visible(".statusbar-item", "start Sentence");
  await editor.command("Format Document");
  const formatted = "Sentence -> Noun 'runs' | Noun\nNoun     -> 'it'   # short\n          | 'she'\n";
  await becomes("ragged.cfg", formatted);
  await editor.goTo(3, 18);
  await editor.keyboard.type(" Sen");
  await visible(".suggest-widget", "Sentence");
  await editor.screenshot("completion");
  await editor.keyboard.press("Tab");
  await becomes("ragged.cfg", formatted.replace("'she'", "'she' Sentence"));
});

test("completion inside quotes leaves one pair of them", async () => {
  await editor.open("pets.cfg");
  await visible(".view-line", "ᵋ");
  await editor.goTo(2, 14);
  await editor.keyboard.type('"d');
  await visible(".suggest-widget", "dog");
  await editor.screenshot("completion-in-quotes");
  await editor.keyboard.press("Tab");
  await becomes("pets.cfg", `S -> "dog" N\nN -> "cat" | "dog"\n`);
});

test("the palette converts to another notation", async () => {
  await editor.open("pets.cfg");
  await visible(".statusbar-item", "nltk");
  await editor.command("cfgls: Convert to Another Notation");
  await visible(".action-widget", "Convert to BNF");
  await editor.screenshot("convert");
  await editor.keyboard.press("ArrowDown");
  await visible(".action-widget .focused", "Convert to BNF");
  await editor.keyboard.press("Enter");
  await eventually(async () => assert.match(await editor.saved("pets.cfg"), /^<S> ::= "dog" <N>/));
});

test("ambiguity and sentences are shown without an unsaved file", async () => {
  await editor.open("twofold.cfg");
  await editor.command("cfgls: Find Ambiguity");
  const trees = editor.panel.getByRole("img", { name: "Parse tree" });
  await eventually(async () => assert.equal(await trees.count(), 2));
  const [left, right] = [await trees.first().boundingBox(), await trees.last().boundingBox()];
  assert.ok(left.y === right.y && left.x + left.width <= right.x);
  await editor.screenshot("ambiguity");
  await editor.page.locator(".view-line").first().click();
  await editor.command("cfgls: List Shortest Sentences");
  await visible(".view-line", /n\s\+\sn\s\+\sn/);
  assert.equal(await editor.page.locator(".tab.dirty").count(), 0);
});

test("a preview is applied, and one undo takes it back", async () => {
  await editor.open("preview.cfg");
  const original = await editor.saved("preview.cfg");
  await editor.command("cfgls: Preview Transformation");
  await editor.pick("Simplify Grammar");
  await visible(".monaco-diff-editor .line-delete, .monaco-diff-editor .char-delete");
  await editor.screenshot("preview");
  await editor.page.getByRole("button", { name: "Apply", exact: true }).click();
  // Saving while the diff is in front would ask where to save the preview.
  await gone(".tab", "Simplify Grammar");
  await becomes("preview.cfg", "S → aS | a  # keep me\n");
  await editor.keyboard.press("Control+z");
  await becomes("preview.cfg", original);
});

test("comparing with the saved file finds what an edit lost", async () => {
  await editor.open("preview.cfg");
  await editor.goTo(2, 6);
  await editor.keyboard.type("a ");
  await editor.command("cfgls: Compare Language with Saved File");
  await visible(".notification-toast", "`a` is in the saved file but not in this grammar");
  await editor.screenshot("compare");
  await editor.page.getByRole("button", { name: "Check the Form…" }).click();
  await editor.pick("In Chomsky normal form");
  await visible(".notification-toast", "The grammar is not in Chomsky normal form: `S → aS` on line 1");
  await editor.screenshot("form");
  await editor.command("File: Revert File");
});

test("a click on the status bar writes a pin", async () => {
  await editor.open("dollar.cfg");
  await editor.page.locator(".statusbar-item", { hasText: "compact · start S" }).click();
  await editor.pick("Read `$` as a terminal");
  await becomes("dollar.cfg", "# cfgls: terminals=$\nS -> aS | $\n");
});

test("configuration files are left alone", async () => {
  await editor.open("setup.cfg");
  await visible('[id="status.editor.mode"]', "Properties");
  await editor.open("tool.cfg");
  await visible('[id="status.editor.mode"]', "Context-Free Grammar");
  await editor.command("cfgls: Simplify Grammar");
  await visible(".notification-toast", "not read as a grammar");
  assert.equal(await editor.page.locator("[class*=squiggly]").count(), 0);
  assert.equal(await editor.saved("tool.cfg"), SETUP);
});

test("the panel draws, parses and applies, in both themes", async () => {
  const { panel } = editor;
  await editor.open("sums.cfg");
  await editor.command("cfgls: Open Grammar Panel");
  await panel.getByRole("link", { name: "Sums, nullable" }).waitFor();
  await editor.screenshot("panel-graph-dark");
  const isWhole = (svg) => svg.getBBox().x >= svg.viewBox.baseVal.x && svg.getBBox().width <= svg.viewBox.baseVal.width;
  assert.ok(await panel.getByRole("group", { name: "Grammar graph" }).evaluate(isWhole));
  await panel.getByRole("link", { name: "Unused, useless" }).press("Enter");
  await visible(".statusbar-item", "Ln 6, Col 7");
  await editor.keyboard.type("Spare");
  await panel.getByRole("link", { name: "Spare, useless" }).waitFor();

  await panel.getByRole("tab", { name: "Diagrams" }).press("ArrowRight");
  await panel.getByRole("textbox").fill("id + + id");
  await panel.getByText("it fails at symbol 3").waitFor();
  assert.equal(await panel.locator(".note code").first().textContent(), "+");
  await panel.getByRole("textbox").fill("id + id * id");
  await panel.getByText("accepted, with 1 parse").waitFor();
  await editor.screenshot("panel-tree-dark");
  await editor.command("Preferences: Toggle between Light/Dark Themes");
  await panel.locator("body.vscode-light").waitFor();
  await editor.screenshot("panel-tree-light");

  await panel.getByRole("tab", { name: "Steps" }).click();
  await panel.getByText("Nullable after round 1: {Sums}").waitFor();
  await editor.screenshot("panel-steps-light");
  await panel.getByRole("button", { name: "Apply" }).click();
  await panel.getByText("These steps were applied, and the grammar is simplified now.").waitFor();
  await panel.getByText("Nullable after round 1: {Sums}").waitFor();
  await editor.screenshot("panel-steps-applied");
  await editor.page.locator(".view-line").first().click();
  await eventually(async () => assert.doesNotMatch(await editor.saved("sums.cfg"), /ε|Spare/));
});

test("the panel keeps markup as text", async () => {
  const { panel } = editor;
  await editor.open("hostile.cfg");
  await editor.command("cfgls: Open Grammar Panel");
  await panel.getByRole("tab", { name: "Sentence" }).click();
  await panel.getByRole("textbox").fill(`<script> "<img src=x>"`);
  await eventually(async () => assert.deepEqual(await panel.locator(".terminal text").allTextContents(), [`"<script>"`, `"<img src=x>"`]));
  assert.equal(await panel.locator("#view script, #view img").count(), 0);
  await panel.getByRole("tab", { name: "Diagram" }).click();
  await panel.getByRole("button", { name: "Railroad", exact: true }).click();
  await eventually(async () => assert.deepEqual((await panel.locator(".railroad .terminal text").allTextContents()).map((text) => text.trim()), ["<script>", "](", "<img␣src=x>"]));
  assert.equal(await panel.locator("#view script, #view img").count(), 0);
});

test("the panel gives a sentence's probability and its best tree", async () => {
  const { panel } = editor;
  await editor.open("odds.pcfg");
  await editor.command("cfgls: Open Grammar Panel");
  await panel.getByRole("tab", { name: "Sentence" }).click();
  await panel.getByRole("textbox").fill("x");
  await panel.getByText("Its probability is 0.55, of which the best tree has 0.45").waitFor();
  const labels = await panel.locator("#view svg text").allTextContents();
  assert.ok(labels.includes("B") && !labels.includes("A"), labels.join());
  await editor.screenshot("panel-probability");
});

test("the panel pages through the trees, and the palette works from it", async () => {
  const { panel } = editor;
  const labels = () => panel.locator("#view svg text").allTextContents();
  await editor.open("odds.pcfg");
  await editor.command("cfgls: Parse a Sentence");
  await panel.getByRole("textbox").fill("x");
  await panel.getByRole("button", { name: "Next tree" }).click();
  await eventually(async () => assert.ok((await labels()).includes("A")));
  await editor.screenshot("panel-second-tree");
  await editor.keyboard.press("Enter");
  await eventually(async () => assert.ok((await labels()).includes("B")));
  await editor.command("cfgls: Show the Steps of a Transformation");
  await panel.getByRole("button", { name: "Apply" }).waitFor();
  await editor.command("cfgls: List Random Sentences");
  await visible(".tab", "Sentences of odds.pcfg");
});

test("a useless rule of an EBNF file is fixed, and its diagram follows the cursor", async () => {
  const diagram = (name) => editor.panel.getByRole("group", { name: `Railroad diagram of ${name}` });
  await editor.open("settings.ebnf");
  await visible(".squiggly-warning");
  await visible(".statusbar-item", "ebnf · start file");
  await editor.goTo(11, 2);
  await visible(".lightBulbWidget, .codicon-gutter-lightbulb");
  await editor.keyboard.press("Control+.");
  await visible(".action-widget .focused", "Remove the useless symbol `loop`");
  await editor.screenshot("ebnf-quick-fix");
  await editor.keyboard.press("Enter");
  await becomes("settings.ebnf", SETTINGS.replace(/.*loop.*\n/g, ""));

  await editor.goTo(4, 1);
  await editor.command("cfgls: Show Railroad Diagram");
  await diagram("entry").waitFor();
  await editor.screenshot("diagram-light");
  await editor.panel.getByRole("link", { name: "value" }).first().click();
  await visible(".statusbar-item", "Ln 5, Col 6");
  await diagram("value").waitFor();
  await editor.keyboard.press("Control+End");
  await diagram("digit").waitFor();
  await editor.keyboard.press("ArrowUp");
  await editor.keyboard.press("ArrowUp");
  await editor.keyboard.press("ArrowUp");
  await diagram("value").waitFor();
  await editor.command("Preferences: Toggle between Light/Dark Themes");
  await editor.panel.locator("body.vscode-dark").waitFor();
  await editor.screenshot("diagram-dark");
});

test("what llama.cpp would refuse is an error with a fix", async () => {
  await editor.open("answer.gbnf");
  await visible(".squiggly-error");
  await editor.goTo(4, 3);
  await visible(".lightBulbWidget, .codicon-gutter-lightbulb");
  await editor.keyboard.press("Control+.");
  await visible(".action-widget .focused");
  await editor.screenshot("gbnf-fix");
  await editor.keyboard.press("Enter");
  await becomes("answer.gbnf", ANSWER.replace("\n  |", " |\n   "));
  await gone(".squiggly-error");
});

test("the graph of a large grammar follows the cursor", async () => {
  await editor.open("chain.cfg");
  await editor.command("cfgls: Open Grammar Panel");
  await editor.panel.getByText("of 301 symbols nearest R0.").waitFor();
  await editor.page.locator(".view-line").first().click();
  await editor.goTo(200, 1);
  await editor.panel.getByText("nearest R199.").waitFor();
});

test("a conflict in a Yacc file is marked, explained and shown in its table", async () => {
  const { panel } = editor;
  const show = (part) => panel.getByRole("combobox", { name: "What to show" }).selectOption(part);
  await editor.open("statements.y");
  await visible(".squiggly-warning");
  await visible(".statusbar-item", "yacc · start stmt");
  await editor.goTo(7, 8);
  await editor.command("Show or Focus Hover");
  await visible(".monaco-hover", "IF NUM IF NUM NUM ; • ELSE NUM ;");
  await editor.screenshot("conflict-hover");

  await editor.command("cfgls: Show Parser Tables");
  await panel.getByText("not LALR(1): 1 shift/reduce conflict in 12 states").waitFor();
  await editor.screenshot("conflict-table");
  await panel.locator("td.conflict button").press("Enter");
  await visible(".statusbar-item", "Ln 7, Col 21 (14 selected)");
  await show("Conflicts");
  await panel.getByText("has two trees").waitFor();
  assert.equal(await panel.getByRole("img", { name: "Parse tree" }).count(), 2);
  await editor.screenshot("conflict-example");
  await show("Automaton");
  await panel.getByRole("link", { name: "with a conflict" }).waitFor();
  await editor.screenshot("automaton");
  await show("FIRST and FOLLOW");
  await panel.getByRole("row", { name: `stmt "if" NUM "else" $` }).waitFor();
  await show("Step through a sentence");
  await panel.getByRole("textbox", { name: "Sentence to step through" }).pressSequentially("if NUM NUM + NUM ;");
  await panel.getByText("Accepted", { exact: true }).waitFor();
  await panel.getByRole("button", { name: "Start over" }).click();
  await panel.getByRole("button", { name: "Step", exact: true }).click();
  await panel.getByText("step 2 of 13").waitFor();
  await panel.getByRole("button", { name: "To the end" }).click();
  await editor.screenshot("stepper");

  await show("Table");
  await editor.page.locator(".view-line").first().click();
  await editor.goTo(5, 1);
  await editor.keyboard.type("%right IF ELSE \n");
  await panel.getByRole("button", { name: "✓ LALR(1)" }).waitFor();
  await eventually(async () => assert.equal(await editor.page.locator(".squiggly-warning").count(), 0));
  await editor.saved("statements.y");
});

test("a table of over a thousand states is shown a page at a time", async () => {
  const { panel } = editor;
  await editor.open("ladder.cfg");
  await editor.command("cfgls: Show Parser Tables");
  await panel.getByText("0 to 49 of 1605").waitFor();
  await panel.getByRole("combobox", { name: "What to show" }).selectOption("Conflicts");
  await panel.getByRole("button", { name: "Show in the table" }).click();
  await panel.locator("tr.focus td.conflict").waitFor();
  await editor.screenshot("large-table");
  await panel.getByRole("combobox", { name: "What to show" }).selectOption("Automaton");
  await panel.getByRole("spinbutton", { name: "State" }).fill("1000");
  await panel.getByText("State 1000 of 1605").waitFor();
  await editor.screenshot("large-automaton");
});

test("an untitled grammar is checked, and the server restarts", async () => {
  await editor.command("View: Close All Editors");
  await editor.command("cfgls: Restart Server");
  await editor.command("cfgls: New Example Grammar");
  await visible(".squiggly-warning");
  await editor.command("View: Revert and Close Editor");
});

test("the output channel shows the server's log at the level Debug", async () => {
  await editor.open("compact.cfg");
  await editor.command("Developer: Set Log Level");
  await editor.pick("cfgls");
  await editor.pick("Debug");
  await editor.command("cfgls: Restart Server");
  await editor.command("cfgls: Show Server Output");
  await visible(".output-view .view-line", /textDocument\/\S+\stook/);
  await editor.screenshot("log");
  await editor.command("View: Toggle Panel Visibility");
});

test("settings take effect at once, and a wrong path is explained", async () => {
  await editor.open("compact.cfg");
  await visible(".squiggly-info");
  await editor.configure({ "cfgls.diagnostics.unit-production": "error" });
  await visible(".squiggly-error");
  await editor.configure({ "cfgls.server.path": "/no/such/cfgls" });
  // The list has every notification, also those that VS Code shows no toast for.
  await editor.command("Notifications: Show Notifications");
  await visible(".notifications-center .notification-list-item", "cannot start from /no/such/cfgls: there is no such program");
  assert.equal(await editor.page.locator(".notification-list-item", { hasText: "Sending notification" }).count(), 0);
  await editor.command("Notifications: Clear All Notifications");
  symlinkSync(fileURLToPath(new URL("../../../target/release", import.meta.url)), join(editor.folder, "bin"));
  await editor.configure({ "cfgls.server.path": "bin/cfgls", "cfgls.diagnostics.unit-production": "warning" });
  await visible(".squiggly-warning");
});

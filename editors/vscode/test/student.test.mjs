// A student's first minutes: the walkthrough, a hover and the light bulb.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, before, test } from "node:test";

import { Editor, eventually } from "./editor.mjs";

const EXERCISE = "S -> aSb | AB | C\nA -> aA | ε\nB -> bB | b\nC -> cC\nD -> d\n";
const TASK = "# cfgls: language { a^n b^n : n >= 1 }\n";
/** As a popular highlighter does, it gives `.bnf` files a language of its own. */
const HIGHLIGHTER = { name: "highlighter", contributes: { languages: [{ id: "bnf", extensions: [".bnf"] }] } };

const editor = new Editor();
const visible = (selector, text) => editor.page.locator(selector, { hasText: text }).first().waitFor();

async function menuAt(line, column, first) {
  await editor.goTo(line, column);
  await eventually(async () => {
    await editor.keyboard.press("Control+.");
    await editor.page.locator(".action-widget .action", { hasText: first }).first().waitFor({ timeout: 2000 });
  });
  return editor.page.locator(".action-widget .monaco-list-row.action .title").allInnerTexts();
}

async function hoverAt(line, column, text) {
  const hover = editor.page.locator(".monaco-hover:visible", { hasText: text }).first();
  await eventually(async () => {
    await editor.goTo(line, column);
    // The pointer is over the text after a pick, and VS Code would hide the hover for its sake.
    await editor.page.mouse.move(1, 1);
    await editor.keyboard.press("Control+k");
    await editor.keyboard.press("Control+i");
    await hover.waitFor({ timeout: 3000 });
  });
  return hover.innerText();
}

before(() =>
  editor.start(
    { "task.cfg": TASK, "right.cfg": `${TASK}S -> aSb | ab\n`, "wrong.cfg": "S -> aSb | ε\n", "sums.cfg": "E -> E + E | E * E | ( E ) | id\n", "exercise.cfg": EXERCISE, "typed.cfg": "S -> aSb | ", "other.bnf": '<s> ::= "a"\n<spare> ::= "b"\n' },
    { "files.associations": { "*.bnf": "bnf" } },
    [HIGHLIGHTER],
  ),
);
afterEach(async (context) => {
  await editor.screenshot(`after ${context.name}`);
  await editor.keyboard.press("Escape");
});
after(() => editor.stop());

test("every button of the walkthrough works, though the example is behind it", async () => {
  const press = async (step, button) => {
    await editor.command("Welcome: Open Walkthrough");
    await editor.pick("Get Started with cfgls");
    await eventually(async () => {
      await editor.page.locator(".getting-started-step .step-title", { hasText: step }).click({ timeout: 2000 });
      await editor.page.locator(".getting-started-step.expanded .monaco-button", { hasText: button }).click({ timeout: 2000 });
    });
  };
  await press("Write a grammar", "New Example Grammar");
  await visible(".squiggly-warning");
  await editor.screenshot("walkthrough");
  await editor.command("View: Join All Editor Groups");
  await press("Simplify it", "Preview a Transformation");
  await editor.pick("Simplify Grammar");
  await visible(".monaco-diff-editor");
  await press("See what it means", "Open the Grammar Panel");
  await editor.panel.locator("svg").first().waitFor();
  await press("Prove it right", "Try an Exercise");
  await visible(".view-line", "language");
  // Closing an unsaved file would ask.
  while ((await editor.page.locator(".tab.dirty").count()) > 0) {
    await editor.page.locator(".tab.dirty").first().click();
    await editor.command("View: Revert and Close Editor");
    await editor.page.waitForTimeout(500);
  }
});

test("the menu is short on a useless production, and has the transformations on an arrow", async () => {
  await editor.open("exercise.cfg");
  await visible(".squiggly-warning");
  const onTheSymbol = await menuAt(1, 17, "Remove the useless production");
  assert.deepEqual(onTheSymbol, ["Remove the useless production `S → C`", "Remove useless symbols everywhere", "Simplify the grammar"]);
  await editor.screenshot("menu");
  await editor.keyboard.press("Escape");
  assert.ok((await menuAt(1, 4, "Chomsky")).includes("Tidy the grammar"));
});

test("the hover gives the answer once, and defines the term of the mark", async () => {
  const text = await hoverAt(4, 1, "Non-generating symbol");
  await editor.screenshot("student-hover");
  assert.equal(text.match(/never derives a sentence/g).length, 1);
  assert.doesNotMatch(text, /FIRST|FOLLOW/);
});

test("typing ep offers the empty body", async () => {
  await editor.open("typed.cfg");
  await visible(".statusbar-item", "start S");
  await editor.goTo(1, 12);
  await editor.keyboard.type("ep", { delay: 200 });
  await visible(".suggest-widget .focused", "ε");
  await editor.keyboard.press("Tab");
  await eventually(async () => assert.equal(await editor.saved("typed.cfg"), "S -> aSb | ε"));
});

test("a file that another extension calls bnf is served", async () => {
  await editor.open("other.bnf");
  await visible('.monaco-editor[data-uri$="other.bnf"] .squiggly-warning');
  await visible('[data-mode-id="bnf"]');
});

test("an exercise is solved: a wrong grammar, its sentence, a repair, and a proof", async () => {
  await editor.open("task.cfg");
  await visible(".squiggly-hint");
  assert.equal(await editor.page.locator(".squiggly-error").count(), 0);
  await editor.keyboard.press("Control+End");
  await editor.keyboard.type("S -> aSb | ba", { delay: 30 });
  await visible(".squiggly-warning");
  await hoverAt(1, 22, "are extra");
  await editor.screenshot("wrong-language");
  await editor.keyboard.press("Escape");
  await menuAt(1, 22, "Change the language: change `S → ba` to `S → ab`");
  await editor.screenshot("repair");
  await editor.keyboard.press("Enter");
  await visible(".view-line", "proved");
  await eventually(async () => assert.equal(await editor.saved("task.cfg"), `${TASK}S -> aSb | ab`));
});

test("the panel shows a derivation, and a CYK table once the grammar has the form", async () => {
  await editor.command("cfgls: Parse a Sentence");
  await editor.panel.locator("#words").fill("aabb");
  await editor.panel.locator("#show").selectOption("leftmost");
  await editor.panel.locator(".derivation", { hasText: "⇒ aabb" }).waitFor();
  await editor.screenshot("derivation");
  await editor.panel.locator("#show").selectOption("cyk");
  await editor.panel.locator("button", { hasText: "Convert to Chomsky" }).click();
  await editor.panel.locator("#apply:enabled").click();
  await editor.panel.locator("#sentence").click();
  await editor.panel.locator("table.cyk").waitFor();
  await editor.page.locator(".view-line").first().click();
  await eventually(async () => assert.match(await editor.saved("task.cfg"), /A -> a/));
});

test("choosing trees leads to the textbook's three rules, and on to LL(1)", async () => {
  await editor.open("sums.cfg");
  await visible(".statusbar-item", "start E");
  await menuAt(1, 8, "Make `*` bind tighter than `+`");
  await editor.screenshot("keep-tree-menu");
  await editor.keyboard.press("Enter");
  await visible(".view-line", "T * T");
  await editor.command("cfgls: Open Grammar Panel");
  await editor.panel.locator("#ambiguity").click();
  for (let round = 0; round < 2; round += 1) {
    const column = editor.panel.locator(".trees > div", { hasText: "group to the left" });
    const title = await column.locator("p").innerText();
    await editor.screenshot(`keep-tree-${round}`);
    await column.locator(".keep").click();
    await editor.panel.locator(".trees p", { hasText: title }).waitFor({ state: "detached" });
  }
  await editor.panel.locator(".note", { hasText: "unambiguous" }).waitFor();
  await editor.page.locator(".view-line").first().click();
  const threeRules = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n";
  await eventually(async () => assert.equal(await editor.saved("sums.cfg"), threeRules));
  await editor.command("cfgls: Convert to LL(1)");
  const topDown = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id\n";
  await eventually(async () => assert.equal(await editor.saved("sums.cfg"), topDown));
  await editor.screenshot("ll1");
});

test("the panel judges an exercise by its pin, compares with another file, and exports a figure", async () => {
  const { panel } = editor;
  await editor.open("right.cfg");
  await editor.command("cfgls: Open Grammar Panel");
  await panel.locator("#compare").click();
  await panel.locator(".note.good", { hasText: "Proved" }).waitFor();
  await editor.page.locator(".view-line").first().click();
  await editor.command("Go to File...");
  await editor.pick("wrong.cfg");
  await panel.getByRole("combobox", { name: "Compare with" }).selectOption("With right.cfg");
  await panel.locator(".details", { hasText: "only ε is extra" }).waitFor();
  await editor.screenshot("compare");

  await panel.locator("#sentence").click();
  await panel.locator("#words").fill("ab");
  await panel.locator(".note.good").waitFor();
  await panel.locator(".export").click();
  await panel.getByRole("button", { name: "LaTeX" }).click();
  await panel.locator(".exported", { hasText: "\\begin{" }).waitFor();
  await panel.getByRole("button", { name: "Save" }).click();
  await editor.page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
  await eventually(() => assert.match(readFileSync(join(editor.folder, "parse-tree.tex"), "utf8"), /^\{.*\\begin\{picture\}/s));
});

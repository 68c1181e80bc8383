import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { site, visit, visitWith } from "./tab.mjs";

test("the first load is under 2.5 MB compressed", async (context) => {
  const tab = await visit();
  await tab.shows(".node", "S");
  await tab.screenshot("first");
  const bytes = [...site.served.values()].reduce((sum, body) => sum + gzipSync(body ?? "").length, 0);
  context.diagnostic(`${bytes} bytes in ${site.served.size} files`);
  assert.ok(site.served.has("cfgls.wasm") && bytes < 2.5e6);
});

test("a grammar is typed, explained and fixed with the keyboard alone", async () => {
  const tab = await visit();
  await tab.tabTo(".cm-content");
  await tab.type("S -> a S b | A | C  # mine\nA -> c |\nC -> c C");
  await tab.shows(".cm-lintRange-warning", "C");
  await tab.press("ArrowUp", "Home");
  await tab.shows("#explanation", "nullable");
  await tab.press("ArrowDown", "Home");
  await tab.shows("#explanation .problem code", /^C$/);
  await tab.press("Control+.");
  await tab.shows("#choices :focus", "Remove the useless symbol C");
  await tab.screenshot("fix");
  await tab.press("Enter");
  await tab.losesAll(".cm-lintRange-warning");
  assert.deepEqual((await tab.find(".cm-line").allTextContents()).filter(Boolean), ["S -> a S b | A  # mine", "A -> c |"]);
  await tab.click("Undo");
  await tab.shows(".cm-line", "C -> c C");
  await tab.click("Redo");
  await tab.losesAll(".cm-line", "C -> c C");
});

test("the right half of a letter explains that letter, and the hover closes on Escape and on typing", async () => {
  const tab = await visitWith("S -> aAB\nA -> x | ε\nB -> y");
  await tab.shows(".token-type", "A");
  const rightHalfOfA = await tab.find(".cm-line").first().evaluate((line) => {
    const range = document.createRange();
    const text = [...line.querySelectorAll(".token-type")].find((token) => token.textContent.startsWith("A")).firstChild;
    range.setStart(text, 0);
    range.setEnd(text, 1);
    const { right, top, height } = range.getBoundingClientRect();
    return [right - 2, top + height / 2];
  });
  await tab.page.mouse.click(...rightHalfOfA);
  await tab.shows("#explanation", "Nullable: A");
  for (const key of ["Escape", "z"]) {
    await tab.page.mouse.move(300, 300);
    await tab.page.mouse.move(...rightHalfOfA);
    await tab.shows(".hover", "Nullable: A");
    await tab.press(key);
    await tab.losesAll(".hover");
  }
});

test("a name is completed, followed, listed and renamed, and the rules are aligned", async () => {
  const tab = await visit();
  await tab.type("S -> Number\nNumber -> 'n' | 'n' Num");
  await tab.press("Control+Space");
  await tab.shows(".cm-tooltip-autocomplete [aria-selected]", "Number");
  await tab.press("Tab");
  await tab.becomes("S -> Number\nNumber -> 'n' | 'n' Number");
  await tab.click("Find uses");
  await tab.click("Line 1: S -> Number");
  await tab.click("Go to rule");
  await tab.shows(".cm-activeLineGutter", "2");
  await tab.press("F2");
  await tab.fill("New name", "S");
  await tab.press("Enter");
  await tab.shows("dialog .note code", "S");
  await tab.fill("New name", "Num");
  await tab.press("Enter");
  await tab.becomes("S -> Num\nNum -> 'n' | 'n' Num");
  await tab.click("Format");
  await tab.becomes("S   -> Num\nNum -> 'n' | 'n' Num");
});

test("text that is no grammar gets the reason", async () => {
  const tab = await visitWith("[server]\nhost = example\nport = 80\n");
  await tab.shows("#explanation", "looks like configuration");
  await tab.shows("#view .note", "looks like configuration");
});

test("an exercise from a link shows its task, the wrong sentence, and the proof", async () => {
  const tab = await visitWith("# cfgls: language { a^n b^n : n >= 1 }\n# cfgls: form=cnf\n");
  await tab.shows("#task", "generates { a^n b^n : n >= 1 }, and is in Chomsky normal form");
  await tab.append("S -> aSb | ab | b");
  await tab.shows("#task .bad code", /^b$/);
  await tab.screenshot("exercise");
  await tab.press("Backspace", "Backspace", "Backspace", "Backspace");
  await tab.shows("#task .bad", "not in Chomsky normal form");
  await tab.view("Steps");
  await tab.choose("Transformation", "cnf");
  await tab.click("Apply");
  await tab.shows("#task .good", "Proved");
});

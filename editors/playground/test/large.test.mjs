// An edit of tens of thousands of lines. `LARGE_GRAMMAR` names a file to use in place of the generated one.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { visit } from "./tab.mjs";

function largeGrammar() {
  if (process.env.LARGE_GRAMMAR) return readFileSync(process.env.LARGE_GRAMMAR);
  const rule = (n) => `Phrase_number_${n} -> "word${n % 900}" Phrase_number_${n + 1} "end" Phrase_number_${n >> 1}\nPhrase_number_${n} -> "short${n % 700}"\n`;
  return Buffer.from(`${Array.from({ length: 15_000 }, (_, n) => rule(n)).join("")}Phrase_number_15000 -> "last"\n`);
}

async function startConverting(tab) {
  await tab.find(".cm-content").press("Control+.");
  await tab.shows("dialog");
  if (await tab.button("For the whole grammar…").count()) await tab.click("For the whole grammar…");
  await tab.button(/Chomsky normal form/).click({ timeout: 10_000 });
}

async function openLarge() {
  const tab = await visit();
  tab.page.setDefaultTimeout(90_000);
  await tab.openFile("large.cfg", largeGrammar());
  await tab.shows("#reading", "start");
  await tab.shows("#view .note", "nearest");
  await tab.view("Compare");
  return tab;
}

test("a large edit never blocks the page for a second", async (context) => {
  const tab = await openLarge();
  await tab.page.evaluate(() => {
    // A timer that is late has waited for a task. Unlike the observer of long tasks, this works in every browser.
    let last = performance.now();
    window.longestTask = 0;
    setInterval(() => {
      window.longestTask = Math.max(window.longestTask, performance.now() - last);
      last = performance.now();
    }, 10);
  });
  const started = Date.now();
  await startConverting(tab);
  await tab.page.locator("button[aria-disabled=false]", { hasText: "Undo" }).waitFor();
  await tab.view("Steps");
  await tab.choose("Transformation", "cnf");
  await tab.shows(".note", "in Chomsky normal form already");
  const longest = Math.round(await tab.page.evaluate(() => window.longestTask));
  context.diagnostic(`the longest task took ${longest} ms of ${Date.now() - started}`);
  assert.ok(longest < 1000);
  await tab.page.reload();
  await tab.view("Steps");
  await tab.choose("Transformation", "cnf");
  await tab.shows(".note", "in Chomsky normal form already");
});

test("a long edit can be cancelled, and one that is dropped says so until it is dismissed", async () => {
  const tab = await openLarge();
  await startConverting(tab);
  await tab.click("Cancel");
  await tab.shows(".warning", "not applied, because you cancelled it");
  await tab.click("Dismiss");
  await startConverting(tab);
  await tab.page.keyboard.type("Lost -> 'x' Lost\n");
  await tab.shows(".cm-lintRange-warning", "Lost");
  await tab.shows(".warning", "not applied, because the text has changed");
  await tab.click("Dismiss");
  await tab.losesAll(".warning");
});

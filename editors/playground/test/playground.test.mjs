import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { deflateSync, gzipSync } from "node:zlib";

import { startSite } from "./site.mjs";

let site, page, faults;

before(async () => (site = await startSite()));
after(() => site.stop());
afterEach(async () => {
  await page.context().close();
  assert.deepEqual(faults, []);
});

async function visit(options = {}, url = site.url) {
  const context = await site.browser.newContext({ viewport: { width: 1100, height: 560 }, ...options });
  faults = [];
  context.on("request", (request) => request.url().startsWith(site.url) || /^(blob|data):/.test(request.url()) || faults.push(request.url()));
  page = await context.newPage();
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  await page.goto(url);
  await page.locator(".token-type").first().waitFor();
}

const screenshot = (name, options) => page.screenshot({ path: fileURLToPath(new URL(`screenshots/${name}.png`, import.meta.url)), ...options });
const shows = (selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
/** Without `first`, Playwright throws at once if several are still there. */
const losesAll = (selector, text) => page.locator(selector, { hasText: text }).first().waitFor({ state: "detached" });
const linkTo = (draft) => `${site.url}#grammar=${deflateSync(JSON.stringify(draft)).toString("base64url")}`;
const becomes = (expected) =>
  page.waitForFunction((text) => [...document.querySelectorAll(".cm-line")].map((line) => line.textContent).join("\n") === text, expected);

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Fails if the keyboard cannot get there. */
async function tabTo(selector) {
  for (let count = 0; !(await page.locator(selector).evaluate((element) => element === document.activeElement)); count++) {
    assert.ok(count < 40, `Tab does not reach ${selector}`);
    await press("Tab");
  }
}

async function type(text) {
  await tabTo(".cm-content");
  await press("Control+a");
  await page.keyboard.type(text);
}

test("a grammar is typed, explained and fixed with the keyboard alone", async () => {
  await visit();
  await type("S -> a S b | A | C  # mine\nA -> c |\nC -> c C");
  await shows(".cm-lintRange-warning", "C");
  await press("ArrowUp", "Home");
  await shows("#explanation", "nullable");
  await press("ArrowDown", "Home");
  await shows("#explanation .problem code", /^C$/);
  await press("Control+.");
  await shows("#choices :focus", "Remove the useless symbol `C`");
  await screenshot("fix");
  await press("Enter");
  await losesAll(".cm-lintRange-warning");
  assert.deepEqual((await page.locator(".cm-line").allTextContents()).filter(Boolean), ["S -> a S b | A  # mine", "A -> c |"]);
  await press("Control+z");
  await shows(".cm-line", "C -> c C");
});

test("the mouse gets a hover, and Ctrl+Space completes", async () => {
  await visit();
  await page.locator(".cm-line", { hasText: "A → cA" }).locator(".token-type").first().hover();
  await shows(".hover", "nullable");
  await type("Start -> Number\nNumber -> 'n' | 'n' Num");
  await press("Control+Space");
  await shows(".cm-tooltip-autocomplete [aria-selected]", "Number");
  await page.locator(".cm-tooltip-autocomplete [aria-selected]").click();
  await becomes("Start -> Number\nNumber -> 'n' | 'n' Number");
});

test("a normal form is stepped through and applied", async () => {
  await visit({ colorScheme: "dark" });
  await type("S -> a S b | a b");
  await tabTo("#graph");
  await press("ArrowRight", "ArrowRight", "ArrowRight");
  await tabTo("#transformation");
  await press("ArrowDown", "ArrowDown");
  await shows(".step.added", "S");
  await screenshot("steps-dark");
  await tabTo("#apply");
  await press("Enter");
  await shows("#note", "were applied, and the grammar is in Chomsky normal form now");
  await shows(".step.whole", "S → T_a S T_b | T_a T_b");
  await press("Control+End", "Enter");
  await shows("#note", "in Chomsky normal form already");
});

test("examples show every view, and the user's own text comes back", async () => {
  await visit();
  await screenshot("first");
  await type("S -> mine");
  for (const [example, tab, seen] of [
    ["Ambiguous English", "Ambiguity", ".trees svg"],
    ["JSON in EBNF", "Diagram", "svg.railroad"],
    ["The dangling else in Yacc", "Parser", "td.conflict"],
    ["English with probabilities", "Sentence", "#note.bad"],
  ]) {
    await page.getByRole("button", { name: "Examples" }).click();
    await page.getByRole("button", { name: example }).click();
    await page.getByRole("tab", { name: tab }).click();
    await page.locator(seen).first().waitFor();
  }
  await page.locator("#words").pressSequentially("we saw birds with glasses");
  await shows("#note.good", "Its probability is 0.00756");
  await page.locator(".cm-line", { hasText: "VP -> V NP" }).locator(".token-type").first().click();
  await shows("#explanation", "VP");
  await screenshot("tree");
  await page.getByRole("button", { name: "Back to my text" }).click();
  await becomes("S -> mine");
});

test("a link opens in another browser, and later edits outlast a reload", async () => {
  await visit();
  await type("S → aSb | ε  # 😀");
  await tabTo("#share");
  await press("Enter");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.context().close();
  await visit({}, link);
  await becomes("S → aSb | ε  # 😀");
  await press("End");
  await page.keyboard.type("!");
  await page.reload();
  await becomes("S → aSb | ε  # 😀!");
});

test("a link that was only looked at never takes the place of the user's own text", async () => {
  await visit();
  await type("S -> mine");
  await page.goto(linkTo({ name: "a.cfg", text: "S -> theirs" }));
  await becomes("S -> theirs");
  await page.reload();
  await becomes("S -> theirs");
  await page.goto(linkTo({ name: "b.cfg", text: "S -> others" }));
  await becomes("S -> others");
  await page.getByRole("button", { name: "Back to my text" }).click();
  await becomes("S -> mine");
});

test("text from a link stays text, and a bad link loses nothing", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  await visit({}, linkTo({ name: markup, text: `S -> "${markup}" S | "<script>"` }));
  await shows("#reading", markup);
  await shows("#explanation", "<script>");
  await page.getByRole("tab", { name: "Diagram" }).click();
  await shows(".railroad text", "<script>");
  assert.equal(await page.locator("img[src=x], section script").count(), 0);
  for (const link of [linkTo({ name: "a", text: "S -> a b c" }).slice(0, -9), linkTo({ name: "a", text: "x".repeat(5e6) }), linkTo([1])]) {
    await page.locator(".cm-content").pressSequentially(" ");
    await page.goto(link);
    await shows("#status", "was not opened");
    await shows(".cm-line", markup);
  }
});

test("a file is opened, changed and saved with its line ends", async () => {
  await visit();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open" }).click();
  await (await chooser).setFiles({ name: "mine.cfg", mimeType: "text/plain", buffer: Buffer.from("\ufeffS → a | B\r\nB → b\r\n", "utf16le") });
  await shows("#reading", "mine.cfg");
  await page.getByRole("tab", { name: "Steps" }).click();
  await page.getByRole("button", { name: "Apply" }).click();
  await becomes("S → a | b\n");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save" }).click();
  assert.equal((await download).suggestedFilename(), "mine.cfg");
  assert.equal(readFileSync(await (await download).path(), "utf8"), "S → a | b\r\n");
});

test("typing and its diagnostics go on during a long parse", async () => {
  await visit();
  await type("S -> S S [0.3] | S S S [0.3] | 'a' [0.4]");
  await page.getByRole("tab", { name: "Sentence" }).click();
  await shows("#note", "The empty sentence");
  await page.locator("#words").fill("a ".repeat(1500));
  await page.locator(".cm-content").press("Control+End");
  await page.keyboard.type("\nLoop -> Loop 'x' [1.0]");
  await shows(".cm-lintRange-warning", "Loop");
  assert.match(await page.locator("#note").textContent(), /^The empty sentence/, "the parse ended too soon to show anything");
  await page.locator("#words").fill("a a");
  await shows("#note.good", "Its probability is 0.048");
});

test("a phone gets one column, and a fix by touch", async () => {
  await visit({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true, colorScheme: "dark" });
  await page.locator(".cm-line", { hasText: "C → cC" }).locator(".token-type").first().tap();
  await shows("#explanation .problem code", /^C$/);
  await screenshot("phone", { fullPage: true });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await page.getByRole("button", { name: "Fixes and actions" }).tap();
  await page.getByRole("button", { name: "Remove the useless symbol `C`" }).tap();
  await losesAll(".cm-line", "C → cC");
});

test("the first load is under 2.5 MB compressed", async (context) => {
  await visit();
  const bytes = [...site.served.values()].reduce((sum, body) => sum + gzipSync(body).length, 0);
  context.diagnostic(`${bytes} bytes in ${site.served.size} files`);
  assert.ok(site.served.has("cfgls.wasm") && bytes < 2.5e6);
});

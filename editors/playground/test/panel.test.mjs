import assert from "node:assert/strict";
import { test } from "node:test";

import { onlyInChromium, visit, visitWith } from "./tab.mjs";

const SUMS = "E -> E + E | E * E | ( E ) | id";
const NESTED = "S -> a S b | ε";

/** Sixty levels of operators with long names, and one LL(1) conflict in the last row and column. */
function wideGrammar() {
  const level = (n) => `Level${n} -> Level${n + 1} Tail${n}\nTail${n} -> 'operator${n}' Level${n + 1} Tail${n} | ε\n`;
  return `${Array.from({ length: 60 }, (_, n) => level(n)).join("")}Level60 -> 'name' | 'name' '!'\n`;
}

const boxOf = (locator) => locator.first().evaluate((element) => element.getBoundingClientRect().toJSON());
const isInside = (inner, outer) => inner.left >= outer.left - 1 && inner.right <= outer.right + 1 && inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;

test("a normal form is stepped through to its result, and applied", async () => {
  const tab = await visitWith("S -> a S b | a b", { colorScheme: "dark" });
  await tab.tabTo("#diagrams");
  await tab.press("ArrowRight", "ArrowRight");
  await tab.choose("Transformation", "cnf");
  await tab.shows(".step.added", "T_a");
  const result = await tab.find(".outcome").textContent();
  await tab.screenshot("steps-dark");
  await tab.click("Apply");
  await tab.shows(".note", "were applied, and the grammar is in Chomsky normal form now");
  await tab.becomes(result);
  await tab.append("\n");
  await tab.shows(".note", "in Chomsky normal form already");
});

test("each example shows its view, with no raw backtick", async () => {
  const tab = await visit();
  for (const [example, view, seen] of [
    ["Ambiguous English", "Ambiguity", ".trees .differs"],
    ["JSON in EBNF", "Diagrams", ".node.start"],
    ["The dangling else in Yacc", "Parser", "td.conflict"],
    ["English with probabilities", "Sentences", "#view .note"],
  ]) {
    await tab.click("Examples");
    await tab.click(example);
    await tab.view(view);
    await tab.shows(seen);
    await tab.screenshot(view.toLowerCase());
    assert.doesNotMatch(await tab.find("#panel").innerHTML(), /`/);
  }
  await tab.fill("Sentence", "we saw birds with glasses");
  await tab.shows(".note.good", "Its probability is 0.00756");
});

test("no tick outlives its grammar", async () => {
  const tab = await visitWith(NESTED);
  await tab.view("Parser");
  for (const [text, reason] of [["S -> a S b | 'x", "syntax error"], ["S -> a S", "derives no sentence"]]) {
    await tab.type(NESTED);
    await tab.shows("button", "✓ LL(1)");
    await tab.type(text);
    await tab.shows("#view .note", reason);
    assert.doesNotMatch(await tab.find("#view").textContent(), /✓/);
  }
});

test("an old answer fades during a long parse, which can be cancelled, and diagnostics go on", async () => {
  const tab = await visitWith("S -> S S [0.3] | S S S [0.3] | 'a' [0.4]");
  await tab.view("Sentences");
  await tab.shows(".note", "The empty sentence");
  await tab.fill("Sentence", "a ".repeat(1500));
  await tab.shows("[aria-busy=true] .note", "The empty sentence");
  await tab.append("\nLoop -> Loop 'x' [1.0]");
  await tab.shows(".cm-lintRange-warning", "Loop");
  await tab.shows(".working progress");
  await tab.click("Cancel");
  await tab.shows(".note", "Cancelled");
  await tab.fill("Sentence", "a a");
  await tab.shows(".note.good", "Its probability is 0.048");
});

test("sentences are listed and drawn, and trees are paged both ways with their differences", async () => {
  const tab = await visitWith(SUMS);
  await tab.view("Sentences");
  await tab.click("Draw at random");
  await tab.shows(".listing li", "id");
  await tab.click("List the shortest");
  await tab.click("id + id * id");
  await tab.shows(".note", "2 parses");
  const shape = () => tab.find(".frame svg").innerHTML();
  const first = await shape();
  assert.equal(await tab.find(".node.differs").count(), 2);
  await tab.click("Next tree");
  await tab.shows(".bar", "Tree 2,");
  assert.notEqual(await shape(), first);
  await tab.screenshot("tree");
  await tab.click("Previous tree");
  await tab.shows(".bar", "Tree 1,");
  assert.equal(await tab.find(".node.differs").count(), 2);
});

test("a grammar is compared with a language and with another document", async () => {
  const tab = await visitWith(NESTED);
  await tab.click("New");
  await tab.page.keyboard.type("S -> a S b | a b");
  await tab.view("Compare");
  await tab.fill("Language", "{ a^n b^n : n >= 1 }");
  await tab.shows(".note.good", "Proved");
  await tab.fill("Language", "{ a^n : n is prime }");
  await tab.shows(".note", "prime");
  await tab.choose("Compare with", "With mine.cfg");
  await tab.shows(".details", "only ε is missing");
  await tab.screenshot("compare");
  await tab.openDocument("mine.cfg");
  await tab.shows(".note", "Type the language");
  await tab.openDocument("grammar.cfg");
  await tab.page.reload();
  await tab.view("Compare");
  await tab.shows(".details", "only ε is missing");
});

test("FIRST and FOLLOW say what they leave out, and an LR table lists its productions", async () => {
  const tab = await visitWith("S -> a S | b | c C\nC -> d C");
  await tab.view("Parser");
  await tab.click("✓ SLR(1)");
  await tab.shows("td", "r2");
  assert.deepEqual(await tab.find(".numbered li").allTextContents(), ["1 S → a S", "2 S → b"]);
  await tab.choose("What to show", "sets");
  await tab.shows(".note", /leave out .* S → c C, C → d C/);
});

test("every figure can be taken away", async () => {
  const tab = await visitWith("S -> A B | A A\nA -> a\nB -> b");
  const has = async (figure, format, pattern) => assert.match((await tab.exported(figure, format)).text, pattern);
  await has("graph", "Text", /^S uses A, B$/m);
  await tab.click("Railroad");
  await has("railroad diagram", "SVG", /^<svg .*<text/s);
  await tab.view("Sentences");
  await tab.fill("Sentence", "a b");
  await tab.shows(".note.good");
  assert.deepEqual(await tab.exported("parse tree", "Text"), { name: "parse-tree.txt", text: "S\n├─ A\n│  └─ a\n└─ B\n   └─ b\n" });
  await has("parse tree", "LaTeX", /\\begin\{picture\}/);
  await tab.choose("Show the sentence as", "rightmost");
  await has("derivation", "Text", /^S\n⇒ A B\n⇒ A b\n⇒ a b\n$/);
  await tab.choose("Show the sentence as", "cyk");
  await has("CYK table", "LaTeX", /A & B/);
  await tab.view("Steps");
  await tab.choose("Transformation", "left-factor");
  await tab.shows(".step.added");
  await has("steps", "Text", /Factor out.*Result\n {3}S -> A S'/s);
  await tab.view("Parser");
  await has("table", "CSV", /^state,a,b,\$/);
  await tab.choose("What to show", "automaton");
  await has("automaton", "Text", /^state 0\n/);
  await tab.choose("What to show", "sets");
  await has("sets", "LaTeX", /\{\}A & a & /);
  await tab.choose("What to show", "trace");
  await has("trace", "Text", /accept\n$/);
});

test("an SVG from a dark page stands alone, in black", async () => {
  const tab = await visitWith("S -> '<b>' S | 'a'", { colorScheme: "dark" });
  await tab.view("Sentences");
  await tab.fill("Sentence", "<b> a");
  await tab.shows(".note.good");
  const { text } = await tab.exported("parse tree", "SVG");
  const labels = await tab.page.evaluate((svg) => [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map((it) => it.textContent), text);
  assert.deepEqual(labels, ["S", "'<b>'", "S", "'a'"]);
  assert.match(text, /<rect [^>]*fill="rgb\(244, 245, 247\)" stroke="rgb\(0, 0, 0\)"/);
});

test("a loop keeps clear of its neighbours, and wide characters fit their boxes", async () => {
  const tab = await visitWith("S -> 名词短语名词短语 B C\n名词短语名词短语 -> 名词短语名词短语 a | a\nB -> b B | b\nC -> c C | c");
  await tab.shows(".node", "名词");
  const boxes = (selector) => tab.find(selector).evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));
  const [rectangles, texts, loops] = [await boxes(".node rect"), await boxes(".node text"), await boxes("path[d*=c22]")];
  assert.ok(texts.every((text, index) => isInside(text, rectangles[index])));
  const touches = (loop, box) => loop.right + 4 > box.left && loop.left - 4 < box.right && loop.bottom > box.top && loop.top < box.bottom;
  assert.deepEqual(loops.map((loop) => rectangles.filter((box) => touches(loop, box)).length), [1, 1, 1]);
});

test("a large drawing fits, zooms and pans", async () => {
  const tab = await visitWith(SUMS);
  await tab.view("Parser");
  await tab.choose("What to show", "automaton");
  await tab.shows(".state");
  await tab.screenshot("automaton");
  const [frame, fitted] = [await boxOf(tab.find(".frame")), await boxOf(tab.find(".frame svg"))];
  assert.ok(isInside(fitted, frame) && frame.bottom <= 700);
  for (let count = 0; count < 3; count++) await tab.click("Zoom in");
  const zoomed = await boxOf(tab.find(".frame svg"));
  assert.ok(zoomed.height > 3 * fitted.height);
  await tab.page.mouse.move(frame.left + 200, frame.top + 200);
  await tab.page.mouse.down();
  await tab.page.mouse.move(frame.left + 200, frame.top + 100, { steps: 4 });
  await tab.page.mouse.up();
  assert.equal(Math.round(zoomed.top - (await boxOf(tab.find(".frame svg"))).top), 100);
  await tab.click("Fit");
  assert.ok(isInside(await boxOf(tab.find(".frame svg")), frame));
});

async function showsTheCell(options) {
  const tab = await visitWith(wideGrammar(), options);
  await tab.view("Parser");
  await tab.click("✗ LL(1)");
  await tab.choose("What to show", "conflicts");
  await tab.click("Show in the table");
  await tab.shows("td.focus.conflict", "181/182");
  await tab.find("#panel").evaluate((panel) => panel.scrollIntoView());
  const frame = await boxOf(tab.find(".sheet"));
  for (const part of [tab.find("td.focus"), tab.find("tr.focus th"), tab.find("thead th", /^'name'$/)]) {
    assert.ok(isInside(await boxOf(part), frame));
  }
  assert.ok(await tab.find("td.focus").evaluate((cell) => {
    const { x, y, width, height } = cell.getBoundingClientRect();
    return cell.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  }));
  return tab;
}

test("a wide table is compact, and Show in the table reaches the cell under its headings", async () => {
  const tab = await showsTheCell();
  assert.ok((await boxOf(tab.find(".sheet table"))).width < 3000);
  await tab.screenshot("wide-table");
});

test("the page prints whole", onlyInChromium("the driver cannot print"), async () => {
  const tab = await visitWith(wideGrammar(), { viewport: { width: 794, height: 500 } });
  await tab.view("Parser");
  await tab.shows("td");
  await tab.page.emulateMedia({ media: "print" });
  const printed = await tab.page.evaluate(async () => {
    dispatchEvent(new Event("beforeprint"));
    await Promise.resolve();
    const isCutOff = (element) => element.scrollHeight > element.clientHeight + 1 && getComputedStyle(element).overflowY !== "visible";
    return {
      lines: document.querySelector("#printed").innerText.split("\n").length,
      cutOff: [...document.querySelectorAll(".scrolls, .cm-scroller")].filter(isCutOff).length,
      tooWide: [...document.querySelectorAll("table")].filter((table) => table.offsetWidth > 794).length,
    };
  });
  assert.deepEqual(printed, { lines: 122, cutOff: 0, tooWide: 0 });
});

const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true, colorScheme: "dark" };

test("a phone gets one column, large targets, no keys, and a fix by touch", onlyInChromium("the driver has no touch"), async () => {
  const tab = await visit(PHONE);
  await tab.shows("#explanation", "Put the cursor");
  assert.doesNotMatch(await tab.find("body").innerText(), /Ctrl|F8/);
  await tab.find(".cm-line", "C → cC").locator(".token-type").first().tap();
  await tab.shows("#explanation .problem code", /^C$/);
  await tab.screenshot("phone");
  await tab.button("Fixes and actions").tap();
  await tab.button("Remove the useless symbol C").tap();
  await tab.losesAll(".cm-line", "C → cC");
  for (const view of ["Diagrams", "Sentences", "Steps", "Compare", "Ambiguity", "Parser"]) {
    await tab.view(view);
    await tab.shows("#view .note");
    const small = await tab.find("button, select, input[type=text]").evaluateAll((all) => all.filter((it) => Math.min(it.offsetWidth, it.offsetHeight) < 44).map((it) => it.outerHTML));
    assert.deepEqual(small, []);
    assert.equal(await tab.page.evaluate(() => document.documentElement.scrollWidth), 360);
  }
});

test("on a phone, the panel never scrolls the editor away", onlyInChromium("the driver has no touch"), async () => {
  const tab = await visitWith(NESTED, PHONE);
  await tab.view("Parser");
  await tab.choose("What to show", "trace");
  await tab.fill("Sentence to step through", "a a a a a a a a c b b b b b b b b");
  assert.equal(await tab.find("#view input").getAttribute("autocapitalize"), "none");
  await tab.page.evaluate(() => scrollTo(0, 0));
  await tab.append(" | c");
  await tab.shows(".note.good", "Accepted");
  assert.equal(await tab.page.evaluate(() => scrollY), 0);
  assert.ok((await tab.find(".sheet").evaluate((sheet) => sheet.scrollTop)) > 0);
  await tab.screenshot("phone-trace");
});

test("on a phone too, Show in the table reaches the cell", onlyInChromium("the driver has no touch"), async () => {
  await (await showsTheCell(PHONE)).screenshot("phone-table");
});

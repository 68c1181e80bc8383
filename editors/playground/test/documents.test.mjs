// No text is ever lost or damaged.
import assert from "node:assert/strict";
import { test } from "node:test";

import { linkTo, onlyInChromium, site, visit, visitWith } from "./tab.mjs";

const latin1 = (text) => Buffer.from(text, "latin1");

test("Enter on a symbol of a diagram goes to its rule, and types nothing", async () => {
  const tab = await visitWith("S -> a Next\nNext -> b");
  await tab.find("[role=link]", "Next").waitFor();
  await tab.tabTo("[role=link][aria-label=Next]");
  await tab.press("Enter");
  await tab.page.keyboard.type("^");
  await tab.becomes("S -> a Next\n^Next -> b");
  await tab.press("Backspace", "Control+Home");
  await tab.click("Railroad");
  await tab.find(".railroad [role=link]", "Next").press("Space");
  await tab.page.keyboard.type("^");
  await tab.becomes("S -> a Next\n^Next -> b");
});

test("my text outlasts a link, a fix and another link", async () => {
  const tab = await visit();
  await tab.type("S -> mine");
  await tab.page.goto(linkTo({ name: "a.cfg", text: "S -> a | C\nC -> c C" }));
  await tab.shows(".cm-lintRange-warning", "C");
  await tab.find(".cm-content").press("Control+End");
  await tab.press("Home", "Control+.");
  await tab.click("Remove the useless symbol C");
  await tab.losesAll(".cm-line", "C");
  await tab.page.goto(linkTo({ name: "b.cfg", text: "S -> others" }));
  await tab.becomes("S -> others");
  await tab.page.reload();
  await tab.becomes("S -> others");
  await tab.openDocument("simplify.cfg");
  await tab.becomes("S -> mine");
  await tab.openDocument("a.cfg");
  await tab.losesAll(".cm-line", "mine");
  assert.equal((await tab.find(".cm-content").textContent()).trim(), "S -> a");
});

test("each tab comes back to its own work", async () => {
  const first = await visit();
  await first.type("S -> mine");
  const second = await first.another(linkTo({ name: "a.cfg", text: "S -> theirs" }));
  await second.append(" too");
  await second.page.waitForTimeout(600);
  await first.page.bringToFront();
  await first.page.reload();
  await first.becomes("S -> mine");
  await first.openDocument("a.cfg");
  await first.becomes("S -> theirs too");
});

test("two tabs on one document follow each other", async () => {
  const first = await visitWith("S -> a");
  const second = await first.another();
  await second.append(" b");
  await first.becomes("S -> a b");
  await first.page.bringToFront();
  await first.append(" c");
  await second.becomes("S -> a b c");
});

test("two tabs that change one document unaware of each other keep both texts", async () => {
  const first = await visitWith("S -> a", { prepare: () => (BroadcastChannel.prototype.postMessage = () => undefined) });
  const second = await first.another();
  await second.append(" second");
  await second.page.waitForTimeout(600);
  await first.page.bringToFront();
  await first.append(" first");
  await first.shows(".warning", "Both texts are in the list");
  await first.append("!");
  await first.page.reload();
  await first.becomes("S -> a first!");
  await first.openDocument("mine.cfg");
  await first.becomes("S -> a second");
  await first.find("#documents").click();
  assert.equal(await first.find("#shelf li").count(), 2);
});

test("what is pasted over the EBNF example is read as what it is", async () => {
  const tab = await visitWith("S -> aAb\nA -> c");
  await tab.find(".cm-content").press("Control+a");
  await tab.press("Control+c");
  await tab.click("Examples");
  await tab.click("JSON in EBNF");
  await tab.shows("#reading", "ebnf");
  await tab.press("Control+a", "Control+v");
  await tab.view("Steps");
  await tab.shows(".note", "simplified already");
  assert.doesNotMatch(await tab.find("#reading").textContent(), /ebnf/);
  await tab.becomes("S -> aAb\nA -> c");
});

test("a file is saved with its name, encoding and line ends, and only the change", async () => {
  const files = {
    "gbk.in": latin1("S \xa1\xfa a S | \xa6\xc5\r\nT \xa1\xfa x"),
    "cyrillic.txt": latin1("# \xe3\xf0\xe0\xec\xec\xe0\xf2\xe8\xea\xe0 \xe4\xeb\xff \xef\xf0\xe8\xec\xe5\xf0\xe0\nS -> x"),
    "marked.cfg": Buffer.from("\ufeffS → a T\r\nT → b U\nU → c V\rV → x"),
    "wide": Buffer.from("\ufeffS → a | B\r\nB → x", "utf16le"),
  };
  const tab = await visit();
  for (const [name, bytes] of Object.entries(files)) {
    await tab.openFile(name, bytes);
    assert.match(await tab.find(".cm-content").textContent(), /→|грамматика/);
    await tab.find(".cm-content").press("Control+End");
    await tab.press("Backspace", "y", "Control+a", "Delete", "Control+z");
    await tab.page.reload();
    await tab.shows("#documents", name);
    const expected = Buffer.from(bytes);
    expected.write("y", bytes.lastIndexOf("x"));
    assert.deepEqual(await tab.downloaded(() => tab.press("Control+s")), { name, bytes: expected });
  }
});

test("a character that the file's encoding lacks is not saved in silence", async () => {
  const tab = await visit();
  await tab.openFile("old.cfg", latin1("S -> caf\xe9"));
  await tab.append(" | ε");
  await tab.click("Save");
  await tab.shows(".warning", "windows-1252, lacks");
  assert.equal((await tab.downloaded(() => tab.click("Save as UTF-8"))).bytes.toString(), "S -> café | ε");
});

test("a dropped file is a new document, and a binary one is refused", async () => {
  const tab = await visitWith("S -> mine");
  const drop = (name, text) =>
    tab.find(".cm-content").evaluate((target, [name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, [name, text]);
  await drop("program", "\0\0\0");
  await tab.shows(".warning", "binary");
  await drop("dropped.cfg", "S -> dropped");
  await tab.becomes("S -> dropped");
  await tab.openDocument("mine.cfg");
  await tab.becomes("S -> mine");
});

test("documents are renamed and deleted", async () => {
  const tab = await visitWith("S -> a B\nB -> b");
  await tab.click("New");
  await tab.shows("#explanation", "Type a rule");
  await tab.screenshot("empty");
  await tab.find("#documents").click();
  await tab.click("Rename mine.cfg");
  await tab.page.keyboard.type("sheet 1");
  await tab.press("Enter");
  await tab.click("Delete grammar.cfg");
  await tab.screenshot("documents");
  await tab.click("Delete it");
  await tab.becomes("S -> a B\nB -> b");
  await tab.page.reload();
  await tab.find("#documents").click();
  assert.deepEqual(await tab.find("#shelf b").allTextContents(), ["sheet 1"]);
});

test("what the earlier page has stored opens, and only once", async () => {
  const tab = await visit({
    prepare: () => {
      if (location.protocol === "http:" && !sessionStorage.length) {
        localStorage.setItem("cfgls.current", JSON.stringify({ name: "json.ebnf", text: "s ::= 'a'*\r\n" }));
        localStorage.setItem("cfgls.own", JSON.stringify({ name: "grammar.cfg", text: "S -> own" }));
      }
    },
  });
  await tab.shows("#reading", "ebnf");
  assert.deepEqual(await tab.downloaded(() => tab.click("Save")), { name: "json.ebnf", bytes: Buffer.from("s ::= 'a'*\r\n") });
  await tab.page.reload();
  await tab.openDocument("grammar.cfg");
  await tab.becomes("S -> own");
  await tab.find("#documents").click();
  assert.equal(await tab.find("#shelf li").count(), 2);
});

test("a browser that keeps nothing says so, and the documents last as long as the page", async () => {
  const tab = await visitWith("S -> mine", { prepare: () => (IDBFactory.prototype.open = () => undefined.refuse) });
  await tab.shows(".warning", "save it as a file");
  await tab.click("New");
  await tab.openDocument("mine.cfg");
  await tab.becomes("S -> mine");
});

test("a link opens in another browser, and later edits outlast a reload", async () => {
  const sender = await visit();
  await sender.type("S → aSb | ε  # 😀");
  await sender.click("Share");
  const tab = await visit({ url: await sender.page.getByRole("textbox", { name: "Link" }).inputValue() });
  await tab.becomes("S → aSb | ε  # 😀");
  await tab.append("!");
  await tab.page.reload();
  await tab.becomes("S → aSb | ε  # 😀!");
});

test("the text and the link are copied", onlyInChromium("the driver cannot read the clipboard"), async () => {
  const tab = await visitWith("S -> a", { permissions: ["clipboard-read", "clipboard-write"] });
  const clipboard = () => tab.page.evaluate(() => navigator.clipboard.readText());
  await tab.click("Copy");
  await tab.shows("#status", "copied");
  assert.equal(await clipboard(), "S -> a");
  await tab.click("Share");
  await tab.click("Copy the link");
  await tab.shows("dialog", "Copied");
  assert.ok((await clipboard()).startsWith(`${site.url}#grammar=`));
});

test("text from a link stays text, and a bad link loses nothing", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  const tab = await visit({ url: linkTo({ name: `${markup}.bat`, text: `S -> "${markup}" S | "<script>"` }) });
  await tab.shows("#documents", markup);
  await tab.shows("#explanation", "<script>");
  await tab.click("Railroad");
  await tab.shows(".railroad text", "<script>");
  assert.equal(await tab.find("img[src=x], section script").count(), 0);
  assert.equal((await tab.downloaded(() => tab.click("Save"))).name, `${markup}.bat.cfg`);
  for (const link of [linkTo({ name: "a", text: "S -> a b c" }).slice(0, -9), linkTo({ name: "a", text: "x".repeat(5e6) }), linkTo([1])]) {
    await tab.page.goto(link);
    await tab.shows(".warning", "was not opened");
    await tab.click("Dismiss");
    await tab.shows(".cm-line", markup);
  }
});

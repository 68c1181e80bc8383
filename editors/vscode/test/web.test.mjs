// The universal package in the browser's extension host, as VS Code for the Web runs it.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import { Editor, eventually } from "./editor.mjs";

process.env.CFGLS_VSIX = "cfgls-universal.vsix";
const editor = new Editor();
const visible = (selector, text) => editor.page.locator(selector, { hasText: text }).first().waitFor();

before(() => editor.start({ "web.cfg": "S → aS | a | C\nC → cC\n" }, { "remote.extensionKind": { "cfgls.cfgls": ["web"] } }));
after(async () => {
  await editor.screenshot("web");
  await editor.stop();
});

test("a fix and the panel work with the server in the browser", async () => {
  await editor.open("web.cfg");
  await visible(".squiggly-warning");
  await editor.goTo(2, 1);
  await visible(".lightBulbWidget, .codicon-gutter-lightbulb");
  await editor.keyboard.press("Control+.");
  await visible(".action-widget .focused", "Remove the useless symbol `C`");
  await editor.keyboard.press("Enter");
  await eventually(async () => assert.equal(await editor.saved("web.cfg"), "S → aS | a\n"));
  await editor.command("cfgls: Show Parser Tables");
  await editor.panel.getByRole("button", { name: "✓ SLR(1)" }).waitFor();
  await editor.command("cfgls: Show Server Output");
  await visible(".output-view .view-lines", /in\sthe\sbrowser/);
});

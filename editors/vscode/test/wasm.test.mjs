// What only the WebAssembly server has: workers that are replaced.
import assert from "node:assert/strict";
import { afterEach, beforeEach, test } from "node:test";

import { CancellationTokenSource, createMessageConnection } from "vscode-languageserver-protocol/node";

import { startHost } from "./wasm-host.mjs";

const textDocument = { uri: "file:///g.pcfg" };
const LONG = { textDocument, sentence: "a ".repeat(1500) };
let host, connection;

const diagnosed = () => new Promise((resolve) => connection.onNotification("textDocument/publishDiagnostics", resolve));

function insert(version, text) {
  const place = { line: 1, character: 0 };
  connection.sendNotification("textDocument/didChange", { textDocument: { ...textDocument, version }, contentChanges: [{ range: { start: place, end: place }, text }] });
  return diagnosed();
}

beforeEach(async () => {
  host = await startHost(new URL("../server/cfgls.wasm", import.meta.url));
  connection = createMessageConnection(host.reader, host.writer);
  connection.listen();
  await connection.sendRequest("initialize", { capabilities: {} });
  const text = "S -> S S [0.3] | S S S [0.3] | 'a' [0.4]\n";
  connection.sendNotification("textDocument/didOpen", { textDocument: { ...textDocument, languageId: "cfg", version: 1, text } });
  await diagnosed();
});
afterEach(() => connection.dispose());

test("long work delays no diagnostics, and is stopped for the request behind it", async () => {
  const source = new CancellationTokenSource();
  const long = connection.sendRequest("cfgls/parse", LONG, source.token);
  assert.equal((await insert(2, "S -> 'b' [0.0]\nB -> B [1.0]\n")).version, 2);
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const short = connection.sendRequest("cfgls/parse", { textDocument, sentence: "b" });
  source.cancel();
  await assert.rejects(long, { code: -32800 });
  assert.equal((await short).accepted, true);
  assert.equal(host.workers.length, 3);
});

test("after a failure the server goes on with the text as it is", async () => {
  await insert(2, "B -> B [1.0]\n");
  const hover = connection.sendRequest("textDocument/hover", { textDocument, position: { line: 0, character: 0 } });
  host.workers[0].emit("error", new Error("out of memory"));
  await assert.rejects(hover, /the server failed.*out of memory/);
  const { diagnostics } = await insert(3, "C -> C [1.0]\n");
  const messages = diagnostics.map(({ message }) => message).join();
  assert.ok(messages.includes("`B`") && messages.includes("`C`"), messages);
});

test("a new worker gets the text after many changes that came at once", async () => {
  const at = (character, text) => ({ range: { start: { line: 0, character }, end: { line: 0, character } }, text });
  const contentChanges = [at(32, "c"), at(32, "b"), at(5, "'z' [0.0] | ")];
  connection.sendNotification("textDocument/didChange", { textDocument: { ...textDocument, version: 2 }, contentChanges });
  assert.deepEqual(await connection.sendRequest("cfgls/generate", { textDocument, count: 2 }), ["z", "bca"]);
});

// Times a keystroke on each server, until the extension's client has its diagnostics. Prints both medians in seconds.
// Usage: keystroke.mjs BINARY WASM GRAMMAR
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

import { startHost } from "../../editors/vscode/test/wasm-host.mjs";

const require = createRequire(new URL("../../editors/vscode/", import.meta.url));
const { createMessageConnection } = require("vscode-languageserver-protocol/node");

const [binary, wasm, grammar] = process.argv.slice(2);
const [uri, text] = ["file:///g.cfg", readFileSync(grammar, "utf8")];
const lines = text.split("\n");
const line = lines.findIndex((one, index) => index >= lines.length / 2 && /"\w+"/.test(one));
const start = { line, character: lines[line].indexOf('"') + 1 };
const TYPE = { range: { start, end: start }, text: "x" };
const DELETE = { range: { start, end: { line, character: start.character + 1 } }, text: "" };

async function medianKeystroke(connection) {
  const diagnosed = (method, params) =>
    new Promise((resolve) => {
      connection.onNotification("textDocument/publishDiagnostics", resolve);
      connection.sendNotification(method, params);
    });
  connection.listen();
  await connection.sendRequest("initialize", { capabilities: { textDocument: { publishDiagnostics: { relatedInformation: true } } } });
  await diagnosed("textDocument/didOpen", { textDocument: { uri, languageId: "cfg", version: 0, text } });
  const times = [];
  for (let version = 1; version <= 500; version++) {
    const begun = performance.now();
    await diagnosed("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [version % 2 ? TYPE : DELETE] });
    times.push((performance.now() - begun) / 1000);
  }
  connection.dispose();
  return times.sort((one, other) => one - other)[times.length / 2];
}

const program = spawn(binary, ["--stdio"]);
const native = await medianKeystroke(createMessageConnection(program.stdout, program.stdin));
program.kill();
const { reader, writer } = await startHost(wasm);
console.log(native, await medianKeystroke(createMessageConnection(reader, writer)));

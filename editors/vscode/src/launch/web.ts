/** The entry point in VS Code for the Web. */
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/browser";

import { activateWith } from "../extension";
import { webThreads } from "../wasm/web-thread";
import { connectToWasm, type Launch, WASM_SOURCE } from "./launch";

export { deactivate } from "../extension";

export function activate(context: vscode.ExtensionContext): Promise<void> {
  return activateWith(context, inWorker);
}

function inWorker(extension: vscode.Uri, output: vscode.LogOutputChannel): Launch {
  return {
    source: `${WASM_SOURCE}, in the browser`,
    async newClient(options) {
      // Not every place that an extension is installed in may serve a worker's script.
      const script = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, "dist", "web-worker.js"));
      const threads = webThreads(URL.createObjectURL(new Blob([new Uint8Array(script)], { type: "text/javascript" })));
      return new LanguageClient("cfgls", "cfgls", () => connectToWasm(extension, output, threads), options);
    },
  };
}

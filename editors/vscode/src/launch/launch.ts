import * as vscode from "vscode";
import type { BaseLanguageClient, LanguageClientOptions, MessageTransports } from "vscode-languageclient";

import { startWasmServer } from "../wasm/server";
import type { StartThread } from "../wasm/thread";

/** One way to run the server. */
export interface Launch {
  /** Completes "the server starts from …". */
  source: string;
  newClient(options: LanguageClientOptions): Promise<BaseLanguageClient>;
}

export type ChooseLaunch = (extension: vscode.Uri, output: vscode.LogOutputChannel) => Launch;

export const WASM_SOURCE = "the extension's WebAssembly";

export function isVerbose(output: vscode.LogOutputChannel): boolean {
  return [vscode.LogLevel.Trace, vscode.LogLevel.Debug].includes(output.logLevel);
}

export function wasmFile(extension: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(extension, "server", "cfgls.wasm");
}

export async function connectToWasm(
  extension: vscode.Uri,
  output: vscode.LogOutputChannel,
  startThread: StartThread,
): Promise<MessageTransports> {
  const module = await WebAssembly.compile(new Uint8Array(await vscode.workspace.fs.readFile(wasmFile(extension))));
  return startWasmServer({ module, startThread, isVerbose: isVerbose(output), log: (line) => output.info(line) });
}

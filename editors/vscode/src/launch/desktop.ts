/** The entry point where the extension runs on Node. */
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { promisify } from "node:util";

import * as vscode from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

import { activateWith } from "../extension";
import { nodeThreads } from "../wasm/node-thread";
import { connectToWasm, isVerbose, type Launch, WASM_SOURCE, wasmFile } from "./launch";

export { deactivate } from "../extension";

export function activate(context: vscode.ExtensionContext): Promise<void> {
  return activateWith(context, chooseLaunch);
}

/** A native server is faster, so one that is set or bundled comes first. */
function chooseLaunch(extension: vscode.Uri, output: vscode.LogOutputChannel): Launch {
  const bundled = vscode.Uri.joinPath(extension, "server", process.platform === "win32" ? "cfgls.exe" : "cfgls").fsPath;
  const command = serverPath() || (existsSync(bundled) ? bundled : "");
  if (!command && existsSync(wasmFile(extension).fsPath)) {
    return inWorker(extension, output);
  }
  return asProgram(command || "cfgls", extension.fsPath, output);
}

function inWorker(extension: vscode.Uri, output: vscode.LogOutputChannel): Launch {
  const threads = nodeThreads(vscode.Uri.joinPath(extension, "dist", "node-worker.js").fsPath);
  return {
    source: WASM_SOURCE,
    newClient: (options) =>
      Promise.resolve(new LanguageClient("cfgls", "cfgls", () => connectToWasm(extension, output, threads), options)),
  };
}

/** On Windows a bare name is looked for in `cwd` before the path, so that must be no folder of the workspace. */
function asProgram(command: string, cwd: string, output: vscode.LogOutputChannel): Launch {
  return {
    source: command,
    async newClient(options) {
      // The client would retry a program that cannot run, with a vague message each time.
      const { stdout } = await promisify(execFile)(command, ["--version"], { cwd, timeout: 10_000 });
      if (!stdout.startsWith("cfgls ")) {
        throw new Error("it is not the cfgls program");
      }
      output.info(`Found ${stdout.trim()}`);
      const env = { CFGLS_LOG: isVerbose(output) ? "debug" : "", ...process.env };
      const program = { command, transport: TransportKind.stdio, options: { cwd, env } };
      return new LanguageClient("cfgls", "cfgls", program, {
        ...options,
        stdioOptions: { stdout: showLog, stderr: showLog },
      });
    },
  };
}

/** The client would call every line an error. The server's log has a time, which the channel adds by itself. */
function showLog(input: Readable, output: vscode.LogOutputChannel): void {
  createInterface({ input }).on("line", (line) => {
    const logged = /^\S+Z +DEBUG (.*)/.exec(line)?.[1];
    if (logged === undefined) {
      output.error(line);
    } else {
      output.info(logged);
    }
  });
}

/**
 * The program that the user chose, if any. A bare name is looked up in `PATH`, and a relative path starts
 * at the first workspace folder. VS Code itself keeps an untrusted workspace's value out of this setting.
 */
function serverPath(): string {
  const configured = vscode.workspace.getConfiguration("cfgls").get("server.path", "").trim();
  const path = configured.replace(/^~(?=[/\\])/, homedir());
  const isBareName = !/[/\\]/.test(path);
  if (isBareName) {
    return path;
  }
  // Nor may such a workspace supply the program that the user's own relative path names.
  const folder = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined;
  return resolve(folder ?? homedir(), path);
}

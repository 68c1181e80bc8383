import { homedir } from "node:os";
import { resolve } from "node:path";

import * as vscode from "vscode";

export function maxLength(): number {
  return vscode.workspace.getConfiguration("cfgls").get("search.maxLength", 12);
}

/**
 * The program that the user chose, if any. A bare name is looked up in `PATH`, and a relative path starts
 * at the first workspace folder. VS Code itself keeps an untrusted workspace's value out of this setting.
 */
export function serverPath(): string {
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

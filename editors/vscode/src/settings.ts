import * as vscode from "vscode";

export function maxLength(): number {
  return vscode.workspace.getConfiguration("cfgls").get("search.maxLength", 12);
}

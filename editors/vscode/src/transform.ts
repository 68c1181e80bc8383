import * as vscode from "vscode";

import { ask } from "./messages";
import type { Change } from "./panel/messages";
import type { Range, Transformed } from "./protocol";
import type { Server } from "./server";
import type { Transformation } from "./transformations";

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** Gives nothing, and says why, if the transformation is declined or would change nothing. */
export async function compute(
  server: Server,
  document: vscode.TextDocument,
  { name, title }: Transformation,
): Promise<Transformed | undefined> {
  const transformed = await ask(title, (token) => server.request("cfgls/transform", document, { name }, token));
  if (transformed?.edits.length === 0) {
    void vscode.window.showInformationMessage(`The grammar is ${transformed.result} already.`);
    return undefined;
  }
  return transformed;
}

/** One edit, so that one undo takes it back. Edits made for another version are refused. */
export async function apply(document: vscode.TextDocument, transformed: Change): Promise<void> {
  if (document.isClosed || document.version !== transformed.version) {
    void vscode.window.showWarningMessage("The grammar has changed since, so the transformation was not applied.");
    return;
  }
  const edit = new vscode.WorkspaceEdit();
  edit.set(
    document.uri,
    transformed.edits.map(({ range, newText }) => vscode.TextEdit.replace(toRange(range), newText)),
  );
  await vscode.workspace.applyEdit(edit);
}

import * as vscode from "vscode";

/** The notations are source actions of the server, so VS Code's own menu lists and applies them. */
export async function chooseNotation({ document, viewColumn }: vscode.TextEditor): Promise<void> {
  await vscode.window.showTextDocument(document, { viewColumn });
  await vscode.commands.executeCommand("editor.action.codeAction", { kind: "source.convert", apply: "never" });
}

import * as vscode from "vscode";

import { asPlainText, ask } from "./messages";
import type { Server } from "./server";
import { transformations } from "./transformations";

/** Asks for a form, and says whether the grammar has it. Nothing is changed. */
export async function checkForm(server: Server, document: vscode.TextDocument): Promise<void> {
  const items = transformations.map(({ name, form }) => ({ label: form, name }));
  const choice = await vscode.window.showQuickPick(items, { title: "Check that the grammar is" });
  const answer = choice && (await ask("Checking the form", (token) => server.request("cfgls/form", document, { name: choice.name }, token)));
  if (answer) {
    const message = asPlainText(`The grammar is ${answer.summary}.`);
    void (answer.holds ? vscode.window.showInformationMessage(message) : vscode.window.showWarningMessage(message));
  }
}

import * as vscode from "vscode";

import { messageOf } from "./errors";
import { asPlainText } from "./messages";
import type { Server } from "./server";
import { transformations } from "./transformations";

/** Asks for a form, and says whether the grammar has it. Nothing is changed. */
export async function checkForm(server: Server, document: vscode.TextDocument): Promise<void> {
  const items = transformations.map(({ name, form }) => ({ label: form, name }));
  const choice = await vscode.window.showQuickPick(items, { title: "Check that the grammar is" });
  if (!choice) {
    return;
  }
  // The answer comes at once. A notification of progress would only count against the few that VS Code shows in a second.
  try {
    const answer = await server.request("cfgls/form", document, { name: choice.name });
    const message = asPlainText(answer ? `The grammar is ${answer.summary}.` : "This file is not read as a grammar.");
    void (answer?.holds ? vscode.window.showInformationMessage(message) : vscode.window.showWarningMessage(message));
  } catch (error) {
    void vscode.window.showWarningMessage(asPlainText(`The form cannot be checked: ${messageOf(error)}.`));
  }
}

import * as vscode from "vscode";

import { asPlainText, GRAMMAR_LANGUAGES } from "./messages";
import type { Server } from "./server";

const READING_KIND = "source.reading.cfgls";

/** Shows in the status bar how the active file is read. */
export function showReading(server: Server): vscode.Disposable {
  const item = vscode.window.createStatusBarItem("cfgls.reading", vscode.StatusBarAlignment.Right, 100);
  item.name = "Grammar Notation";
  item.command = "cfgls.chooseReading";
  let latest = 0;
  const update = async (): Promise<void> => {
    const turn = ++latest;
    const document = vscode.window.activeTextEditor?.document;
    const reading =
      document && GRAMMAR_LANGUAGES.includes(document.languageId)
        ? await server.request("cfgls/reading", document, {}).catch(() => null)
        : null;
    if (turn !== latest) {
      return;
    }
    if (reading) {
      item.text = `$(symbol-structure) ${reading.family} · start ${asPlainText(reading.start)}`;
      const reasons = (reading.reasons ?? []).map((reason) => `• ${reason}`);
      item.tooltip = [`Read as: ${reading.description}.`, ...reasons, "Click to change."].map(asPlainText).join("\n");
      item.show();
    } else {
      item.hide();
    }
  };
  // Diagnostics follow each change once the server has it, so this adds no traffic while typing.
  return vscode.Disposable.from(
    item,
    server.onDidStart(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.languages.onDidChangeDiagnostics(update),
  );
}

/** The choices are code actions of the server, each of which writes a pin. */
export async function chooseReading({ document }: vscode.TextEditor): Promise<void> {
  const { version } = document;
  const list = (resolved: number): Thenable<vscode.CodeAction[]> =>
    vscode.commands.executeCommand(
      "vscode.executeCodeActionProvider",
      document.uri,
      new vscode.Range(0, 0, 0, 0),
      READING_KIND,
      resolved,
    );
  const items = (await list(0)).map(({ title }, index) => ({ label: asPlainText(title), index }));
  const choice = await vscode.window.showQuickPick(items, {
    title: "Change how this file is read",
    placeHolder: "Writes one line in the file",
  });
  const edit = choice && (await list(choice.index + 1))[choice.index]?.edit;
  if (edit && document.version === version) {
    await vscode.workspace.applyEdit(edit);
  }
}

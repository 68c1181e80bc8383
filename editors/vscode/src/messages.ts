import * as vscode from "vscode";

import { messageOf } from "./errors";

/** `bison` is what another extension calls Yacc files. */
export const GRAMMAR_LANGUAGES = ["cfg", "yacc", "bison"];

/** Notifications turn `[a](b)` into a link, and labels `$(a)` into an icon. A word joiner keeps both text. */
export function asPlainText(text: string): string {
  return text.replace(/([\]$])\(/g, "$1\u2060(");
}

/** The grammar in the active editor, or else in a visible one. */
export function currentGrammar(): vscode.TextEditor | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find(
    (editor) =>
      editor &&
      GRAMMAR_LANGUAGES.includes(editor.document.languageId) &&
      editor.document.uri.scheme !== "cfgls-preview",
  );
}

export function fileName(uri: vscode.Uri): string {
  return uri.path.split("/").pop() ?? "";
}

/** Runs a request with a Cancel button. Tells the user why there is no answer, if there is none. */
export async function ask<T>(
  title: string,
  request: (token: vscode.CancellationToken) => Promise<T | null>,
): Promise<T | undefined> {
  const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  return vscode.window.withProgress(options, async (_, token) => {
    try {
      const answer = await request(token);
      if (answer === null) {
        throw new Error("this file is not read as a grammar");
      }
      return answer;
    } catch (error) {
      if (!token.isCancellationRequested) {
        void vscode.window.showWarningMessage(asPlainText(`${title}: ${messageOf(error)}.`));
      }
      return undefined;
    }
  });
}

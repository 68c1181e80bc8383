import * as vscode from "vscode";

import { messageOf } from "./errors";

/** `cfg` and `yacc` are this extension's own. Other extensions give the same files the other names. */
export const GRAMMAR_LANGUAGES = ["cfg", "bnf", "ebnf", "gbnf", "yacc", "bison"];

/** Notifications turn `[a](b)` into a link, and labels `$(a)` into an icon. A word joiner keeps both text. */
export function asPlainText(text: string): string {
  return text.replace(/([\]$])\(/g, "$1\u2060(");
}

export function isGrammar({ languageId, uri }: vscode.TextDocument): boolean {
  return GRAMMAR_LANGUAGES.includes(languageId) && uri.scheme !== "cfgls-preview";
}

/** The grammar in the active editor, or else in a visible one. */
export function currentGrammar(): vscode.TextEditor | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((editor) => editor && isGrammar(editor.document));
}

/** Brings the last grammar that was opened to the front, if it still has a tab. */
export async function revealGrammar(): Promise<vscode.TextEditor | undefined> {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  for (const document of vscode.workspace.textDocuments.filter(isGrammar).reverse()) {
    const shows = ({ input }: vscode.Tab): boolean =>
      input instanceof vscode.TabInputText && input.uri.toString() === document.uri.toString();
    const tab = tabs.find(shows);
    if (tab) {
      return vscode.window.showTextDocument(document, tab.group.viewColumn);
    }
  }
  return undefined;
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

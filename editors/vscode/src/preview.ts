import * as vscode from "vscode";

import { fileName } from "./messages";
import type { Transformed } from "./protocol";
import type { Server } from "./server";
import { apply, compute, toRange } from "./transform";
import { transformations } from "./transformations";

export const PREVIEW_SCHEME = "cfgls-preview";

interface Pending {
  uri: vscode.Uri;
  text: string;
  editor: vscode.TextEditor;
  transformed: Transformed;
}

/** Shows a transformation as a diff, and applies it when asked. */
export class Preview implements vscode.TextDocumentContentProvider {
  private pending: Pending | undefined;
  private count = 0;

  constructor(private readonly server: Server) {}

  provideTextDocumentContent(uri: vscode.Uri): string {
    return uri.query === this.pending?.uri.query ? this.pending.text : "";
  }

  async show(editor: vscode.TextEditor): Promise<void> {
    const { document } = editor;
    const items = transformations.map((transformation) => ({ label: transformation.title, transformation }));
    const choice = await vscode.window.showQuickPick(items, { title: "Preview a transformation" });
    const transformed = choice && (await compute(this.server, document, choice.transformation));
    if (!transformed) {
      return;
    }
    await this.close();
    const uri = vscode.Uri.from({
      scheme: PREVIEW_SCHEME,
      path: `/${previewName(document)}`,
      query: String(++this.count),
    });
    this.pending = { uri, text: textAfter(document, transformed), editor, transformed };
    await vscode.commands.executeCommand(
      "vscode.diff",
      document.uri,
      uri,
      `${fileName(document.uri)}: ${choice.label}`,
    );
    const answer = await vscode.window.showInformationMessage(
      `${choice.label}: apply this change?`,
      "Apply",
      "Discard",
    );
    if (answer && this.pending?.uri === uri) {
      await (answer === "Apply" ? this.accept() : this.close());
    }
  }

  async accept(): Promise<void> {
    const { pending } = this;
    if (pending) {
      await vscode.window.showTextDocument(pending.editor.document, {
        viewColumn: pending.editor.viewColumn,
        preview: false,
      });
      await apply(pending.editor.document, pending.transformed);
      await this.close();
    }
  }

  private async close(): Promise<void> {
    this.pending = undefined;
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    const isPreview = ({ input }: vscode.Tab): boolean =>
      input instanceof vscode.TabInputTextDiff && input.modified.scheme === PREVIEW_SCHEME;
    await vscode.window.tabGroups.close(tabs.filter(isPreview));
  }
}

/** The ending of a name gives the preview its colours, and tells the server that it is EBNF or GBNF. */
function previewName(document: vscode.TextDocument): string {
  const name = fileName(document.uri);
  return /\.[eg]bnf$/i.test(name) ? name : `${name}.cfg`;
}

/** The server's edits come in order. */
function textAfter(document: vscode.TextDocument, { edits }: Transformed): string {
  const text = document.getText();
  const parts: string[] = [];
  let copied = 0;
  for (const { range, newText } of edits) {
    const { start, end } = toRange(range);
    parts.push(text.slice(copied, document.offsetAt(start)), newText);
    copied = document.offsetAt(end);
  }
  return parts.join("") + text.slice(copied);
}

import * as vscode from "vscode";

export const LISTING_SCHEME = "cfgls-listing";

/** Shows results in a read-only editor, which never asks to be saved. */
export class Listings implements vscode.TextDocumentContentProvider {
  private readonly texts = new Map<string, string>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;

  provideTextDocumentContent(uri: vscode.Uri): string {
    return this.texts.get(uri.path) ?? "";
  }

  async showBeside(title: string, text: string): Promise<void> {
    const uri = vscode.Uri.from({ scheme: LISTING_SCHEME, path: `/${title}.txt` });
    this.texts.set(uri.path, text);
    this.changed.fire(uri);
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside, preview: true });
  }
}

import * as vscode from "vscode";

import { currentGrammar, fileName } from "../messages";
import type { Server } from "../server";
import { maxLength } from "../settings";
import { apply, toRange } from "../transform";
import { type Answer, Answers } from "./answers";
import type { Query, ToExtension, ToWebview, View } from "./messages";
import { page } from "./page";

/** The panel beside the editor. It follows the active grammar, and asks again after each change. */
export class Panel {
  private static current: Panel | undefined;
  private query: Query | undefined;
  private underWay: vscode.CancellationTokenSource | undefined;
  private shown: { document: vscode.TextDocument; answer: Answer } | undefined;
  private readonly answers = new Answers();
  /** A file that is opened again starts its versions again. */
  private openings = 0;
  /** The tab that a command asked for, until the page shows it. A page that is still loading hears nothing. */
  private wanted: View | undefined;

  static open(extension: vscode.Uri, server: Server, editor: vscode.TextEditor, wanted?: View): void {
    const panel = (Panel.current ??= Panel.create(extension, server, editor));
    panel.view.reveal();
    panel.wanted = wanted;
    void panel.selectWanted();
  }

  private static create(extension: vscode.Uri, server: Server, editor: vscode.TextEditor): Panel {
    const localResourceRoots = ["dist", "media"].map((folder) => vscode.Uri.joinPath(extension, folder));
    const view = vscode.window.createWebviewPanel("cfgls.panel", "Grammar", vscode.ViewColumn.Beside, {
      enableScripts: true,
      localResourceRoots,
    });
    view.webview.html = page(view.webview, extension);
    return new Panel(view, server, editor);
  }

  private constructor(
    private readonly view: vscode.WebviewPanel,
    private readonly server: Server,
    private editor: vscode.TextEditor,
  ) {
    const listeners = vscode.Disposable.from(
      view.webview.onDidReceiveMessage((message: ToExtension) => this.receive(message)),
      server.onDidStart(() => this.refresh()),
      vscode.workspace.onDidChangeTextDocument(({ document }) => document === this.editor.document && this.refresh()),
      vscode.window.onDidChangeActiveTextEditor(
        (active) => active && active === currentGrammar() && this.follow(active),
      ),
      vscode.window.onDidChangeTextEditorSelection(
        ({ textEditor }) => textEditor === this.editor && this.followsCursor() && this.refresh(),
      ),
    );
    view.onDidDispose(() => {
      listeners.dispose();
      this.underWay?.cancel();
      Panel.current = undefined;
    });
  }

  private followsCursor(): boolean {
    return this.query?.view === "diagram" || this.shown?.answer.followsCursor === true;
  }

  private async follow(editor: vscode.TextEditor): Promise<void> {
    const isOtherFile = editor.document !== this.editor.document;
    this.editor = editor;
    if (isOtherFile) {
      this.openings += 1;
      await this.refresh();
    }
  }

  private async selectWanted(): Promise<void> {
    if (this.wanted) {
      await this.view.webview.postMessage({ type: "select", view: this.wanted } satisfies ToWebview);
    }
  }

  private async receive(message: ToExtension): Promise<void> {
    if (message.type === "query" && this.wanted && message.query.view !== this.wanted) {
      await this.selectWanted();
    } else if (message.type === "query") {
      this.wanted = undefined;
      this.query = message.query;
      await this.refresh();
    } else if (message.type === "reveal") {
      await vscode.window.showTextDocument(this.editor.document, {
        viewColumn: this.editor.viewColumn,
        selection: toRange(message.range),
      });
    } else if (this.shown) {
      const change = this.answers.willApply(this.shown.answer, message.choice);
      if (change) {
        await apply(this.shown.document, change);
      }
    }
  }

  private async refresh(): Promise<void> {
    this.underWay?.cancel();
    const { query } = this;
    if (!query || !this.view.visible) {
      return;
    }
    const { token } = (this.underWay = new vscode.CancellationTokenSource());
    this.view.title = `Grammar: ${fileName(this.editor.document.uri)}`;
    const { document, selection } = this.editor;
    // Lets the client pass on the change that this question is about.
    await new Promise((resolve) => setTimeout(resolve));
    const answer = await this.answers.to(query, {
      revision: `${document.uri.toString()} ${document.version} ${this.openings}`,
      position: { line: selection.active.line, character: selection.active.character },
      maxLength: maxLength(),
      ask: (method, params) => this.server.request(method, document, params, token),
    });
    if (!token.isCancellationRequested) {
      this.shown = { document, answer };
      await this.view.webview.postMessage(answer.message);
    }
  }
}

import * as vscode from "vscode";

import { messageOf } from "../errors";
import { asPlainText, currentGrammar, fileName, isGrammar } from "../messages";
import type { Server } from "../server";
import { maxLength } from "../settings";
import { apply, toRange } from "../transform";
import type { Place, Subject, ToExtension, ToWebview } from "./messages";
import { page } from "./page";

/** The panel beside the editor. It tells its page about the active grammar, and passes the page's questions on. */
export class Panel {
  private static current: Panel | undefined;
  private readonly underWay = new Map<number, vscode.CancellationTokenSource>();
  /** A file that is opened again, or a server that starts again, may repeat a version. */
  private openings = 0;
  /** A page that is hidden or still loading hears nothing. */
  private isReady = false;
  private wanted: Place | undefined;

  static open(extension: vscode.Uri, server: Server, editor: vscode.TextEditor, wanted?: Place): void {
    const panel = (Panel.current ??= Panel.create(extension, server, editor));
    panel.view.reveal();
    panel.wanted = wanted;
    panel.goWhereWanted();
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
      view.onDidChangeViewState(() => view.visible || this.pageIsGone()),
      server.onDidStart(() => this.startAfresh()),
      vscode.workspace.onDidChangeTextDocument(({ document }) => isGrammar(document) && this.tellSubject()),
      vscode.workspace.onDidCloseTextDocument(() => this.tellSubject()),
      vscode.window.onDidChangeActiveTextEditor(
        (active) => active && active === currentGrammar() && this.follow(active),
      ),
      vscode.window.onDidChangeTextEditorSelection(
        ({ textEditor }) => textEditor === this.editor && this.tellSubject(),
      ),
    );
    view.onDidDispose(() => {
      listeners.dispose();
      this.pageIsGone();
      Panel.current = undefined;
    });
  }

  private pageIsGone(): void {
    this.isReady = false;
    this.underWay.forEach((source) => source.cancel());
  }

  private follow(editor: vscode.TextEditor): void {
    const isOtherFile = editor.document !== this.editor.document;
    this.editor = editor;
    if (isOtherFile) {
      this.startAfresh();
    }
  }

  private startAfresh(): void {
    this.openings += 1;
    this.tellSubject();
  }

  private tell(message: ToWebview): void {
    if (this.isReady) {
      void this.view.webview.postMessage(message);
    }
  }

  private tellSubject(): void {
    const { document, selection } = this.editor;
    const others = vscode.workspace.textDocuments.filter((other) => other !== document && isGrammar(other));
    const subject: Subject = {
      id: document.uri.toString(),
      revision: `${document.version} ${this.openings} ${document.isClosed}`,
      cursor: { line: selection.active.line, character: selection.active.character },
      maxLength: maxLength(),
      others: others.map(({ uri, version }) => ({
        id: uri.toString(),
        label: vscode.workspace.asRelativePath(uri),
        revision: String(version),
      })),
    };
    this.view.title = `Grammar: ${fileName(document.uri)}`;
    this.tell({ type: "subject", subject });
  }

  private goWhereWanted(): void {
    if (this.isReady && this.wanted) {
      this.tell({ type: "go", place: this.wanted });
      this.wanted = undefined;
    }
  }

  private async receive(message: ToExtension): Promise<void> {
    const { document, viewColumn } = this.editor;
    switch (message.type) {
      case "ready":
        this.isReady = true;
        this.goWhereWanted();
        return this.tellSubject();
      case "ask":
        return this.reply(message.number, (token) =>
          this.server.request(message.method, document, message.params, token),
        );
      case "read":
        return this.reply(message.number, async () => {
          const other = await vscode.workspace.openTextDocument(vscode.Uri.parse(message.id));
          return { name: fileName(other.uri), text: other.getText() };
        });
      case "cancel":
        return this.underWay.get(message.number)?.cancel();
      case "reveal":
        return void (await vscode.window.showTextDocument(document, { viewColumn, selection: toRange(message.range) }));
      case "apply":
        return message.id === document.uri.toString() ? apply(document, message.change) : undefined;
      case "copy":
        return vscode.env.clipboard.writeText(message.text);
      case "save":
        return saveBeside(document.uri, message.name, message.text);
    }
  }

  private async reply(number: number, find: (token: vscode.CancellationToken) => Promise<unknown>): Promise<void> {
    const source = new vscode.CancellationTokenSource();
    this.underWay.set(number, source);
    const outcome = await find(source.token).then(
      (result) => ({ result }),
      (error: unknown) => ({ problem: messageOf(error) }),
    );
    // A page that has loaded again numbers its questions again.
    if (this.underWay.get(number) === source) {
      this.underWay.delete(number);
    }
    if (!source.token.isCancellationRequested) {
      this.tell({ type: "reply", number, ...outcome });
    }
  }
}

async function saveBeside(grammar: vscode.Uri, name: string, text: string): Promise<void> {
  const defaultUri = grammar.scheme === "untitled" ? undefined : vscode.Uri.joinPath(grammar, "..", name);
  const target = await vscode.window.showSaveDialog({ defaultUri });
  try {
    if (target) {
      await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(text));
    }
  } catch (error) {
    void vscode.window.showWarningMessage(asPlainText(`${name} was not saved: ${messageOf(error)}.`));
  }
}

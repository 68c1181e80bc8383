import * as vscode from "vscode";

import { currentGrammar, fileName, messageOf } from "../messages";
import type { Transformed } from "../protocol";
import type { Server } from "../server";
import { maxLength } from "../settings";
import { apply, toRange } from "../transform";
import type { Query, ToExtension, ToWebview, View } from "./messages";
import { page } from "./page";
import { ParserQuestions } from "./parser";

const MOST_STEP_LINES = 2000;

/** The panel beside the editor. It follows the active grammar, and asks again after each change. */
export class Panel {
  private static current: Panel | undefined;
  private query: Query | undefined;
  private underWay: vscode.CancellationTokenSource | undefined;
  private shownSteps: { document: vscode.TextDocument; transformed: Transformed } | undefined;
  private readonly parserQuestions: ParserQuestions;
  private isGraphPartial = false;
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
    const view = vscode.window.createWebviewPanel("cfgls.panel", "Grammar", vscode.ViewColumn.Beside, { enableScripts: true, localResourceRoots });
    view.webview.html = page(view.webview, extension);
    return new Panel(view, server, editor);
  }

  private constructor(
    private readonly view: vscode.WebviewPanel,
    private readonly server: Server,
    private editor: vscode.TextEditor,
  ) {
    this.parserQuestions = new ParserQuestions(server);
    const listeners = vscode.Disposable.from(
      view.webview.onDidReceiveMessage((message: ToExtension) => this.receive(message)),
      server.onDidStart(() => this.refresh()),
      vscode.workspace.onDidChangeTextDocument(({ document }) => document === this.editor.document && this.refresh()),
      vscode.window.onDidChangeActiveTextEditor((active) => active && active === currentGrammar() && this.follow(active)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => textEditor === this.editor && this.followsCursor() && this.refresh()),
    );
    view.onDidDispose(() => {
      listeners.dispose();
      this.underWay?.cancel();
      Panel.current = undefined;
    });
  }

  private followsCursor(): boolean {
    return this.query?.view === "diagram" || (this.query?.view === "graph" && this.isGraphPartial);
  }

  private async follow(editor: vscode.TextEditor): Promise<void> {
    const isOtherFile = editor.document !== this.editor.document;
    this.editor = editor;
    if (isOtherFile) {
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
      await vscode.window.showTextDocument(this.editor.document, { viewColumn: this.editor.viewColumn, selection: toRange(message.range) });
    } else if (this.shownSteps) {
      await apply(this.shownSteps.document, this.shownSteps.transformed);
    }
  }

  private async refresh(): Promise<void> {
    this.underWay?.cancel();
    if (!this.query || !this.view.visible) {
      return;
    }
    const { token } = (this.underWay = new vscode.CancellationTokenSource());
    this.view.title = `Grammar: ${fileName(this.editor.document.uri)}`;
    const answer = await this.answer(this.query, token).catch((error: unknown): ToWebview => ({ type: "problem", message: messageOf(error) }));
    if (!token.isCancellationRequested) {
      await this.view.webview.postMessage(answer ?? { type: "problem", message: "this file is not read as a grammar" });
    }
  }

  private async answer(query: Query, token: vscode.CancellationToken): Promise<ToWebview | null> {
    const { document, selection } = this.editor;
    // Lets the client pass on the change that this question is about.
    await new Promise((resolve) => setImmediate(resolve));
    const position = { line: selection.active.line, character: selection.active.character };
    if (query.view === "graph") {
      const graph = await this.server.request("cfgls/graph", document, { position, units: query.units }, token);
      this.isGraphPartial = typeof graph?.focus === "number";
      return graph && { type: "graph", graph };
    }
    if (query.view === "diagram") {
      const diagram = await this.server.request("cfgls/diagram", document, { position }, token);
      return diagram ? { type: "diagram", diagram } : { type: "problem", message: "there is no rule to draw here" };
    }
    if (query.view === "sentence") {
      const parsed = await this.server.request("cfgls/parse", document, { sentence: query.sentence }, token);
      return parsed && { type: "sentence", parsed };
    }
    if (query.view === "parser") {
      const answer = await this.parserQuestions.answer(document, query.parser, token);
      return answer && { type: "parser", answer };
    }
    if (query.view === "ambiguity") {
      const verdict = await this.server.request("cfgls/ambiguity", document, { maxLength: maxLength() }, token);
      return verdict && { type: "ambiguity", verdict };
    }
    const transformed = await this.server.request("cfgls/transform", document, { name: query.name, steps: true }, token);
    if (!transformed || token.isCancellationRequested) {
      return null;
    }
    this.shownSteps = { document, transformed };
    const { steps, edits, result } = transformed;
    const leftOut = steps.length > MOST_STEP_LINES ? `The first ${MOST_STEP_LINES} of ${steps.length} lines.` : "";
    const note = edits.length === 0 ? `The grammar is ${result} already.` : leftOut;
    return { type: "steps", steps: steps.slice(0, MOST_STEP_LINES), note, canApply: edits.length > 0 };
  }
}

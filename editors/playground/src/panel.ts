/** The extension's panel, with this page as its host. */
import type { EditorView } from "@codemirror/view";
import { CancellationTokenSource } from "vscode-languageserver-protocol/browser";

import { type Answer, Answers } from "../../vscode/src/panel/answers";
import { panelMarkup } from "../../vscode/src/panel/markup";
import type { Query, ToExtension } from "../../vscode/src/panel/messages";
import { byId } from "../../vscode/webview/html";
import { Page } from "../../vscode/webview/page";
import type { Client } from "./client";
import { applyEdits, toPosition, toSpan } from "./editor/positions";

const MAX_LENGTH = 12;

export class Panel {
  private readonly answers = new Answers();
  private readonly page: Page;
  private query: Query | undefined;
  private underWay: CancellationTokenSource | undefined;
  private shown: Answer | undefined;

  constructor(
    private readonly client: Client,
    private readonly editor: EditorView,
  ) {
    byId("right").innerHTML = panelMarkup();
    this.page = new Page({
      postMessage: (message) => this.receive(message),
      getState: () => undefined,
      setState: () => undefined,
    });
  }

  cursorMoved(): void {
    if (this.shown?.followsCursor) {
      void this.refresh();
    }
  }

  async refresh(): Promise<void> {
    this.underWay?.cancel();
    if (!this.query) {
      return;
    }
    const { token } = (this.underWay = new CancellationTokenSource());
    const { doc, selection } = this.editor.state;
    const answer = await this.answers.to(this.query, {
      revision: String(this.client.version),
      position: toPosition(doc, selection.main.head),
      maxLength: MAX_LENGTH,
      ask: (method, params) => this.client.request(method, params, token),
    });
    if (!token.isCancellationRequested) {
      this.shown = answer;
      this.page.receive(answer.message);
    }
  }

  private receive(message: ToExtension): void {
    if (message.type === "query") {
      this.query = message.query;
      void this.refresh();
    } else if (message.type === "reveal") {
      const { from, to } = toSpan(this.editor.state.doc, message.range);
      this.editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      this.editor.focus();
    } else if (this.shown) {
      const change = this.answers.willApply(this.shown, message.choice);
      if (change?.version === this.client.version) {
        applyEdits(this.editor, change.edits);
        this.editor.focus();
      }
    }
  }
}

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";

import type { Reading } from "../../../vscode/src/protocol";
import { byId } from "../../../vscode/webview/html";
import type { Client } from "../client";
import type { Draft } from "../draft";
import { chooseAction } from "./actions";
import { colours, recolour } from "./colours";
import { completions } from "./completion";
import { showDiagnostics } from "./diagnostics";
import { explainCursor, hovers } from "./hover";
import { changesOf } from "./positions";

export interface EditorListener {
  textChanged(): void;
  cursorMoved(): void;
}

/** CodeMirror, kept in step with the server. Tab is left to the browser, so that the keyboard can leave. */
export class Editor {
  readonly view = new EditorView({ parent: byId("editor") });
  private name = "";
  /** CodeMirror knows only `\n`. */
  private lineEnd = "\n";

  constructor(
    private readonly client: Client,
    private readonly listener: EditorListener,
  ) {
    byId("actions").addEventListener("click", () => this.offerActions());
    client.onDiagnostics((diagnostics) => {
      showDiagnostics(this.view, diagnostics);
      void Promise.all([recolour(this.view, client), explainCursor(this.view, client), this.showReading()]);
    });
  }

  get draft(): Draft {
    const { doc } = this.view.state;
    return { name: this.name, text: doc.sliceString(0, doc.length, this.lineEnd) };
  }

  load({ name, text }: Draft): void {
    this.name = name;
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions() }));
    this.client.open({ name, text: this.view.state.doc.toString() });
    this.listener.textChanged();
  }

  private extensions(): Extension {
    const actionKey = { key: "Mod-.", run: () => this.offerActions() };
    return [
      lineNumbers(),
      EditorView.lineWrapping,
      history(),
      placeholder("S -> a S b | ε"),
      keymap.of([actionKey, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      colours,
      hovers(this.client),
      completions(this.client),
      EditorView.contentAttributes.of({ "aria-label": "Grammar" }),
      EditorView.updateListener.of((update) => this.follow(update)),
    ];
  }

  private offerActions(): true {
    void chooseAction(this.view, this.client);
    return true;
  }

  private follow(update: ViewUpdate): void {
    if (update.docChanged) {
      this.client.change(changesOf(update));
      this.listener.textChanged();
      return;
    }
    if (update.selectionSet) {
      void explainCursor(this.view, this.client);
      this.listener.cursorMoved();
    }
    if (update.viewportChanged) {
      void recolour(this.view, this.client);
    }
  }

  private async showReading(): Promise<void> {
    const reading = await this.client.ifCurrent<Reading>("cfgls/reading", {});
    byId("reading").textContent = reading ? `${this.name} · ${reading.family} · start ${reading.start}` : this.name;
    byId("reading").title = reading ? [`Read as: ${reading.description}.`, ...(reading.reasons ?? [])].join("\n") : "";
  }
}

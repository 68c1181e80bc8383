import { defaultKeymap, history, historyKeymap, redoDepth, undoDepth } from "@codemirror/commands";
import { lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  type KeyBinding,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate,
} from "@codemirror/view";
import { signal } from "@preact/signals";

import type { Reading } from "../../../vscode/src/protocol";
import type { Client } from "../client";
import type { Draft } from "../documents/draft";
import { say, work } from "../screen";
import { colours, recolour } from "./colours";
import { Commands } from "./commands";
import { completions } from "./completion";
import { showDiagnostics } from "./diagnostics";
import { closeHovers, explainCursor, type Explanation, hovers } from "./hover";
import { lineEndsOf, textWithLineEnds } from "./line-ends";
import { offsetMeant, pointing } from "./pointed";
import { changesOf, toPosition } from "./positions";

const PLACEHOLDER = "Type a grammar here, one rule a line:\n\nS -> a S b | A\nA -> c A | ε";

/** CodeMirror, kept in step with the server. Tab is left to the browser, so that the keyboard can leave. */
export class Editor {
  readonly view = new EditorView();
  readonly commands: Commands;
  /** What the rest of the page follows. */
  readonly facts = signal({ version: 0, cursor: { line: 0, character: 0 }, canUndo: false, canRedo: false });
  /** How the text is read, or why it is not. */
  readonly reading = signal<Reading | string | null>(null);
  readonly explanation = signal<Explanation | undefined>(undefined);
  onChange = (): void => undefined;

  constructor(readonly client: Client) {
    this.commands = new Commands(this.view, client);
    client.onDiagnostics((diagnostics) => {
      showDiagnostics(this.view, diagnostics);
      void Promise.all([recolour(this.view, client), this.explain(), this.findReading()]);
    });
    // The mouse can open a hover while the keyboard is elsewhere.
    addEventListener("keydown", ({ key }) => key === "Escape" && closeHovers(this.view));
  }

  get text(): string {
    return textWithLineEnds(this.view.state);
  }

  load({ name, text }: Draft): void {
    this.view.setState(EditorState.create({ doc: text, extensions: [lineEndsOf(text), this.extensions()] }));
    this.view.scrollDOM.scrollTo(0, 0);
    [this.reading.value, this.explanation.value] = [null, undefined];
    this.rename(name);
  }

  /** The server reads the text again, since the ending may tell another format. */
  rename(name: string): void {
    this.client.open(name, this.view.state.doc.toString());
    this.textChanged();
  }

  private extensions(): Extension {
    const { commands } = this;
    const bind = (key: string, command: () => Promise<void>): KeyBinding => ({
      key,
      run: () => (void command(), true),
    });
    const ownKeys = [
      bind("Mod-.", () => commands.chooseAction()),
      bind("F2", () => commands.rename()),
      bind("F12", () => commands.goToRule()),
      bind("Shift-F12", () => commands.listUses()),
      bind("Shift-Alt-f", () => commands.format()),
    ];
    return [
      lineNumbers(),
      highlightActiveLineGutter(),
      EditorView.lineWrapping,
      history(),
      placeholder(PLACEHOLDER),
      keymap.of([...ownKeys, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      colours,
      pointing,
      hovers(this.client),
      completions(this.client),
      EditorView.contentAttributes.of({ "aria-label": "Grammar" }),
      EditorView.updateListener.of((update) => this.follow(update)),
    ];
  }

  private follow(update: ViewUpdate): void {
    if (update.docChanged) {
      this.client.change(changesOf(update));
      this.textChanged();
      this.onChange();
      return;
    }
    if (update.selectionSet) {
      void this.explain();
      this.tellFacts();
    }
    if (update.viewportChanged) {
      void recolour(this.view, this.client);
    }
  }

  private textChanged(): void {
    work.value?.cancel("the text has changed since");
    say("");
    this.tellFacts();
  }

  private tellFacts(): void {
    const { state } = this.view;
    this.facts.value = {
      version: this.client.version,
      cursor: toPosition(state.doc, offsetMeant(state)),
      canUndo: undoDepth(state) > 0,
      canRedo: redoDepth(state) > 0,
    };
  }

  private async explain(): Promise<void> {
    const explanation = await explainCursor(this.view, this.client);
    if (explanation) {
      this.explanation.value = explanation;
    }
  }

  private async findReading(): Promise<void> {
    const reading = await this.client.ifCurrent<Reading>("cfgls/reading", {});
    const found = reading ?? (await this.client.ifCurrent<string>("cfgls/whyUnread", {}));
    if (found) {
      this.reading.value = found;
    }
  }
}

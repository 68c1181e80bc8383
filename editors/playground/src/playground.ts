import { messageOf } from "../../vscode/src/errors";
import { byId, html } from "../../vscode/webview/html";
import type { Client } from "./client";
import type { Draft } from "./draft";
import { Editor } from "./editor/editor";
import { EXAMPLES, FIRST_EXAMPLE } from "./examples";
import { download, readFile } from "./files";
import { draftIn, holdsGrammar, linkTo } from "./link";
import { say, showDialog, showMenu } from "./menu";
import { Panel } from "./panel";
import { store, stored } from "./storage";

/** Milliseconds. Storing copies the whole text, so it waits for a pause in typing. */
const PAUSE_BEFORE_STORING = 300;

/** The buttons at the top: where a grammar comes from, and where it goes. */
export class Playground {
  private readonly editor: Editor;
  private readonly panel: Panel;
  private own = stored("own");
  /** The text as it came from an example, file or link, which can be had again. */
  private asLoaded = stored("loaded")?.text;
  private storing: number | undefined;

  constructor(client: Client) {
    this.editor = new Editor(client, {
      textChanged: () => this.textChanged(),
      cursorMoved: () => this.panel.cursorMoved(),
    });
    this.panel = new Panel(client, this.editor.view);
    this.editor.load(stored("current") ?? FIRST_EXAMPLE);
    byId("restore").hidden = !this.own;

    const file = byId<HTMLInputElement>("file");
    file.addEventListener("change", () => void this.open(file));
    byId("open").addEventListener("click", () => file.click());
    byId("examples").addEventListener("click", () => this.chooseExample());
    byId("save").addEventListener("click", () => download(this.editor.draft));
    byId("share").addEventListener("click", () => void this.share());
    byId("restore").addEventListener("click", () => this.restore());
    addEventListener("hashchange", () => void this.followLink());
    addEventListener("pagehide", () => this.storeNow());
    void this.followLink();
  }

  private textChanged(): void {
    say("");
    void this.panel.refresh();
    clearTimeout(this.storing);
    this.storing = setTimeout(() => this.storeNow(), PAUSE_BEFORE_STORING);
  }

  /** A tab in which nothing has changed leaves alone what another has stored. */
  private storeNow(): void {
    if (this.storing !== undefined && !store("current", this.editor.draft)) {
      say("The browser cannot keep this text over a reload, so save it.");
    }
    clearTimeout(this.storing);
    this.storing = undefined;
  }

  private replaceWith(draft: Draft): void {
    const old = this.editor.draft;
    const isExample = Object.values(EXAMPLES).some(({ text }) => text === old.text);
    if (!isExample && old.text !== this.asLoaded && old.text !== draft.text) {
      this.own = old;
      store("own", old);
      byId("restore").hidden = false;
    }
    this.editor.load(draft);
    this.noteLoaded(this.editor.draft);
    this.editor.view.focus();
  }

  private noteLoaded(draft: Draft): void {
    this.asLoaded = draft.text;
    store("loaded", draft);
  }

  private restore(): void {
    if (this.own) {
      this.replaceWith(this.own);
      // This text cannot be had again from elsewhere.
      this.noteLoaded(FIRST_EXAMPLE);
    }
  }

  private chooseExample(): void {
    showMenu(
      "Examples",
      Object.entries(EXAMPLES).map(([title, draft]) => [title, () => this.replaceWith(draft)]),
    );
  }

  private async open(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (file) {
      await readFile(file).then(
        (draft) => this.replaceWith(draft),
        (error: unknown) => say(`${file.name} cannot be opened: ${messageOf(error)}.`),
      );
    }
    input.value = "";
  }

  private async share(): Promise<void> {
    const field = Object.assign(html("input", ""), {
      value: await linkTo(this.editor.draft),
      readOnly: true,
      ariaLabel: "Link",
    });
    showDialog("Copy this link. It holds the whole grammar.", field);
    field.select();
  }

  private async followLink(): Promise<void> {
    const { hash } = location;
    if (!holdsGrammar(hash)) {
      return;
    }
    // A reload must bring back the edited text, and not the link's.
    history.replaceState(null, "", location.pathname + location.search);
    const draft = await draftIn(hash);
    if (draft) {
      this.replaceWith(draft);
    } else {
      say("The link is cut short, damaged or too large, so it was not opened.");
    }
  }
}

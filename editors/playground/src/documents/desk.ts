import { type Signal, signal } from "@preact/signals";

import type { Editor } from "../editor/editor";
import { warn } from "../screen";
import { isSame, type Kept, type Stamp } from "./database";
import { type Draft, newId } from "./draft";
import { attempt } from "./local";
import type { Shelf } from "./shelf";

/** Milliseconds. Storing copies the whole text, so it waits for a pause in typing. */
const PAUSE_BEFORE_STORING = 300;
/** In `sessionStorage`, so that each tab comes back to its own document. */
const OPEN_ID = "cfgls.open";

export const EMPTY_PAGE: Draft = { name: "grammar.cfg", text: "" };

/** The document that this tab has open: it moves texts between the shelf and the editor. */
export class Desk {
  readonly current: Signal<Kept>;
  private readonly writer = newId();
  private basedOn: Stamp | undefined;
  private lastTime = 0;
  /** It runs while the editor has changes that the shelf lacks. */
  private timer: number | undefined;

  /** Opens `incoming` as a new document, or else the one that was open last, or else `fallback`. */
  constructor(
    readonly shelf: Shelf,
    private readonly editor: Editor,
    incoming: Draft | undefined,
    fallback: Draft,
  ) {
    const last = incoming ? undefined : (shelf.find(attempt(() => sessionStorage.getItem(OPEN_ID))) ?? this.latest());
    this.current = signal(last ?? this.asNew(incoming ?? fallback));
    this.show(this.current.value);
    if (!last) {
      void this.store();
    }
    editor.onChange = () => this.storeSoon();
    shelf.onNews = () => this.takeNews();
    addEventListener("beforeunload", (event) => this.leave() || event.preventDefault());
    addEventListener("pagehide", () => this.leave());
    // A phone may end a hidden page without another word.
    document.addEventListener("visibilitychange", () => document.hidden && this.leave());
  }

  /** With the text as it is in the editor. */
  get draft(): Kept {
    return { ...this.current.value, text: this.editor.text };
  }

  add(draft: Draft): void {
    this.storeChanges();
    this.show(this.asNew(draft));
    void this.store();
  }

  open(id: string): void {
    this.storeChanges();
    const kept = this.shelf.find(id);
    if (kept && id !== this.current.value.id) {
      this.show(kept);
    }
  }

  async rename(id: string, name: string): Promise<void> {
    await this.shelf.rename(id, name);
    this.followName();
  }

  async delete(id: string): Promise<void> {
    this.storeChanges();
    await this.shelf.delete(id);
    if (id === this.current.value.id) {
      const next = this.latest();
      return next ? this.show(next) : this.add(EMPTY_PAGE);
    }
  }

  storeChanges(): void {
    if (this.timer !== undefined) {
      void this.store();
    }
  }

  private latest(): Kept | undefined {
    return this.shelf.documents.value.toSorted((one, other) => one.stamp.time - other.stamp.time).at(-1);
  }

  private newStamp(): Stamp {
    this.lastTime = Math.max(Date.now(), this.lastTime + 1);
    return { writer: this.writer, time: this.lastTime };
  }

  private asNew(draft: Draft): Kept {
    const stamp = this.newStamp();
    return { ...draft, id: newId(), created: stamp.time, stamp };
  }

  private show(kept: Kept): void {
    this.basedOn = kept.stamp;
    this.editor.load(kept);
    this.setCurrent(kept);
  }

  private setCurrent(kept: Kept): void {
    this.current.value = kept;
    attempt(() => sessionStorage.setItem(OPEN_ID, kept.id));
  }

  private storeSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.store(), PAUSE_BEFORE_STORING);
  }

  private async store(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const kept = { ...this.draft, stamp: this.newStamp() };
    const id = await this.shelf.keep({ kept, basedOn: this.basedOn });
    if (!id) {
      warn("The browser will not keep your text over a reload, so save it as a file.");
    } else if (id !== kept.id) {
      warn(`${kept.name} was changed in another tab too. Both texts are in the list of documents.`);
      if (this.current.value.id === kept.id) {
        this.setCurrent(this.shelf.find(id) ?? { ...kept, id });
      }
    }
  }

  /** Tells whether all is safe. */
  private leave(): boolean {
    this.storeChanges();
    return this.shelf.leaveWhatIsPending();
  }

  private takeNews(): void {
    const { id, name } = this.current.value;
    const stored = this.shelf.find(id);
    if (!stored) {
      warn(`${name} was deleted in another tab. If you change it here, it is kept again.`);
      return;
    }
    const hasOwnChanges = this.timer !== undefined || this.shelf.isPending(id);
    if (!hasOwnChanges && stored.stamp.writer !== this.writer && !isSame(stored.stamp, this.basedOn)) {
      this.show(stored);
    }
    this.followName();
  }

  private followName(): void {
    const stored = this.shelf.find(this.current.value.id);
    if (stored && stored.name !== this.current.value.name) {
      this.setCurrent(stored);
      this.editor.rename(stored.name);
    }
  }
}

import { signal } from "@preact/signals";

import { forgetChoices } from "./choices";
import { Database, type Kept, type Pending } from "./database";
import { keyFor, leave, leftovers } from "./leftovers";
import { forget } from "./local";

/** All documents: those in the database, and those that have not reached it. It is kept in step with other tabs. */
export class Shelf {
  /** The oldest first. */
  readonly documents = signal<Kept[]>([]);
  /** Hears that another tab has changed something. */
  onNews = (): void => undefined;
  private readonly pending = new Map<string, Pending>();
  private readonly otherTabs = new BroadcastChannel("cfgls");

  /** Without a database, documents last as long as the page. */
  static async open(): Promise<Shelf> {
    const shelf = new Shelf(await Database.open().catch(() => undefined));
    for (const leftover of leftovers()) {
      if (await shelf.keep(leftover)) {
        forget(leftover.key);
      }
    }
    await shelf.refresh();
    return shelf;
  }

  private constructor(private readonly database: Database | undefined) {
    this.otherTabs.onmessage = () => void this.refresh().then(() => this.onNews());
  }

  find(id: string | null | undefined): Kept | undefined {
    return this.documents.value.find((kept) => kept.id === id);
  }

  isPending(id: string): boolean {
    return this.pending.has(id);
  }

  /** Gives the id that it is kept under, or nothing if the browser would not take it. */
  async keep(pending: Pending): Promise<string | undefined> {
    const { kept } = pending;
    this.pending.set(kept.id, pending);
    this.show([kept]);
    const id = await this.database?.keep(pending).catch(() => undefined);
    if (id && this.pending.get(kept.id) === pending) {
      this.pending.delete(kept.id);
      forget(keyFor(pending));
    }
    if (id && id !== kept.id) {
      await this.refresh();
    }
    this.otherTabs.postMessage(null);
    return id;
  }

  async rename(id: string, name: string): Promise<void> {
    Object.assign(this.pending.get(id)?.kept ?? {}, { name, isNamedByLink: false });
    await this.database?.rename(id, name);
    await this.changed();
  }

  async delete(id: string): Promise<void> {
    const pending = this.pending.get(id);
    if (pending) {
      forget(keyFor(pending));
      this.pending.delete(id);
    }
    forgetChoices(id);
    await this.database?.delete(id);
    await this.changed();
  }

  /** For a page that is closing. Tells whether all is safe. */
  leaveWhatIsPending(): boolean {
    return [...this.pending.values()].map(leave).every(Boolean);
  }

  private async changed(): Promise<void> {
    await this.refresh();
    this.otherTabs.postMessage(null);
  }

  private async refresh(): Promise<void> {
    const stored = (await this.database?.all().catch(() => undefined)) ?? [];
    this.show(
      [...this.pending.values()].map(({ kept }) => kept),
      stored,
    );
  }

  private show(newer: Kept[], older = this.documents.value): void {
    const byId = new Map([...older, ...newer].map((kept) => [kept.id, kept]));
    this.documents.value = [...byId.values()].sort((one, other) => one.created - other.created);
  }
}

/** Two documents may have one name, since each is saved under the name of its file. */
export function labelOf(kept: Kept, all: Kept[]): string {
  const earlier = all.filter(({ name, created }) => name === kept.name && created < kept.created).length;
  return earlier > 0 ? `${kept.name} (${earlier + 1})` : kept.name;
}

/** The documents in the browser's IndexedDB, which all tabs share. */
import { type DBSchema, type IDBPDatabase, openDB } from "idb";

import type { Draft } from "./draft";

/** Which page wrote a text, and when. */
export interface Stamp {
  writer: string;
  time: number;
}

export interface Kept extends Draft {
  id: string;
  created: number;
  stamp: Stamp;
}

/** A text on its way to the database. */
export interface Pending {
  kept: Kept;
  /** Of the text that its writer began from. */
  basedOn?: Stamp;
}

interface Schema extends DBSchema {
  documents: { key: string; value: Kept };
}

export class Database {
  static async open(): Promise<Database> {
    const upgrade = (base: IDBPDatabase<Schema>): void => void base.createObjectStore("documents", { keyPath: "id" });
    return new Database(await openDB<Schema>("cfgls", 1, { upgrade }));
  }

  private constructor(private readonly base: IDBPDatabase<Schema>) {}

  all(): Promise<Kept[]> {
    return this.base.getAll("documents");
  }

  delete(id: string): Promise<void> {
    return this.base.delete("documents", id);
  }

  async rename(id: string, name: string): Promise<void> {
    const { store, done } = this.base.transaction("documents", "readwrite");
    const stored = await store.get(id);
    await Promise.all([stored && store.put({ ...stored, name, isNamedByLink: false }), done]);
  }

  /** Never overwrites a text that the writer has not seen: then both are kept. Gives the id that it is kept under. */
  async keep({ kept, basedOn }: Pending): Promise<string> {
    const { store, done } = this.base.transaction("documents", "readwrite");
    const { text, stamp } = kept;
    let { id } = kept;
    let stored = await store.get(id);
    const isUnseen = (other: Kept): boolean =>
      other.stamp.writer !== stamp.writer && !isSame(other.stamp, basedOn) && other.text !== text;
    while (stored && isUnseen(stored)) {
      // Later texts of this writer's come to the same copy.
      id = `${id}+${stamp.writer}${basedOn?.time ?? 0}`;
      stored = await store.get(id);
    }
    const isOutdated = stored?.stamp.writer === stamp.writer && stored.stamp.time > stamp.time;
    const created = id === kept.id ? kept.created : stamp.time;
    await Promise.all([isOutdated || store.put(stored ? { ...stored, text, stamp } : { ...kept, id, created }), done]);
    return id;
  }
}

export function isSame(one: Stamp, other: Stamp | undefined): boolean {
  return one.writer === other?.writer && one.time === other.time;
}

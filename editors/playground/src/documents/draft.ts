/** A grammar as the playground holds it. */
export interface Draft {
  /** Its ending can tell the format. */
  name: string;
  /** With its own line ends. */
  text: string;
  /** Of the file that it came from, if that is not plain UTF-8. */
  encoding?: string;
  /** Such a name is a stranger's choice. */
  isNamedByLink?: boolean;
}

/** For what comes from a link or from an earlier page's storage. Only the name and the text are taken. */
export function draftOf(value: unknown): Draft | undefined {
  const { name, text } = (value ?? {}) as Partial<Record<keyof Draft, unknown>>;
  return typeof name === "string" && typeof text === "string" ? { name, text, isNamedByLink: true } : undefined;
}

/** `crypto.randomUUID` is missing on a host without HTTPS. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join("");
}

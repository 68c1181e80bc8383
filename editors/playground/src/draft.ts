/** A grammar as the playground holds it. */
export interface Draft {
  /** Its ending can tell the format. */
  name: string;
  text: string;
}

/** For what comes from a link or from storage. */
export function isDraft(value: unknown): value is Draft {
  const { name, text } = (value ?? {}) as Partial<Record<keyof Draft, unknown>>;
  return typeof name === "string" && typeof text === "string";
}

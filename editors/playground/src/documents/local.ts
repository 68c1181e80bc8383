/** `localStorage`, where the browser allows it. */

export function read(key: string): unknown {
  return attempt((): unknown => JSON.parse(localStorage.getItem(key) ?? "null"));
}

/** A browser may forbid storage, or have no room. */
export function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export function forget(key: string): void {
  attempt(() => localStorage.removeItem(key));
}

/** Tells whether the browser took it. */
export function write(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

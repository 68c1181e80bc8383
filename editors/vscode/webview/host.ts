/** What the panel needs from its surroundings: VS Code, or the playground. */
import { createContext } from "preact";
import { useContext } from "preact/hooks";

import type { Change, Subject } from "../src/panel/messages";
import type { Range, Requests } from "../src/protocol";

export interface Host {
  subject: Subject;
  /** Sends a request about the subject. */
  request: (method: keyof Requests, params: object, signal: AbortSignal) => Promise<unknown>;
  /** Reads one of the subject's `others`. */
  read: (id: string) => Promise<{ name: string; text: string }>;
  reveal: (range: Range) => void;
  apply: (change: Change) => void;
  copy: (text: string) => Promise<void>;
  save: (name: string, text: string) => void;
}

export const HostContext = createContext<Host | undefined>(undefined);

export function useHost(): Host {
  const host = useContext(HostContext);
  if (!host) {
    throw new Error("the panel has no host");
  }
  return host;
}

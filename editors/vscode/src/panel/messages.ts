/** What the extension and its webview say to each other. */
import type { Position, Range, Requests, Transformed } from "../protocol";

/** The document that the panel follows. */
export interface Subject {
  id: string;
  /** Differs whenever the text may. */
  revision: string;
  cursor: Position;
  maxLength: number;
  /** Those that it can be compared with. */
  others: OtherDocument[];
}

export interface OtherDocument {
  id: string;
  label: string;
  revision: string;
}

export type Change = Pick<Transformed, "version" | "edits">;

/** Where a command opens the panel. */
export type Place = "sentence" | "steps" | "diagram" | "ambiguity" | "parser";

/** A question has a number, which its reply repeats. */
export type ToExtension =
  | { type: "ready" }
  | { type: "ask"; number: number; method: keyof Requests; params: object }
  | { type: "read"; number: number; id: string }
  | { type: "cancel"; number: number }
  | { type: "reveal"; range: Range }
  | { type: "apply"; id: string; change: Change }
  | { type: "copy"; text: string }
  | { type: "save"; name: string; text: string };

export type ToWebview =
  | { type: "subject"; subject: Subject }
  | { type: "reply"; number: number; result?: unknown; problem?: string }
  | { type: "go"; place: Place };

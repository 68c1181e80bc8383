/** What the extension and its webview say to each other. */

import type { Graph, Parsed, Range } from "../protocol";

/** What the panel is showing, and so what it needs to be told after each change. */
export type Query =
  | { view: "graph"; units: boolean }
  | { view: "sentence"; sentence: string }
  | { view: "steps"; name: string };

export type ToExtension = { type: "query"; query: Query } | { type: "reveal"; range: Range } | { type: "apply" };

export type ToWebview =
  | { type: "graph"; graph: Graph }
  | { type: "sentence"; parsed: Parsed }
  | { type: "steps"; steps: string[]; note: string; canApply: boolean }
  | { type: "problem"; message: string };

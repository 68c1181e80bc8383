/** What the extension and its webview say to each other. */

import type { Diagram, Graph, Parsed, Range, Verdict } from "../protocol";

/** What the panel is showing, and so what it needs to be told after each change. */
export type Query =
  | { view: "graph"; units: boolean }
  | { view: "diagram" }
  | { view: "sentence"; sentence: string }
  | { view: "steps"; name: string }
  | { view: "ambiguity" };

export type View = Query["view"];

export type ToExtension = { type: "query"; query: Query } | { type: "reveal"; range: Range } | { type: "apply" };

export type ToWebview =
  | { type: "graph"; graph: Graph }
  | { type: "diagram"; diagram: Diagram }
  | { type: "sentence"; parsed: Parsed }
  | { type: "steps"; steps: string[]; note: string; canApply: boolean }
  | { type: "ambiguity"; verdict: Verdict }
  | { type: "select"; view: View }
  | { type: "problem"; message: string };

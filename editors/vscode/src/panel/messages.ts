/** What the extension and its webview say to each other. */

import type {
  Automaton,
  Classes,
  Conflict,
  Diagram,
  Graph,
  Parsed,
  Range,
  Sets,
  TablePage,
  Trace,
  Verdict,
} from "../protocol";

export interface ParserQuery {
  /** Empty until the user picks one. */
  method: string;
  part: ParserPart["part"];
  /** The position of the row, or the state, to show. */
  row: number;
  /** The conflict to explain. */
  conflict: number;
  sentence: string;
}

export type ParserPart =
  | { part: "table"; page: TablePage }
  | { part: "conflicts"; page: TablePage; explained: Conflict | null }
  | { part: "automaton"; automaton: Automaton }
  | { part: "sets"; sets: Sets }
  | { part: "trace"; trace: Trace };

export interface ParserAnswer {
  classes: Classes["classes"];
  method: string;
  /** Or why there is nothing to show. */
  shown: ParserPart | string;
}

/** What the panel is showing, and so what it needs to be told after each change. */
export type Query =
  | { view: "graph"; units: boolean }
  | { view: "diagram" }
  | { view: "sentence"; sentence: string; tree: number; show: string }
  | { view: "steps"; name: string }
  | { view: "ambiguity" }
  | { view: "parser"; parser: ParserQuery };

export type View = Query["view"];

export type ToExtension =
  { type: "query"; query: Query } | { type: "reveal"; range: Range } | { type: "apply"; choice?: number };

export type ToWebview =
  | { type: "graph"; graph: Graph }
  | { type: "diagram"; diagram: Diagram }
  | { type: "sentence"; parsed: Parsed }
  | { type: "steps"; steps: string[]; note: string; canApply: boolean }
  | { type: "ambiguity"; verdict: Verdict }
  | { type: "parser"; answer: ParserAnswer }
  | { type: "select"; view: View }
  | { type: "problem"; message: string };

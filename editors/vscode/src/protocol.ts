/** The server's own requests. Each gives null for a document that holds no grammar. */

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface TextEdit {
  range: Range;
  newText: string;
}

export interface Reading {
  family: string;
  description: string;
  start: string;
  /** Why the file is read so. An older server gives none. */
  reasons?: string[];
}

export interface Transformed {
  version: number;
  edits: TextEdit[];
  steps: string[];
  /** Completes "the grammar is …". */
  result: string;
}

/** A parse tree in preorder. */
export type Tree = { label: string; depth: number; terminal: boolean }[];

export interface Parsed {
  accepted: boolean;
  /** A number, `infinite` or `too-large`. */
  count: string;
  summary: string;
  /** With weights, the first is the best. */
  tree: Tree | null;
  /** Of all its trees and of the best, where there are weights. An older server gives none. */
  probability?: { total: string; best: string } | null;
}

export interface Verdict {
  found: boolean;
  summary: string;
  /** The two trees of an ambiguous sentence. */
  trees: Tree[];
}

export interface GraphNode {
  name: string;
  range: Range;
  start: boolean;
  nullable: boolean;
  useless: boolean;
}

export interface Graph {
  nodes: GraphNode[];
  edges: [number, number][];
  focus: number | null;
  total: number;
}

export interface Diagram {
  name: string;
  /** A link to `#n` in it leads to `targets[n]`. */
  svg: string;
  targets: Range[];
}

export interface Classes {
  /** `holds` is null where the table is too large to tell. */
  classes: { method: string; name: string; holds: boolean | null; summary: string }[];
  /** The method that the file is meant for. */
  wanted: string | null;
}

export interface Sets {
  rows: { name: string; range: Range; first: string[]; follow: string[] }[];
  leftOut: number;
}

export interface GridCell {
  column: number;
  text: string;
  meaning: string;
  conflict: boolean;
  settled: boolean;
  range: Range | null;
}

export interface Conflict {
  title: string;
  /** The position of its row in the table. */
  row: number;
  choices: { verb: string; item: string; range: Range | null }[];
  /** Each sentence and tree comes after the action that it is for. */
  example: { finding: string; ambiguous: boolean; sentences: [string, string][]; trees: [string, Tree][] } | null;
}

/** One page of a table. The columns after the lookaheads are those of GOTO. */
export interface TablePage {
  summary: string;
  remarks: string[];
  total: number;
  first: number;
  pageSize: number;
  grid: { columns: string[]; lookaheads: number; rows: { label: string; cells: GridCell[] }[] };
  conflicts: Conflict[];
  conflictsLeftOut: number;
}

export interface State {
  number: number;
  conflict: boolean;
  items: { text: string; kernel: boolean; range: Range | null }[];
  transitions: [string, number][];
}

export interface Automaton {
  states: State[];
  total: number;
}

export interface Trace {
  accepted: boolean;
  outcome: string;
  steps: { stack: string; input: string; action: string; range: Range | null }[];
}

export interface Requests {
  "cfgls/reading": [object, Reading];
  "cfgls/transform": [{ name: string; steps?: boolean }, Transformed];
  "cfgls/parse": [{ sentence: string; tree: number }, Parsed];
  "cfgls/generate": [{ count: number; seed?: number }, string[]];
  "cfgls/compare": [{ otherName: string; otherFile: string; otherText: string; maxLength: number }, Verdict];
  "cfgls/form": [{ name: string }, { holds: boolean; summary: string }];
  "cfgls/ambiguity": [{ maxLength: number }, Verdict];
  "cfgls/graph": [{ position: Position; units: boolean }, Graph];
  "cfgls/diagram": [{ position: Position }, Diagram];
  "cfgls/classes": [object, Classes];
  "cfgls/sets": [object, Sets];
  "cfgls/table": [{ method: string; row: number }, TablePage];
  "cfgls/conflict": [{ method: string; index: number }, Conflict];
  "cfgls/automaton": [{ method: string; row: number }, Automaton];
  "cfgls/trace": [{ method: string; sentence: string }, Trace];
}

/** Sends one of these requests about a document that is already chosen. */
export type Ask = <Method extends keyof Requests>(method: Method, params: Requests[Method][0]) => Promise<Requests[Method][1] | null>;

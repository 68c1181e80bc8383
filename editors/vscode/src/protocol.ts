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
  summary: string;
  tree: Tree | null;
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

export interface Requests {
  "cfgls/reading": [object, Reading];
  "cfgls/transform": [{ name: string; steps?: boolean }, Transformed];
  "cfgls/parse": [{ sentence: string }, Parsed];
  "cfgls/generate": [{ count: number }, string[]];
  "cfgls/compare": [{ otherName: string; otherFile: string; otherText: string; maxLength: number }, Verdict];
  "cfgls/ambiguity": [{ maxLength: number }, Verdict];
  "cfgls/graph": [{ position: Position; units: boolean }, Graph];
  "cfgls/diagram": [{ position: Position }, Diagram];
}

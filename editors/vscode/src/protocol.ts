// Generated from server/src/lsp/protocol by `UPDATE_EXPECT=1 cargo test --bin cfgls`.

export type Position = { line: number, character: number };

export type AmbiguityParams = { maxLength?: number, };

export type Automaton = { states: Array<State>, total: number, };

export type Choice = { verb: string, item: string, range: Range | null, };

export type Class = { method: string, name: string,
/**
 * Null where the table is too large to tell.
 */
holds: boolean | null, summary: string, };

export type Classes = { classes: Array<Class>,
/**
 * The method that the file is meant for.
 */
wanted: string | null, };

export type CompareParams = { otherName: string,
/**
 * Its ending can tell the notation, where the other name is no file's.
 */
otherFile?: string, otherText: string, maxLength?: number, };

export type Conflict = { title: string,
/**
 * The position of its row in the table.
 */
row: number,
/**
 * The heading of its column.
 */
column: string, choices: Array<Choice>, example: Example | null, };

export type ConflictParams = { index: number, };

export type Cyk = { words: Array<string>,
/**
 * By length less one, and then by start: each head, with its reason.
 */
cells: Array<Array<Array<[string, string]>>>, };

export type Diagram = { name: string,
/**
 * A link to `#n` in it leads to `targets[n]`.
 */
svg: string, targets: Array<Range>, };

export type DiagramParams = { position: Position, };

/**
 * Each sentence and tree comes after the action that it is for.
 */
export type Example = { finding: string, ambiguous: boolean, sentences: Array<[string, string]>, trees: Array<[string, Tree]>, };

export type Exercise = {
/**
 * Completes "write …".
 */
task: string, judgement: Judgement, };

export type ExportParams = { figure: Figure, format: FigureFormat, };

export type Figure = { "tree": Array<TreeLabel> } | { "derivation": Array<[string, string, string]> } | { "sheet": Array<Array<string>> } | { "lines": Array<string> } | { "cyk": string } | { "table": string } | { "automaton": string };

export type FigureFormat = "text" | "latex" | "csv";

export type Form = { holds: boolean,
/**
 * Completes "the grammar is …".
 */
summary: string, };

export type FormParams = { name: string, };

export type GenerateParams = { count: number,
/**
 * With it, the sentences are random.
 */
seed?: number, };

export type Graph = { nodes: Array<GraphNode>, edges: Array<[number, number]>, focus: number | null, total: number, };

export type GraphNode = { name: string, range: Range, start: boolean, nullable: boolean, useless: boolean, };

export type GraphParams = { position: Position, units: boolean,
/**
 * Fewer nodes than usual.
 */
most?: number, };

export type Grid = {
/**
 * Those after the lookaheads are the columns of GOTO.
 */
columns: Array<string>, lookaheads: number, rows: Array<GridRow>, };

export type GridCell = { column: number, text: string,
/**
 * In LL(1), the numbers of the productions.
 */
short?: string, meaning: string, conflict: boolean, settled: boolean, range: Range | null, };

export type GridRow = { label: string, cells: Array<GridCell>, };

export type Item = { text: string, kernel: boolean, range: Range | null, };

export type JudgeParams = { standard: Standard, maxLength?: number, };

export type Judgement = { verdict: "proved" | "wrong" | "unknown", summary: string, details: Array<string>, };

export type Listing = { sentences: Array<string>,
/**
 * What the list rests on, and why it ends early.
 */
remarks: Array<string>, };

export type NumberedProduction = { number: number, text: string, range: Range, };

export type ParseParams = { sentence: string,
/**
 * Which of the trees to give, from 0.
 */
tree: number,
/**
 * What to give beside the tree: `leftmost`, `rightmost` or `cyk`.
 */
show?: string, };

export type Parsed = { accepted: boolean,
/**
 * A number, `infinite` or `too-large`.
 */
count: string, summary: string,
/**
 * With weights, the first is the best.
 */
tree: Tree | null, probability?: Probability | null,
/**
 * Each form in three parts, of which the middle one is replaced next.
 */
derivation: Array<[string, string, string]> | null, cyk: Cyk | null,
/**
 * Why there is no derivation or table, though one was asked for.
 */
refusal: string | null,
/**
 * Whether the transformation `cnf` would end that refusal.
 */
needsCnf: boolean, };

/**
 * Of all the trees of a sentence, and of the best.
 */
export type Probability = { total: string, best: string, };

export type Range = { start: Position, end: Position };

export type Reading = { family: string, description: string, start: string,
/**
 * Why the file is read so.
 */
reasons?: Array<string>, };

export type RowParams = {
/**
 * The position of a row that is to be shown.
 */
row: number, };

export type Sets = { rows: Array<SymbolSets>, leftOut: number,
/**
 * Why the hover may give other sets.
 */
remark: string | null, };

/**
 * What a grammar is held against.
 */
export type Standard = { language: string, } | { name: string, text: string, };

export type State = { number: number, conflict: boolean, items: Array<Item>, transitions: Array<[string, number]>, };

export type Step = { stack: string, input: string, action: string, range: Range | null, };

export type SymbolSets = { name: string, range: Range, first: Array<string>, follow: Array<string>, };

export type TablePage = { summary: string, remarks: Array<string>, total: number, first: number, pageSize: number, grid: Grid,
/**
 * What the numbers in the cells stand for.
 */
productions?: Array<NumberedProduction>, conflicts: Array<Conflict>, conflictsLeftOut: number, };

export type TextEdit = { range: Range, newText: string };

export type Trace = { accepted: boolean, outcome: string, steps: Array<Step>, };

export type TraceParams = { sentence: string, };

export type TransformParams = { name: string, dropEmpty?: boolean, steps?: boolean, };

export type Transformed = { version: number, edits: Array<TextEdit>, steps: Array<string>,
/**
 * Completes "the grammar is …".
 */
result: string,
/**
 * The first lines of the file after the edits, if the steps were asked for.
 */
outcome?: Array<string>, };

/**
 * A parse tree in preorder.
 */
export type Tree = { label: string, depth: number, terminal: boolean, empty?: true }[];

export type TreeChoice = {
/**
 * Which of the trees it keeps, from 0.
 */
tree: number, title: string, version: number, edits: Array<TextEdit>, };

export type TreeLabel = { label: string, depth: number, };

export type Verdict = { found: boolean, summary: string,
/**
 * The two trees of an ambiguous sentence.
 */
trees: Array<Tree>,
/**
 * The same as text.
 */
drawings: Array<string>,
/**
 * Their leftmost derivations.
 */
derivations: Array<Array<string>>,
/**
 * The edits that each keep one of the trees.
 */
choices: Array<TreeChoice>, };

/** The parameters and the reply of each. The reply is null for a document that holds no grammar. */
export interface Requests {
  "cfgls/reading": [object, Reading];
  "cfgls/transform": [TransformParams, Transformed];
  "cfgls/form": [FormParams, Form];
  "cfgls/parse": [ParseParams, Parsed];
  "cfgls/generate": [GenerateParams, Array<string>];
  "cfgls/compare": [CompareParams, Verdict];
  "cfgls/sentences": [GenerateParams, Listing];
  "cfgls/judge": [JudgeParams, Judgement];
  "cfgls/exercise": [object, Exercise];
  "cfgls/whyUnread": [object, string];
  "cfgls/export": [ExportParams, string];
  "cfgls/ambiguity": [AmbiguityParams, Verdict];
  "cfgls/graph": [GraphParams, Graph];
  "cfgls/diagram": [DiagramParams, Diagram];
  "cfgls/classes": [object, Classes];
  "cfgls/sets": [object, Sets];
  "cfgls/table": [{ method: string } & RowParams, TablePage];
  "cfgls/conflict": [{ method: string } & ConflictParams, Conflict];
  "cfgls/automaton": [{ method: string } & RowParams, Automaton];
  "cfgls/trace": [{ method: string } & TraceParams, Trace];
}

/** Sends one of these requests about a document that is already chosen. */
export type Ask = <Method extends keyof Requests>(method: Method, params: Requests[Method][0]) => Promise<Requests[Method][1] | null>;

import type { ParserQuery, ToExtension, ToWebview, View } from "../src/panel/messages";
import { drawDiagram } from "./diagram";
import { drawGraph, drawnEdges } from "./graph";
import { byId } from "./html";
import { ParserView } from "./parser/view";
import { drawSteps } from "./steps";
import { drawSideBySide, drawTree, MOST_TREE_NODES } from "./tree";

/** Kept while the panel is hidden. */
interface State {
  view: View;
  units: boolean;
  sentence: string;
  name: string;
  parser: ParserQuery;
}

const VIEWS: View[] = ["graph", "diagram", "sentence", "steps", "ambiguity", "parser"];
const vscode = acquireVsCodeApi<State>();

const units = byId<HTMLInputElement>("units");
const words = byId<HTMLInputElement>("words");
const transformation = byId<HTMLSelectElement>("transformation");
const applyButton = byId<HTMLButtonElement>("apply");
const saved = vscode.getState();
const parser = new ParserView(saved?.parser, query, (range) => send({ type: "reveal", range }));
let view: View = "graph";
let lastShown = "";

function send(message: ToExtension): void {
  vscode.postMessage(message);
}

function query(): void {
  const state: State = { view, units: units.checked, sentence: words.value, name: transformation.value, parser: parser.query };
  vscode.setState(state);
  applyButton.disabled = true;
  lastShown = "";
  send({ type: "query", query: state });
}

function select(chosen: View): void {
  view = chosen;
  for (const other of VIEWS) {
    byId(other).setAttribute("aria-selected", String(other === view));
    byId(other).tabIndex = other === view ? 0 : -1;
  }
  for (const controls of document.querySelectorAll<HTMLElement>("[data-view]")) {
    controls.hidden = controls.dataset.view !== view;
  }
  show("", "");
  query();
}

function show(note: string, mood: string, ...content: Element[]): void {
  byId("note").textContent = note;
  byId("note").className = mood;
  byId("content").replaceChildren(...content);
}

function receive(message: ToWebview): void {
  applyButton.disabled = !(message.type === "steps" && message.canApply);
  if (message.type === "graph") {
    const { nodes, edges, focus, total } = message.graph;
    const around = focus === null ? "" : `The ${nodes.length} of ${total} symbols nearest ${nodes[focus]?.name}. `;
    const drawn = drawnEdges(message.graph).length;
    const note = around + (drawn < edges.length ? `${drawn} of ${edges.length} arrows.` : "");
    show(note, "", drawGraph(message.graph, ({ range }) => send({ type: "reveal", range })));
    document.querySelector(".focus")?.scrollIntoView({ block: "nearest", inline: "center" });
  } else if (message.type === "diagram") {
    show("The rule at the cursor. Click a nonterminal to go to its rule.", "", drawDiagram(message.diagram, (range) => send({ type: "reveal", range })));
  } else if (message.type === "sentence") {
    const { accepted, summary, tree, probability } = message.parsed;
    const drawing = tree && tree.length <= MOST_TREE_NODES ? [drawTree(tree)] : [];
    const odds = probability ? `. Its probability is ${probability.total}, of which the best tree has ${probability.best}` : "";
    const note = `${words.value.trim() ? "" : "The empty sentence is "}${summary}${odds}`;
    show(accepted && drawing.length === 0 ? `${note}; the tree is too large to draw` : note, accepted ? "good" : "bad", ...drawing);
  } else if (message.type === "steps") {
    show(message.note, "", ...drawSteps(message.steps));
  } else if (message.type === "ambiguity") {
    const { summary, trees } = message.verdict;
    show(summary, "", drawSideBySide(trees.filter((tree) => tree.length <= MOST_TREE_NODES)));
  } else if (message.type === "parser") {
    const { note, mood, content } = parser.draw(message.answer);
    show(note, mood, ...content);
    document.querySelector("#content .focus")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  } else if (message.type === "problem") {
    // Red is for a rejected sentence, and this one may only be too large to parse.
    show(message.message, "");
  }
}

window.addEventListener("message", ({ data }: MessageEvent<ToWebview>) => {
  // Redrawing the same thing would lose the keyboard's place.
  const shown = JSON.stringify(data);
  if (data.type === "select") {
    select(data.view);
  } else if (shown !== lastShown && (data.type === view || data.type === "problem")) {
    lastShown = shown;
    receive(data);
  }
});

VIEWS.forEach((name, index) => {
  byId(name).addEventListener("click", () => select(name));
  byId(name).addEventListener("keydown", ({ key }) => {
    const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
    const next = VIEWS.at((index + step) % VIEWS.length);
    if (next && step !== 0) {
      select(next);
      byId(next).focus();
    }
  });
});
for (const control of [units, words, transformation]) {
  control.addEventListener("input", query);
}
applyButton.addEventListener("click", () => send({ type: "apply" }));

if (saved) {
  [units.checked, words.value, transformation.value] = [saved.units, saved.sentence, saved.name];
}
select(saved?.view ?? "graph");

import type { ParserQuery, ToExtension, ToWebview, View } from "../src/panel/messages";
import type { Parsed } from "../src/protocol";
import { drawAmbiguity } from "./ambiguity";
import { drawCyk } from "./cyk";
import { drawDerivation } from "./derivation";
import { drawDiagram } from "./diagram";
import { drawGraph, drawnEdges } from "./graph";
import { button, byId, html, type Reveal, withCode } from "./html";
import { ParserView } from "./parser/view";
import { drawSteps } from "./steps";
import { drawTree, MOST_TREE_NODES } from "./tree";

/** Kept while the panel is hidden. */
export interface PageState {
  view: View;
  units: boolean;
  sentence: string;
  tree: number;
  show: string;
  name: string;
  parser: ParserQuery;
}

/** VS Code, or the playground. */
export interface PageHost {
  postMessage(message: ToExtension): void;
  getState(): PageState | undefined;
  setState(state: PageState): unknown;
}

/** No more of a sentence's trees are paged through. */
const MOST_TREES = 100;

const VIEWS: View[] = ["graph", "diagram", "sentence", "steps", "ambiguity", "parser"];

function show(note: string, mood: string, ...content: Element[]): void {
  byId("note").replaceChildren(...withCode(note));
  byId("note").className = mood;
  byId("content").replaceChildren(...content);
}

/** Brings the panel's markup to life. */
export class Page {
  private readonly units = byId<HTMLInputElement>("units");
  private readonly words = byId<HTMLInputElement>("words");
  private readonly shownAs = byId<HTMLSelectElement>("show");
  private readonly transformation = byId<HTMLSelectElement>("transformation");
  private readonly applyButton = byId<HTMLButtonElement>("apply");
  private readonly reveal: Reveal = (range) => this.host.postMessage({ type: "reveal", range });
  private readonly parser: ParserView;
  private view: View = "graph";
  private tree = 0;
  private lastShown = "";

  constructor(private readonly host: PageHost) {
    const saved = host.getState();
    this.parser = new ParserView(saved?.parser, () => this.query(), this.reveal);
    VIEWS.forEach((name, index) => this.listenToTab(name, index));
    for (const control of [this.units, this.words, this.transformation]) {
      control.addEventListener("input", () => this.query());
    }
    this.shownAs.addEventListener("input", () => this.query(this.tree));
    this.applyButton.addEventListener("click", () => host.postMessage({ type: "apply" }));
    if (saved) {
      [this.units.checked, this.words.value, this.transformation.value] = [saved.units, saved.sentence, saved.name];
      this.shownAs.value = saved.show || "tree";
    }
    this.select(saved?.view ?? "graph");
  }

  receive(message: ToWebview): void {
    // Redrawing the same thing would lose the keyboard's place.
    const shown = JSON.stringify(message);
    if (message.type === "select") {
      this.select(message.view);
    } else if (shown !== this.lastShown && (message.type === this.view || message.type === "problem")) {
      this.lastShown = shown;
      this.draw(message);
    }
  }

  private listenToTab(name: View, index: number): void {
    byId(name).addEventListener("click", () => this.select(name));
    byId(name).addEventListener("keydown", ({ key }) => {
      const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
      const next = VIEWS.at((index + step) % VIEWS.length);
      if (next && step !== 0) {
        this.select(next);
        byId(next).focus();
      }
    });
  }

  private query(tree = 0): void {
    this.tree = tree;
    const state: PageState = {
      view: this.view,
      units: this.units.checked,
      sentence: this.words.value,
      tree,
      show: this.shownAs.value,
      name: this.transformation.value,
      parser: this.parser.query,
    };
    this.host.setState(state);
    this.applyButton.disabled = true;
    this.lastShown = "";
    this.host.postMessage({ type: "query", query: state });
  }

  private select(view: View): void {
    this.view = view;
    for (const other of VIEWS) {
      byId(other).setAttribute("aria-selected", String(other === view));
      byId(other).tabIndex = other === view ? 0 : -1;
    }
    for (const controls of document.querySelectorAll<HTMLElement>("[data-view]")) {
      controls.hidden = controls.dataset.view !== view;
    }
    show("", "");
    this.query();
  }

  private showSteps(transformation: string): void {
    this.transformation.value = transformation;
    this.select("steps");
  }

  private pictureOf({ tree, derivation, cyk, refusal }: Parsed): Element[] {
    if (refusal) {
      const convert = button("plain", "Convert to Chomsky normal form…", () => this.showSteps("cnf"));
      return [html("p", "", ...withCode(refusal)), ...(refusal.includes("transform cnf") ? [convert] : [])];
    }
    if (cyk) {
      return drawCyk(cyk);
    }
    if (derivation) {
      return [drawDerivation(derivation)];
    }
    return tree && tree.length <= MOST_TREE_NODES ? [drawTree(tree)] : [];
  }

  private drawSentence(parsed: Parsed): void {
    const { accepted, count, summary, tree, probability } = parsed;
    if (accepted && !tree && this.tree > 0) {
      // An edit has left fewer trees.
      return this.query();
    }
    const drawing = this.pictureOf(parsed);
    const trees = count === "infinite" ? MOST_TREES : Math.min(Number(count), MOST_TREES);
    const hadFocus = document.activeElement?.matches("#content button");
    const next = button("plain", `Tree ${this.tree + 1}: show the next`, () => this.query((this.tree + 1) % trees));
    const odds = probability
      ? `. Its probability is ${probability.total}, of which the best tree has ${probability.best}`
      : "";
    const note = `${this.words.value.trim() ? "" : "The empty sentence is "}${summary}${odds}`;
    const content = trees > 1 ? [html("div", "bar", next), ...drawing] : drawing;
    show(
      accepted && drawing.length === 0 ? `${note}; the tree is too large to draw` : note,
      accepted ? "good" : "bad",
      ...content,
    );
    if (hadFocus) {
      next.focus();
    }
  }

  private draw(message: ToWebview): void {
    this.applyButton.disabled = !(message.type === "steps" && message.canApply);
    if (message.type === "graph") {
      const { nodes, edges, focus, total } = message.graph;
      const around = focus === null ? "" : `The ${nodes.length} of ${total} symbols nearest ${nodes[focus]?.name}. `;
      const drawn = drawnEdges(message.graph).length;
      const note = around + (drawn < edges.length ? `${drawn} of ${edges.length} arrows.` : "");
      show(
        note,
        "",
        drawGraph(message.graph, ({ range }) => this.reveal(range)),
      );
      document.querySelector(".focus")?.scrollIntoView({ block: "nearest", inline: "center" });
    } else if (message.type === "diagram") {
      show(
        "The rule at the cursor. Click a nonterminal to go to its rule.",
        "",
        drawDiagram(message.diagram, this.reveal),
      );
    } else if (message.type === "sentence") {
      this.drawSentence(message.parsed);
    } else if (message.type === "steps") {
      show(message.note, "", ...drawSteps(message.steps));
    } else if (message.type === "ambiguity") {
      const keep = (choice: number): void => this.host.postMessage({ type: "apply", choice });
      show(message.verdict.summary, "", ...drawAmbiguity(message.verdict, keep, () => this.showSteps("disambiguate")));
    } else if (message.type === "parser") {
      const { note, mood, content } = this.parser.draw(message.answer);
      show(note, mood, ...content);
      document.querySelector("#content .focus")?.scrollIntoView({ block: "nearest", inline: "nearest" });
    } else if (message.type === "problem") {
      // Red is for a rejected sentence, and this one may only be too large to parse.
      show(message.message, "");
    }
  }
}

import { graphlib, layout } from "@dagrejs/dagre";

import type { Automaton, State } from "../../src/protocol";
import { button, html, placed, type Reveal } from "../html";
import { arrow, canvas, curve, loop, type Point } from "../layout";
import { element, makeLink, shrinkable } from "../svg";

const LINE_HEIGHT = 16;
const CHARACTER_WIDTH = 7.3;
const PADDING = 8;
const MOST_LINES = 9;
const LONGEST_LINE = 48;

interface Box extends Point {
  width: number;
  height: number;
  lines: string[];
}

/** In a part of a large automaton, only the edges of `focus` are drawn. A click on a state makes it the focus. */
export function drawAutomaton(
  { states, total }: Automaton,
  focus: number,
  choose: (state: number) => void,
): SVGSVGElement {
  const size = { rankdir: "TB", nodesep: 36, ranksep: 30, marginx: 8, marginy: 8, width: 0, height: 0 };
  const model = new graphlib.Graph({ multigraph: true });
  model.setGraph(size);
  const boxes = new Map(states.map((state) => [state.number, boxFor(state)]));
  boxes.forEach((box, number) => model.setNode(String(number), box));

  const isDrawn = (from: number, to: number): boolean =>
    boxes.has(to) && (states.length === total || from === focus || to === focus);
  const edges = states.flatMap(({ number, transitions }) =>
    transitions.filter(([, to]) => isDrawn(number, to)).map(([symbol, to]) => ({ from: number, to, symbol })),
  );
  // An edge that leads back is laid out reversed, so that state 0 stays at the top.
  const routes = edges
    .filter(({ from, to }) => from !== to)
    .map(({ from, to, symbol }) => {
      const route = {
        symbol,
        leadsBack: to < from,
        points: [] as Point[],
        x: 0,
        y: 0,
        width: symbol.length * CHARACTER_WIDTH,
        height: LINE_HEIGHT,
        labelpos: "c",
      };
      model.setEdge(String(Math.min(from, to)), String(Math.max(from, to)), route, String(from));
      return route;
    });
  layout(model);

  const svg = canvas(
    "Automaton",
    { ...size, width: size.width + 40 },
    routes.flatMap(({ points }) => points),
  );
  for (const { points, leadsBack, symbol, x, y } of routes) {
    svg.append(
      arrow(curve(leadsBack ? points.reverse() : points)),
      element("text", { class: "edge-label", x, y }, symbol),
    );
  }
  for (const state of states) {
    const box = boxes.get(state.number) ?? boxFor(state);
    const right = box.x + box.width / 2;
    for (const { symbol } of edges.filter(({ from, to }) => from === state.number && to === from)) {
      svg.append(loop(right, box.y), element("text", { class: "edge-label", x: right + 18, y: box.y - 18 }, symbol));
    }
    const drawn = drawState(box, ["state", state.conflict ? "conflict" : "", state.number === focus ? "focus" : ""]);
    makeLink(drawn, `State ${state.number}${state.conflict ? ", with a conflict" : ""}`, () => choose(state.number));
    svg.append(drawn);
  }
  return shrinkable(svg);
}

/** All that a box may have no room for. */
export function drawStateInFull(
  { number, items, transitions }: State,
  reveal: Reveal,
  choose: (state: number) => void,
): HTMLElement {
  const edges = transitions.map(([symbol, to]) => button("link", `${symbol} ⟶ ${to}`, () => choose(to)));
  const lines = items.map(({ text, kernel, range }) =>
    html("div", kernel ? "kernel" : "", placed(text, range, reveal)),
  );
  return html(
    "details",
    "code",
    html("summary", "", `All items and transitions of state ${number}`),
    ...lines,
    html("div", "edges", ...edges),
  );
}

function boxFor({ number, items }: State): Box {
  const cut = (text: string): string => (text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE - 1)}…` : text);
  const shown = items.length <= MOST_LINES ? items : items.filter(({ kernel }) => kernel).slice(0, MOST_LINES - 1);
  const lines = [String(number), ...shown.map(({ text }) => cut(text))];
  if (shown.length < items.length) {
    lines.push(`… ${items.length - shown.length} more`);
  }
  const width = Math.max(...lines.map((line) => line.length)) * CHARACTER_WIDTH + 2 * PADDING;
  return { x: 0, y: 0, width, height: lines.length * LINE_HEIGHT + PADDING, lines };
}

function drawState({ x, y, width, height, lines }: Box, classes: string[]): SVGGElement {
  const texts = lines.map((line, index) => element("text", { x: PADDING, y: (index + 1) * LINE_HEIGHT }, line));
  const corner = `translate(${x - width / 2} ${y - height / 2})`;
  return element(
    "g",
    { class: classes.join(" "), transform: corner },
    element("rect", { width, height, rx: 5 }),
    ...texts,
  );
}

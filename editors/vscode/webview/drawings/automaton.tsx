import type { VNode } from "preact";
import { useMemo } from "preact/hooks";

import type { Automaton, State } from "../../src/protocol";
import { Drawing } from "./drawing";
import { Arrows, type Edge, layOut } from "./network";
import { Link, shortened, textWidth } from "./nodes";
import type { Size } from "./zoom";

const LINE_HEIGHT = 17;
const PADDING = 8;
const MOST_LINES = 9;
const LONGEST_LINE = 56;

interface AutomatonProps {
  automaton: Automaton;
  method: string;
  focus: number;
  choose: (state: number) => void;
}

export function AutomatonDrawing({ automaton, method, focus, choose }: AutomatonProps): VNode {
  const boxes = automaton.states.map(boxFor);
  const network = useMemo(() => layOut(boxes, edgesOf(automaton, focus), "TB"), [automaton, focus]);
  return (
    <Drawing
      name="automaton"
      label="Automaton"
      role="group"
      box={network.box}
      figure={() => ({ automaton: method })}
      formats={["text"]}
    >
      <Arrows arrows={network.arrows} />
      {boxes.map(({ state: { number, conflict }, width, height, lines }, index) => {
        const { x, y } = network.centres[index] ?? network.box;
        return (
          <Link
            key={number}
            label={`State ${number}${conflict ? ", with a conflict" : ""}`}
            follow={() => choose(number)}
          >
            <g
              class={`state ${conflict ? "conflict" : ""} ${number === focus ? "focus" : ""}`}
              transform={`translate(${x - width / 2} ${y - height / 2})`}
            >
              <rect width={width} height={height} rx={5} />
              {lines.map((line, row) => (
                <text x={PADDING} y={(row + 1) * LINE_HEIGHT}>
                  {line}
                </text>
              ))}
            </g>
          </Link>
        );
      })}
    </Drawing>
  );
}

/** In a part of a large automaton, only the edges of `focus` are drawn. */
function edgesOf({ states, total }: Automaton, focus: number): Edge[] {
  const edges: Edge[] = [];
  states.forEach(({ number, transitions }, from) => {
    for (const [label, target] of transitions) {
      const to = states.findIndex((state) => state.number === target);
      if (to >= 0 && (states.length === total || number === focus || target === focus)) {
        edges.push({ from, to, label, leadsBack: target < number });
      }
    }
  });
  return edges;
}

function boxFor(state: State): Size & { state: State; lines: string[] } {
  const { number, items } = state;
  const shown = items.length <= MOST_LINES ? items : items.filter(({ kernel }) => kernel).slice(0, MOST_LINES - 1);
  const lines = [String(number), ...shown.map(({ text }) => shortened(text, LONGEST_LINE))];
  if (shown.length < items.length) {
    lines.push(`… ${items.length - shown.length} more`);
  }
  const width = Math.max(...lines.map(textWidth)) + 2 * PADDING;
  return { state, width, height: lines.length * LINE_HEIGHT + PADDING, lines };
}

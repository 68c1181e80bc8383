import type { VNode } from "preact";
import { useRef } from "preact/hooks";

import type { Graph } from "../../src/protocol";
import type { TabProps } from "../choices";
import { GraphDrawing, MOST_EDGES } from "../drawings/graph";
import { RailroadDrawing } from "../drawings/railroad";
import { useHost } from "../host";
import { Answered, useAnswer } from "../parts/answer";
import { Toggles } from "../parts/controls";
import { Note } from "../parts/prose";

/** With more, the names are too small to read once the graph fits the panel. */
const MOST_NODES = 20;
const DIAGRAMS = { graph: "Graph", units: "Unit productions", railroad: "Railroad" };

export function DiagramsTab({ choices: { diagram }, choose }: TabProps): VNode {
  return (
    <>
      <Toggles label="Diagram" options={DIAGRAMS} value={diagram} onChange={(diagram) => choose({ diagram })} />
      {diagram === "railroad" ? <Railroad /> : <GraphView units={diagram === "units"} />}
    </>
  );
}

function GraphView({ units }: { units: boolean }): VNode {
  const { cursor } = useHost().subject;
  // Only a part of a large graph follows the cursor.
  const isWhole = useRef(false);
  const answer = useAnswer([units, isWhole.current || cursor], async (ask) => {
    const graph = await ask("cfgls/graph", { position: cursor, units, most: MOST_NODES });
    isWhole.current = graph.focus === null;
    return graph;
  });
  return (
    <Answered answer={answer}>
      {(graph) => (
        <>
          <Note text={whatIsDrawn(graph, units)} />
          <GraphDrawing graph={graph} />
          <div class="bar legend">
            <span class="start">start</span>
            <span class="nullable">nullable</span>
            <span class="useless">useless</span>
          </div>
        </>
      )}
    </Answered>
  );
}

function whatIsDrawn({ nodes, edges, focus, total }: Graph, units: boolean): string {
  const sentences = [`An arrow leads to each nonterminal that a rule ${units ? "has as a whole body" : "uses"}.`];
  if (focus !== null) {
    sentences.push(`These are the ${nodes.length} of ${total} symbols nearest \`${nodes[focus]?.name}\`.`);
  }
  if (edges.length > MOST_EDGES) {
    sentences.push(`${MOST_EDGES} of ${edges.length} arrows are drawn.`);
  }
  return sentences.join(" ");
}

function Railroad(): VNode {
  const { cursor } = useHost().subject;
  const answer = useAnswer(cursor, (ask) => ask("cfgls/diagram", { position: cursor }));
  return (
    <Answered answer={answer}>
      {(diagram) => (
        <>
          <Note text={`The rule at the cursor, for \`${diagram.name}\`. A nonterminal leads to its rule.`} />
          <RailroadDrawing key={diagram.name} diagram={diagram} />
        </>
      )}
    </Answered>
  );
}

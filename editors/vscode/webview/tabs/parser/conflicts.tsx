import type { VNode } from "preact";
import { useState } from "preact/hooks";

import type { Conflict, Example } from "../../../src/protocol";
import { TreeDrawing } from "../../drawings/tree";
import { Answered, useAnswer } from "../../parts/answer";
import { Placed, Prose } from "../../parts/prose";
import { type Spot, TableNote } from "./table";

interface ConflictsProps {
  method: string;
  showInTheTable: (spot: Spot) => void;
}

export function ConflictsPart({ method, showInTheTable }: ConflictsProps): VNode {
  const answer = useAnswer(null, (ask) => ask("cfgls/table", { method, row: 0 }));
  return (
    <Answered answer={answer}>
      {(page) => (
        <>
          <TableNote page={page} />
          <div class="scrolls">
            {page.conflicts.map((conflict, index) => (
              <OneConflict conflict={conflict} index={index} method={method} showInTheTable={showInTheTable} />
            ))}
            {page.conflictsLeftOut > 0 && <p>{page.conflictsLeftOut} more are not listed.</p>}
          </div>
        </>
      )}
    </Answered>
  );
}

function OneConflict({
  conflict,
  index,
  method,
  showInTheTable,
}: ConflictsProps & { conflict: Conflict; index: number }): VNode {
  // Each example costs a search, so only the first comes unasked.
  const [hasExample, setHasExample] = useState(index === 0);
  return (
    <section>
      <h3>
        Conflict in <Prose text={conflict.title} />
      </h3>
      {conflict.choices.map(({ verb, item, range }) => (
        <div class="code choice">
          <span class="verb">{verb}</span>
          <Placed text={item} range={range} />
        </div>
      ))}
      <div class="bar">
        <button aria-expanded={hasExample} onClick={() => setHasExample(!hasExample)}>
          {hasExample ? "Hide the example" : "Show an example"}
        </button>
        <button onClick={() => showInTheTable({ row: conflict.row, column: conflict.column })}>
          Show in the table
        </button>
      </div>
      {hasExample && <ExampleFor method={method} index={index} />}
    </section>
  );
}

function ExampleFor({ method, index }: { method: string; index: number }): VNode {
  const answer = useAnswer(index, (ask) => ask("cfgls/conflict", { method, index }));
  return <Answered answer={answer}>{({ example }) => example && <ExampleView example={example} />}</Answered>;
}

function ExampleView({ example: { finding, ambiguous, sentences, trees } }: { example: Example }): VNode {
  return (
    <>
      <p>
        <Prose text={finding} />
      </p>
      {sentences.map(([action, sentence]) => (
        <p>
          {action}, in: <span class="code sentence">{sentence}</span>
        </p>
      ))}
      <div class="trees">
        {trees.map(([action, tree], index) => (
          <figure>
            <figcaption>{action}</figcaption>
            <TreeDrawing tree={tree} rival={ambiguous ? trees[1 - index]?.[1] : undefined} />
          </figure>
        ))}
      </div>
    </>
  );
}

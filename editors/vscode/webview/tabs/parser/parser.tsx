import type { VNode } from "preact";
import { useState } from "preact/hooks";

import type { Class, Classes } from "../../../src/protocol";
import type { TabProps } from "../../choices";
import { Answered, useAnswer } from "../../parts/answer";
import { Field, Select } from "../../parts/controls";
import { withoutBackticks } from "../../parts/prose";
import { AutomatonPart } from "./automaton";
import { ConflictsPart } from "./conflicts";
import { SetsPart } from "./sets";
import { type Spot, TablePart } from "./table";
import { TracePart } from "./trace";

const PARTS = {
  table: "Table",
  conflicts: "Conflicts",
  automaton: "Automaton",
  sets: "FIRST and FOLLOW",
  trace: "Step through a sentence",
};

export function ParserTab({ choices, choose }: TabProps): VNode {
  const { part, sentence } = choices;
  const classes = useAnswer(null, (ask) => ask("cfgls/classes", {}));
  return (
    <>
      <div class="bar">
        <Select label="What to show" options={PARTS} value={part} onChange={(part) => choose({ part })} />
        {part === "trace" && (
          <Field
            label="Sentence to step through"
            placeholder="Type a sentence"
            value={sentence}
            onChange={(sentence) => choose({ sentence })}
          />
        )}
      </div>
      <Answered answer={classes}>{(found) => <ForOneClass found={found} choices={choices} choose={choose} />}</Answered>
    </>
  );
}

function ForOneClass({ found: { classes, wanted }, choices, choose }: TabProps & { found: Classes }): VNode {
  const method = choices.method || (wanted ?? classes.find(({ holds }) => holds)?.method ?? "lalr");
  return (
    <>
      <div class="toggles" role="group" aria-label="Classes">
        {classes.map((one) => (
          <button
            class={one.holds ? "good" : ""}
            title={withoutBackticks(one.summary)}
            aria-pressed={one.method === method}
            onClick={() => choose({ method: one.method })}
          >
            {signOf(one)} {one.name}
          </button>
        ))}
      </div>
      <Part key={method} method={method} choices={choices} choose={choose} />
    </>
  );
}

function signOf({ holds }: Class): string {
  if (holds === null) {
    return "?";
  }
  return holds ? "✓" : "✗";
}

function Part({ method, choices, choose }: TabProps & { method: string }): VNode {
  const [spot, setSpot] = useState<Spot | undefined>(undefined);

  function showInTheTable(spot: Spot): void {
    setSpot(spot);
    choose({ part: "table" });
  }

  switch (choices.part) {
    case "table":
      return <TablePart method={method} spot={spot} goTo={setSpot} />;
    case "conflicts":
      return <ConflictsPart method={method} showInTheTable={showInTheTable} />;
    case "automaton":
      return <AutomatonPart method={method} state={spot?.row ?? 0} goTo={(row) => setSpot({ row })} />;
    case "sets":
      return <SetsPart />;
    case "trace":
      return <TracePart method={method} sentence={choices.sentence} />;
  }
}

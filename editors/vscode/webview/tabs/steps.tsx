import type { VNode } from "preact";
import { useRef } from "preact/hooks";

import type { Transformed } from "../../src/protocol";
import { transformations } from "../../src/transformations";
import type { TabProps } from "../choices";
import { useHost } from "../host";
import { Answered, useAnswer } from "../parts/answer";
import { Select } from "../parts/controls";
import { Export } from "../parts/export";
import { Note, Prose } from "../parts/prose";

const MOST_LINES = 2000;
const TITLES = Object.fromEntries(transformations.map(({ name, title }) => [name, title]));
const CLASSES: Record<string, string> = { "+": "added", "-": "removed", "=": "whole" };

export function StepsTab({ choices: { transformation }, choose }: TabProps): VNode {
  const host = useHost();
  /** What Apply was last pressed for. Its steps stay on show for the version that it makes. */
  const applied = useRef<Transformed | undefined>(undefined);
  const answer = useAnswer(transformation, (ask) => ask("cfgls/transform", { name: transformation, steps: true }));
  const offered = !answer.isOld && answer.value?.edits.length ? answer.value : undefined;

  function apply(): void {
    if (offered) {
      applied.current = offered;
      host.apply(offered);
    }
  }

  function stepsFor(latest: Transformed): VNode {
    const before = applied.current;
    if (latest.edits.length > 0) {
      return <Steps note="Nothing changes until you press Apply." {...latest} />;
    }
    if (before?.result === latest.result && before.version + 1 === latest.version) {
      return <Steps note={`These steps were applied, and the grammar is ${latest.result} now.`} {...before} />;
    }
    return <Steps note={`The grammar is ${latest.result} already.`} {...latest} />;
  }

  return (
    <>
      <div class="bar">
        <Select
          id="transformation"
          label="Transformation"
          options={TITLES}
          value={transformation}
          onChange={(transformation) => choose({ transformation })}
        />
        <button id="apply" class="primary" disabled={!offered} onClick={apply}>
          Apply
        </button>
      </div>
      <Answered answer={answer}>{stepsFor}</Answered>
    </>
  );
}

function Steps({ note, steps, outcome = [] }: Transformed & { note: string }): VNode {
  const ending = ["Result", ...outcome.map((line) => `   ${line}`)];
  return (
    <>
      <div class="bar heading">
        <Note text={note} />
        <Export
          name="steps"
          figure={() => ({ lines: [...steps.map((line) => line.replace(/`(.+?)`/g, "$1")), ...ending] })}
        />
      </div>
      <div class="scrolls">
        {steps.slice(0, MOST_LINES).map((line) => (
          <Line line={line} />
        ))}
        {steps.length > MOST_LINES && <p>… and {steps.length - MOST_LINES} more lines, which Export has.</p>}
        <h3>Result</h3>
        <pre class="outcome">{outcome.join("\n")}</pre>
      </div>
    </>
  );
}

/** A line that is not indented is a heading. */
function Line({ line }: { line: string }): VNode {
  const text = line.trimStart();
  if (text === line) {
    return (
      <h3>
        <Prose text={text} />
      </h3>
    );
  }
  return (
    <div class={`step ${CLASSES[text.charAt(0)] ?? ""}`}>
      <Prose text={text} />
    </div>
  );
}

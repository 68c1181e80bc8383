import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

import type { Trace } from "../../../src/protocol";
import { Answered, useAnswer } from "../../parts/answer";
import { Export } from "../../parts/export";
import { Note, Placed } from "../../parts/prose";
import { scrollTo } from "../../parts/scroll";
import { Headings } from "./headings";

const HEADER = ["stack", "input", "action"];
/** Of a long trace, so many steps up to the present one are in the page. */
const MOST_ROWS = 300;

export function TracePart({ method, sentence }: { method: string; sentence: string }): VNode {
  const answer = useAnswer(sentence, async (ask) => ({
    sentence,
    trace: await ask("cfgls/trace", { method, sentence }),
  }));
  return <Answered answer={answer}>{({ sentence, trace }) => <Stepper key={sentence} trace={trace} />}</Answered>;
}

/** Starts with every step taken. Going back hides the later ones. */
function Stepper({ trace: { accepted, outcome, steps } }: { trace: Trace }): VNode {
  const [wanted, setWanted] = useState(Infinity);
  const taken = Math.max(1, Math.min(steps.length, wanted));
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => scrollTo(frame.current?.querySelector("tr.focus td")), [taken]);

  const shown = steps.slice(Math.max(0, taken - MOST_ROWS), taken);
  const sheet = [HEADER, ...steps.map(({ stack, input, action }) => [stack, input, action])];
  return (
    <>
      <div class="bar heading">
        <Note text={outcome} mood={accepted ? "good" : "bad"} />
        <Export name="trace" figure={() => ({ sheet })} formats={["text", "latex", "csv"]} />
      </div>
      <div class="bar">
        <button aria-disabled={taken === 1} onClick={() => setWanted(1)}>
          Start over
        </button>
        <button aria-disabled={taken === 1} onClick={() => setWanted(taken - 1)}>
          Back
        </button>
        <button aria-disabled={taken === steps.length} onClick={() => setWanted(taken + 1)}>
          Step
        </button>
        <button aria-disabled={taken === steps.length} onClick={() => setWanted(Infinity)}>
          To the end
        </button>
        <span>
          step {taken} of {steps.length}
        </span>
      </div>
      <div ref={frame} class="sheet scrolls">
        <table aria-label="Steps of the parser">
          <Headings names={HEADER} />
          <tbody>
            {shown.map(({ stack, input, action, range }, index) => (
              <tr class={index === shown.length - 1 ? "focus" : ""}>
                <td class="wraps">{stack}</td>
                <td class="wraps input">{input}</td>
                <td class="wraps">
                  <Placed text={action} range={range} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

import type { VNode } from "preact";

import type { Verdict } from "../../src/protocol";
import type { TabProps } from "../choices";
import { TreeDrawing } from "../drawings/tree";
import { useHost } from "../host";
import { Answered, useAnswer } from "../parts/answer";
import { Export } from "../parts/export";
import { Note, Prose } from "../parts/prose";

export function AmbiguityTab({ choose }: TabProps): VNode {
  const { maxLength } = useHost().subject;
  const answer = useAnswer(maxLength, (ask) => ask("cfgls/ambiguity", { maxLength }));
  return (
    <Answered answer={answer}>
      {(verdict) => (
        <>
          <Note text={verdict.summary} />
          {verdict.trees.length > 0 && (
            <>
              <div class="bar">
                <button onClick={() => choose({ tab: "steps", transformation: "disambiguate" })}>
                  Remove all ambiguity…
                </button>
                <span>
                  The trees <mark>differ here</mark>.
                </span>
              </div>
              <div class="trees">
                {verdict.trees.map((_, index) => (
                  <Reading verdict={verdict} index={index} isOld={answer.isOld} />
                ))}
              </div>
            </>
          )}
        </>
      )}
    </Answered>
  );
}

/** One of the two trees, over the button that keeps it and its derivation. */
function Reading({ verdict, index, isOld }: { verdict: Verdict; index: number; isOld: boolean }): VNode {
  const { apply } = useHost();
  const choice = verdict.choices.find(({ tree }) => tree === index);
  const forms = verdict.derivations[index] ?? [];
  return (
    <div>
      <TreeDrawing tree={verdict.trees[index] ?? []} rival={verdict.trees[1 - index]} />
      {choice && (
        <div class="bar">
          <button class="keep" disabled={isOld} onClick={() => apply(choice)}>
            Keep this tree
          </button>
          <p>
            <Prose text={choice.title} />
          </p>
        </div>
      )}
      {forms.length > 0 && (
        <details>
          <summary>Leftmost derivation</summary>
          <div class="code derivation">{forms.join(" ⇒ ")}</div>
          <Export name="derivation" figure={() => ({ derivation: forms.map((form) => [form, "", ""]) })} />
        </details>
      )}
    </div>
  );
}

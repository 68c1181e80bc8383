import type { VNode } from "preact";

import type { Exercise } from "../../../vscode/src/protocol";
import { useHost } from "../../../vscode/webview/host";
import { Answered, useAnswer } from "../../../vscode/webview/parts/answer";
import { Prose, Verdict } from "../../../vscode/webview/parts/prose";

/** For a document whose pins set a task: the task, and how the grammar measures up. */
export function Task(): VNode | null {
  const { request } = useHost();
  const answer = useAnswer(null, (_, signal) => request("cfgls/exercise", {}, signal) as Promise<Exercise | null>);
  if (!answer.value && !answer.tryAgain) {
    return null;
  }
  return (
    <div id="task" role="region" aria-label="Exercise">
      {answer.value && (
        <p>
          <b>Task:</b> <Prose text={`write ${answer.value.task}.`} />
        </p>
      )}
      <Answered answer={answer}>
        {(exercise) => exercise && <Verdict judgement={exercise.judgement} wrong="Not yet" />}
      </Answered>
    </div>
  );
}

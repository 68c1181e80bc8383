import type { VNode } from "preact";

import { Answered } from "../../../vscode/webview/parts/answer";
import { useExercise } from "../../../vscode/webview/parts/exercise";
import { Prose, Verdict } from "../../../vscode/webview/parts/prose";

/** For a document whose pins set a task: the task, and how the grammar measures up. */
export function Task(): VNode | null {
  const answer = useExercise();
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

import type { VNode } from "preact";

import type { Standard } from "../../src/protocol";
import type { TabProps } from "../choices";
import { useHost } from "../host";
import { Answered, useAnswer } from "../parts/answer";
import { Field, Select } from "../parts/controls";
import { useExercise } from "../parts/exercise";
import { Note, Verdict } from "../parts/prose";

const HINT =
  "Type the language that the grammar should have, such as `{ a^n b^n : n >= 0 }`, `{ w in {a,b}* : w = w^R }` or `(a|b)*abb`. Or choose another document above.";

export function CompareTab({ choices, choose }: TabProps): VNode {
  const { subject, read } = useHost();
  const { language } = choices;
  const other = subject.others.find(({ id }) => id === choices.other);
  const options = {
    "": "With a language",
    ...Object.fromEntries(subject.others.map(({ id, label }) => [id, `With ${label}`])),
  };
  return (
    <>
      <div class="bar">
        <Select<string>
          label="Compare with"
          options={options}
          value={other?.id ?? ""}
          onChange={(other) => choose({ other })}
        />
        {!other && (
          <Field
            label="Language"
            placeholder="{ a^n b^n : n >= 0 }"
            value={language}
            onChange={(language) => choose({ language })}
          />
        )}
      </div>
      {other && <Comparison key={other.id} question={other} standard={() => read(other.id)} />}
      {!other && language.trim() && <Comparison question={language} standard={() => Promise.resolve({ language })} />}
      {!other && !language.trim() && <TaskOrHint />}
    </>
  );
}

function Comparison({ question, standard }: { question: unknown; standard: () => Promise<Standard> }): VNode {
  const { maxLength } = useHost().subject;
  const answer = useAnswer(question, async (ask) => ask("cfgls/judge", { standard: await standard(), maxLength }));
  return <Answered answer={answer}>{(judgement) => <Verdict judgement={judgement} wrong="Different" />}</Answered>;
}

/** Until a language is typed, the file's own pins are the standard. */
function TaskOrHint(): VNode {
  return (
    <Answered answer={useExercise()}>
      {(exercise) =>
        exercise ? (
          <>
            <Note text={`The file asks for ${exercise.task}.`} />
            <Verdict judgement={exercise.judgement} wrong="Not yet" />
          </>
        ) : (
          <Note text={HINT} />
        )
      }
    </Answered>
  );
}

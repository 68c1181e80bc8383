import type { VNode } from "preact";
import { useState } from "preact/hooks";

import type { TabProps } from "../../choices";
import { Answered, useAnswer } from "../../parts/answer";
import { Export } from "../../parts/export";
import { Note } from "../../parts/prose";

const FIRST_COUNT = 20;
const MOST_SENTENCES = 1280;

export function Listing({ choices, choose }: TabProps): VNode {
  const [count, setCount] = useState(FIRST_COUNT);
  const seed = choices.sentences === "random" ? choices.seed : undefined;
  const answer = useAnswer([count, seed], async (ask) => {
    const { sentences, remarks } = await ask("cfgls/sentences", { count, seed });
    return { sentences, remarks, isAll: sentences.length < count && remarks.length === 0 };
  });
  return (
    <Answered answer={answer}>
      {({ sentences, remarks, isAll }) => (
        <>
          <Note text={[summary(sentences.length, isAll), ...remarks].join("; ")} />
          <div class="bar tools">
            {seed !== undefined && <button onClick={() => choose({ seed: seed + 1 })}>Draw again</button>}
            {!isAll && count < MOST_SENTENCES && <button onClick={() => setCount(2 * count)}>More</button>}
            <Export name="sentences" figure={() => ({ lines: sentences })} />
          </div>
          <ol class="code listing scrolls">
            {sentences.map((sentence) => (
              <li>
                <button class="link" onClick={() => choose({ sentences: "one", sentence })}>
                  {sentence}
                </button>
              </li>
            ))}
          </ol>
        </>
      )}
    </Answered>
  );
}

function summary(count: number, isAll: boolean): string {
  if (count === 0) {
    return "no sentence";
  }
  const sentences = count === 1 ? "1 sentence" : `${count} sentences`;
  return `${isAll ? `the language has only ${sentences}` : sentences}; choose one to see its tree`;
}

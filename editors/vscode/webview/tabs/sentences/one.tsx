import type { VNode } from "preact";
import { useState } from "preact/hooks";

import type { Parsed, Tree } from "../../../src/protocol";
import type { Choices, TabProps } from "../../choices";
import { TreeDrawing } from "../../drawings/tree";
import { Answered, type Ask, useAnswer } from "../../parts/answer";
import { Field, Select } from "../../parts/controls";
import { type Mood, Note, Prose } from "../../parts/prose";
import { CykTable } from "./cyk";
import { Derivation } from "./derivation";

const SHOWN_AS = { tree: "Tree", leftmost: "Leftmost derivation", rightmost: "Rightmost derivation", cyk: "CYK table" };
/** No more of a sentence's trees are paged through. */
const MOST_TREES = 100;

interface Tried {
  sentence: string;
  parsed: Parsed;
  /** Which tree it has, from 0. */
  index: number;
  /** The tree before it, or for the first the second. */
  rival?: Tree | null;
}

export function OneSentence({ choices: { sentence, show }, choose }: TabProps): VNode {
  const [index, setIndex] = useState(0);
  const answer = useAnswer([sentence, show, index], (ask) => trySentence(ask, sentence, show, index));

  function type(sentence: string): void {
    setIndex(0);
    choose({ sentence });
  }

  return (
    <>
      <div class="bar">
        <Field id="words" label="Sentence" placeholder="Type a sentence" value={sentence} onChange={type} />
        <Select
          id="show"
          label="Show the sentence as"
          options={SHOWN_AS}
          value={show}
          onChange={(show) => choose({ show })}
        />
      </div>
      <Answered answer={answer}>
        {(tried) => (
          <>
            <Note text={verdictOn(tried)} mood={moodOf(tried)} />
            {!tried.parsed.cyk && !tried.parsed.refusal && <Pager tried={tried} goTo={setIndex} />}
            <Picture tried={tried} convert={() => choose({ tab: "steps", transformation: "cnf" })} />
          </>
        )}
      </Answered>
    </>
  );
}

async function trySentence(ask: Ask, sentence: string, show: Choices["show"], index: number): Promise<Tried> {
  const parsed = await ask("cfgls/parse", { sentence, show, tree: index });
  const count = treeCount(parsed);
  if (index > 0 && index >= count) {
    // An edit has left fewer trees.
    return trySentence(ask, sentence, show, 0);
  }
  if (count < 2 || show !== "tree") {
    return { sentence, parsed, index };
  }
  const { tree: rival } = await ask("cfgls/parse", { sentence, tree: index === 0 ? 1 : index - 1 });
  return { sentence, parsed, index, rival };
}

function treeCount({ count }: Parsed): number {
  return count === "infinite" ? MOST_TREES : Math.min(Number(count) || 0, MOST_TREES);
}

function verdictOn({ sentence, parsed: { summary, probability } }: Tried): string {
  const verdict = sentence.trim() ? summary : `The empty sentence is ${summary}`;
  if (!probability) {
    return verdict;
  }
  return `${verdict}. Its probability is ${probability.total}, of which the best tree has ${probability.best}`;
}

/** An empty field is no mistake. */
function moodOf({ sentence, parsed }: Tried): Mood {
  if (parsed.accepted) {
    return "good";
  }
  return sentence.trim() ? "bad" : "";
}

function Pager({
  tried: { parsed, index, rival },
  goTo,
}: {
  tried: Tried;
  goTo: (index: number) => void;
}): VNode | null {
  const count = treeCount(parsed);
  if (count < 2) {
    return null;
  }
  return (
    <div class="bar">
      <button onClick={() => goTo((index + count - 1) % count)}>Previous tree</button>
      <button onClick={() => goTo((index + 1) % count)}>Next tree</button>
      <span>
        Tree {index + 1}
        {rival && (
          <>
            , with <mark>what differs</mark> from tree {index === 0 ? 2 : index}
          </>
        )}
      </span>
    </div>
  );
}

function Picture({ tried: { sentence, parsed, rival }, convert }: { tried: Tried; convert: () => void }): VNode | null {
  const { tree, derivation, cyk, refusal, needsCnf } = parsed;
  if (needsCnf) {
    return (
      <div class="bar">
        CYK needs a grammar in Chomsky normal form.
        <button onClick={convert}>Convert to Chomsky normal form…</button>
      </div>
    );
  }
  if (refusal) {
    return (
      <p>
        <Prose text={refusal} />
      </p>
    );
  }
  if (cyk) {
    return <CykTable sentence={sentence} table={cyk} />;
  }
  if (derivation) {
    return <Derivation forms={derivation} />;
  }
  return tree && <TreeDrawing tree={tree} rival={rival} />;
}

import type { VNode } from "preact";

import type { State } from "../../../src/protocol";
import { AutomatonDrawing } from "../../drawings/automaton";
import { Answered, useAnswer } from "../../parts/answer";
import { Note, Placed } from "../../parts/prose";
import { StateField } from "./state-field";

interface AutomatonProps {
  method: string;
  state: number;
  goTo: (state: number) => void;
}

export function AutomatonPart({ method, state, goTo }: AutomatonProps): VNode {
  const answer = useAnswer(state, async (ask) => {
    const automaton = await ask("cfgls/automaton", { method, row: state });
    const focus = automaton.states.find(({ number }) => number === Math.min(state, automaton.total - 1));
    if (!focus) {
      throw new Error("An LL(1) parser has no automaton. Choose an LR class above.");
    }
    return { automaton, focus, isWhole: automaton.states.length === automaton.total };
  });
  return (
    <Answered answer={answer}>
      {({ automaton, focus, isWhole }) => (
        <>
          <div class="bar heading">
            <Note
              text={
                isWhole
                  ? `${automaton.total} states.`
                  : `State ${focus.number} of ${automaton.total}, and some of its neighbours. Choose one to go there.`
              }
            />
            {!isWhole && <StateField state={state} goTo={goTo} />}
          </div>
          <StateInFull state={focus} goTo={goTo} />
          <AutomatonDrawing automaton={automaton} method={method} focus={focus.number} choose={goTo} />
        </>
      )}
    </Answered>
  );
}

/** All that a box may have no room for. */
function StateInFull({
  state: { number, items, transitions },
  goTo,
}: {
  state: State;
  goTo: (state: number) => void;
}): VNode {
  return (
    <details>
      <summary>All items and transitions of state {number}</summary>
      {items.map(({ text, kernel, range }) => (
        <div class={`code ${kernel ? "kernel" : ""}`}>
          <Placed text={text} range={range} />
        </div>
      ))}
      <div class="code edges">
        {transitions.map(([symbol, to]) => (
          <button class="link" onClick={() => goTo(to)}>
            {symbol} ⟶ {to}
          </button>
        ))}
      </div>
    </details>
  );
}

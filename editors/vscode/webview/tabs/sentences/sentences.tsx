import type { VNode } from "preact";

import type { TabProps } from "../../choices";
import { Toggles } from "../../parts/controls";
import { Listing } from "./listing";
import { OneSentence } from "./one";

const WAYS = { one: "Try one", shortest: "List the shortest", random: "Draw at random" };

export function SentencesTab({ choices, choose }: TabProps): VNode {
  const { sentences } = choices;
  return (
    <>
      <Toggles label="Sentences" options={WAYS} value={sentences} onChange={(sentences) => choose({ sentences })} />
      {sentences === "one" ? (
        <OneSentence choices={choices} choose={choose} />
      ) : (
        <Listing key={sentences} choices={choices} choose={choose} />
      )}
    </>
  );
}

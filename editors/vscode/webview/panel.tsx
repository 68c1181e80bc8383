import type { VNode } from "preact";

import type { Choices, TabProps } from "./choices";
import { useHost } from "./host";
import { AmbiguityTab } from "./tabs/ambiguity";
import { CompareTab } from "./tabs/compare";
import { DiagramsTab } from "./tabs/diagrams";
import { ParserTab } from "./tabs/parser/parser";
import { SentencesTab } from "./tabs/sentences/sentences";
import { StepsTab } from "./tabs/steps";

const TABS: { id: Choices["tab"]; label: string; View: (props: TabProps) => VNode }[] = [
  { id: "diagrams", label: "Diagrams", View: DiagramsTab },
  { id: "sentence", label: "Sentences", View: SentencesTab },
  { id: "steps", label: "Steps", View: StepsTab },
  { id: "compare", label: "Compare", View: CompareTab },
  { id: "ambiguity", label: "Ambiguity", View: AmbiguityTab },
  { id: "parser", label: "Parser", View: ParserTab },
];

const STEPS_BY_KEY: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

export function Panel({ choices, choose }: TabProps): VNode {
  const { subject } = useHost();
  const chosen = TABS.findIndex(({ id }) => id === choices.tab);
  const View = TABS[chosen]?.View ?? DiagramsTab;

  function moveByKey({ key }: KeyboardEvent): void {
    const step = STEPS_BY_KEY[key];
    const next = step && TABS.at((chosen + step) % TABS.length);
    if (next) {
      choose({ tab: next.id });
      document.getElementById(next.id)?.focus();
    }
  }

  return (
    <>
      <div role="tablist" aria-label="Views" onKeyDown={moveByKey}>
        {TABS.map(({ id, label }, index) => (
          <button
            role="tab"
            id={id}
            aria-controls="view"
            aria-selected={index === chosen}
            tabIndex={index === chosen ? 0 : -1}
            onClick={() => choose({ tab: id })}
          >
            {label}
          </button>
        ))}
      </div>
      <div id="view" role="tabpanel" aria-labelledby={choices.tab}>
        {/* With the key, nothing of one document is shown for the next. */}
        <View key={subject.id} choices={choices} choose={choose} />
      </div>
    </>
  );
}

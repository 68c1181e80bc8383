import { useMemo, useState } from "preact/hooks";

import {
  type Choices,
  FIRST_FOR_A_DOCUMENT,
  FIRST_VIEW,
  partsOf,
  type TabProps,
} from "../../../vscode/webview/choices";
import { choicesFor, keepChoices } from "../documents/choices";

/** The panel's choices. A document has its own sentence and language, which outlast a reload. */
export function useChoices(id: string): TabProps {
  const [view, setView] = useState(FIRST_VIEW);
  const own = useMemo(() => ({ ...FIRST_FOR_A_DOCUMENT, ...choicesFor(id) }), [id]);

  function choose(change: Partial<Choices>): void {
    const [newView, newOwn] = partsOf({ ...view, ...own, ...change });
    keepChoices(id, Object.assign(own, newOwn));
    setView(newView);
  }

  return { choices: { ...view, ...own }, choose };
}

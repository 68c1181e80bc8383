import type { VNode } from "preact";

import { Export } from "../../parts/export";

/** The middle part of each form is what the next step replaces. */
export function Derivation({ forms }: { forms: [string, string, string][] }): VNode {
  return (
    <>
      <div class="bar tools">
        <Export name="derivation" figure={() => ({ derivation: forms })} />
      </div>
      <div class="code derivation">
        {forms.map(([before, replaced, after], index) => (
          <div>
            {index === 0 ? "\u00a0 " : "⇒ "}
            {before}
            <u>{replaced}</u>
            {after}
          </div>
        ))}
      </div>
    </>
  );
}

import type { VNode } from "preact";

import type { Cyk } from "../../../src/protocol";
import { Export } from "../../parts/export";

/** The textbook's triangle, with the longest stretch on top, and under it the reason for each entry. */
export function CykTable({ sentence, table: { words, cells } }: { sentence: string; table: Cyk }): VNode {
  const rows = cells.map((row, index) => (
    <tr>
      <th>{index + 1}</th>
      {row.map((entries) => (
        <td title={entries.map(([, reason]) => reason).join("\n")}>
          {entries.map(([head]) => head).join(", ") || "∅"}
        </td>
      ))}
    </tr>
  ));
  const reasons = cells.flatMap((row, extra) =>
    row.flatMap((entries, start) => entries.map(([, reason]) => `[${start + 1},${start + 1 + extra}]  ${reason}`)),
  );
  return (
    <>
      <div class="bar tools">
        <Export name="CYK table" figure={() => ({ cyk: sentence })} />
      </div>
      <div class="scrolls">
        <table class="cyk" aria-label="CYK table">
          <tbody>
            {rows.reverse()}
            <tr>
              <th />
              {words.map((word) => (
                <th>{word}</th>
              ))}
            </tr>
          </tbody>
        </table>
        <p class="code derivation">{reasons.join("\n")}</p>
      </div>
    </>
  );
}

import type { VNode } from "preact";

import type { Sets } from "../../../src/protocol";
import { Answered, useAnswer } from "../../parts/answer";
import { Export } from "../../parts/export";
import { Note, Placed } from "../../parts/prose";
import { Headings } from "./headings";

const HEADER = ["symbol", "FIRST", "FOLLOW"];

export function SetsPart(): VNode {
  const answer = useAnswer(null, (ask) => ask("cfgls/sets", {}));
  return <Answered answer={answer}>{(sets) => <SetsTable sets={sets} />}</Answered>;
}

function SetsTable({ sets: { rows, leftOut, remark } }: { sets: Sets }): VNode {
  const remarks = [remark, leftOut > 0 && `${leftOut} more symbols are not listed`].filter(Boolean);
  const sheet = [HEADER, ...rows.map(({ name, first, follow }) => [name, first.join(" "), follow.join(" ")])];
  return (
    <>
      <div class="bar heading">
        <Note text={remarks.join("; ")} />
        <Export name="sets" figure={() => ({ sheet })} formats={["text", "latex", "csv"]} />
      </div>
      <div class="sheet scrolls">
        <table aria-label="FIRST and FOLLOW">
          <Headings names={HEADER} />
          <tbody>
            {rows.map(({ name, range, first, follow }) => (
              <tr>
                <th scope="row">
                  <Placed text={name} range={range} />
                </th>
                <td class="wraps">{first.join("  ")}</td>
                <td class="wraps">{follow.join("  ")}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

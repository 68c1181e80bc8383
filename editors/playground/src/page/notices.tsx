import type { VNode } from "preact";

import { Prose } from "../../../vscode/webview/parts/prose";
import { Working } from "../../../vscode/webview/parts/working";
import { dismiss, status, type Warning, warnings, work } from "../screen";

export function Notices(): VNode {
  const job = work.value;
  return (
    <div id="notices">
      {job && (
        <Working key={job.title} title={<Prose text={job.title} />} cancel={() => job.cancel("you cancelled it")} />
      )}
      {warnings.value.map((warning) => (
        <OneWarning key={warning.text} warning={warning} />
      ))}
      <p id="status" role="status">
        {status.value && <Prose text={status.value} />}
      </p>
    </div>
  );
}

function OneWarning({ warning }: { warning: Warning }): VNode {
  const { text, remedy } = warning;
  function mend(): void {
    dismiss(warning);
    remedy?.choose();
  }
  return (
    <div class="bar warning" role="alert">
      <p>
        <Prose text={text} />
      </p>
      {remedy && <button onClick={mend}>{remedy.label}</button>}
      <button onClick={() => dismiss(warning)}>Dismiss</button>
    </div>
  );
}

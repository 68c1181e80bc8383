import type { VNode } from "preact";

import { Prose } from "../../../vscode/webview/parts/prose";
import type { Editor } from "../editor/editor";

/** Under the editor: why the text is no grammar, or else what the cursor is on. */
export function AtTheCursor({ editor }: { editor: Editor }): VNode {
  const { commands, explanation } = editor;
  return (
    <div id="explanation" role="region" aria-label="At the cursor">
      <div class="scrolls" tabIndex={0}>
        <Words editor={editor} />
      </div>
      {explanation.value?.hasRule && (
        <div class="bar">
          <code class="symbol">{explanation.value.symbol}</code>
          <button title="F12" onClick={() => void commands.goToRule()}>
            Go to rule
          </button>
          <button title="Shift+F12" onClick={() => void commands.listUses()}>
            Find uses
          </button>
          <button title="F2" onClick={() => void commands.rename()}>
            Rename
          </button>
        </div>
      )}
    </div>
  );
}

function Words({ editor: { view, reading, explanation } }: { editor: Editor }): VNode {
  const { problems = [], text } = explanation.value ?? {};
  if (view.state.doc.length === 0) {
    return (
      <p>
        <Prose text="Type a rule, such as `S -> a S b | ε`. A bar parts the alternatives, and for `ε` you can type `epsilon`. The first rule has the start symbol. Or look at the Examples." />
      </p>
    );
  }
  if (typeof reading.value === "string" && problems.length === 0) {
    return (
      <p class="problem">
        <Prose text={`This is not read as a grammar: ${reading.value}.`} />
      </p>
    );
  }
  if (problems.length === 0 && !text) {
    return (
      <p>
        Put the cursor on a symbol or a mark to have it explained.{" "}
        <span class="keys">F8 goes to the next mark, Ctrl+. lists fixes, and Ctrl+Space completes a name.</span>
      </p>
    );
  }
  return (
    <>
      {problems.map((problem) => (
        <p class="problem">
          <Prose text={problem} />
        </p>
      ))}
      <p>
        <Prose text={text ?? ""} />
      </p>
    </>
  );
}

import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

import { messageOf } from "../../../vscode/src/errors";
import { Field } from "../../../vscode/webview/parts/controls";
import { Note } from "../../../vscode/webview/parts/prose";

interface NameFormProps {
  name: string;
  /** If it throws, the form stays and says why. */
  accept: (name: string) => Promise<void>;
}

export function NameForm({ name, accept }: NameFormProps): VNode {
  const [typed, setTyped] = useState(name);
  const [problem, setProblem] = useState("");
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    const input = form.current?.querySelector("input");
    input?.focus();
    input?.select();
  }, []);

  function submit(event: Event): void {
    event.preventDefault();
    accept(typed.trim()).catch((error: unknown) => setProblem(messageOf(error)));
  }

  return (
    <form ref={form} onSubmit={submit}>
      <div class="bar">
        <Field label="New name" value={typed} onChange={setTyped} />
        <button class="primary" disabled={!typed.trim()}>
          Rename
        </button>
      </div>
      <Note text={problem} mood="bad" />
    </form>
  );
}

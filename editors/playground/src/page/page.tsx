import type { VNode } from "preact";
import { useCallback, useLayoutEffect } from "preact/hooks";

import { HostContext } from "../../../vscode/webview/host";
import { Panel } from "../../../vscode/webview/panel";
import { useIsPrinting } from "../../../vscode/webview/parts/printing";
import { AtTheCursor } from "./at-the-cursor";
import { useChoices } from "./choices";
import { Header } from "./header";
import { hostOf } from "./host";
import { Notices } from "./notices";
import type { PageProps } from "./props";
import { Questions } from "./questions";
import { Task } from "./task";
import { Toolbar } from "./toolbar";

export function Page({ desk, editor }: PageProps): VNode {
  const holdEditor = useCallback((holder: HTMLElement | null) => holder?.append(editor.view.dom), []);
  const { id, name } = desk.current.value;
  const { choices, choose } = useChoices(id);
  const isPrinting = useIsPrinting();
  useLayoutEffect(() => void (document.title = `${name} – cfgls playground`), [name]);
  useLayoutEffect(() => void document.documentElement.classList.toggle("paper", isPrinting), [isPrinting]);
  return (
    <HostContext.Provider value={hostOf(desk, editor)}>
      <Header desk={desk} editor={editor} />
      <section id="left" aria-label="Grammar">
        <Task key={id} />
        <Toolbar editor={editor} />
        <div id="editor" ref={holdEditor} />
        {/* The editor draws only the lines in view. */}
        {isPrinting && <pre id="printed">{editor.view.state.doc.toString()}</pre>}
        <Notices />
        <AtTheCursor editor={editor} />
      </section>
      <section id="panel" aria-label="Views of the grammar">
        <Panel choices={choices} choose={choose} />
      </section>
      <Questions desk={desk} editor={editor} />
    </HostContext.Provider>
  );
}

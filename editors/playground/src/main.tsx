import { render } from "preact";

import { messageOf } from "../../vscode/src/errors";
import { Prose } from "../../vscode/webview/parts/prose";
import { Client } from "./client";
import { Desk } from "./documents/desk";
import { FIRST_EXAMPLE } from "./documents/examples";
import { Shelf } from "./documents/shelf";
import { Editor } from "./editor/editor";
import { Page } from "./page/page";
import { listenForTransfers, sayThatALinkOpened, takeLink } from "./transfer";

async function start(): Promise<void> {
  const [client, shelf] = await Promise.all([Client.start(), Shelf.open()]);
  const editor = new Editor(client);
  const linked = await takeLink();
  const desk = new Desk(shelf, editor, linked, FIRST_EXAMPLE);
  if (linked && shelf.documents.value.length > 1) {
    sayThatALinkOpened();
  }
  listenForTransfers(desk);
  document.body.replaceChildren();
  render(<Page desk={desk} editor={editor} />, document.body);
}

start().catch((error: unknown) => {
  const isOpenedAsFile = location.protocol === "file:";
  const reason = isOpenedAsFile
    ? "a browser runs it only from a web server, such as `python3 -m http.server`"
    : messageOf(error);
  document.body.replaceChildren();
  render(
    <p id="status" role="alert">
      <Prose text={`The playground cannot start: ${reason}.`} />
    </p>,
    document.body,
  );
});

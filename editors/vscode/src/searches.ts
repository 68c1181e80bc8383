import * as vscode from "vscode";

import { decode } from "./decode";
import { checkForm } from "./form";
import type { Listings } from "./listings";
import { asPlainText, ask, fileName } from "./messages";
import { Panel } from "./panel/panel";
import type { Server } from "./server";
import { maxLength } from "./settings";

/** An exercise in normal forms asks for both the language and the form. */
const CHECK_FORM = "Check the Form…";

async function compare(
  server: Server,
  document: vscode.TextDocument,
  otherName: string,
  other: vscode.Uri,
  read: () => Promise<string>,
): Promise<void> {
  const verdict = await ask("Comparing languages", async (token) =>
    server.request(
      "cfgls/compare",
      document,
      { otherName, otherFile: fileName(other), otherText: await read(), maxLength: maxLength() },
      token,
    ),
  );
  if (verdict) {
    const message = asPlainText(`Compared with ${otherName}: ${verdict.summary}.`);
    const shown = verdict.found
      ? vscode.window.showWarningMessage(message, CHECK_FORM)
      : vscode.window.showInformationMessage(message, CHECK_FORM);
    void shown.then((pressed) => pressed && checkForm(server, document));
  }
}

export function compareWithSaved(server: Server, { document }: vscode.TextEditor): Promise<void> {
  return compare(server, document, "the saved file", document.uri, async () => {
    if (document.isUntitled) {
      throw new Error("this grammar has not been saved yet");
    }
    return document.isDirty ? decode(await vscode.workspace.fs.readFile(document.uri)) : document.getText();
  });
}

export async function compareWithFile(server: Server, { document }: vscode.TextEditor): Promise<void> {
  const [uri] = (await vscode.window.showOpenDialog({ title: "Compare with", openLabel: "Compare" })) ?? [];
  if (uri) {
    await compare(server, document, fileName(uri), uri, async () =>
      (await vscode.workspace.openTextDocument(uri)).getText(),
    );
  }
}

export async function findAmbiguity(extension: vscode.Uri, server: Server, editor: vscode.TextEditor): Promise<void> {
  const { document } = editor;
  const verdict = await ask("Looking for ambiguity", (token) =>
    server.request("cfgls/ambiguity", document, { maxLength: maxLength() }, token),
  );
  if (verdict?.found) {
    Panel.open(extension, server, editor, "ambiguity");
  } else if (verdict) {
    void vscode.window.showInformationMessage(asPlainText(`${fileName(document.uri)}: ${verdict.summary}.`));
  }
}

/** With a seed, the sentences are random. */
export async function generate(
  server: Server,
  listings: Listings,
  { document }: vscode.TextEditor,
  seed?: number,
): Promise<void> {
  const sentences = await ask("Listing sentences", (token) =>
    server.request("cfgls/generate", document, { count: 100, seed }, token),
  );
  // The server says why a list is empty.
  if (sentences?.length) {
    await listings.showBeside(`Sentences of ${fileName(document.uri)}`, `${sentences.join("\n")}\n`);
  }
}

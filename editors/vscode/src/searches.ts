import * as vscode from "vscode";

import { asPlainText, ask, fileName } from "./messages";
import type { Server } from "./server";

function maxLength(): number {
  return vscode.workspace.getConfiguration("cfgls").get("search.maxLength", 12);
}

async function showBeside(content: string): Promise<void> {
  const document = await vscode.workspace.openTextDocument({ content, language: "plaintext" });
  await vscode.window.showTextDocument(document, { viewColumn: vscode.ViewColumn.Beside, preview: true });
}

async function compare(server: Server, document: vscode.TextDocument, otherName: string, read: () => Promise<string>): Promise<void> {
  const verdict = await ask("Comparing languages", async (token) =>
    server.request("cfgls/compare", document, { otherName, otherText: await read(), maxLength: maxLength() }, token),
  );
  if (verdict) {
    const message = asPlainText(`Compared with ${otherName}: ${verdict.summary}.`);
    void (verdict.found ? vscode.window.showWarningMessage(message) : vscode.window.showInformationMessage(message));
  }
}

export function compareWithSaved(server: Server, { document }: vscode.TextEditor): Promise<void> {
  return compare(server, document, "the saved file", async () => {
    if (document.isUntitled) {
      throw new Error("this grammar has not been saved yet");
    }
    return document.isDirty ? decode(await vscode.workspace.fs.readFile(document.uri)) : document.getText();
  });
}

export async function compareWithFile(server: Server, { document }: vscode.TextEditor): Promise<void> {
  const [uri] = (await vscode.window.showOpenDialog({ title: "Compare with", openLabel: "Compare" })) ?? [];
  if (uri) {
    await compare(server, document, fileName(uri), async () => (await vscode.workspace.openTextDocument(uri)).getText());
  }
}

export async function findAmbiguity(server: Server, { document }: vscode.TextEditor): Promise<void> {
  const verdict = await ask("Looking for ambiguity", (token) => server.request("cfgls/ambiguity", document, { maxLength: maxLength() }, token));
  if (verdict?.found) {
    await showBeside([`${verdict.summary}\n`, ...verdict.drawings].join("\n"));
  } else if (verdict) {
    void vscode.window.showInformationMessage(`${fileName(document.uri)}: ${verdict.summary}.`);
  }
}

export async function generate(server: Server, { document }: vscode.TextEditor): Promise<void> {
  const sentences = await ask("Listing sentences", (token) => server.request("cfgls/generate", document, { count: 100 }, token));
  if (sentences?.length === 0) {
    void vscode.window.showInformationMessage("The language is empty.");
  } else if (sentences) {
    await showBeside(`${sentences.join("\n")}\n`);
  }
}

function decode(bytes: Uint8Array): string {
  const marks: Record<string, string> = { "255,254": "utf-16le", "254,255": "utf-16be" };
  try {
    return new TextDecoder(marks[bytes.subarray(0, 2).join()] ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

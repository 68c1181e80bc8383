import * as vscode from "vscode";

import { chooseNotation } from "./convert";
import type { ChooseLaunch } from "./launch/launch";
import { LISTING_SCHEME, Listings } from "./listings";
import { currentGrammar, revealGrammar } from "./messages";
import { Panel } from "./panel/panel";
import { Preview, PREVIEW_SCHEME } from "./preview";
import { chooseReading, showReading } from "./reading";
import { compareWithFile, compareWithSaved, findAmbiguity, generate } from "./searches";
import { Server } from "./server";
import { apply, compute } from "./transform";
import { transformations } from "./transformations";

const EXAMPLE = `# Hover over a symbol, or press Ctrl+. on a marked one.
S → aSb | A | C
A → aA | ε
C → cC

# accept: aab
# reject: abb
`;

const EXERCISE = `# Write a grammar for some a, and then as many b. There is at least one of each.
# cfgls: language { a^n b^n : n >= 1 }
`;

let running: Server | undefined;

/** It opens beside a page that is no text, such as the walkthrough, so that both stay in view. */
async function openNew(content: string): Promise<vscode.TextEditor> {
  const isBesideAPage = !vscode.window.activeTextEditor && vscode.window.tabGroups.activeTabGroup.activeTab;
  const document = await vscode.workspace.openTextDocument({ language: "cfg", content });
  return vscode.window.showTextDocument(document, isBesideAPage ? vscode.ViewColumn.Beside : undefined);
}

async function offerExample(): Promise<vscode.TextEditor | undefined> {
  return (await vscode.window.showInformationMessage("No grammar is open.", "Use an Example"))
    ? openNew(EXAMPLE)
    : undefined;
}

/** A command that works on the grammar being edited. */
function onGrammar(command: string, run: (editor: vscode.TextEditor) => Promise<void> | void): vscode.Disposable {
  return vscode.commands.registerCommand(command, async () => {
    const editor = currentGrammar() ?? (await revealGrammar()) ?? (await offerExample());
    return editor && run(editor);
  });
}

export async function activateWith(context: vscode.ExtensionContext, chooseLaunch: ChooseLaunch): Promise<void> {
  const server = (running = new Server(context.extensionUri, chooseLaunch));
  const preview = new Preview(server);
  const listings = new Listings();
  context.subscriptions.push(
    server,
    showReading(server),
    vscode.workspace.registerTextDocumentContentProvider(PREVIEW_SCHEME, preview),
    vscode.workspace.registerTextDocumentContentProvider(LISTING_SCHEME, listings),
    vscode.workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration("cfgls.server.path") && server.restart(),
    ),
    ...transformations.map((transformation) =>
      onGrammar(transformation.command, async ({ document }) => {
        const transformed = await compute(server, document, transformation);
        if (transformed) {
          await apply(document, transformed);
        }
      }),
    ),
    onGrammar("cfgls.preview", (editor) => preview.show(editor)),
    onGrammar("cfgls.convert", chooseNotation),
    onGrammar("cfgls.chooseReading", chooseReading),
    onGrammar("cfgls.openPanel", (editor) => Panel.open(context.extensionUri, server, editor)),
    onGrammar("cfgls.trySentence", (editor) => Panel.open(context.extensionUri, server, editor, "sentence")),
    onGrammar("cfgls.showSteps", (editor) => Panel.open(context.extensionUri, server, editor, "steps")),
    onGrammar("cfgls.showDiagram", (editor) => Panel.open(context.extensionUri, server, editor, "diagram")),
    onGrammar("cfgls.showTables", (editor) => Panel.open(context.extensionUri, server, editor, "parser")),
    onGrammar("cfgls.compareWithSaved", (editor) => compareWithSaved(server, editor)),
    onGrammar("cfgls.compareWithFile", (editor) => compareWithFile(server, editor)),
    onGrammar("cfgls.findAmbiguity", (editor) => findAmbiguity(context.extensionUri, server, editor)),
    onGrammar("cfgls.generate", (editor) => generate(server, listings, editor)),
    onGrammar("cfgls.generateRandom", (editor) => generate(server, listings, editor, Date.now())),
    vscode.commands.registerCommand("cfgls.applyPreview", () => preview.accept()),
    vscode.commands.registerCommand("cfgls.restart", () => server.restart()),
    vscode.commands.registerCommand("cfgls.showOutput", () => server.output.show()),
    vscode.commands.registerCommand("cfgls.newExample", async () => void (await openNew(EXAMPLE))),
    vscode.commands.registerCommand("cfgls.newExercise", async () => void (await openNew(EXERCISE))),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

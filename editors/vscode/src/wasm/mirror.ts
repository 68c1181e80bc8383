import type {
  DidChangeTextDocumentParams,
  DidCloseTextDocumentParams,
  DidOpenTextDocumentParams,
  Position,
  TextDocumentContentChangeEvent,
  TextEdit,
} from "vscode-languageserver-protocol";
import { TextDocument } from "vscode-languageserver-textdocument";

import { CATCH_UP_ID, type Packet } from "./lane";

/** What the client has told the server, so that a new worker can be told the same. */
export class Mirror {
  private initialization: object | undefined;
  private readonly documents = new Map<string, TextDocument>();

  note({ method, params }: Packet): void {
    if (method === "initialize") {
      this.initialization = params;
    } else if (method === "textDocument/didOpen") {
      const { uri, languageId, version, text } = (params as DidOpenTextDocumentParams).textDocument;
      this.documents.set(uri, TextDocument.create(uri, languageId, version, text));
    } else if (method === "textDocument/didChange") {
      const { textDocument, contentChanges } = params as DidChangeTextDocumentParams;
      const document = this.documents.get(textDocument.uri);
      if (document) {
        TextDocument.update(document, asOne(document, contentChanges), textDocument.version);
      }
    } else if (method === "textDocument/didClose") {
      this.documents.delete((params as DidCloseTextDocumentParams).textDocument.uri);
    }
  }

  /** `instead` replaces parameters of `initialize`. */
  replay(instead: object = {}): Packet[] {
    if (!this.initialization) {
      return [];
    }
    const openings = [...this.documents.values()].map((document) => {
      const { uri, languageId, version } = document;
      return {
        method: "textDocument/didOpen",
        params: { textDocument: { uri, languageId, version, text: document.getText() } },
      };
    });
    return [
      { id: CATCH_UP_ID, method: "initialize", params: { ...this.initialization, ...instead } },
      { method: "initialized", params: {} },
      ...openings,
    ];
  }
}

/**
 * Each change copies the whole text, and a transformation can have 30,000. Editors send them from the last to the
 * first, so that each range also holds in the text before all of them. Then one pass applies them all.
 */
function asOne(document: TextDocument, changes: TextDocumentContentChangeEvent[]): TextDocumentContentChangeEvent[] {
  const edits: TextEdit[] = [];
  for (const change of changes) {
    const later = edits.at(-1);
    if (!("range" in change) || (later && isBefore(later.range.start, change.range.end))) {
      return changes;
    }
    edits.push({ range: change.range, newText: change.text });
  }
  return edits.length > 1 ? [{ text: TextDocument.applyEdits(document, edits.reverse()) }] : changes;
}

function isBefore(one: Position, other: Position): boolean {
  return one.line < other.line || (one.line === other.line && one.character < other.character);
}

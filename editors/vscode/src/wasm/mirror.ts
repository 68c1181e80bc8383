import type {
  DidChangeTextDocumentParams,
  DidCloseTextDocumentParams,
  DidOpenTextDocumentParams,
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
        TextDocument.update(document, contentChanges, textDocument.version);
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

/** The language client, for the document that is open. */
import * as lsp from "vscode-languageserver-protocol/browser";

import { startWasmServer } from "../../vscode/src/wasm/server";
import { webThreads } from "../../vscode/src/wasm/web-thread";

/** Hovers come as plain text, so that nothing in a grammar is ever markup. */
const CAPABILITIES: lsp.ClientCapabilities = {
  textDocument: {
    hover: { contentFormat: ["plaintext"] },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
      resolveSupport: { properties: ["edit"] },
    },
  },
  experimental: { hoverShowsDiagnostics: true },
};

export class Client {
  /** It rises with every change, and with every other document. */
  version = 0;
  private uri = "";

  static async start(): Promise<Client> {
    const response = await fetch("cfgls.wasm");
    const module = await WebAssembly.compile(await response.arrayBuffer());
    const { reader, writer } = startWasmServer({
      module,
      startThread: webThreads("worker.js"),
      isVerbose: false,
      log: console.warn,
    });
    const connection = lsp.createMessageConnection(reader, writer);
    connection.listen();
    const { capabilities } = await connection.sendRequest<lsp.InitializeResult>("initialize", {
      processId: null,
      rootUri: null,
      capabilities: CAPABILITIES,
      initializationOptions: { codeActions: "fitting" },
    });
    await connection.sendNotification("initialized", {});
    return new Client(
      connection,
      capabilities.semanticTokensProvider?.legend ?? { tokenTypes: [], tokenModifiers: [] },
    );
  }

  private constructor(
    private readonly connection: lsp.MessageConnection,
    readonly legend: lsp.SemanticTokensLegend,
  ) {}

  open(name: string, text: string): void {
    if (this.uri) {
      void this.connection.sendNotification("textDocument/didClose", { textDocument: { uri: this.uri } });
    }
    this.uri = `playground:/${name.replace(/[^\w.-]/g, "_")}`;
    void this.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri: this.uri, languageId: "cfg", version: ++this.version, text },
    });
  }

  change(contentChanges: lsp.TextDocumentContentChangeEvent[]): void {
    void this.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges,
    });
  }

  /** Only those of the present text are passed on. */
  onDiagnostics(listener: (diagnostics: lsp.Diagnostic[]) => void): void {
    this.connection.onNotification(
      "textDocument/publishDiagnostics",
      ({ version, diagnostics }: lsp.PublishDiagnosticsParams) => {
        if (version === this.version) {
          listener(diagnostics);
        }
      },
    );
  }

  async request<Result>(method: string, params: object, signal?: AbortSignal): Promise<Result | null> {
    const source = new lsp.CancellationTokenSource();
    signal?.addEventListener("abort", () => source.cancel());
    return this.connection.sendRequest(method, { textDocument: { uri: this.uri }, ...params }, source.token);
  }

  /** For what is only worth showing on the text that it was asked about. */
  async ifCurrent<Result>(method: string, params: object): Promise<Result | null> {
    const { version } = this;
    const result = await this.request<Result>(method, params).catch(() => null);
    return version === this.version ? result : null;
  }
}

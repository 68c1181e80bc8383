import * as vscode from "vscode";
import {
  type BaseLanguageClient,
  type LanguageClientOptions,
  LSPErrorCodes,
  ResponseError,
  type StaticFeature,
} from "vscode-languageclient";

import { messageOf } from "./errors";
import type { ChooseLaunch } from "./launch/launch";
import { asPlainText, GRAMMAR_LANGUAGES } from "./messages";
import type { Requests } from "./protocol";

/** Tells the server that a hover need not repeat the messages of the marks, which VS Code puts above it. */
const HOVER_SHOWS_DIAGNOSTICS: StaticFeature = {
  fillClientCapabilities: (capabilities) => {
    capabilities.experimental = { hoverShowsDiagnostics: true };
  },
  initialize: () => undefined,
  getState: () => ({ kind: "static" }),
  clear: () => undefined,
};

/** The running server, and the way to ask it things. */
export class Server implements vscode.Disposable {
  readonly output = vscode.window.createOutputChannel("cfgls", { log: true });
  private readonly started = new vscode.EventEmitter<void>();
  readonly onDidStart = this.started.event;
  private client: Promise<BaseLanguageClient | undefined> = Promise.resolve(undefined);

  constructor(
    private readonly extension: vscode.Uri,
    private readonly chooseLaunch: ChooseLaunch,
  ) {}

  async restart(): Promise<void> {
    this.client = this.stop().then(() => this.start());
    if (await this.client) {
      this.started.fire();
    }
  }

  async stop(): Promise<void> {
    const client = await this.client;
    await client?.dispose().catch((error: unknown) => this.output.warn(messageOf(error)));
  }

  dispose(): void {
    this.started.dispose();
    this.output.dispose();
  }

  async request<Method extends keyof Requests>(
    method: Method,
    document: vscode.TextDocument,
    params: Requests[Method][0],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Method][1] | null> {
    const client = await this.client;
    if (!client) {
      throw new Error("the server is not running");
    }
    const whole = { textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document), ...params };
    return token ? client.sendRequest(method, whole, token) : client.sendRequest(method, whole);
  }

  private async start(): Promise<BaseLanguageClient | undefined> {
    const launch = this.chooseLaunch(this.extension, this.output);
    this.output.info(`Starting the server from ${launch.source}`);
    try {
      const client = await launch.newClient(this.clientOptions());
      client.registerFeature(HOVER_SHOWS_DIAGNOSTICS);
      await client.start();
      return client;
    } catch (error) {
      void this.reportFailure(launch.source, error);
      return undefined;
    }
  }

  private clientOptions(): LanguageClientOptions {
    const path = (): unknown => vscode.workspace.getConfiguration().get("cfgls.server.path");
    const pathAtStart = path();
    return {
      documentSelector: GRAMMAR_LANGUAGES.map((language) => ({ language })),
      outputChannel: this.output,
      initializationOptions: () => vscode.workspace.getConfiguration().get<object>("cfgls"),
      middleware: {
        // A refusal has a reason for the user, which the default handler would bury in a log.
        resolveCodeAction: async (action, token) => this.resolve(action, token),
        workspace: {
          // A new path stops this server. Telling it would fail, with an error that hides the new one's.
          didChangeConfiguration: async (sections, next) => {
            if (path() === pathAtStart) {
              await next(sections);
            }
          },
        },
      },
    };
  }

  private async resolve(action: vscode.CodeAction, token: vscode.CancellationToken): Promise<vscode.CodeAction> {
    const client = await this.client;
    try {
      const params = client?.code2ProtocolConverter.asCodeActionSync(action);
      const resolved = await client?.sendRequest<NonNullable<typeof params>>("codeAction/resolve", params, token);
      return (await client?.protocol2CodeConverter.asCodeAction(resolved, token)) ?? action;
    } catch (error) {
      const code = error instanceof ResponseError ? error.code : undefined;
      const reason = code === LSPErrorCodes.ContentModified ? "the file has changed since" : messageOf(error);
      if (
        code !== LSPErrorCodes.RequestCancelled &&
        !vscode.CodeActionKind.SourceFixAll.contains(action.kind ?? vscode.CodeActionKind.Empty)
      ) {
        void vscode.window.showWarningMessage(asPlainText(`${action.title}: not applied, because ${reason}.`));
      }
      return action;
    }
  }

  private async reportFailure(source: string, error: unknown): Promise<void> {
    const isMissing = error instanceof Error && "code" in error && error.code === "ENOENT";
    const message = `The cfgls server cannot start from ${source}: ${isMissing ? "there is no such program" : messageOf(error)}.`;
    this.output.error(message);
    if (await vscode.window.showErrorMessage(asPlainText(message), "Set the Server's Path")) {
      await vscode.commands.executeCommand("workbench.action.openSettings", "cfgls.server.path");
    }
  }
}

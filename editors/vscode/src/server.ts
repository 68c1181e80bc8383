import { existsSync } from "node:fs";
import { execFile } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { promisify } from "node:util";

import * as vscode from "vscode";
import { LanguageClient, LSPErrorCodes, ResponseError, TransportKind } from "vscode-languageclient/node";

import { asPlainText, GRAMMAR_LANGUAGES, messageOf } from "./messages";
import type { Requests } from "./protocol";
import { serverPath } from "./settings";

/** The client would call every line an error. The server's log has a time, which the channel adds by itself. */
function showLog(input: Readable, output: vscode.LogOutputChannel): void {
  createInterface({ input }).on("line", (line) => {
    const logged = /^\S+Z +DEBUG (.*)/.exec(line)?.[1];
    if (logged === undefined) {
      output.error(line);
    } else {
      output.info(logged);
    }
  });
}

/** The running server, and the way to ask it things. */
export class Server implements vscode.Disposable {
  readonly output = vscode.window.createOutputChannel("cfgls", { log: true });
  private readonly started = new vscode.EventEmitter<void>();
  readonly onDidStart = this.started.event;
  private client: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

  constructor(private readonly extension: vscode.Uri) {}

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

  private command(): string {
    const bundled = vscode.Uri.joinPath(this.extension, "server", process.platform === "win32" ? "cfgls.exe" : "cfgls");
    return serverPath() || (existsSync(bundled.fsPath) ? bundled.fsPath : "cfgls");
  }

  private async start(): Promise<LanguageClient | undefined> {
    const command = this.command();
    try {
      // The client would retry a program that cannot run, with a vague message each time.
      const { stdout } = await promisify(execFile)(command, ["--version"], { timeout: 10_000 });
      if (!stdout.startsWith("cfgls ")) {
        throw new Error("it is not the cfgls program");
      }
      this.output.info(`Starting ${stdout.trim()} from ${command}`);
      const client = this.newClient(command);
      await client.start();
      return client;
    } catch (error) {
      void this.reportFailure(command, error);
      return undefined;
    }
  }

  private newClient(command: string): LanguageClient {
    const isVerbose = [vscode.LogLevel.Trace, vscode.LogLevel.Debug].includes(this.output.logLevel);
    const env = { CFGLS_LOG: isVerbose ? "debug" : "", ...process.env };
    return new LanguageClient("cfgls", "cfgls", { command, transport: TransportKind.stdio, options: { env } }, {
      documentSelector: GRAMMAR_LANGUAGES.map((language) => ({ language })),
      outputChannel: this.output,
      stdioOptions: { stdout: showLog, stderr: showLog },
      initializationOptions: () => vscode.workspace.getConfiguration().get<object>("cfgls"),
      middleware: {
        // A refusal has a reason for the user, which the default handler would bury in a log.
        resolveCodeAction: async (action, token) => this.resolve(action, token),
      },
    });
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
      if (code !== LSPErrorCodes.RequestCancelled && !vscode.CodeActionKind.SourceFixAll.contains(action.kind ?? vscode.CodeActionKind.Empty)) {
        void vscode.window.showWarningMessage(asPlainText(`${action.title}: not applied, because ${reason}.`));
      }
      return action;
    }
  }

  private async reportFailure(command: string, error: unknown): Promise<void> {
    const isMissing = error instanceof Error && "code" in error && error.code === "ENOENT";
    const message = `The cfgls server cannot start from ${command}: ${isMissing ? "there is no such program" : messageOf(error)}.`;
    this.output.error(message);
    if (await vscode.window.showErrorMessage(asPlainText(message), "Set the Server's Path")) {
      await vscode.commands.executeCommand("workbench.action.openSettings", "cfgls.server.path");
    }
  }
}

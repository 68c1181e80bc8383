/**
 * The WebAssembly server, behind the reader and writer that a language client expects.
 *
 * One instance does one thing at a time, so there are two. Searches, tables and the rest of what the panel asks for go
 * to the second, where they never delay diagnostics and can be stopped.
 */
import type { Disposable, Message, MessageReader, MessageWriter } from "vscode-languageserver-protocol";

import { Lane, type Packet } from "./lane";
import { Mirror } from "./mirror";
import type { FromThread, StartThread, Thread } from "./thread";

export interface WasmOptions {
  module: WebAssembly.Module;
  startThread: StartThread;
  isVerbose: boolean;
  log: (line: string) => void;
}

/** To a client that pulls diagnostics and offers nothing else, the server says nothing unasked. */
const SILENT = {
  capabilities: { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } },
};

function mayTakeLong(method = ""): boolean {
  return method.startsWith("cfgls/") && !["cfgls/reading", "cfgls/whyUnread"].includes(method);
}

export function startWasmServer({ module, startThread, isVerbose, log }: WasmOptions): {
  reader: MessageReader;
  writer: MessageWriter;
} {
  let listener: ((message: Message) => void) | undefined;
  const deliver = (packet: Packet): void => listener?.({ jsonrpc: "2.0", ...packet });
  const start = (hear: (message: FromThread) => void): Thread => {
    const thread = startThread(hear);
    thread.postMessage({ type: "start", module, isVerbose });
    return thread;
  };
  const mirror = new Mirror();
  const quick = new Lane({ start, deliver, log, catchUp: () => mirror.replay() });
  const slow = new Lane({ start, deliver, log, catchUp: () => mirror.replay(SILENT) });
  const stop = (): void => [quick, slow].forEach((lane) => lane.stop());

  function cancel(packet: Packet): void {
    const { id } = packet.params as { id: number | string };
    if (slow.methodOf(id)) {
      slow.abandon(id);
    } else if (quick.methodOf(id) === "codeAction/resolve") {
      // Only the worker that listed an action can resolve it, however long that takes.
      quick.abandon(id);
    } else {
      quick.tell(packet);
    }
  }

  function route(packet: Packet): void {
    if (packet.method === "exit") {
      stop();
    } else if (mayTakeLong(packet.method)) {
      slow.send(packet);
    } else if (packet.method === "$/cancelRequest") {
      cancel(packet);
    } else {
      quick.send(packet);
      if (packet.method?.startsWith("textDocument/did")) {
        slow.tell(packet);
      }
      // Last, since a worker that has just started must not hear of this change twice.
      mirror.note(packet);
    }
  }

  const never = (): Disposable => ({ dispose: () => undefined });
  const listen = (callback: (message: Message) => void): Disposable => {
    listener = callback;
    return { dispose: () => (listener = undefined) };
  };
  const write = (message: Message): Promise<void> => Promise.resolve(route(message as Packet));
  return {
    reader: { listen, onError: never, onClose: never, onPartialMessage: never, dispose: stop },
    writer: { write, onError: never, onClose: never, end: stop, dispose: stop },
  };
}

/** What a worker that runs the server and its owner say to each other. */

export type ToThread =
  { type: "start"; module: WebAssembly.Module; isVerbose: boolean } | { type: "message"; body: string };

export type FromThread =
  { type: "message"; body: string } | { type: "log"; line: string } | { type: "crash"; reason: string };

export interface Thread {
  postMessage(message: ToThread): void;
  terminate(): unknown;
}

export type StartThread = (hear: (message: FromThread) => void) => Thread;

/** Runs the WebAssembly server inside a worker. The other half is `server/src/host.rs`. */
import type { FromThread, ToThread } from "./thread";

interface Exports {
  memory: WebAssembly.Memory;
  start(isVerbose: number): void;
  receive(length: number): void;
  /** Gives the milliseconds until there is more to do, or −1. */
  work(): number;
}

export class Instance {
  private server: Exports | undefined;
  private incoming = new Uint8Array();
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Lets waiting messages in between two jobs, without the 4 ms that a timer would add. */
  private readonly atOnce = new MessageChannel();
  private isWorkQueued = false;

  constructor(private readonly tell: (message: FromThread) => void) {
    this.atOnce.port1.onmessage = () => this.guarded(() => this.work());
  }

  hear(message: ToThread): void {
    this.guarded(() => {
      if (message.type === "start") {
        this.start(message.module, message.isVerbose);
      } else {
        this.incoming = new TextEncoder().encode(message.body);
        this.server?.receive(this.incoming.length);
        this.queueWork();
      }
    });
  }

  private start(module: WebAssembly.Module, isVerbose: boolean): void {
    const host = {
      fill: (at: number, length: number) => this.bytes(at, length).set(this.incoming),
      deliver: (at: number, length: number) => this.tell({ type: "message", body: this.text(at, length) }),
      log: (at: number, length: number) => this.tell({ type: "log", line: this.text(at, length).trim() }),
      milliseconds: () => performance.now(),
    };
    this.server = new WebAssembly.Instance(module, { host }).exports as unknown as Exports;
    this.server.start(Number(isVerbose));
  }

  /** An address past 2 GB arrives as a negative number. */
  private bytes(at: number, length: number): Uint8Array {
    return new Uint8Array(this.server?.memory.buffer ?? new ArrayBuffer(0), at >>> 0, length);
  }

  private text(at: number, length: number): string {
    return new TextDecoder().decode(this.bytes(at, length));
  }

  private queueWork(): void {
    if (!this.isWorkQueued) {
      this.isWorkQueued = true;
      this.atOnce.port2.postMessage(null);
    }
  }

  private work(): void {
    this.isWorkQueued = false;
    clearTimeout(this.timer);
    const pause = this.server?.work() ?? -1;
    if (pause === 0) {
      this.queueWork();
    } else if (pause > 0) {
      this.timer = setTimeout(() => this.queueWork(), pause);
    }
  }

  /** After a trap the server's memory is in no known state, so it is never called again. */
  private guarded(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.server = undefined;
      this.tell({ type: "crash", reason: String(error) });
    }
  }
}

import type { FromThread, Thread } from "./thread";

type Id = number | string;

/** Any message of JSON-RPC. */
export interface Packet {
  id?: Id;
  method?: string;
  params?: object;
  error?: { code: number; message: string };
}

export interface LaneOwner {
  start(hear: (message: FromThread) => void): Thread;
  /** What a new worker has missed. */
  catchUp(): Packet[];
  deliver(packet: Packet): void;
  log(line: string): void;
}

/** No client waits for the answer to this. */
export const CATCH_UP_ID = "catch-up";
const INTERNAL_ERROR = -32603;
const REQUEST_CANCELLED = -32800;
/** Milliseconds that cancelled work may go on, since most of it ends sooner than a new worker starts. */
const PATIENCE = 200;

/** One worker, which is started when it is needed, and again after it has failed or was given up on. */
export class Lane {
  private thread: Thread | undefined;
  private readonly unanswered = new Map<Id, Packet>();
  private readonly unwanted = new Set<Id>();

  constructor(private readonly owner: LaneOwner) {}

  send(packet: Packet): void {
    if (!this.thread) {
      this.start();
    }
    if (packet.method && packet.id !== undefined) {
      this.unanswered.set(packet.id, packet);
    }
    this.tell(packet);
  }

  /** Only a worker that is running hears this. */
  tell(packet: Packet): void {
    this.thread?.postMessage({ type: "message", body: JSON.stringify(packet) });
  }

  /** The method of the request with this id, if it is under way here. */
  methodOf(id: Id): string | undefined {
    return this.unanswered.get(id)?.method;
  }

  /** A busy worker hears nothing, so it is replaced. */
  abandon(id: Id): void {
    this.unanswered.delete(id);
    this.unwanted.add(id);
    this.tell({ method: "$/cancelRequest", params: { id } });
    this.owner.deliver({ id, error: { code: REQUEST_CANCELLED, message: "Canceled" } });
    setTimeout(() => {
      if (this.unwanted.has(id)) {
        const requests = this.stop();
        this.start();
        requests.forEach((request) => this.send(request));
      }
    }, PATIENCE);
  }

  /** Gives the requests that it left unanswered. */
  stop(): Packet[] {
    const requests = [...this.unanswered.values()];
    this.thread?.terminate();
    this.thread = undefined;
    this.unanswered.clear();
    this.unwanted.clear();
    return requests;
  }

  private start(): void {
    const thread = this.owner.start((message) => thread === this.thread && this.hear(message));
    this.thread = thread;
    this.unwanted.add(CATCH_UP_ID);
    this.owner.catchUp().forEach((packet) => this.tell(packet));
  }

  private hear(message: FromThread): void {
    if (message.type === "log") {
      this.owner.log(message.line);
    } else if (message.type === "crash") {
      this.fail(message.reason);
    } else {
      this.pass(JSON.parse(message.body) as Packet);
    }
  }

  private pass(packet: Packet): void {
    if (!packet.method && packet.id !== undefined) {
      this.unanswered.delete(packet.id);
      if (this.unwanted.delete(packet.id)) {
        return;
      }
    }
    this.owner.deliver(packet);
  }

  private fail(reason: string): void {
    const message = `the server failed, perhaps for lack of memory (${reason})`;
    this.owner.log(message);
    for (const { id } of this.stop()) {
      this.owner.deliver({ id, error: { code: INTERNAL_ERROR, message } });
    }
  }
}

import type { FromThread, StartThread } from "./thread";

export function webThreads(script: string): StartThread {
  return (hear) => {
    const worker = new Worker(script);
    worker.onmessage = ({ data }: MessageEvent<FromThread>) => hear(data);
    worker.onerror = ({ message }) => hear({ type: "crash", reason: message || "the worker did not load" });
    return worker;
  };
}

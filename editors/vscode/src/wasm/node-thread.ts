import { Worker } from "node:worker_threads";

import type { StartThread } from "./thread";

export function nodeThreads(script: string): StartThread {
  return (hear) =>
    new Worker(script).on("message", hear).on("error", (error) => hear({ type: "crash", reason: error.message }));
}

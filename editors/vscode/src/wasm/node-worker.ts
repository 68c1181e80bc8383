import { parentPort } from "node:worker_threads";

import { Instance } from "./instance";
import type { ToThread } from "./thread";

const instance = new Instance((message) => parentPort?.postMessage(message));
parentPort?.on("message", (message: ToThread) => instance.hear(message));

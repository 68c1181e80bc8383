import { Instance } from "./instance";
import type { ToThread } from "./thread";

const instance = new Instance((message) => postMessage(message));
onmessage = ({ data }: MessageEvent<ToThread>) => instance.hear(data);

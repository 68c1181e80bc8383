import type { ToWebview } from "../src/panel/messages";
import { Page, type PageState } from "./page";

const page = new Page(acquireVsCodeApi<PageState>());
window.addEventListener("message", ({ data }: MessageEvent<ToWebview>) => page.receive(data));

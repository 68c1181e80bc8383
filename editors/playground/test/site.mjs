// Serves dist/ from a subfolder, with no types but HTML's and CSS's, as the plainest host would.
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname } from "node:path";

import { chromium, firefox } from "playwright-core";

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

export const IS_FIREFOX = process.env.BROWSER_TO_TEST === "firefox";

const onThePath = (program) => execFileSync("which", [program], { encoding: "utf8" }).trim();

/** Debian's Firefox is driven through WebDriver BiDi. Neither browser reaches any host but the test's own. */
function launch() {
  if (IS_FIREFOX) {
    const firefoxUserPrefs = { "network.dns.disabled": true, "network.captive-portal-service.enabled": false, "network.connectivity-service.enabled": false };
    return firefox.launch({ channel: "moz-firefox", executablePath: process.env.FIREFOX ?? onThePath("firefox-esr"), firefoxUserPrefs });
  }
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? onThePath("chromium"),
    args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}

export async function startSite() {
  const served = new Map();
  const server = createServer(async (request, response) => {
    const name = request.url === "/course/" ? "index.html" : basename(request.url);
    const body = await readFile(new URL(`../dist/${name}`, import.meta.url)).catch(() => undefined);
    served.set(name, body);
    response.writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(name)] ?? "application/octet-stream" }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await launch();
  const stop = () => browser.close().then(() => server.close());
  return { url: `http://127.0.0.1:${server.address().port}/course/`, browser, served, stop };
}

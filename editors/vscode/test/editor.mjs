// Drives a real VS Code (code-server in Chromium) that has the extension installed: cfgls.vsix, or the one in CFGLS_VSIX.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.activityBar.location": "hidden",
  "workbench.tips.enabled": false,
  "workbench.editor.useModal": "off",
  "editor.minimap.enabled": false,
  "editor.fontFamily": "DejaVu Sans Mono",
  "editor.fontSize": 15,
  "files.autoSave": "off",
  "git.enabled": false,
  "chat.commandCenter.enabled": false,
  "chat.disableAIFeatures": true,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
};

/** Retries `check` until it stops throwing. */
export async function eventually(check, patience = 30_000) {
  for (const end = Date.now() + patience; ; await sleep(100)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

async function freePort() {
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, "127.0.0.1", resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** The command: the program in CODE_SERVER, which has its Node beside it, or else the last version that runs on Node 20. */
function codeServer() {
  if (process.env.CODE_SERVER) return [process.env.CODE_SERVER];
  const installation = process.env.CODE_SERVER_DIR ?? here("../../../target/code-server");
  execFileSync("bash", [here("install-code-server.sh"), installation], { stdio: "inherit" });
  return [process.execPath, join(installation, "node_modules/code-server/out/node/entry.js")];
}

export class Editor {
  /** `otherExtensions` are manifests of extensions that have no code. */
  async start(files, settings = {}, otherExtensions = []) {
    const [program, ...entry] = codeServer();
    this.root = mkdtempSync(join(tmpdir(), "cfgls-editor-"));
    this.folder = join(this.root, "grammars");
    mkdirSync(this.folder);
    mkdirSync(join(this.root, "data/User"), { recursive: true });
    Object.entries(files).forEach(([name, text]) => writeFileSync(join(this.folder, name), text));
    writeFileSync(join(this.root, "data/User/settings.json"), JSON.stringify({ ...SETTINGS, ...settings }));

    for (const manifest of otherExtensions) {
      const folder = join(this.root, `extensions/test.${manifest.name}-1.0.0`);
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, "package.json"), JSON.stringify({ publisher: "test", version: "1.0.0", engines: { vscode: "*" }, ...manifest }));
    }

    entry.push("--config", join(this.root, "config.yaml"));
    entry.push("--user-data-dir", join(this.root, "data"), "--extensions-dir", join(this.root, "extensions"));
    const withoutServer = process.env.PATH.split(delimiter).filter((folder) => !existsSync(join(folder, "cfgls")));
    const env = { ...process.env, EXTENSIONS_GALLERY: "{}", PATH: [dirname(program), ...withoutServer].join(delimiter) };
    execFileSync(program, [...entry, "--install-extension", here(`../${process.env.CFGLS_VSIX ?? "cfgls.vsix"}`)], { env });
    const address = `127.0.0.1:${await freePort()}`;
    const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-workspace-trust", "--disable-proxy"];
    this.server = spawn(program, [...entry, "--bind-addr", address, "--auth", "none", ...quiet], { env, stdio: "ignore", detached: true });
    await eventually(() => fetch(`http://${address}/healthz`), 60_000);

    this.browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
      args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    this.page = await this.browser.newPage({ viewport: { width: 1100, height: 620 } });
    this.keyboard = this.page.keyboard;
    await this.page.goto(`http://${address}/?folder=${this.folder}`);
    await this.page.locator(".explorer-item").first().waitFor({ timeout: 90_000 });
    await this.command("View: Close Primary Side Bar");
  }

  async stop() {
    await this.browser?.close();
    if (this.server) process.kill(-this.server.pid, "SIGKILL");
    if (this.root) rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Chooses `label` in the open quick pick. */
  async pick(label, typed = label) {
    const input = this.page.locator(".quick-input-widget input[type=text]");
    await eventually(async () => {
      await input.fill("");
      await input.fill(typed);
      await this.page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first().click({ timeout: 3000 });
    });
  }

  async command(title) {
    await eventually(async () => {
      await this.keyboard.press("F1");
      await this.page.locator(".quick-input-widget").waitFor({ timeout: 2000 });
    });
    await this.pick(title, `>${title}`);
  }

  async open(name) {
    await this.command("View: Close All Editors");
    await this.command("Go to File...");
    await this.pick(name);
    await this.page.locator(`.monaco-editor[data-uri$="${name}"] .view-line`).first().waitFor();
  }

  async goTo(line, column) {
    await this.command("Go to Line/Column...");
    await this.pick(`line ${line}`, `:${line}:${column}`);
  }

  async saved(name) {
    await this.keyboard.press("Control+s");
    return readFileSync(join(this.folder, name), "utf8");
  }

  /** Writes the workspace's settings, which VS Code picks up without a restart. */
  async configure(settings) {
    await this.command("Preferences: Open Workspace Settings (JSON)");
    await this.page.locator('.monaco-editor[data-uri$="settings.json"] .view-line').first().waitFor();
    await this.keyboard.press("Control+a");
    await this.keyboard.insertText(JSON.stringify(settings));
    await this.keyboard.press("Control+Shift+End");
    await this.keyboard.press("Delete");
    await this.keyboard.press("Control+s");
    await eventually(() => this.page.locator(".tab.active:not(.dirty)").waitFor({ timeout: 1000 }));
    await this.command("View: Close Editor");
  }

  get panel() {
    return this.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  }

  async screenshot(name) {
    await sleep(400);
    await this.page.screenshot({ path: here(`screenshots/${name}.png`) });
  }
}

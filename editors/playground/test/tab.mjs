// A tab of the playground, as the tests use it. A test fails if its page logs an error or asks another host for anything.
import assert from "node:assert/strict";
import { after, afterEach, before } from "node:test";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";

import { IS_FIREFOX, startSite } from "./site.mjs";

export let site;
let [contexts, faults] = [[], []];

before(async () => (site = await startSite()));
after(() => site.stop());
afterEach(async () => {
  const [open, found] = [contexts, faults];
  await Promise.all(open.map((context) => context.close()));
  [contexts, faults] = [[], []];
  assert.deepEqual(found, []);
});

export const onlyInChromium = (why) => ({ skip: IS_FIREFOX && why });
export const linkTo = (draft) => `${site.url}#grammar=${deflateSync(JSON.stringify(draft)).toString("base64url")}`;

/** A browser with nothing stored. `prepare` runs in each page before the page's own script. */
export async function visit({ url = site.url, prepare, ...options } = {}) {
  const context = await site.browser.newContext({ viewport: { width: 1200, height: 700 }, ...options });
  contexts.push(context);
  context.setDefaultTimeout(15_000);
  context.on("request", (request) => request.url().startsWith(site.url) || /^(blob|data):/.test(request.url()) || faults.push(request.url()));
  await context.addInitScript(recordDownloads);
  if (prepare) await context.addInitScript(prepare);
  return Tab.open(context, url);
}

export const visitWith = (text, options = {}) => visit({ url: linkTo({ name: "mine.cfg", text }), ...options });

/** Firefox's driver does not hand downloads over, so each is read where the page starts it. */
function recordDownloads() {
  const [blobs, create] = [new Map(), URL.createObjectURL];
  URL.createObjectURL = (blob) => {
    const url = create(blob);
    blobs.set(url, blob);
    return url;
  };
  HTMLAnchorElement.prototype.click = async function () {
    window.lastDownload = { name: this.download, bytes: [...new Uint8Array(await blobs.get(this.href).arrayBuffer())] };
  };
}

class Tab {
  static async open(context, url) {
    const page = await context.newPage();
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
    await page.goto(url);
    await page.locator(".cm-content").waitFor();
    return Object.assign(new Tab(), { page });
  }

  /** Another tab of the same browser. */
  another = (url = site.url) => Tab.open(this.page.context(), url);
  find = (selector, hasText) => this.page.locator(selector, { hasText });
  shows = (selector, text) => this.find(selector, text).first().waitFor();
  /** Without `first`, Playwright throws at once if several are still there. */
  losesAll = (selector, text) => this.find(selector, text).first().waitFor({ state: "detached" });
  button = (name) => this.page.getByRole("button", { name, exact: typeof name === "string" });
  click = (name) => this.button(name).click();
  view = (name) => this.page.getByRole("tab", { name }).click();
  choose = (name, option) => this.page.getByRole("combobox", { name }).selectOption(option);
  fill = (name, text) => this.page.getByRole("textbox", { name, exact: true }).fill(text);

  async screenshot(name, options) {
    if (!IS_FIREFOX) await this.page.screenshot({ path: fileURLToPath(new URL(`screenshots/${name}.png`, import.meta.url)), ...options });
  }

  async becomes(expected) {
    const lines = () => [...document.querySelectorAll(".cm-line")].map((line) => (line.querySelector(".cm-placeholder") ? "" : line.textContent)).join("\n");
    const deadline = Date.now() + 10_000;
    while ((await this.page.evaluate(lines)) !== expected && Date.now() < deadline) await this.page.waitForTimeout(20);
    assert.equal(await this.page.evaluate(lines), expected);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Fails if the keyboard cannot get there. */
  async tabTo(selector) {
    for (let count = 0; !(await this.find(selector).evaluate((element) => element === document.activeElement)); count++) {
      assert.ok(count < 40, `Tab does not reach ${selector}`);
      await this.press("Tab");
    }
  }

  /** In place of the whole text. */
  async type(text) {
    await this.find(".cm-content").press("Control+a");
    await this.page.keyboard.type(text);
  }

  async append(text) {
    await this.find(".cm-content").press("Control+End");
    await this.page.keyboard.type(text);
  }

  async openFile(name, buffer) {
    await this.find("input[type=file]").setInputFiles({ name, mimeType: "application/octet-stream", buffer });
    await this.shows("#documents", name);
  }

  async openDocument(label) {
    await this.find("#documents").click();
    await this.page.locator("#shelf .entry").filter({ has: this.page.getByText(label, { exact: true }) }).click();
  }

  async downloaded(start) {
    await this.page.evaluate(() => delete window.lastDownload);
    await start();
    const { name, bytes } = await (await this.page.waitForFunction(() => window.lastDownload)).jsonValue();
    return { name, bytes: Buffer.from(bytes) };
  }

  /** The file that a figure's Export button saves. */
  async exported(figure, format) {
    await this.button(`Export the ${figure}`).first().click();
    await this.click(format);
    const { name, bytes } = await this.downloaded(() => this.find("dialog").getByRole("button", { name: "Save" }).click());
    await this.click("Close");
    return { name, text: bytes.toString() };
  }
}

// What the browser tests share: one browser a file, a server for dist/, and a user's hands.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after, test } from "node:test";
import { dist, root } from "../tools/paths.ts";
import { launch, offlineURL } from "./browser.ts";

const types = { ".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml" };

/** Serves dist/ under /site/, as GitHub Pages serves a project. `intercept` may answer instead. */
export async function serve(intercept = (_name, _response) => false) {
  const server = createServer((request, response) => {
    const name = new URL(request.url, "http://localhost").pathname.replace("/site/", "") || "index.html";
    if (intercept(name, response)) return;
    try {
      const content = readFileSync(join(dist, name));
      response.writeHead(200, { "content-type": types[extname(name)] ?? "application/octet-stream" }).end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return { url: `http://127.0.0.1:${server.address().port}/site/`, close: () => server.close().closeAllConnections() };
}

let browser;
after(async () => (await browser)?.close());

export const example = (name) => JSON.parse(readFileSync(join(root, "assets/examples", `${name}.json`), "utf8"));

/** Six nodes in two groups, with two links. */
export const smallScene = () => ({
  airfield: 1,
  title: "Small",
  lab: "sinr",
  nodes: [
    [0, 0],
    [10, 0],
    [5, 12],
    [60, 30],
    [70, 30],
    [65, 42],
  ].map(([x, y], i) => ({ id: "abcdef"[i], x, y })),
  links: [
    { from: "a", to: "b" },
    { from: "d", to: "e" },
  ],
  params: { sinr: { alpha: 2, beta: 2, noise: 0 }, backbone: { k: 2, minThroughput: 0.001 } },
});

export class Visitor {
  errors = [];

  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => this.errors.push(error.stack));
    page.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
  }

  async visit(url = offlineURL) {
    await this.page.goto(url);
    return this.ready();
  }

  async ready() {
    await this.page.evaluate("airfield.ready");
    return this;
  }

  load = (scene) => this.page.evaluate((s) => airfield.load(s), scene);
  scene = () => this.page.evaluate("airfield.scene()");
  result = () => this.page.evaluate("airfield.result()");
  locate = (id) => this.page.evaluate((i) => airfield.locate(i), id);
  button = (name) => this.page.getByRole("button", { name, exact: true });
  press = (name) => this.button(name).click();
  tab = (name) => this.page.getByRole("tab", { name }).click();
  unfold = (title) => this.page.locator("summary", { hasText: title }).click();
  sees = (text, where = "body") => this.page.locator(where).getByText(text).first().waitFor();
  until = (condition, argument = undefined) => this.page.waitForFunction(condition, argument, { polling: 50 });

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async click(id) {
    const { x, y } = typeof id === "string" ? await this.locate(id) : id;
    await this.page.mouse.click(x, y);
  }

  async drag(from, to, release = true) {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 3 });
    if (release) await this.page.mouse.up();
  }

  async dragNode(id, dx, dy, release = true) {
    const at = await this.locate(id);
    await this.drag(at, { x: at.x + dx, y: at.y + dy }, release);
  }

  async type(label, text) {
    await this.page.getByRole("textbox", { name: label }).fill(text);
    await this.keys("Enter");
  }

  drop(name, content) {
    const dropFile = ([fileName, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], fileName));
      document
        .querySelector(".surface")
        .dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    };
    return this.page.evaluate(dropFile, [name, [...Buffer.from(content)]]);
  }

  async download(name) {
    const [download] = await Promise.all([
      this.page.waitForEvent("download"),
      this.page.getByRole("button", { name }).first().click(),
    ]);
    return readFileSync(await download.path());
  }

  /** Counts the pixels of the field's canvas that are near a colour. */
  async pixelsLike(rgb) {
    const shot = await this.page
      .locator(".surface")
      .screenshot({ style: ".field > :not(iframe, .still, .surface) { visibility: hidden }" });
    const count = async ([base64, wanted]) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
      pen.drawImage(image, 0, 0);
      const { data } = pen.getImageData(0, 0, image.width, image.height);
      let found = 0;
      for (let i = 0; i < data.length; i += 4) found += wanted.every((value, k) => Math.abs(data[i + k] - value) < 6);
      return found;
    };
    return this.page.evaluate(count, [shot.toString("base64"), rgb]);
  }
}

/** A test in a fresh profile. It fails if the page logs an error that the test has not cleared. */
export function browserTest(name, body, { init, skip, ...options } = {}) {
  test(name, { timeout: 600_000, skip }, async () => {
    browser ??= launch();
    const context = await (await browser).newContext({
      viewport: { width: 1000, height: 640 },
      serviceWorkers: "block",
      ...options,
    });
    // tsx wraps named functions in a helper that the page does not have.
    await context.addInitScript("globalThis.__name = (f) => f");
    if (init) await context.addInitScript(init);
    try {
      const user = new Visitor(await context.newPage());
      await body(user, context);
      assert.deepEqual(user.errors, []);
    } finally {
      await context.close();
    }
  });
}

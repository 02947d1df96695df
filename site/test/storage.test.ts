import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { dist } from "../tools/paths.ts";
import { browserTest, serve, smallScene, Visitor } from "./visitor.ts";

const site = serve();
const saves = (user, count) =>
  user.until((n) => Object.keys(localStorage).filter((key) => key.includes(":scene:")).length === n, count);
const savedScenes = (user) =>
  user.page.evaluate(() =>
    Object.entries(localStorage).flatMap(([key, value]) => (key.includes(":scene:") ? JSON.parse(value).scene : [])),
  );

// What format 1 stores. These must open, whole, in every later release: never change them.
const release1 = JSON.parse(readFileSync(new URL("release-1.json", import.meta.url), "utf8"));

browserTest("a share link and an autosave of format 1 open whole", async (user) => {
  const { url } = await site;
  await user.visit(url + release1.link);
  assert.deepEqual(await user.scene(), release1.scene);
  await user.page.evaluate((entries) => Object.assign(localStorage, entries), release1.localStorage);
  await user.page.goto("about:blank");
  await user.visit(url);
  assert.deepEqual(await user.scene(), release1.scene);
});

browserTest("a share link carries the scene and the lecturer's options", async (user) => {
  await user.visit((await site).url);
  await user.load(smallScene());
  await user.press("Share");
  await user.page.getByLabel("Projector mode").check();
  await user.page.getByLabel("Hide the panel").check();
  await user.until(() => document.querySelector("dialog input").value.includes("#scene="));
  const link = await user.page.getByLabel("Share link").inputValue();
  await user.visit(link.replace("?", "?embed&"));
  assert.deepEqual(await user.scene(), smallScene());
  assert.equal(await user.page.locator(".panel:visible, .top").count(), 0);
  assert.equal(await user.page.locator("html.projector").count(), 1);
  await user.sees("2 of 2 links", ".headlines");

  await user.page.evaluate((cut) => (location.href = cut), user.page.url().slice(0, -9));
  await user.sees(/cut off or damaged/);
  await user.page.evaluate(
    (hash) => (location.hash = hash),
    `scene=${gzipSync(Buffer.alloc(40e6, " ")).toString("base64url")}`,
  );
  await user.sees(/more than the limit of 32 MB/);
  assert.deepEqual(await user.scene(), smallScene());
});

browserTest("a reload in mid-drag, a second tab and an example destroy no work", async (user, context) => {
  const { url } = await site;
  await user.visit(url);
  await user.load(smallScene());
  await user.dragNode("c", 50, 0, false);
  const dragged = await user.scene();
  await user.page.reload();
  await user.ready();
  await user.page.mouse.up();
  assert.deepEqual(await user.scene(), dragged);

  const other = await new Visitor(await context.newPage()).visit(url);
  await other.type("Title of the scene", "Second tab");
  await other.until(() => Object.values(localStorage).some((value) => value.includes("Second tab")));
  await other.page.close();
  await saves(user, 2);
  const titles = (await savedScenes(user)).map(({ title }) => title);
  assert.ok(titles.includes("Small"), "the first tab's work is saved without another edit");
  await user.type("Title of the scene", "First tab");
  await user.press("Examples");
  await user.page.locator(".card").first().click();
  await saves(user, 2);
  await user.press("Open");
  await user.sees("Second tab", ".recent");
  await user.page.getByRole("button", { name: /^First tab/ }).click();
  await user.until(() => airfield.scene().title === "First tab");
  assert.deepEqual((await user.scene()).nodes, dragged.nodes);
});

browserTest("opening a scene's file again leaves its edited version saved", async (user) => {
  await user.visit((await site).url);
  const file = JSON.stringify(smallScene());
  await user.drop("small.json", file);
  await saves(user, 1);
  await user.type(/^Path-loss/, "3");
  await user.drop("small.json", file);
  await saves(user, 2);
  const alphas = (await savedScenes(user)).map(({ params }) => params.sinr.alpha);
  assert.deepEqual(alphas.sort(), [2, 3]);

  await user.press("Examples");
  await user.page.locator(".card").first().click();
  const { title } = await user.scene();
  await user.page.reload();
  await user.ready();
  assert.equal((await user.scene()).title, title, "a reload returns to an unedited example too");
});

for (const [state, init] of [
  [
    "blocked",
    `for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get() { throw new DOMException("no", "SecurityError") } })`,
  ],
  ["full", `Storage.prototype.setItem = () => { throw new DOMException("no", "QuotaExceededError") }`],
]) {
  browserTest(
    `with storage ${state}, the page works and says so`,
    async (user) => {
      await user.visit();
      await user.load(smallScene());
      await user.sees(`storage is ${state}`);
      assert.equal((await user.result()).value, 2);
    },
    { init },
  );
}

browserTest(
  "the hosted site works offline after one visit, and updates whole or not at all",
  async (user) => {
    const [page, worker] = ["index.html", "service-worker.js"].map((name) => readFileSync(join(dist, name), "utf8"));
    const hash = (text) => createHash("sha256").update(text).digest("base64");
    const newPage = page.replace("<body>", "<body data-release='2'>");
    let changed = {};
    const host = await serve((name, response) => {
      if (changed[name])
        response
          .writeHead(200, { "content-type": name.endsWith("js") ? "text/javascript" : "text/html" })
          .end(changed[name]);
      return name in changed;
    });
    const release = async () => (await user.visit(host.url)).page.evaluate("document.body.dataset.release");
    const update = () =>
      user.page.evaluate(async () => {
        const { installing } = await (await navigator.serviceWorker.ready).update();
        while (installing?.state === "installing") await new Promise((resolve) => setTimeout(resolve, 50));
      });
    await user.visit(host.url);
    await user.until(() => navigator.serviceWorker.controller);

    changed = { "service-worker.js": worker.replace(hash(page), hash(newPage)) };
    await update();
    assert.equal(await release(), undefined);

    changed["index.html"] = newPage;
    await update();
    await Promise.all([user.page.waitForEvent("load"), user.press("Reload")]);
    host.close();
    assert.equal(await release(), "2");
    assert.equal((await user.result()).status, "optimal");
    user.errors.length = 0; // The failed install is logged.
  },
  { serviceWorkers: "allow" },
);

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { dist } from "../tools/paths.ts";
import { browserTest, serve, smallScene } from "./visitor.ts";

const green = [0x00, 0x8a, 0x66];

browserTest("the picture returns after the WebGL context is lost", async (user) => {
  await user.visit();
  await user.load(smallScene());
  await user.page.evaluate(() => {
    frames[0].isOld = true;
    frames[0].document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext();
  });
  await user.until(() => !frames[0].isOld && document.querySelector("iframe.drawn") && frames[0].host);
  assert.ok((await user.pixelsLike(green)) > 50);
  await user.dragNode("c", 50, 0);
  assert.ok((await user.scene()).nodes[2].x > 5);
});

const withoutWebGL = `{
  const original = HTMLCanvasElement.prototype.getContext;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) { return kind.includes("webgl") ? null : original.call(this, kind, ...rest) };
}`;

browserTest(
  "without WebGL the field is SVG, says why, and can still be edited",
  async (user) => {
    await user.visit();
    await user.sees(/no WebGL/);
    await user.press("Dismiss");
    await user.load(smallScene());
    const b = await user.locate("b");
    await user.drag(await user.locate("d"), { x: b.x + 20, y: b.y });
    assert.equal((await user.result()).value, 1);
    await user.sees(/^d$/, ".still");
    assert.ok((await user.pixelsLike(green)) > 20);
  },
  { init: withoutWebGL },
);

const keepWorkers =
  "window.workers = []; window.Worker = class extends Worker { constructor(url) { super(url); workers.push(this) } }";

browserTest(
  "a killed or panicking solver is replaced, and the scene survives",
  async (user) => {
    await user.visit();
    await user.load(smallScene());
    await user.result();
    await user.page.evaluate("workers[0].terminate()");
    await user.dragNode("c", 50, 0);
    const scene = await user.scene();
    assert.equal((await user.result()).value, 2);
    await user.sees(/stopped responding/);

    // A review of no request at all indexes out of range.
    await user.page.evaluate(() =>
      workers[1].postMessage({ id: 1e6, op: "review", data: new Uint8Array(), options: "{}" }),
    );
    await user.sees(/crashed: runtime error/);
    assert.equal((await user.result()).value, 2);
    assert.equal(await user.page.evaluate("workers.length"), 3);
    assert.deepEqual(await user.scene(), scene);
  },
  { init: keepWorkers },
);

browserTest("modules load with the wrong type, and when the host has unzipped them", async (user) => {
  const host = await serve((name, response) => {
    if (!name.includes("wasm")) return false;
    const zipped = readFileSync(join(dist, name));
    return response
      .writeHead(200, { "content-type": "text/plain" })
      .end(name.startsWith("solver") ? gunzipSync(zipped) : zipped);
  });
  await user.visit(host.url);
  assert.equal((await user.result()).status, "optimal");
});

browserTest("a module that fails to load gets a message", async (user) => {
  let missing = "solver";
  const host = await serve((name, response) => name.startsWith(missing) && response.writeHead(404).end());
  await assert.rejects(user.visit(host.url), /could not be loaded: the server answered 404/);
  await user.sees("Airfield could not start");

  missing = "canvas";
  await user.visit(host.url);
  await user.sees(/The canvas could not run: the server answered 404/);
  await user.load(smallScene());
  await user.sees(/^f$/, ".still");
  user.errors = user.errors.filter((error) => !error.includes("404"));
});

browserTest(
  "the page starts although the browser's language is no valid tag",
  async (user) => {
    await user.visit();
    assert.equal((await user.result()).status, "optimal");
  },
  { init: `Object.defineProperty(Navigator.prototype, "language", { value: "en-US@posix" })` },
);

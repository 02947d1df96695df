import assert from "node:assert/strict";
import { offlineURL } from "./browser.ts";
import { browserTest, smallScene } from "./visitor.ts";

const blue = [0x16, 0x69, 0xc1];
const green = [0x00, 0x8a, 0x66];
const ids = (scene) => scene.nodes.map((node) => node.id).join("");
const ends = (scene) => scene.links.map((link) => link.from + link.to).join(" ");
const middle = (a, b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

browserTest(
  "the offline file opens on three drawn answers without a network",
  async (user) => {
    const requests = [];
    user.page.on(
      "request",
      (request) => /^(file|blob|data|about):/.test(request.url()) || requests.push(request.url()),
    );
    await user.visit();
    assert.equal((await user.result()).status, "optimal");
    await user.sees(/nodes served/, ".panel");
    await user.sees(/links active/, ".panel");
    await user.sees(/Uncertainty at most/, ".panel");
    assert.equal(await user.page.locator(".still svg").count(), 0);
    assert.ok((await user.pixelsLike(blue)) > 100 && (await user.pixelsLike(green)) > 50);
    await user.page.getByRole("checkbox", { name: "Backbone" }).uncheck();
    assert.equal(await user.pixelsLike(blue), 0);
    assert.deepEqual(requests, []);
  },
  { offline: true },
);

browserTest("answers follow a drag, and the whole drag is one undo step", async (user) => {
  await user.visit();
  await user.load(smallScene());
  assert.equal((await user.result()).value, 2);
  const b = await user.locate("b");
  await user.drag(await user.locate("d"), { x: b.x + 20, y: b.y }, false);
  await user.sees("1 of 2 links", ".panel");
  await user.page.mouse.up();
  const moved = await user.locate("d");
  assert.ok(Math.hypot(moved.x - b.x - 20, moved.y - b.y) < 1.5);
  await user.keys("Control+z");
  assert.deepEqual(await user.scene(), smallScene());
  assert.equal((await user.result()).value, 2);
  await user.keys("Control+Shift+z");
  assert.equal((await user.result()).value, 1);

  const before = await user.scene();
  await user.dragNode("c", 60, -40, false);
  await user.keys("Escape");
  await user.page.mouse.up();
  assert.deepEqual(await user.scene(), before);
});

browserTest("the mouse adds, links, reverses, box-selects and deletes", async (user) => {
  await user.visit();
  await user.load(smallScene());
  const [a, c, d, f] = await Promise.all([..."acdf"].map(user.locate));
  await user.page.mouse.dblclick(a.x + 40, f.y + 30);
  assert.equal(ids(await user.scene()), "abcdefn1");
  await user.press("Link");
  await user.drag(c, d);
  assert.equal(ends(await user.scene()), "ab de cd");
  await user.press("Move");
  await user.click(middle(c, d));
  await user.press("Reverse");
  assert.equal(ends(await user.scene()), "ab de dc");
  await user.type(/power/i, "-1");
  await user.sees(/must be more than 0/);
  await user.type(/power/i, "2,5");
  assert.equal((await user.scene()).links[2].power, 2.5);
  await user.press("Select");
  await user.drag({ x: a.x - 25, y: c.y - 25 }, { x: c.x + 70, y: a.y + 20 });
  await user.sees("3 nodes and 1 link");
  await user.keys("Delete");
  const left = await user.scene();
  assert.deepEqual([ids(left), ends(left)], ["defn1", "de"]);
});

browserTest("pointing explains, and the wheel zooms about the pointer", async (user) => {
  await user.visit();
  await user.load(smallScene());
  const [a, b] = [await user.locate("a"), await user.locate("b")];
  await user.page.mouse.move(middle(a, b).x, a.y);
  await user.sees(/SINR/, "[role=tooltip]");
  await user.page.mouse.move(Math.round(a.x), Math.round(a.y));
  await user.page.mouse.wheel(0, -120);
  await user.until((x) => airfield.locate("b").x > x + 5, b.x);
  assert.ok(Math.abs((await user.locate("a")).x - a.x) < 1);
  await user.press("Fit to view");
  assert.ok(Math.abs((await user.locate("b")).x - b.x) < 1);

  await user.dragNode("c", 40, 0);
  await user.result();
  assert.equal(await user.page.locator("[role=tooltip]").count(), 0, "a tooltip covers the answer to a drag");
});

browserTest("the keyboard alone adds, moves and links nodes", async (user) => {
  await user.visit();
  await user.load({ airfield: 1, lab: "sinr", nodes: [], links: [] });
  await user.sees("The field is empty.");
  await user.page.locator(".surface").focus();
  await user.keys("n", "n", "ArrowUp", "Escape", "]", "k", "]", "l");
  const scene = await user.scene();
  assert.equal(ends(scene), "n1n2");
  assert.ok(scene.nodes[1].y > scene.nodes[0].y && scene.nodes[1].x > scene.nodes[0].x);
  await user.sees(/active.*optimal/, "[role=status]");
  await user.keys("t");
  await user.sees(/SINR/, "dialog tbody");
  await user.keys("Escape", "?");
  await user.sees("Link the two selected nodes");
  await user.keys("Escape", "Tab");
  assert.equal(await user.page.evaluate("document.activeElement.ariaLabel"), "Move");
});

browserTest(
  "on a phone, a finger drags and two pinch",
  async (user, context) => {
    await user.visit();
    await user.load(smallScene());
    const devtools = await context.newCDPSession(user.page);
    const touch = (type, ...points) =>
      devtools.send("Input.dispatchTouchEvent", { type, touchPoints: points.map((p, id) => ({ ...p, id })) });
    const c = await user.locate("c");
    await touch("touchStart", c);
    await touch("touchMove", { x: c.x + 40, y: c.y });
    await touch("touchEnd");
    await user.until(() => airfield.scene().nodes[2].x > 10);
    const [before, a, b] = [await user.scene(), await user.locate("a"), await user.locate("b")];
    await touch("touchStart", a, { x: a.x + 100, y: a.y });
    await touch("touchMove", a, { x: a.x + 200, y: a.y });
    await touch("touchEnd");
    await user.until((gap) => Math.abs(airfield.locate("b").x - airfield.locate("a").x - 2 * gap) < 2, b.x - a.x);
    assert.deepEqual(await user.scene(), before);
    assert.equal(await user.page.evaluate("document.documentElement.scrollWidth"), 390);
    assert.equal(await user.page.evaluate("frames[0].document.querySelector('canvas').width"), 780);
  },
  { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 },
);

browserTest("deleting and renaming nodes keeps the parameters that name them valid", async (user) => {
  await user.visit();
  await user.load({
    ...smallScene(),
    lab: "gather",
    params: { gather: { graph: "complete", sources: ["a", "c"], sink: "f" } },
  });
  await user.click("f");
  await user.type(/^Id$/, "slip");
  await user.keys("Control+z");
  assert.equal((await user.scene()).params.gather.sink, "f");
  await user.click("f");
  await user.type(/^Id$/, "base");
  await user.click("a");
  await user.keys("Delete");
  const { sources, sink } = (await user.scene()).params.gather;
  assert.deepEqual([sources, sink], [["c"], "base"]);
  assert.equal((await user.result()).status, "optimal");
});

browserTest("a list of nodes may name an id that holds a comma", async (user) => {
  await user.visit();
  const scene = smallScene();
  scene.nodes[2].id = "Lab, north";
  await user.load({ ...scene, lab: "gather" });
  await user.result();
  await user.type(/^Sources/, "a, Lab, north, b");
  assert.deepEqual((await user.scene()).params.gather.sources, ["a", "Lab, north", "b"]);
  await user.type(/^Sources/, "a, z, b");
  await user.sees('There is no node "z".');
});

browserTest("a lab that ignores drawn links offers to use them", async (user) => {
  await user.visit();
  await user.load({ ...smallScene(), lab: "gather" });
  await user.press("Link");
  await user.drag(await user.locate("b"), await user.locate("d"));
  await user.press("Use the drawn links");
  assert.equal((await user.scene()).params.gather.graph, "drawn");
});

browserTest("an idle page draws nothing", async (user) => {
  await user.visit(`${offlineURL}?profile&lab=sinr`);
  await user.result();
  const framesAfter = (turns) =>
    user.page.evaluate(async (count) => {
      for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
      return performance.getEntriesByName("airfield:frame").length;
    }, turns);
  const drawn = await framesAfter(10);
  assert.ok(drawn > 0);
  assert.equal(await framesAfter(20), drawn);
});

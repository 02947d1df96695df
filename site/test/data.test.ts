import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { browserTest, smallScene } from "./visitor.ts";

const data = process.env.AIRFIELD_DATA;

browserTest(
  "a real deployment opens fitted, and three answers follow a drag",
  async (user) => {
    await user.visit();
    await user.drop("intel_mote_locs.txt", readFileSync(join(data, "deployments/intel_mote_locs.txt")));
    await user.sees(/of 54 nodes served/);
    const { value } = await user.result();
    assert.ok(value > 27 && value < 54);
    await user.sees(/links active/);
    const field = await user.page.locator(".surface").boundingBox();
    const places = await user.page.evaluate("airfield.scene().nodes.map((node) => airfield.locate(node.id))");
    const xs = places.map(({ x }) => x);
    assert.ok(places.every(({ x, y }) => x > 0 && x < field.width && y > field.y && y < field.y + field.height));
    assert.ok(Math.max(...xs) - Math.min(...xs) > field.width / 2);
    const opened = await user.locate("1");
    await user.press("Fit to view");
    assert.deepEqual(await user.locate("1"), opened);
    const { solution } = await user.result();
    await user.dragNode(solution.backbones[0].members[0], 150, 90, false);
    assert.notDeepEqual((await user.result()).solution, solution);
  },
  { skip: !data && "AIRFIELD_DATA is not set" },
);

browserTest("points and links arrive by drop, picker and paste", async (user) => {
  await user.visit();
  await user.drop("Büro.csv", Buffer.from("\ufeffName;X (m);Y (m)\r\nTür;1,5;2\r\nb;4;6,25\r\nc;9;1\r\n", "utf16le"));
  await user.until(() => airfield.scene().title === "Büro");
  assert.deepEqual((await user.scene()).nodes[0], { id: "Tür", x: 1.5, y: 2 });

  await user.press("Open");
  await user.page
    .locator("input[type=file]")
    .setInputFiles({ name: "links.csv", mimeType: "text/csv", buffer: Buffer.from("from,to\nc,Tür\n") });
  await user.until(() => airfield.scene().links[0]?.from === "c");

  await user.page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "id\tx\ty\np\t1,234\t0\nq\t5\t7");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await user.press("Decimal comma");
  await user.until(() => airfield.scene().nodes[0].x === 1.234);
});

browserTest("a link list takes effect after a drag, and after links were switched by hand", async (user) => {
  await user.visit();
  const scene = smallScene();
  const links = scene.links.map((link) => ({ ...link, starter: true }));
  await user.load({ ...scene, lab: "design", links, params: { sinr: { on: [0, 1] }, design: { k: 1 } } });
  await user.result();
  await user.dragNode("c", 20, 0);
  assert.equal((await user.scene()).params.design.graph, "complete");
  await user.drop("links.csv", "from,to,cost\nd,e,1\ne,f,1\nf,a,1\na,c,1\nc,b,1\nb,d,1\n");
  await user.until(() => airfield.scene().links.length === 6);
  assert.equal((await user.result()).value, 5);
  assert.deepEqual((await user.scene()).params.sinr.on, [0]);
});

browserTest("bad input names the place and the cause, and the scene stays", async (user) => {
  await user.visit();
  await user.load(smallScene());
  const [a] = smallScene().nodes;
  for (const [change, message] of [
    [{ links: [{ from: "a", to: "zz" }] }, /links\[0\]\.to: unknown node "zz"/],
    [{ nodes: [a, a], links: [] }, /nodes\[1\]\.id: duplicate id "a"/],
    [{ nodes: [{ ...a, x: Number.NaN }], links: [] }, /nodes\[0\]\.x: .*NaN/],
    [{ params: { backbone: { k: -1 } } }, /params\.backbone\.k: must be at least 0/],
    [{ params: { sinr: { alpha: 0 } } }, /params\.sinr\.alpha: must be more than 0/],
    [{ airfield: 2 }, /version 2 is newer/],
    [{ lab: "nope" }, /lab: there is no "nope"/],
  ]) {
    await assert.rejects(user.load({ ...smallScene(), ...change }), message);
    await user.sees(message, ".notices");
  }
  await user.drop("broken.json", '{"airfield": 1,\n "nodes": [}');
  await user.sees(/broken\.json.*line 2, column 12/, ".notices");
  assert.deepEqual(await user.scene(), smallScene());
});

browserTest("exports hold the scene, the result and the figure, with text as text", async (user) => {
  const scene = {
    ...smallScene(),
    lab: "backbone",
    title: "</script><b>x",
    links: [],
    meta: { kept: [1, { a: null }] },
    extra: true,
  };
  scene.nodes[0].id = "=1+1";
  scene.nodes[1].id = "<img src=x>";
  await user.visit();
  await user.load(scene);
  const result = await user.result();
  await user.press("Share");
  assert.deepEqual(JSON.parse(await user.download(/^Scene/)), scene);
  assert.deepEqual(JSON.parse(await user.download(/^Result as JSON/)), result);
  assert.match(String(await user.download(/^Result as CSV/)), /,'=1\+1\n/);
  const svg = String(await user.download(/^Figure as SVG/));
  assert.ok(svg.includes("&lt;img src=x&gt;") && svg.includes(">Backbone</text>"));
  assert.equal((await user.download(/^Figure as PNG/)).readUInt32BE(16), 2400);

  const copy = join(mkdtempSync(join(tmpdir(), "airfield-")), "copy.html");
  writeFileSync(copy, await user.download("Save a copy of this page with this scene"));
  await user.keys("Escape");
  await user.load(smallScene());
  await user.visit(pathToFileURL(copy).href);
  assert.deepEqual(await user.scene(), scene);
});

browserTest("the offline file carries the licences of what it bundles", async (user) => {
  await user.visit();
  await user.press("View");
  await user.press("About and licences");
  for (const [name, words] of [
    ["ebiten/v2", "Apache License"],
    ["gonum", "The Gonum Authors"],
    ["uplot", "Leon Sorokin"],
  ]) {
    await user.unfold(name);
    await user.sees(words, "dialog");
  }
});

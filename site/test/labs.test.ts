import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../tools/paths.ts";
import { offlineURL } from "./browser.ts";
import { browserTest, example } from "./visitor.ts";

const labs = ["backbone", "sinr", "splitline", "recover", "gather", "lifetime", "design", "channel"];
const examples = readdirSync(join(root, "assets/examples")).map((file) => file.replace(".json", ""));
const introduction = (lab) => examples.find((name) => example(name).lab === lab && example(name).meta.order === 1);
const solve = (user, scene, options = {}) => user.page.evaluate(([s, o]) => airfield.solve(s, o), [scene, options]);
const near = (a, b) => a === b || Math.abs(a - b) <= 1e-6 * Math.abs(a);

browserTest("wasm and the command line give the same values on every example", async (user) => {
  await user.visit();
  for (const name of examples) {
    const file = join(root, "assets/examples", `${name}.json`);
    const native = JSON.parse(
      execFileSync(join(root, ".cache/airfield"), ["solve", "--time-limit", "60s", file], { encoding: "utf8" }),
    );
    const wasm = await solve(user, example(name), { timeLimitMs: 60_000 });
    assert.ok(
      wasm.status === native.status && near(wasm.value, native.value),
      `${name}: ${wasm.status} ${wasm.value}, natively ${native.status} ${native.value}`,
    );
  }
});

browserTest("every lab answers on the opening field", async (user) => {
  await user.visit();
  for (const lab of labs) {
    await user.tab(new RegExp(lab, "i"));
    await user.page.locator(".lead .verdict .chip:is(.good, .open), .lead .chip:text('Evaluated')").waitFor();
    assert.ok((await user.page.locator(".legend li").count()) > 1, lab);
  }
});

browserTest("every lab has a lesson that loads a scene, steps, and a comparison", async (user) => {
  await user.visit();
  for (const lab of labs) {
    await user.load(example(introduction(lab)));
    await user.unfold("Step through");
    await user.sees(/^Step 1 of/);
    await user.page.locator(".steps").getByRole("button", { name: "Step forward" }).click();
    await user.sees(/^Step 2 of/);
    await user.page.locator(".steps").getByRole("button", { name: "Step back" }).click();
    await user.sees(/^Step 1 of/);
    await user.unfold("Step through");
    await user.unfold("Compare methods");
    await user.sees(/optimal|evaluated/, "[aria-label='Methods compared']");
    await user.unfold("Compare methods");
    await user.unfold("Lesson");
    const task = user.page.locator(".lesson [data-example]").last();
    const wanted = example(await task.getAttribute("data-example"));
    assert.ok(await user.page.locator(".lesson math").count());
    await task.click();
    assert.deepEqual((await user.scene()).nodes, wanted.nodes);
    await user.sees("Try this.", ".lead");
  }
});

browserTest("controls, tools and playback change the answer", async (user) => {
  await user.visit(`${offlineURL}?lab=backbone`);
  const before = await user.result();
  await user.page.getByRole("slider", { name: "Backbones" }).press("ArrowLeft");
  const best = await user.result();
  assert.ok(best.value < before.value && best.solution.backbones.length === 4);
  await user.type("Backbones", "-1");
  await user.sees("Backbones must be at least 0.");
  await user.press("Place backbone");
  const at = await user.locate("12");
  await user.click({ x: at.x - 20, y: at.y + 20 });
  assert.equal((await user.result()).solution.backbones.length, 1);

  await user.tab("SINR");
  const { active } = (await user.result()).solution;
  const { from, to } = (await user.scene()).links[active[0]];
  const [a, b] = [await user.locate(from), await user.locate(to)];
  await user.page.locator(".own button").first().click();
  await user.click({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  await user.sees(new RegExp(`^${active.length - 1} `), ".headline");

  await user.tab("Splitline");
  await user.type("Splitlines heard", "1");
  const start = (await user.result()).value;
  await user.press("Play");
  await user.until(() => airfield.scene().params.splitline.heard > 3);
  await user.press("Pause");
  assert.ok((await user.result()).value < start);

  // A step that the lab chose must follow the number of positions.
  await user.page.getByLabel("Schedule", { exact: true }).selectOption("regular");
  const { step } = (await user.result()).fitted;
  await user.type("Positions", String(5 * step));
  assert.notEqual((await user.result()).fitted.step, step);
});

browserTest("methods are compared without the user's own choice, and choosing one clears it", async (user) => {
  await user.visit();
  const crowds = example("backbone-crowds");
  await user.load(crowds);
  const { value } = await user.result();
  await user.press("Place backbone");
  await user.page.locator(".surface").press("Enter");
  await user.keys("Enter");
  const [first, second] = (await user.scene()).params.backbone.placed;
  assert.notDeepEqual(first, second);
  await user.unfold("Compare methods");
  await user.sees(`${value}optimal`, "[aria-label='Methods compared'] tbody tr:first-child");
  await user.press("Best available");
  assert.equal((await user.result()).value, value);
});

browserTest("an own path is evaluated, and says where to go on", async (user) => {
  await user.visit();
  await user.load(example("recover-detour"));
  await user.press("Own path");
  await user.click("b");
  assert.equal((await user.result()).status, "evaluated");
  await user.sees("Go on to the target, t.");
});

browserTest("keys play and step with the panel hidden, and another scene ends the playing", async (user) => {
  await user.visit(`${offlineURL}?example=splitline-first-fix&panel=0`);
  await user.result();
  await user.keys("PageDown");
  assert.equal((await user.scene()).params.splitline.heard, 9);
  await user.keys("s");
  await user.until(() => airfield.scene().params.splitline.heard > 10);
  await user.keys("h");
  await user.button("Pause").waitFor();
  await user.load(example("splitline-sweep"));
  await user.button("Play").waitFor();
  assert.deepEqual((await user.scene()).params, example("splitline-sweep").params);
});

browserTest("a long solve shows its bound and progress, and Stop keeps the best so far", async (user) => {
  await user.visit();
  const nodes = Array.from({ length: 1200 }, (_, i) => ({
    id: `n${i}`,
    x: (((i >> 1) * 37.3) % 211) + (i % 2) * 3,
    y: ((i >> 1) ** 2 * 7.7) % 193,
  }));
  const links = Array.from({ length: 600 }, (_, i) => ({ from: `n${2 * i}`, to: `n${2 * i + 1}` }));
  const hard = { airfield: 1, lab: "sinr", nodes, links, params: { sinr: { alpha: 2, beta: 1, noise: 0 } } };
  await user.load(hard);
  await user.press("Stop");
  const result = await user.result();
  assert.ok(result.status === "feasible" && result.bound > result.value);
  await user.sees(/the optimum is at most/);
  await user.sees("Allow ten minutes");

  const aborted = await user.page.evaluate((scene) => {
    const controller = new AbortController();
    return airfield.solve(scene, { timeLimitMs: 1e6, signal: controller.signal, onProgress: () => controller.abort() });
  }, hard);
  assert.equal(aborted.status, "feasible");
});

browserTest("the gallery, the generators and an experiment work", async (user) => {
  await user.visit();
  await user.press("Examples");
  await user.page.locator(".card img").first().waitFor();
  assert.equal(await user.page.locator(".card").count(), examples.length);
  await user.page.locator(".card").first().click();
  assert.equal((await user.scene()).title, example(introduction("backbone")).title);

  const scatter = async (seed) => {
    await user.press("New");
    await user.type("Seed", seed);
    await user.press("Scatter");
    await user.page.locator("dialog[open]").waitFor({ state: "detached" });
    return (await user.scene()).nodes;
  };
  const first = await scatter("7");
  assert.notDeepEqual(await scatter("8"), first);
  assert.deepEqual(await scatter("7"), first);

  await user.press("Rerun the paper's experiments…");
  await user.press("Run");
  await user.page.locator("dialog .uplot").first().waitFor();
  await user.page.evaluate(() => document.querySelector("dialog .progress button")?.click());
  assert.match(String(await user.download("Save as CSV")), /chart,series,x label,x,y label,y\n.+,\d/);
});

const axe = readFileSync(join(root, "site/node_modules/axe-core/axe.min.js"), "utf8");

for (const colorScheme of ["light", "dark"]) {
  browserTest(
    `axe finds no violation in ${colorScheme} colours`,
    async (user) => {
      await user.visit();
      await user.page.evaluate(axe);
      const audit = async (where) => {
        const { violations } = await user.page.evaluate("axe.run({ iframes: false })");
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${where}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
          [],
        );
      };
      await user.result();
      await audit("overview");
      for (const lab of labs) {
        await user.load(example(introduction(lab)));
        await user.result();
        await user.page.locator(".surface").press("]");
        await user.page.evaluate(() =>
          [...document.querySelectorAll("details")].map((fold) => fold.setAttribute("open", "")),
        );
        await user.page.locator(".lesson").waitFor();
        await audit(lab);
      }
      for (const name of ["Examples", "New", "Open", "Share", "View", "As a table", "Keys"]) {
        await user.press(name);
        await audit(name);
        await user.keys("Escape");
      }
    },
    { colorScheme, reducedMotion: "reduce" },
  );
}

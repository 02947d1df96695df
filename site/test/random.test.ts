import assert from "node:assert/strict";
import { browserTest, smallScene } from "./visitor.ts";

const seed = Number(process.env.SEED ?? 1);
const moves = Number(process.env.MOVES ?? 3000);

/** Runs in the page, as thousands of real input events would take minutes under software GL. */
async function monkey([firstState, count]) {
  let state = firstState;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const pick = (list) => list[Math.floor(random() * list.length)];
  const any = (selector) => pick([...document.querySelectorAll(selector)]);
  const breathe = () => new Promise((resolve) => setTimeout(resolve, random() < 0.03 ? 40 : 0));
  const surface = document.querySelector(".surface");
  surface.setPointerCapture = () => {};
  const place = () => {
    const [node, box] = [pick(airfield.scene().nodes), surface.getBoundingClientRect()];
    return node && random() < 0.6
      ? airfield.locate(node.id)
      : { x: box.x + random() * box.width, y: box.y + random() * box.height };
  };
  const pointer = (type, { x, y }, more = {}) =>
    surface.dispatchEvent(
      new PointerEvent(`pointer${type}`, { clientX: x, clientY: y, pointerId: 1, bubbles: true, ...more }),
    );
  const key = (name, more = {}) =>
    ["keydown", "keyup"].map((type) =>
      surface.dispatchEvent(new KeyboardEvent(type, { key: name, bubbles: true, ...more })),
    );
  const set = (input, value) => {
    if (!input) return;
    input.value = value(input);
    for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
  };
  const anyKey = () => key(pick([..."][knlr123456789+-f", "Delete", "Enter", "Escape", "ArrowUp", "ArrowLeft"]));
  const drag = async () => {
    const how = { pointerType: pick(["mouse", "touch"]), shiftKey: random() < 0.1, buttons: 1 };
    pointer("down", place(), how);
    for (let i = 0; i < 2; i++) {
      pointer("move", place(), how);
      if (random() < 0.1) anyKey();
      if (random() < 0.3) await breathe();
    }
    pointer(random() < 0.9 ? "up" : "cancel", place(), how);
  };
  const tap = () =>
    ["down", "up"].map(
      (
        (at) => (type) =>
          pointer(type, at)
      )(place()),
    );
  const actions = [
    drag,
    drag,
    drag,
    tap,
    tap,
    anyKey,
    anyKey,
    anyKey,
    () => pointer("move", place()),
    () => key("z", { ctrlKey: true, shiftKey: random() < 0.3 }),
    () => any("[role=tab]").click(),
    () =>
      any(
        ".toolbar button, .panel summary, .panel [type=checkbox], .panel .inline:not(.scene-card *), .player button",
      )?.click(),
    () => set(any(".panel [type=range]"), ({ min, max }) => Number(min) + random() * (max - min)),
    () => set(any(".panel select"), ({ options }) => pick([...options]).value),
    () => set(any(".control [type=text]"), () => pick(["", "0", "1", "3", "-2", "0.5", "1e9", "x", "a", "1 2 3"])),
    () => {
      if (random() < 0.8) return;
      const clipboardData = new DataTransfer();
      const rows = Array.from(
        { length: 1 + random() * 14 },
        (_, i) => `p${i},${Math.round(random() * 9)},${Math.round(random() * 9)}`,
      );
      clipboardData.setData("text/plain", pick([`id,x,y\n${rows.join("\n")}`, "{ nonsense", "from,to\np0,p1"]));
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    },
  ];
  const complaints = new Set();
  for (let i = 0; i < count; i++) {
    await pick(actions)();
    if (i % 3 === 0) await breathe();
    for (const { textContent } of document.querySelectorAll("[role=alert], .remark")) {
      if (/crashed|fault in Airfield|could not run|unknown node "[^p]/.test(textContent))
        complaints.add(`${textContent} in ${JSON.stringify(airfield.scene())}`);
    }
    if (complaints.size) break;
  }
  return [...complaints];
}

browserTest(
  `${moves} random inputs lose nothing (seed ${seed})`,
  async (user) => {
    await user.visit();
    await user.load(smallScene());
    await user.until(() => localStorage.length > 1);
    await user.page.reload();
    await user.ready();
    assert.deepEqual(await user.page.evaluate(monkey, [seed, moves]), []);

    // Leaving the tab ends any playback; then one import more has surely arrived.
    await user.tab("Overview");
    await user.page.evaluate(() => airfield.solve({ airfield: 1 }));
    await user.tab("SINR");
    const outcome = (promise) =>
      promise.then(
        ({ status, value }) => ({ status, value }),
        (error) => error.message,
      );
    const [shown, fresh] = await user.page.evaluate(
      `Promise.all([airfield.result(), airfield.solve(airfield.scene())].map(${outcome}))`,
    );
    assert.deepEqual(shown, fresh);

    await user.page.evaluate(async () => {
      const undo = document.querySelector("[aria-label=Undo]");
      while (undo.ariaDisabled !== "true") {
        for (let i = 0; i < 20; i++) undo.click();
        await new Promise((resolve) => setTimeout(resolve));
      }
    });
    await user.tab("SINR");
    assert.deepEqual(await user.scene(), smallScene());
  },
  { viewport: { width: 800, height: 500 } },
);

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Scene } from "../scene/types.ts";
import { dark } from "../shell/preferences.ts";
import { backgroundSolver } from "../solver/client.ts";
import { catalog, current, inOverview } from "../solver/labs.ts";
import { svgURL } from "../storage/export.ts";
import { exampleScene, openUnedited } from "../storage/open.ts";
import { closeDialog } from "./state.ts";

const thumbnails = new Map<string, Promise<string>>();
let queue: Promise<unknown> = Promise.resolve();

/** The solver draws each example once, one at a time so that each has its full time. */
function thumbnail(name: string, inDark: boolean): Promise<string> {
  const key = `${name} ${inDark}`;
  const draw = (): Promise<string> =>
    backgroundSolver.ask<string>("thumbnail", EXAMPLES[name], { dark: inDark }).then(svgURL, () => "");
  const drawn = thumbnails.get(key) ?? queue.then(draw);
  if (!thumbnails.has(key)) queue = drawn;
  thumbnails.set(key, drawn);
  return drawn;
}

function Card({ name, scene }: { name: string; scene: Scene }): JSX.Element {
  const [picture, setPicture] = useState("");
  const card = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (seen) => seen.some((entry) => entry.isIntersecting) && thumbnail(name, dark.value).then(setPicture),
    );
    if (card.current) observer.observe(card.current);
    return () => observer.disconnect();
  }, [dark.value]);
  const open = (): void => {
    openUnedited(scene);
    closeDialog();
  };
  return (
    <button type="button" class="card" ref={card} onClick={open}>
      <span class="thumbnail">{picture && <img src={picture} alt="" />}</span>
      <b>{scene.title}</b>
      <span>{scene.meta?.about}</span>
    </button>
  );
}

export function Gallery(): JSX.Element {
  const examples = Object.keys(EXAMPLES)
    .map((name) => ({ name, scene: exampleScene(name) }))
    .sort((a, b) => (a.scene.meta?.order ?? 0) - (b.scene.meta?.order ?? 0));
  const first = inOverview.value ? undefined : current.value?.lab;
  const labs = catalog.value.labs.toSorted((a, b) => Number(b === first) - Number(a === first));
  return (
    <>
      {labs.map((lab) => (
        <section key={lab.id} aria-label={lab.name}>
          <h3>
            {lab.name} <span class="help">{lab.question}</span>
          </h3>
          <div class="cards">
            {examples
              .filter(({ scene }) => scene.lab === lab.id)
              .map((example) => (
                <Card key={example.name} {...example} />
              ))}
          </div>
        </section>
      ))}
    </>
  );
}

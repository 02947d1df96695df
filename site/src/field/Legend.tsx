import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { Key } from "../solver/protocol.ts";
import { svgURL } from "../storage/export.ts";
import { overlays } from "./state.ts";

// As text, so that the many answers of a drag do not redraw an unchanged legend.
const keysJSON = computed(() => JSON.stringify(overlays.value.flatMap(({ legend }) => legend)));

export function Legend(): JSX.Element | null {
  const keys: Key[] = JSON.parse(keysJSON.value);
  if (!keys.length) return null;
  return (
    <ul class="legend" aria-label="Legend">
      {keys.map(({ text, svg }, i) => (
        <li key={i}>
          <img src={svgURL(svg)} alt="" />
          {text}
        </li>
      ))}
    </ul>
  );
}

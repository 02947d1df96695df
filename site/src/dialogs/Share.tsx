import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { stepOverlay } from "../field/state.ts";
import { scene } from "../scene/store.ts";
import { notify, report } from "../shell/notices.ts";
import { current, inOverview } from "../solver/labs.ts";
import { savePageCopy, savePNG, saveResult, saveScene, saveSVG } from "../storage/export.ts";
import { toFragment } from "../storage/link.ts";

/** Mail and chat programs cut links off at about this length. */
const comfortableLength = 8000;

const linkChoices = [
  { option: "projector=1", label: "Projector mode" },
  { option: "panel=0", label: "Hide the panel" },
  { option: "embed=1", label: "Embed in a page (iframe)" },
];

function Link(): JSX.Element {
  const [fragment, setFragment] = useState("");
  const [options, setOptions] = useState<string[]>([]);
  useEffect(() => void toFragment(scene.value).then(setFragment, report), [scene.value]);
  const url = `${location.origin}${location.pathname}${options.length ? `?${options.join("&")}` : ""}${fragment}`;
  const text = options.includes("embed=1")
    ? `<iframe src="${url.replaceAll("&", "&amp;")}" title="Airfield" width="100%" height="600"></iframe>`
    : url;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      notify("Copied.");
    } catch {
      report("The browser did not allow copying. Select the link and copy it yourself.");
    }
  };
  return (
    <>
      <div class="actions">
        <input
          type="text"
          readOnly
          aria-label="Share link"
          value={fragment && text}
          onFocus={(event) => event.currentTarget.select()}
        />
        <button type="button" class="primary" disabled={!fragment} onClick={copy}>
          Copy
        </button>
      </div>
      <div class="actions">
        {linkChoices.map(({ option, label }) => (
          <label key={option}>
            <input
              type="checkbox"
              onChange={({ currentTarget }) =>
                setOptions(currentTarget.checked ? [...options, option] : options.filter((other) => other !== option))
              }
            />{" "}
            {label}
          </label>
        ))}
      </div>
      <p class="help">
        The link holds the whole scene; nothing is uploaded.
        {url.length > comfortableLength &&
          " It is long, and mail or chat programs may cut it off: a scene file is safer."}
      </p>
    </>
  );
}

const files = [
  { label: "Scene", format: "JSON, to open again", save: async () => saveScene() },
  { label: "Copy of this page", format: "with this scene; works offline", save: savePageCopy },
  { label: "Figure as SVG", format: "with legend, for papers", save: saveSVG },
  { label: "Figure as PNG", format: "with legend, for slides", save: savePNG },
  { label: "Result as JSON", format: "for programs", save: () => saveResult("json") },
  { label: "Result as CSV", format: "for spreadsheets", save: () => saveResult("csv") },
];

export function Share(): JSX.Element {
  return (
    <>
      <h3>Link</h3>
      {location.protocol.startsWith("http") ? (
        <Link />
      ) : (
        <>
          <p>
            This page is a file on your computer, so a link to it would not work for anyone else. Send them a copy
            instead.
          </p>
          <button type="button" class="primary" onClick={() => savePageCopy().catch(report)}>
            Save a copy of this page with this scene
          </button>
        </>
      )}
      <h3>Save</h3>
      <div class="files">
        {files.map(({ label, format, save }) => (
          <button type="button" key={label} onClick={() => save().catch(report)}>
            <b>{label}</b> <span class="help">{format}</span>
          </button>
        ))}
      </div>
      {inOverview.value && (
        <p class="help">The result is that of {current.value?.lab.name}. For another lab's, open its tab first.</p>
      )}
      {stepOverlay.value && <p class="help">The figure shows the final answer, not the step on the field.</p>}
    </>
  );
}

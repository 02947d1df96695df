import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { openDialog } from "../dialogs/state.ts";
import { edit, scene, work } from "../scene/store.ts";
import { panelHidden } from "../shell/preferences.ts";
import { current, hiddenLayers, inOverview, overviewLabs, showTab } from "../solver/labs.ts";
import type { LiveLab } from "../solver/live.ts";
import { storageProblem } from "../storage/autosave.ts";
import { Fold } from "../ui/Fold.tsx";
import { count } from "../ui/format.ts";
import { TextInput } from "../ui/TextInput.tsx";
import { AnswerCard } from "./AnswerCard.tsx";
import { AnswerStrip } from "./AnswerStrip.tsx";
import { Comparison } from "./Comparison.tsx";
import { Details, Facts } from "./Details.tsx";
import { Inspector } from "./Inspector.tsx";
import { LabControls, MethodChoice, RefitButton } from "./LabControls.tsx";
import { Lesson } from "./Lesson.tsx";
import { StepThrough } from "./StepThrough.tsx";
import { Sweep } from "./Study.tsx";

const title = computed(() => scene.value.title ?? "");
const size = computed(() => `${count(scene.value.nodes.length, "node")}, ${count(scene.value.links.length, "link")}`);
const about = computed(() => (typeof scene.value.meta?.about === "string" ? scene.value.meta.about : ""));

/** The lesson's task, or else what the scene's author wants noticed. */
function About({ tab }: { tab: string }): JSX.Element | null {
  const { home, task } = work.value;
  if (!(task || about.value) || home !== tab) return null;
  return (
    <p class="about">
      <b>{task ? "Try this." : title.value.replace(/[^.?!]$/, "$&.")}</b> {task ?? about.value}
    </p>
  );
}

function SceneCard(): JSX.Element {
  return (
    <section class="scene-card" aria-label="Scene">
      <TextInput
        label="Title of the scene"
        placeholder="Untitled scene"
        value={title.value}
        onCommit={(text) => edit({ ...scene.value, title: text })}
      />
      <p>
        {size.value} ·{" "}
        <button type="button" class="inline" onClick={() => openDialog("table")}>
          As a table
        </button>{" "}
        ·{" "}
        <button type="button" class="inline" onClick={() => openDialog("shortcuts")}>
          Keys
        </button>
      </p>
      {storageProblem.value && <p class="complaint">{storageProblem.value}</p>}
    </section>
  );
}

function Layer({ live, hue }: { live: LiveLab; hue: number }): JSX.Element {
  const { id, name, question } = live.lab;
  const others = hiddenLayers.value.filter((hidden) => hidden !== id);
  const toggle = (on: boolean): void => {
    hiddenLayers.value = on ? others : [...others, id];
  };
  return (
    <section class="layer" aria-label={name} style={{ "--layer": `var(--hue-${hue})` }}>
      <header>
        <label>
          <input
            type="checkbox"
            checked={!hiddenLayers.value.includes(id)}
            onChange={(event) => toggle(event.currentTarget.checked)}
          />
          {name}
        </label>
        <button type="button" class="inline" aria-label={`Open the lab ${name}`} onClick={() => showTab(id)}>
          Open the lab
        </button>
      </header>
      <AnswerCard live={live} brief />
      <p class="question">{question}</p>
    </section>
  );
}

function Overview(): JSX.Element {
  return (
    <>
      <h2 class="unseen">Overview</h2>
      {overviewLabs.value.map((live, hue) => (
        <Layer key={live.lab.id} live={live} hue={hue} />
      ))}
      <Inspector />
      <div class="aside">
        <About tab="overview" />
      </div>
    </>
  );
}

function LabPanel({ live }: { live: LiveLab }): JSX.Element {
  const { lab } = live;
  const experiments = lab.experiments ?? [];
  return (
    <>
      <AnswerStrip live={live} />
      <section class="lead" aria-label="Answer">
        <h2 class="question">{lab.question}</h2>
        <AnswerCard live={live} />
        <About tab={lab.id} />
      </section>
      <Inspector />
      <section aria-label="Controls">
        <LabControls live={live} />
        <MethodChoice live={live} />
      </section>
      <Facts live={live} />
      <div class="folds">
        <Details live={live} />
        {experiments
          .filter((e) => e.onScene)
          .map((experiment) => (
            <Fold key={experiment.id} title={experiment.name}>
              <Sweep experiment={experiment} />
            </Fold>
          ))}
        <Fold title="More settings">
          <LabControls live={live} advanced />
          <RefitButton live={live} />
        </Fold>
        <Fold title="Lesson">
          <Lesson lab={lab.id} />
        </Fold>
        {lab.methods.some((method) => method.traced) && (
          <Fold title="Step through">
            <StepThrough live={live} />
          </Fold>
        )}
        {lab.methods.length > 1 && (
          <Fold title="Compare methods">
            <Comparison live={live} />
          </Fold>
        )}
        {experiments.some((e) => !e.onScene) && (
          <button type="button" class="fold-like" onClick={() => openDialog("experiments")}>
            Rerun the paper's experiments…
          </button>
        )}
      </div>
    </>
  );
}

/** It stays mounted while hidden, so that playing and stepping go on. */
export function Panel(): JSX.Element {
  const live = current.value;
  return (
    <section
      class="panel"
      aria-label="Answers and controls"
      hidden={panelHidden.value}
      key={inOverview.value || live?.lab.id}
    >
      {live && (inOverview.value ? <Overview /> : <LabPanel live={live} />)}
      {live && <SceneCard />}
    </section>
  );
}

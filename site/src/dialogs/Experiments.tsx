import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { StudyFindings, useStudy } from "../panel/Study.tsx";
import type { Values } from "../scene/types.ts";
import { catalog, current } from "../solver/labs.ts";
import type { Experiment } from "../solver/protocol.ts";
import { Control, Settings } from "../ui/Control.tsx";

function Bench({ experiment }: { experiment: Experiment }): JSX.Element {
  const study = useStudy(experiment);
  const [settings, setSettings] = useState<Values>({});
  return (
    <div class="experiment">
      <div>
        <p>{experiment.about}</p>
        <Settings params={experiment.params ?? []} settings={settings} onChange={setSettings} />
        <button type="button" class="primary" onClick={() => study.start(settings)}>
          Run
        </button>
      </div>
      {study.running || study.findings || study.error ? (
        <StudyFindings experiment={experiment} study={study} />
      ) : (
        <p class="help awaiting">The charts appear here as the results come in.</p>
      )}
    </div>
  );
}

export function Experiments(): JSX.Element {
  const offers = catalog.value.labs.flatMap((lab) =>
    (lab.experiments ?? []).filter((e) => !e.onScene).map((experiment) => ({ lab, experiment })),
  );
  const [id, setId] = useState(offers.find(({ lab }) => lab === current.value?.lab)?.experiment.id);
  const experiment = (offers.find((offer) => offer.experiment.id === id) ?? offers[0])?.experiment;
  if (!experiment) return <p>The solver has not started yet.</p>;
  const choices = offers.map(({ lab, experiment: { id: value, name } }) => ({ value, label: `${lab.name}: ${name}` }));
  return (
    <>
      <Control
        param={{ name: "experiment", label: "Experiment", kind: "choice", min: 0, choices }}
        value={experiment.id}
        onChange={(value) => setId(String(value))}
      />
      <Bench key={experiment.id} experiment={experiment} />
    </>
  );
}

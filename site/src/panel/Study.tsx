// Runs an experiment and shows its findings as they gather.
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Values } from "../scene/types.ts";
import { messageOf } from "../shell/notices.ts";
import { backgroundSolver, type Call } from "../solver/client.ts";
import type { Experiment, Findings } from "../solver/protocol.ts";
import { downloadCSV } from "../storage/export.ts";
import { Chart } from "../ui/Chart.tsx";
import { Settings } from "../ui/Control.tsx";
import { Table } from "../ui/Table.tsx";
import { useSettledScene } from "./settled.ts";

interface Study {
  findings?: Findings;
  error?: string;
  running: boolean;
  start(settings: Values, input?: string): void;
  stop(): void;
}

export function useStudy(experiment: Experiment): Study {
  const [state, setState] = useState<Pick<Study, "findings" | "error" | "running">>({ running: false });
  const active = useRef<Call<Findings> | undefined>(undefined);
  useEffect(() => () => active.current?.drop(), []);
  const start = (settings: Values, input = ""): void => {
    active.current?.drop();
    const update = (next: typeof state): void => void (active.current === call && setState(next));
    const call = backgroundSolver.call<Findings>("experiment", input, { name: experiment.id, settings }, ({ body }) =>
      update({ findings: body, running: true }),
    );
    active.current = call;
    setState({ running: true });
    call.done.then(
      ({ body }) => update({ findings: body, running: false }),
      (cause) => update({ error: messageOf(cause), running: false }),
    );
  };
  return { ...state, start, stop: () => active.current?.stop() };
}

export function StudyFindings({ experiment, study }: { experiment: Experiment; study: Study }): JSX.Element {
  const { findings, error, running, stop } = study;
  return (
    <div class="findings">
      {running && (
        <div class="progress">
          <progress aria-label="Progress of the experiment" value={findings?.done ?? 0} />
          <button type="button" onClick={stop}>
            Stop
          </button>
        </div>
      )}
      {error && (
        <p class="complaint" role="alert">
          {error}
        </p>
      )}
      {findings?.summary && <p>{findings.summary}</p>}
      {findings?.charts?.map((chart, i) => (
        <Chart key={i} chart={chart} untitled={chart.title === experiment.name} />
      ))}
      {findings?.tables?.map((table) => (
        <figure key={table.title} class="chart">
          <figcaption>{table.title}</figcaption>
          <Table table={table} />
        </figure>
      ))}
      {findings?.csv && !running && (
        <div class="actions">
          <button type="button" onClick={() => downloadCSV(findings.csv, `${experiment.id}.csv`)}>
            Save as CSV
          </button>
          {findings.done < 1 && <span class="help">Stopped at {Math.floor(100 * findings.done)}%.</span>}
        </div>
      )}
    </div>
  );
}

/** An experiment on the current scene, run again after each edit. */
export function Sweep({ experiment }: { experiment: Experiment }): JSX.Element {
  const study = useStudy(experiment);
  const scene = useSettledScene();
  const [settings, setSettings] = useState<Values>({});
  useEffect(() => (scene ? study.start(settings, JSON.stringify(scene)) : study.stop()), [scene, settings]);
  return (
    <div class={scene ? "" : "stale"}>
      <p class="help">{experiment.about}</p>
      <Settings params={experiment.params ?? []} settings={settings} onChange={setSettings} />
      <StudyFindings experiment={experiment} study={study} />
    </div>
  );
}

// Runs every method that suits the scene, one after another.
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { setParams } from "../scene/edits.ts";
import { messageOf } from "../shell/notices.ts";
import { backgroundSolver, type Call } from "../solver/client.ts";
import { changeParams, handsOff } from "../solver/labs.ts";
import type { LiveLab } from "../solver/live.ts";
import type { Answer, Result } from "../solver/protocol.ts";
import { formatNumber, formatTime } from "../ui/format.ts";
import { Head, Scroller } from "../ui/Table.tsx";
import { useMethods } from "./LabControls.tsx";
import { useSettledScene } from "./settled.ts";
import { inPageWords } from "./status.ts";

const timeLimitMs = 5000;

function Cells({ outcome }: { outcome: Result | string }): JSX.Element {
  if (typeof outcome === "string") {
    return (
      <td colSpan={3} class="remark">
        {outcome}
      </td>
    );
  }
  const { status, value, bound, violation, stats } = outcome;
  return (
    <>
      <td>
        {value === undefined ? "–" : formatNumber(value)}
        <small>{status === "relaxed" ? `overdraws ×${formatNumber(violation ?? 1, 3)}` : status}</small>
      </td>
      <td>{bound === undefined ? "–" : formatNumber(bound)}</td>
      <td>{formatTime(stats.ms ?? 0)}</td>
    </>
  );
}

export function Comparison({ live }: { live: LiveLab }): JSX.Element {
  const { methods } = useMethods(live);
  const scene = useSettledScene();
  const [outcomes, setOutcomes] = useState<Record<string, Result | string>>({});
  const running = useRef<{ call?: Call<Answer>; stopped: boolean }>({ stopped: false });
  useEffect(() => {
    setOutcomes({});
    if (!scene) return undefined;
    const run: typeof running.current = { stopped: false };
    let dropped = false;
    running.current = run;
    const input = JSON.stringify(setParams(scene, live.lab.id, handsOff(live)));
    const explain = (cause: unknown): string => inPageWords(messageOf(cause), live.lab);
    void (async () => {
      for (const { id } of methods) {
        run.call = run.stopped
          ? undefined
          : backgroundSolver.call("solve", input, { lab: live.lab.id, method: id, timeLimitMs });
        const outcome = (await run.call?.done.then(({ body }) => body?.result, explain)) ?? "Not run";
        if (dropped) return;
        setOutcomes((earlier) => ({ ...earlier, [id]: outcome }));
      }
    })();
    return () => {
      dropped = true;
      run.call?.drop();
    };
  }, [scene]);
  const stop = (): void => {
    running.current.stopped = true;
    running.current.call?.stop();
  };
  return (
    <>
      <Scroller label="Methods compared">
        <table>
          <Head columns={["Method", "Value", "Bound", "Time"]} />
          <tbody>
            {methods.map(({ id, name, help }) => (
              <tr key={id}>
                <th scope="row">
                  <button type="button" class="inline" title={help} onClick={() => changeParams(live, { method: id })}>
                    {name}
                  </button>
                </th>
                <Cells outcome={outcomes[id] ?? "Waiting…"} />
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p class="help">Each method gets {timeLimitMs / 1000} s on this scene. Choose a name to see its answer.</p>
      {methods.some(({ id }) => !outcomes[id]) && (
        <button type="button" onClick={stop}>
          Stop comparing
        </button>
      )}
    </>
  );
}

// Replays a trace that the real solver recorded on the current scene.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { stepOverlay } from "../field/state.ts";
import type { Scene } from "../scene/types.ts";
import { messageOf } from "../shell/notices.ts";
import { dark } from "../shell/preferences.ts";
import { backgroundSolver, type Delivery } from "../solver/client.ts";
import type { LiveLab } from "../solver/live.ts";
import type { Answer } from "../solver/protocol.ts";
import { Control } from "../ui/Control.tsx";
import { count } from "../ui/format.ts";
import { Player } from "../ui/Player.tsx";
import { methodParam, useMethods } from "./LabControls.tsx";
import { useSettledScene } from "./settled.ts";

const timeLimitMs = 4000;
const stepMs = 1600;

function Steps({ scene, trace: { body, figures } }: { scene: Scene; trace: Delivery<Answer> }): JSX.Element {
  const [index, setIndex] = useState(0);
  const steps = body.steps ?? [];
  const [step, figure] = [steps[index], figures[index]];
  const caption = `Step ${index + 1} of ${steps.length}. ${step?.text}`;
  useEffect(() => {
    if (step && figure)
      stepOverlay.value = { figure, legend: step.legend ?? [], hue: body.hue, scene, faded: false, caption };
    return () => {
      stepOverlay.value = undefined;
    };
  }, [figure]);
  if (!step) return <p class="help">{body.result.reason ?? "The method has no steps to take on this scene."}</p>;
  return (
    <>
      <Player label="Step" value={index} min={0} max={steps.length - 1} stepMs={stepMs} onChange={setIndex} />
      {body.omitted && index === steps.length - 1 ? (
        <p class="help">The method went on for {count(body.omitted, "more step")}.</p>
      ) : null}
      <p class="help">The field shows this step. Close this section to see the answer again.</p>
    </>
  );
}

export function StepThrough({ live }: { live: LiveLab }): JSX.Element {
  const { methods, chosen } = useMethods(live);
  const traced = methods.filter((method) => method.traced);
  const [picked, setPicked] = useState(chosen);
  const papers = traced.filter(({ id }) => id !== "auto");
  const method = (papers.find(({ id }) => id === picked) ?? papers[0] ?? traced[0])?.id;
  const scene = useSettledScene();
  const [record, setRecord] = useState<{ scene: Scene; method: string; trace: Delivery<Answer> | string }>();
  useEffect(() => {
    if (!scene || !method) return undefined;
    const call = backgroundSolver.call<Answer>("solve", JSON.stringify(scene), {
      lab: live.lab.id,
      method,
      timeLimitMs,
      trace: true,
      dark: dark.value,
    });
    let dropped = false;
    void call.done.catch(messageOf).then((trace) => dropped || setRecord({ scene, method, trace }));
    return () => {
      dropped = true;
      call.drop();
    };
  }, [scene, method, dark.value]);
  if (!method) return <p class="help">No method that records its steps suits the present settings.</p>;
  const trace = record && record.scene === scene && record.method === method ? record.trace : "Recording…";
  return (
    <div class="steps">
      <Control
        param={{ ...methodParam(papers.length ? papers : traced, method), label: "Algorithm" }}
        value={method}
        onChange={(id) => setPicked(String(id))}
      />
      {typeof trace === "string" || !scene ? (
        <p class="help">{String(trace)}</p>
      ) : (
        <Steps scene={scene} trace={trace} />
      )}
    </div>
  );
}

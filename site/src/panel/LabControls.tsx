import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { finishGesture } from "../scene/store.ts";
import type { Values } from "../scene/types.ts";
import { allParams, changeParams, holds, refit, valuesOf } from "../solver/labs.ts";
import type { LiveLab } from "../solver/live.ts";
import type { Method, Param, Range } from "../solver/protocol.ts";
import { Control } from "../ui/Control.tsx";

/** Kinds that a tool or a file sets, and that need no control until they are set. */
const setElsewhere: Param["kind"][] = ["points", "links", "matrix", "perNode", "nodes", "node"];

/** The values in use. It redraws the caller only when they change, not with every answer. */
function useValues(live: LiveLab): Values {
  // A matrix's control shows only its size.
  const rowsOnly = (_: string, value: unknown): unknown =>
    Array.isArray(value) && Array.isArray(value[0]) ? value.map(() => 0) : value;
  const json = useComputed(() => JSON.stringify(valuesOf(live), rowsOnly));
  return JSON.parse(json.value);
}

export function LabControls({ live, advanced = false }: { live: LiveLab; advanced?: boolean }): JSX.Element {
  const values = useValues(live);
  const sliders: Record<string, Range> = JSON.parse(
    useComputed(() => JSON.stringify(live.shown.value?.view.sliders ?? {})).value,
  );
  const moot = useComputed(() => live.shown.value?.view.moot?.join() ?? "").value.split(",");
  const isShown = (param: Param): boolean =>
    (param.advanced ?? false) === advanced &&
    holds(param.when, values) &&
    !moot.includes(param.name) &&
    (values[param.name] !== undefined || !setElsewhere.includes(param.kind));
  return (
    <div class="controls">
      {live.lab.params.filter(isShown).map((param) => (
        <Control
          key={param.name}
          param={param}
          value={values[param.name]}
          range={sliders[param.name]}
          isSet={allParams.value?.[live.lab.id]?.[param.name] !== undefined}
          onChange={(value, continuous) =>
            changeParams(live, { [param.name]: value }, continuous ? param.name : undefined)
          }
          onRest={finishGesture}
        />
      ))}
    </div>
  );
}

/** The methods that suit the lab's present settings. */
export function useMethods(live: LiveLab): { methods: Method[]; chosen: string } {
  const values = useValues(live);
  return { methods: live.lab.methods.filter((method) => holds(method.when, values)), chosen: String(values.method) };
}

export const methodParam = (methods: Method[], chosen: string): Param => ({
  name: "method",
  label: "Method",
  kind: "choice",
  min: 0,
  choices: methods.map(({ id, name }) => ({ value: id, label: name })),
  help: methods.find(({ id }) => id === chosen)?.help,
});

export function MethodChoice({ live }: { live: LiveLab }): JSX.Element | null {
  const { methods, chosen } = useMethods(live);
  if (live.lab.methods.length < 2) return null;
  const choose = (method: unknown): void => changeParams(live, { method: method === "auto" ? undefined : method });
  return <Control param={methodParam(methods, chosen)} value={chosen} onChange={choose} />;
}

export function RefitButton({ live }: { live: LiveLab }): JSX.Element | null {
  const fitted = live.lab.params.filter((param) => param.fits).map((param) => param.label.toLowerCase());
  if (!fitted.length) return null;
  return (
    <button type="button" title={`Choose anew: ${fitted.join(", ")}`} onClick={() => refit(live)}>
      Refit the settings to this field
    </button>
  );
}

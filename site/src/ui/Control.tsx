// The control for one parameter, built from its description.
import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { patched } from "../scene/edits.ts";
import { scene } from "../scene/store.ts";
import type { Point, Values } from "../scene/types.ts";
import { defaultsOf, holds } from "../solver/labs.ts";
import type { Param, Range } from "../solver/protocol.ts";
import { count, parseNumber } from "./format.ts";
import { Player } from "./Player.tsx";
import { Slider } from "./Slider.tsx";
import { TextInput } from "./TextInput.tsx";

interface Props {
  param: Param;
  value: unknown;
  range?: Range;
  /** Whether the scene sets the value itself, so that it can be cleared. */
  isSet?: boolean;
  /** A continuous change is followed by more, and then by a call of onRest. */
  onChange(value: unknown, continuous: boolean): void;
  onRest?(): void;
}

export function validNumber(param: Param, text: string): number {
  const x = parseNumber(text);
  if (param.positive && x <= 0) throw new Error(`${param.label} must be more than 0.`);
  if (x < param.min) throw new Error(`${param.label} must be at least ${param.min}.`);
  if (param.max !== undefined && x > param.max) throw new Error(`${param.label} must be at most ${param.max}.`);
  if (param.kind !== "number" && param.kind !== "perNode" && !Number.isSafeInteger(x))
    throw new Error(`${param.label} needs whole numbers.`);
  return x;
}

function validNode(id: string): string {
  if (!scene.peek().nodes.some((node) => node.id === id)) throw new Error(`There is no node "${id}".`);
  return id;
}

/** Ids with commas between them. An id may hold commas itself. */
function parseNodes(text: string): string[] {
  const known = new Set(scene.peek().nodes.map(({ id }) => id));
  const ids: string[] = [];
  let pending: string[] = [];
  for (const piece of text.split(",")) {
    pending.push(piece);
    const id = pending.join(",").trim();
    if (known.has(id)) {
      ids.push(id);
      pending = [];
    }
  }
  if (pending[0] !== undefined) validNode(pending[0].trim());
  return ids;
}

function parsePoints(text: string): Point[] {
  return text.split(";").map((pair) => {
    const numbers = pair
      .trim()
      .split(/,\s+|\s+/)
      .map(parseNumber);
    const [x, y] = numbers;
    if (x === undefined || y === undefined || numbers.length > 2)
      throw new Error("Write points as x y; x y; and so on.");
    return { x, y };
  });
}

const joined = (value: unknown): string => (value as unknown[]).join(", ");

/** How each kind that is typed as text is written and read. */
function textForm(param: Param): { write(value: unknown): string; read(text: string): unknown } | undefined {
  const numbers = (text: string): number[] =>
    text
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map((item) => validNumber(param, item));
  switch (param.kind) {
    case "number":
    case "integer":
      return {
        write: (value) => String(Number((value as number).toPrecision(param.kind === "number" ? 6 : 16))),
        read: (text) => validNumber(param, text),
      };
    case "words":
      return { write: String, read: (text) => text };
    case "node":
      return { write: String, read: (text) => validNode(text.trim()) };
    case "nodes":
      return { write: joined, read: parseNodes };
    case "integers":
      return { write: joined, read: numbers };
    case "points":
      return { write: (value) => (value as Point[]).map(({ x, y }) => `${x} ${y}`).join("; "), read: parsePoints };
    default:
      return undefined;
  }
}

function summary({ kind }: Param, value: unknown): string {
  const size = Object.keys(value ?? {}).length;
  return kind === "matrix" ? `${size} × ${size}` : count(size, kind === "links" ? "link" : "node");
}

function Input({ param, value, onChange, id }: Props & { id: string }): JSX.Element {
  const form = textForm(param);
  if (form) {
    const commit = (text: string): void => onChange(text.trim() ? form.read(text) : undefined, false);
    return (
      <TextInput id={id} value={value === undefined ? "" : form.write(value)} placeholder="none" onCommit={commit} />
    );
  }
  if (param.kind === "toggle") {
    return (
      <input
        type="checkbox"
        id={id}
        checked={value === true}
        onChange={(event) => onChange(event.currentTarget.checked, false)}
      />
    );
  }
  if (param.kind !== "choice") return <output id={id}>{summary(param, value)}</output>;
  return (
    <select id={id} value={String(value)} onChange={(event) => onChange(event.currentTarget.value, false)}>
      {param.choices?.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

export function Control(props: Props): JSX.Element {
  const { param, value, isSet, onChange, onRest } = props;
  const id = useId();
  const [helps, setHelps] = useState(false);
  const range = props.range ?? param.slider;
  const slide = (x: number): void => onChange(x, true);
  // An optional number that is not set rests at the top of its slider, as "no limit" does.
  const isNumber = param.kind === "number" || param.kind === "integer";
  const slid = isNumber && (range || param.fits) ? ((value as number | undefined) ?? range?.max) : undefined;
  const clearable = isSet && param.default === undefined && !param.fits;
  return (
    <div class={`control ${param.kind}`}>
      <span class="name">
        <label for={id}>
          {param.label} {param.symbol && <i>{param.symbol}</i>}
        </label>
        {param.help && (
          <button
            type="button"
            class="ask"
            aria-label={`About ${param.label}`}
            title={param.help}
            aria-expanded={helps}
            onClick={() => setHelps(!helps)}
          >
            ?
          </button>
        )}
        {clearable && (
          <button
            type="button"
            class="inline"
            aria-label={`Clear ${param.label}`}
            onClick={() => onChange(undefined, false)}
          >
            Clear
          </button>
        )}
      </span>
      <Input {...props} id={id} />
      {param.play && range ? (
        <Player
          label={param.label}
          value={typeof value === "number" ? value : range.min}
          min={range.min}
          max={range.max}
          onChange={slide}
          onRest={onRest}
        />
      ) : (
        slid !== undefined && <Slider param={param} value={slid} range={range} onChange={slide} onRest={onRest} />
      )}
      {helps && <p class="help">{param.help}</p>}
    </div>
  );
}

interface SettingsProps {
  params: Param[];
  settings: Values;
  onChange(settings: Values): void;
}

/** The controls of a generator or an experiment. */
export function Settings({ params, settings, onChange }: SettingsProps): JSX.Element {
  const values = { ...defaultsOf(params), ...settings };
  return (
    <div class="controls">
      {params
        .filter((param) => holds(param.when, values))
        .map((param) => (
          <Control
            key={param.name}
            param={param}
            value={values[param.name]}
            onChange={(value) => onChange(patched(settings, { [param.name]: value }))}
          />
        ))}
    </div>
  );
}

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Param, Range } from "../solver/protocol.ts";

interface Props {
  param: Param;
  value: number;
  range?: Range;
  onChange(value: number): void;
  onRest?(): void;
}

const notches = 200;

export function Slider({ param, value, range, onChange, onRest }: Props): JSX.Element {
  // A slider without a range of its own is centred on its value, and stays so while that remains on it.
  const centre = useRef(value);
  if (!(value >= centre.current / 10.5 && value <= centre.current * 10.5)) centre.current = value;
  const middle = centre.current || 1;
  const { min, max, step, log } = range ?? {
    min: middle / 10,
    max: Math.min(middle * 10, param.max ?? Infinity),
    log: true,
  };
  const whole = param.kind === "integer";
  const toValue = (position: number): number => {
    const x = log ? min * (max / min) ** (position / notches) : position;
    return whole ? Math.round(x) : Number(x.toPrecision(step && !log ? 12 : 3));
  };
  const scale = log
    ? { min: 0, max: notches, step: 1, value: (notches * Math.log(Math.max(value, min) / min)) / Math.log(max / min) }
    : { min, max, step: step ?? (whole ? 1 : (max - min) / notches), value };
  const onKeyDown = (event: KeyboardEvent): void => {
    // Near the low end of a log scale, a notch is less than one.
    const by = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key];
    if (!by || !log || !whole || toValue(Math.round(scale.value) + by) !== value) return;
    event.preventDefault();
    onChange(Math.max(min, Math.min(max, value + by)));
    onRest?.();
  };
  return (
    <input
      type="range"
      aria-label={`${param.label}, slider`}
      aria-valuetext={String(value)}
      {...scale}
      onKeyDown={onKeyDown}
      onInput={(event) => onChange(toValue(event.currentTarget.valueAsNumber))}
      onChange={onRest}
    />
  );
}

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { gesture, work } from "../scene/store.ts";
import { reducedMotion } from "../shell/preferences.ts";
import { IconButton } from "./Icon.tsx";

interface Props {
  label: string;
  value: number;
  min: number;
  max: number;
  /** How long a step stays, if not as short as makes the whole take a few seconds. */
  stepMs?: number;
  /** Changes that are part of one scrub or one playing come before one call of onRest. */
  onChange(value: number): void;
  onRest?(): void;
}

const mostSteps = 120;

/** Play, step and scrub through whole numbers. Playing ends if anything else changes the number or the scene. */
export function Player(props: Props): JSX.Element {
  const { label, min, max, onChange, onRest } = props;
  const value = Math.max(min, Math.min(props.value, max));
  const [playing, setPlaying] = useState(false);
  const newest = useRef(props);
  newest.current = props;
  useEffect(() => {
    if (!playing) return undefined;
    const span = newest.current.max - newest.current.min;
    const pace = newest.current.stepMs ?? Math.max(100, Math.min(900, 9000 / span));
    const startedOn = work.peek();
    let reached = newest.current.value;
    const advance = (): void => {
      const now = newest.current;
      // A step in mid-drag would cut the drag's undo step in two.
      if (gesture.peek()?.name === "drag") return;
      if (now.value >= now.max || now.value !== reached || work.peek() !== startedOn) setPlaying(false);
      else {
        reached = Math.min(now.max, now.value + Math.ceil(span / mostSteps));
        now.onChange(reached);
      }
    };
    const timer = setInterval(advance, reducedMotion.value ? Math.max(pace, 1000) : pace);
    return () => {
      clearInterval(timer);
      newest.current.onRest?.();
    };
  }, [playing]);
  const goTo = (next: number): void => {
    setPlaying(false);
    onChange(next);
    onRest?.();
  };
  const toggle = (): void => {
    if (!playing && value >= max) onChange(min);
    setPlaying(!playing);
  };
  return (
    <div class="player">
      <IconButton
        icon={playing ? "pause" : "play"}
        label={playing ? "Pause" : "Play"}
        disabled={max <= min}
        onClick={toggle}
      />
      <IconButton icon="back" label="Step back" disabled={value <= min} onClick={() => goTo(value - 1)} />
      <IconButton icon="forward" label="Step forward" disabled={value >= max} onClick={() => goTo(value + 1)} />
      <input
        type="range"
        aria-label={`${label}, slider`}
        min={min}
        max={max}
        value={value}
        onInput={(event) => {
          setPlaying(false);
          onChange(event.currentTarget.valueAsNumber);
        }}
        onChange={onRest}
      />
    </div>
  );
}

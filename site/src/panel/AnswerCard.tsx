import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { gesture } from "../scene/store.ts";
import { changeParams, valuesOf } from "../solver/labs.ts";
import type { LiveLab, Shown } from "../solver/live.ts";
import type { Result } from "../solver/protocol.ts";
import { formatTime } from "../ui/format.ts";
import { Icon } from "../ui/Icon.tsx";
import { inPageWords, statusOf } from "./status.ts";

const longSolveMs = 400;
const longerTimeLimitMs = 600_000;

/** How long the solve has run, once that is long enough to be worth a word. */
function useElapsed(solveId: number | undefined): number {
  const [clock, setClock] = useState({ solveId, ms: 0 });
  useEffect(() => {
    if (solveId === undefined) return undefined;
    const start = performance.now();
    const timer = setInterval(() => setClock({ solveId, ms: performance.now() - start }), longSolveMs);
    return () => clearInterval(timer);
  }, [solveId]);
  return clock.solveId === solveId ? clock.ms : 0;
}

function Progress({ live }: { live: LiveLab }): JSX.Element | null {
  const running = live.running.value;
  const elapsed = useElapsed(running?.id);
  if (!running || !elapsed) return null;
  return (
    <div class="progress">
      <progress aria-label="Share of the time limit used" value={elapsed} max={running.timeLimitMs} />
      <span>{Math.round(elapsed / 1000)} s</span>
      <button type="button" onClick={() => live.stop()}>
        Stop
      </button>
    </div>
  );
}

/** Between the answers of a drag, the status would flicker too fast to read. */
const isUpdating = (live: LiveLab): boolean =>
  live.stale.value || (gesture.value?.name === "drag" && live.running.value !== undefined);

const isUnsettled = ({ status }: Result): boolean => status === "feasible" || status === "unknown";

export function StatusChip({ live, result }: { live: LiveLab; result: Result }): JSX.Element {
  if (isUpdating(live)) return <span class="chip plain">Updating…</span>;
  const { label, tone } = statusOf(result);
  return (
    <span class={`chip ${tone}`}>
      {tone === "good" && <Icon name="check" />}
      {live.running.value && isUnsettled(result) ? "Improving…" : label}
    </span>
  );
}

function Verdict({ live, shown: { result } }: { live: LiveLab; shown: Shown }): JSX.Element {
  const chip = <StatusChip live={live} result={result} />;
  if (isUpdating(live)) return <p class="verdict">{chip}</p>;
  const [{ detail }, running] = [statusOf(result), live.running.value !== undefined];
  return (
    <p class="verdict">
      {chip}
      <span>{[detail, !running && formatTime(result.stats.ms ?? 0)].filter(Boolean).join(" · ")}</span>
      {!running && isUnsettled(result) && live.cutShort && (
        <button type="button" class="inline" onClick={() => live.solveAgain(longerTimeLimitMs)}>
          Allow ten minutes
        </button>
      )}
    </p>
  );
}

/** The answer as a sentence, with how sure it is. */
export function AnswerCard({ live, brief }: { live: LiveLab; brief?: boolean }): JSX.Element {
  const [shown, error] = [live.shown.value, live.error.value];
  if (error) {
    return (
      <div class="answer failed" role="alert">
        <p class="headline">No answer</p>
        <p>{inPageWords(error, live.lab)}</p>
        {valuesOf(live).method === "auto" ? (
          <button type="button" class="inline" onClick={() => live.solveAgain()}>
            Try again
          </button>
        ) : (
          <button type="button" class="inline" onClick={() => changeParams(live, { method: undefined })}>
            Go back to the default method
          </button>
        )}
      </div>
    );
  }
  const reason = shown && !shown.view.idle && shown.result.reason !== shown.view.hint && shown.result.reason;
  return (
    <div class={live.faded.value ? "answer stale" : "answer"} aria-busy={live.running.value !== undefined}>
      <p class="headline">{shown?.view.headline ?? "Solving…"}</p>
      {shown && !shown.view.idle && <Verdict live={live} shown={shown} />}
      <Progress live={live} />
      {reason && <p class="reason">{reason}</p>}
      {shown?.view.hint && (!brief || shown.view.idle) && <p class="hint">{shown.view.hint}</p>}
      {!brief &&
        shown?.result.warnings?.map((warning) => (
          <p key={warning} class="complaint">
            {warning}
          </p>
        ))}
    </div>
  );
}

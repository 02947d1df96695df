import type { JSX } from "preact";
import type { LiveLab } from "../solver/live.ts";
import { Chart } from "../ui/Chart.tsx";
import { Fold } from "../ui/Fold.tsx";
import { Table } from "../ui/Table.tsx";

export function Facts({ live }: { live: LiveLab }): JSX.Element | null {
  const view = live.shown.value?.view;
  const charts = view?.charts?.filter((chart) => !chart.folded) ?? [];
  if (!view?.facts?.length && !charts.length) return null;
  return (
    <section aria-label="Figures" class={live.faded.value ? "stale" : ""}>
      {charts.map((chart, i) => (
        <Chart key={i} chart={chart} />
      ))}
      <dl class="facts">
        {view?.facts?.map(({ label, value }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

/** The answer's folded charts and tables. */
export function Details({ live }: { live: LiveLab }): JSX.Element {
  const view = live.shown.value?.view;
  return (
    <div class={live.faded.value ? "stale" : ""}>
      {view?.charts
        ?.filter((chart) => chart.folded)
        .map((chart, i) => (
          <Fold key={i} title={chart.title}>
            <Chart chart={chart} untitled />
          </Fold>
        ))}
      {view?.tables?.map((table, i) => (
        <Fold key={`table ${i}`} title={table.title}>
          <Table table={table} />
        </Fold>
      ))}
    </div>
  );
}

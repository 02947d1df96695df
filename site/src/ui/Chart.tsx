import "./language.ts";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import { dark, projector } from "../shell/preferences.ts";
import type { ChartData, Series } from "../solver/protocol.ts";
import { formatNumber } from "./format.ts";

const colours = 7;

/** Lines after the first differ in their dashes too, so that colour is never alone. */
const dashes = [[], [9, 3], [2, 3], [9, 3, 2, 3], [14, 4], [5, 5]];

function dashOf(all: Series[], i: number): number[] {
  const isLine = (s: Series): boolean => s.style === "line" || s.style === "steps";
  const series = all[i];
  if (series?.style === "dashed") return [5, 4];
  return (series && isLine(series) && dashes[all.slice(0, i).filter(isLine).length % dashes.length]) || [];
}

function seriesOptions(all: Series[], i: number, colour: string): uPlot.Series {
  const { style, x } = all[i] as Series;
  const size = projector.value ? 1.5 : 1;
  const options: uPlot.Series = {
    stroke: colour,
    width: (style === "dashed" ? 1.5 : 2) * size,
    dash: dashOf(all, i).map((length) => length * size * devicePixelRatio),
    points: { show: style === "dots" || (style === "line" && x.length < 16), size: 6 * size, fill: colour },
  };
  if (style === "dots") options.paths = () => null;
  if (style === "steps") options.paths = uPlot.paths.stepped?.({ align: 1 });
  if (style === "bars") {
    // Bar series that share an x stand side by side.
    const rivals = all.filter((other) => other.style === "bars" && other.x.some((value) => x.includes(value)));
    const [width, place] = [0.7 / rivals.length, rivals.indexOf(all[i] as Series)];
    const xs = (plot: uPlot): number[] => [...plot.data[0]];
    const spacing = (plot: uPlot): number =>
      Math.min(...xs(plot).map((value, k, list) => (list[k + 1] ?? Infinity) - value), 1);
    const x0 = {
      unit: 1,
      values: (plot: uPlot) => xs(plot).map((value) => value + (place * width - 0.35) * spacing(plot)),
    };
    const disp = { x0, size: { unit: 1, values: (plot: uPlot) => [width * spacing(plot)] } };
    Object.assign(options, { fill: colour, width: 0, paths: uPlot.paths.bars?.({ disp }) });
  }
  return options;
}

function chartOptions(chart: ChartData, holder: HTMLElement, newest: () => ChartData): uPlot.Options {
  const style = getComputedStyle(holder);
  const colour = (name: string): string => style.getPropertyValue(name);
  const [series, size] = [chart.series ?? [], projector.value ? 1.35 : 1];
  const font = `${12 * size}px ${style.fontFamily}`;
  const numbers = (_: uPlot, ticks: (number | null)[]): string[] =>
    ticks.map((tick) => (tick === null ? "" : formatNumber(tick)));
  const axis: uPlot.Axis = {
    stroke: colour("--soft"),
    font,
    labelFont: font,
    values: numbers,
    ticks: { show: false },
    grid: {
      stroke: colour("--line"),
      width: 1,
      filter: (plot, ticks, i, ...rest) => plot.axes[i]?.filter?.(plot, ticks, i, ...rest) ?? ticks,
    },
  };
  const xAxis: uPlot.Axis = { ...axis, label: chart.xLabel, labelSize: 18 * size, size: 24 * size, space: 44 * size };
  if (series.every((s) => s.x.every(Number.isInteger)) && !chart.logX)
    xAxis.incrs = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((e) => [1, 2, 5].map((m) => m * 10 ** e));
  const { categories } = chart;
  if (categories)
    Object.assign(xAxis, {
      splits: () => categories.map((_, i) => i),
      values: () => newest().categories,
      grid: { show: false },
    });
  const hasBars = series.some((s) => s.style === "bars");
  const fromZero: uPlot.Scale.Range = (_, low, high) =>
    uPlot.rangeNum(low > high / 2 && !hasBars ? low : Math.min(low, 0), high || 1, 0.08, true);
  const drawMarks = (plot: uPlot): void => {
    plot.ctx.fillStyle = colour("--soft");
    for (const x of newest().marks ?? []) {
      plot.ctx.fillRect(Math.round(plot.valToPos(x, "x", true)), plot.bbox.top, devicePixelRatio, plot.bbox.height);
    }
  };
  return {
    width: holder.clientWidth,
    height: Math.min(300, Math.max(170 * size, holder.clientWidth * 0.5)),
    padding: [8, 12, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: {
        time: false,
        distr: chart.logX ? 3 : 1,
        range: (plot, low, high) => {
          // Room for half a bar at each end.
          const margin = 0.6 * ((high - low) / (plot.data[0].length - 1) || 1);
          return !chart.logX && (hasBars || low === high) ? [low - margin, high + margin] : [low, high];
        },
      },
      y: chart.logY ? { distr: 3 } : { range: fromZero },
    },
    axes: [
      xAxis,
      {
        ...axis,
        label: chart.yLabel,
        labelSize: 18 * size,
        space: 26 * size,
        size: (_, labels) => 10 + 7 * size * Math.max(2, ...(labels ?? []).map((text) => text.length)),
      },
    ],
    series: [{}, ...series.map((_, i) => seriesOptions(series, i, colour(`--hue-${i % colours}`)))],
    hooks: { drawAxes: [drawMarks] },
  };
}

function alignedData({ series, logY }: ChartData): uPlot.AlignedData {
  const plottable = (y: number | null): number | null => (logY && y !== null && y <= 0 ? null : y);
  return series?.length ? uPlot.join(series.map(({ x, y }) => [x, y.map(plottable)])) : [[]];
}

function Sample({ all, index }: { all: Series[]; index: number }): JSX.Element {
  const style = all[index]?.style;
  const path = style === "dots" ? "M12 6h.1" : style === "bars" ? "M7 6h10" : "M0 6h24";
  return (
    <svg viewBox="0 0 24 12" aria-hidden="true" style={{ stroke: `var(--hue-${index % colours})` }}>
      <path
        d={path}
        stroke-width={style === "dots" ? 7 : style === "bars" ? 10 : 2}
        stroke-linecap={style === "dots" ? "round" : "butt"}
        stroke-dasharray={dashOf(all, index).join()}
      />
    </svg>
  );
}

export function Chart({ chart, untitled }: { chart: ChartData; untitled?: boolean }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useRef<{ instance: uPlot; data: string } | undefined>(undefined);
  const newest = useRef(chart);
  newest.current = chart;
  const series = chart.series ?? [];
  const layout = JSON.stringify([
    series.map((s) => [s.style, s.x.length < 16]),
    chart.xLabel,
    chart.yLabel,
    chart.logX,
    chart.logY,
    chart.categories,
    dark.value,
    projector.value,
  ]);
  // During a drag most answers bring the same chart again.
  const data = JSON.stringify([series, chart.marks]);
  useEffect(() => {
    const element = holder.current;
    if (!element) return undefined;
    const instance = new uPlot(
      chartOptions(chart, element, () => newest.current),
      alignedData(chart),
      element,
    );
    plot.current = { instance, data };
    const observer = new ResizeObserver(
      () =>
        element.clientWidth !== instance.width &&
        instance.setSize({ width: element.clientWidth, height: instance.height }),
    );
    observer.observe(element);
    return () => {
      observer.disconnect();
      instance.destroy();
    };
  }, [layout]);
  useEffect(() => {
    if (!plot.current || plot.current.data === data) return;
    plot.current.data = data;
    plot.current.instance.setData(alignedData(chart));
  }, [data]);
  return (
    <figure class="chart">
      {!untitled && <figcaption>{chart.title}</figcaption>}
      <div
        ref={holder}
        role="img"
        aria-label={`Chart of ${chart.yLabel} against ${chart.xLabel || "category"}: ${series.map((s) => s.name).join(", ")}`}
      />
      <ul>
        {series.length > 1 &&
          series.map(({ name }, i) => (
            <li key={name}>
              <Sample all={series} index={i} />
              {name}
            </li>
          ))}
      </ul>
    </figure>
  );
}

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { pointAt } from "../field/actions.ts";
import { pointed } from "../field/state.ts";
import { dark } from "../shell/preferences.ts";
import type { TableData } from "../solver/protocol.ts";
import { formatNumber } from "./format.ts";

/** A wide table scrolls sideways, which the keyboard must be able to do too. */
export function Scroller({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region needs the focus
    <section class="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

export function Head({ columns }: { columns: string[] }): JSX.Element {
  return (
    <thead>
      <tr>
        {columns.map((name) =>
          name ? (
            <th key={name} scope="col">
              {name}
            </th>
          ) : (
            <td key={name} />
          ),
        )}
      </tr>
    </thead>
  );
}

function TextTable({ table }: { table: TableData }): JSX.Element {
  return (
    <Scroller label={table.title}>
      <table onPointerLeave={() => pointAt([])}>
        <Head columns={table.columns} />
        <tbody>
          {table.rows?.map(([head, ...cells], i) => {
            const subject = table.subjects?.[i];
            return (
              <tr
                key={i}
                class={subject && pointed.value.subjects.includes(subject) ? "pointed" : ""}
                onPointerEnter={() => pointAt(subject ? [subject] : [])}
              >
                <th scope="row">{head}</th>
                {cells.map((cell, k) => (
                  <td key={k}>{cell}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </Scroller>
  );
}

const decadesShaded = 3;

/** The share of the sheet's side that names the rows and columns, while the names fit. */
const marginOf = (names: string[]): number => (names.length <= 24 ? 0.16 : 0);

function paintNames(pen: CanvasRenderingContext2D, names: string[], cell: number, margin: number): void {
  pen.font = `${Math.min(11 * devicePixelRatio, cell)}px system-ui, sans-serif`;
  pen.textBaseline = "middle";
  names.forEach((name, i) => {
    pen.textAlign = "right";
    pen.fillText(name, -4, (i + 0.5) * cell, margin - 4);
    pen.rotate(-Math.PI / 2);
    pen.textAlign = "left";
    pen.fillText(name, 4, (i + 0.5) * cell, margin - 4);
    pen.rotate(Math.PI / 2);
  });
}

function paintHeat(sheet: HTMLCanvasElement, names: string[], heat: (number | null)[][], marked: number[]): void {
  sheet.width = sheet.height = Math.round(sheet.clientWidth * devicePixelRatio);
  const margin = sheet.width * marginOf(names);
  const cell = (sheet.width - margin) / heat.length;
  const [pen, style] = [sheet.getContext("2d"), getComputedStyle(sheet)];
  if (!pen) return;
  const [hue, blocked, ink, ground] = ["--hue-1", "--bad", "--ink", "--panel"].map((name) =>
    style.getPropertyValue(name),
  ) as [string, string, string, string];
  pen.translate(margin, margin);
  pen.fillStyle = ink;
  if (margin) paintNames(pen, names, cell, margin);
  heat.forEach((row, i) => {
    row.forEach((value, j) => {
      if (value === null) return;
      pen.globalAlpha = Math.max(0.04, Math.min(1, 1 + Math.log10(value) / decadesShaded));
      pen.fillStyle = value > 1 ? blocked : hue;
      pen.fillRect(j * cell, i * cell, cell - 1, cell - 1);
      pen.fillStyle = ground;
      if (value > 1) pen.fillRect((j + 0.35) * cell, (i + 0.35) * cell, 0.3 * cell - 1, 0.3 * cell - 1);
    });
  });
  pen.globalAlpha = 1;
  pen.strokeStyle = ink;
  pen.lineWidth = devicePixelRatio;
  const [row, column = row] = marked;
  if (row === undefined || column === undefined) return;
  pen.strokeRect(0, row * cell, sheet.width, cell);
  pen.strokeRect(column * cell, 0, cell, sheet.height);
}

/** Drawn on a canvas, as thousands of cells would be too slow to follow a drag. */
function HeatTable({ table, heat }: { table: TableData; heat: (number | null)[][] }): JSX.Element {
  const sheet = useRef<HTMLCanvasElement>(null);
  const [cell, setCell] = useState<[number, number]>();
  const fromField = table.subjects?.indexOf(pointed.value.subjects[0] ?? 0) ?? -1;
  const marked = cell ?? (fromField < 0 ? [] : [fromField]);
  useEffect(
    () => void (sheet.current && paintHeat(sheet.current, table.columns, heat, marked)),
    [heat, String(marked), dark.value],
  );
  const goTo = (place?: number[]): void => {
    const inside = place?.map((i) => Math.max(0, Math.min(heat.length - 1, Math.floor(i)))) as
      | [number, number]
      | undefined;
    setCell(inside);
    pointAt(inside?.flatMap((i) => table.subjects?.[i] || []) ?? []);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const by = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key];
    if (!by) return;
    event.preventDefault();
    goTo(by.map((step, axis) => (cell?.[axis] ?? 0) + step));
  };
  const margin = marginOf(table.columns);
  const value = cell && heat[cell[0]]?.[cell[1]];
  return (
    <>
      <canvas
        class="heat"
        ref={sheet}
        tabIndex={0}
        aria-label={`${table.title}. The arrow keys read its cells.`}
        onKeyDown={onKeyDown}
        onPointerMove={({ offsetX, offsetY, currentTarget }) =>
          goTo([offsetY, offsetX].map((at) => ((at / currentTarget.clientWidth - margin) / (1 - margin)) * heat.length))
        }
        onPointerLeave={() => goTo()}
        onBlur={() => goTo()}
      />
      <p class="help" role="status">
        {cell
          ? `Row ${table.columns[cell[0]]}, column ${table.columns[cell[1]]}: ${typeof value === "number" ? formatNumber(value, 3) : "none"}`
          : "Point at a cell to see its links on the field."}
      </p>
    </>
  );
}

export function Table({ table }: { table: TableData }): JSX.Element {
  return (
    <>
      {table.caption && <p class="help">{table.caption}</p>}
      {table.heat ? <HeatTable table={table} heat={table.heat} /> : <TextTable table={table} />}
    </>
  );
}

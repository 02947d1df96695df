// What the page and the worker say to each other. wasm/solver and the engine's kit are the other side.
import type { Bytes } from "../modules.ts";
import type { Point, Subject, Values } from "../scene/types.ts";

export type When = Record<string, string[]>;

export interface Range {
  min: number;
  max: number;
  step?: number;
  log?: boolean;
}

export interface Param {
  name: string;
  label: string;
  symbol?: string;
  help?: string;
  kind:
    | "number"
    | "integer"
    | "choice"
    | "toggle"
    | "words"
    | "node"
    | "nodes"
    | "links"
    | "integers"
    | "points"
    | "matrix"
    | "perNode";
  choices?: { value: string; label: string }[];
  min: number;
  max?: number;
  positive?: boolean;
  slider?: Range;
  default?: unknown;
  fits?: boolean;
  derived?: boolean;
  byHand?: boolean;
  when?: When;
  advanced?: boolean;
  viewOnly?: boolean;
  play?: boolean;
}

export interface Method {
  id: string;
  name: string;
  help?: string;
  when?: When;
  traced?: boolean;
}

export interface LabTool {
  kind: "pickNode" | "toggleNode" | "extendPath" | "toggleLink" | "placePoint" | "addNode";
  label: string;
  help: string;
  param?: string;
  role?: string;
  when?: When;
}

export interface Attribute {
  name: string;
  label: string;
  absent: string;
}

export interface Generator {
  id: string;
  name: string;
  params: Param[];
}

export interface Experiment {
  id: string;
  name: string;
  about: string;
  params?: Param[];
  onScene?: boolean;
}

export interface Lab {
  id: string;
  name: string;
  question: string;
  params: Param[];
  methods: Method[];
  tools?: LabTool[];
  nodeAttributes?: Attribute[];
  linkAttributes?: Attribute[];
  experiments?: Experiment[];
}

export interface Catalog {
  labs: Lab[];
  generators: Generator[];
}

export interface Result {
  lab: string;
  method: string;
  status: "optimal" | "feasible" | "relaxed" | "infeasible" | "unknown" | "evaluated";
  value?: number;
  bound?: number;
  violation?: number;
  reason?: string;
  solution?: unknown;
  stats: Record<string, number>;
  fitted?: Values;
  warnings?: string[];
}

export interface Series {
  name: string;
  style: "line" | "dashed" | "steps" | "dots" | "bars";
  x: number[];
  y: (number | null)[];
}

export interface ChartData {
  title: string;
  xLabel: string;
  yLabel: string;
  logX?: boolean;
  logY?: boolean;
  series: Series[] | null;
  marks?: number[];
  categories?: string[];
  folded?: boolean;
}

export interface TableData {
  title: string;
  caption?: string;
  columns: string[];
  rows?: string[][];
  heat?: (number | null)[][];
  subjects?: Subject[];
}

export interface View {
  headline: string;
  hint?: string;
  idle?: boolean;
  facts?: { label: string; value: string }[];
  charts?: ChartData[];
  tables?: TableData[];
  nodeNotes?: string[];
  linkNotes?: string[];
  sliders?: Record<string, Range>;
  moot?: string[];
  values: Values;
  start?: Values;
}

export interface Key {
  text: string;
  svg: string;
}

export interface Answer {
  result: Result;
  view?: View;
  legend?: Key[];
  hue: number;
  steps?: { text: string; legend?: Key[] }[];
  omitted?: number;
}

export interface Findings {
  done: number;
  summary?: string;
  charts?: ChartData[];
  tables?: TableData[];
  csv: string;
}

export interface Options {
  lab?: string;
  method?: string;
  timeLimitMs?: number;
  view?: "lab" | "overview";
  progress?: boolean;
  trace?: boolean;
  follows?: boolean;
  dark?: boolean;
  targets?: number[];
  name?: string;
  settings?: Values;
  base?: string;
  decimal?: string;
  encoding?: string;
  sheet?: { dark: boolean; hideLabels?: boolean; width?: number; height?: number; room?: { min: Point; max: Point } };
}

export type Operation =
  | "catalog"
  | "solve"
  | "review"
  | "stop"
  | "drop"
  | "import"
  | "check"
  | "generate"
  | "experiment"
  | "thumbnail"
  | "svg"
  | "csv";

export interface Request {
  id: number;
  op: Operation;
  data: Bytes;
  options: string;
}

/** Id 0 is the worker's own news: that it has started or, with a failure, that it has ended. */
export interface Reply {
  id: number;
  body?: Bytes;
  figures?: Bytes[];
  done?: boolean;
  failure?: string;
  crashed?: boolean;
}

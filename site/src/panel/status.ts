import type { Lab, Result } from "../solver/protocol.ts";
import { formatNumber } from "../ui/format.ts";

export interface Status {
  label: string;
  tone: "good" | "open" | "bad" | "plain";
  /** What is known beyond the label: the bound, or the overdraft. */
  detail?: string;
}

/** The engine's messages start in lower case, and name the default method by its id. */
export const inPageWords = (message: string, { methods }: Lab): string =>
  message
    .replace(/ auto(?=[\s.,;]|$)/g, ` “${methods[0]?.name}”`)
    .replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase());

export function statusOf({ status, value, bound, violation = 1 }: Result): Status {
  const side = value !== undefined && bound !== undefined && bound < value ? "at least" : "at most";
  const limit =
    bound === undefined || bound === value
      ? undefined
      : value === undefined
        ? `bound ${formatNumber(bound)}`
        : `the optimum is ${side} ${formatNumber(bound)}`;
  switch (status) {
    case "optimal":
      return { label: "Proved optimal", tone: "good" };
    case "feasible":
      return { label: "Valid, not proved best", tone: "open", detail: limit };
    case "relaxed":
      return {
        label: "Relaxed",
        tone: "open",
        detail: `overdraws a budget by ${violation < 1.01 ? "less than 1%" : `the factor ${formatNumber(violation, 3)}`}`,
      };
    case "infeasible":
      return { label: "Proved infeasible", tone: "bad" };
    case "unknown":
      return { label: "No solution found", tone: "open", detail: limit };
    case "evaluated":
      return { label: "Evaluated", tone: "plain" };
  }
}

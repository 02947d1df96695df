// toLocaleString would build a formatter for every number, which shows in a drag's profile.
const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });

/** A number for a reader: whole ones in full, others to a few digits. */
export function formatNumber(x: number, digits = 4): string {
  const size = Math.abs(x);
  if (size !== 0 && (size < 1e-4 || size >= 1e12)) return Number(x.toPrecision(digits)).toExponential();
  return size >= 10 ** (digits - 1) ? whole.format(x) : String(Number(x.toPrecision(digits)));
}

export const formatTime = (ms: number): string =>
  ms < 1000 ? `${formatNumber(ms, ms < 10 ? 2 : 3)} ms` : `${formatNumber(ms / 1000, 3)} s`;

export const count = (n: number, noun: string): string => `${formatNumber(n)} ${noun}${n === 1 ? "" : "s"}`;

/** Reads a typed number, with a decimal point or comma. */
export function parseNumber(text: string): number {
  if (/^\s*[1-9]\d{0,2},\d{3}\s*$/.test(text))
    throw new Error(`"${text}" could mean two things. Leave out the comma, or use a point.`);
  const x = Number(text.replace(",", ".").replace("−", "-"));
  if (!text.trim() || !Number.isFinite(x)) throw new Error(`"${text}" is not a number.`);
  return x;
}

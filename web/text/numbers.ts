/** Text that cannot be read. Its message is the rule that the text breaks. */
export class Unreadable extends Error {}

/** Shortens users' text for use inside a message. */
export function quote(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

/** Reads a number with a decimal point or a decimal comma. */
export function parseNumber(text: string): number {
  const plain = text.trim().replace('−', '-');
  if (/^[1-9]\d{0,2},\d{3}$/.test(plain)) {
    const [small, large] = [Number(plain.replace(',', '.')), plain.replace(',', '')];
    throw new Unreadable(`must be written as ${small} or ${large}, whichever you mean`);
  }
  const value = Number(plain.replace(',', '.'));
  if (!/^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(plain) || !Number.isFinite(value)) {
    throw new Unreadable('must be a number');
  }
  return value;
}

/** Drops the noise that arithmetic leaves in the last digits. */
export const tidy = (value: number, digits = 12): number => Number(value.toPrecision(digits));

/** A number for reading: `digits` significant ones, but never fewer than its whole part has. */
export function formatNumber(value: number, digits = 3): string {
  const size = Math.abs(value);
  let text: string;
  if (size !== 0 && (size < 1e-5 || size >= 1e9)) text = tidy(value, digits).toExponential();
  else if (size >= 10 ** digits) text = Math.round(value).toFixed(0);
  else text = String(tidy(value, digits));
  return text.replace('-', '−').replace('e+', 'e');
}

export function formatPercent(share: number, digits = 3): string {
  return `${formatNumber(100 * share, digits)}\u00a0%`;
}

/** A share of orders, which is known to about a hundredth of a percent. */
export function formatShare(share: number): string {
  const decimals = share > 0.999 || share < 0.001 ? 2 : 1;
  return `${Number((100 * share).toFixed(decimals))}\u00a0%`;
}

export function formatChange(share: number, digits = 3): string {
  const percent = Math.abs(share) < 1e-9 ? 0 : share;
  return `${percent > 0 ? '+' : ''}${formatPercent(percent, digits)}`;
}

export function count(amount: number, noun: string): string {
  const text = formatNumber(amount);
  return `${text} ${noun}${text === '1' ? '' : 's'}`;
}

/** The first round number from `value` on, so that an axis holds still during small changes. */
export function roundUp(value: number): number {
  if (!(value > 0)) return 1;
  const power = 10 ** Math.floor(Math.log10(value));
  const step = [1, 1.5, 2, 3, 4, 5, 6, 8].find((size) => size * power >= tidy(value)) ?? 10;
  return tidy(step * power);
}

/** From `from` to `to`, both included. */
export function evenly(from: number, to: number, points: number): number[] {
  return Array.from({ length: points }, (_, i) => tidy(from + ((to - from) * i) / (points - 1)));
}

export function nearestIndex(values: readonly number[], target: number): number {
  const distances = values.map((value) => Math.abs(value - target));
  return distances.indexOf(Math.min(...distances));
}

/** From 0 to a round number past `reach`, in at least `fewest` steps of 1, 2 or 5 times a power of ten. */
export function roundSteps(reach: number, fewest: number): number[] {
  const end = roundUp(reach);
  const power = 10 ** Math.floor(Math.log10(end / fewest));
  const step = ([5, 2, 1].find((size) => size * power <= tidy(end / fewest)) ?? 1) * power;
  return evenly(0, end, Math.round(end / step) + 1);
}

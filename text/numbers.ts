import { Unreadable } from './unreadable.ts';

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

/** A margin of error is itself a rough figure, and has no more than two digits. */
export const roundMargin = (halfWidth: number): number => tidy(halfWidth, 2);

/** To `digits` significant ones, on the safe side for a capacity. */
export function roundDown(value: number, digits = 3): number {
  if (!(value > 0)) return 0;
  const step = 10 ** (Math.floor(Math.log10(value)) - digits + 1);
  return tidy(Math.floor(tidy(value / step)) * step);
}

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

/** A share on time, rounded down, and with a decimal only where it would decide against `level`. */
export function formatOnTime(share: number, level: number): string {
  const steps = share > 0.99 || Math.abs(share - level) < 0.01 ? 1000 : 100;
  return formatPercent(Math.floor(tidy(share * steps)) / steps);
}

export function formatChange(share: number, digits = 3): string {
  const percent = Math.abs(share) < 1e-9 ? 0 : share;
  return `${percent > 0 ? '+' : ''}${formatPercent(percent, digits)}`;
}

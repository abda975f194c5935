import type { Distribution } from '#solver/results.ts';
import { formatNumber } from './numbers.ts';

/** Errors below this do not show in any digit on the page. */
const invisibleError = 1e-3;

/** A sentence for percentiles that are less exact than usual, and else nothing. */
export function accuracyNote(distributions: Pick<Distribution, 'method' | 'error'>[]): string {
  const error = Math.max(...distributions.map((each) => each.error));
  const points = `about ${formatNumber(100 * error, 1)} percentage points`;
  if (distributions.some(({ method }) => method === 'simulation')) {
    return `Inversion falls short for these inputs, so percentiles come from a simulation. Shares are good to ${points}.`;
  }
  return error > invisibleError
    ? `For these inputs, shares of orders are only good to ${points}.`
    : '';
}

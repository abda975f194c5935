// The warehouse word for each term of the model, and its one-line explanation.
import type { DayPolicy, Dispatch } from '#solver/day.ts';
import type { Distribution, Means } from '#solver/results.ts';
import type { Policy } from '#solver/scenario.ts';
import { formatNumber } from '#text/numbers.ts';

export interface Term {
  label: string;
  /** The paper's word. */
  technical: string;
  help: string;
}

export const policyTerms: Record<Policy, Term & { asSubject: string }> = {
  exhaustive: {
    label: 'Pick on sight',
    asSubject: 'picking on sight',
    technical: 'exhaustive',
    help: 'The picker takes every requested line on the way, also those ordered a moment ago.',
  },
  gated: {
    label: 'Pick list per lap',
    asSubject: 'a pick list per lap',
    technical: 'globally gated',
    help: 'The picker takes a list at the depot. Later orders wait for the next lap.',
  },
};

export const dayPolicyTerms: Record<DayPolicy, { label: string; asSubject: string }> = {
  ...policyTerms,
  batch: { label: 'Batch picking', asSubject: 'batch picking' },
};

export const dispatchLabels: Record<Dispatch, string> = {
  shared: 'One list for the team',
  inTurn: 'To each picker in turn',
  random: 'To any picker, at random',
};

export const meanTerms: Record<keyof Means, Term & { axis: string }> = {
  sojourn: {
    label: 'Last line picked',
    axis: 'Mean time to the last pick',
    technical: 'sojourn',
    help: 'The time from an order’s arrival to the end of its last pick.',
  },
  delivery: {
    label: 'At the depot',
    axis: 'Mean time to the depot',
    technical: 'delivery',
    help: 'The time from an order’s arrival until the picker brings all of it to the depot.',
  },
  itemWait: {
    label: 'Wait of one line',
    axis: 'Mean wait of one line',
    technical: 'item wait',
    help: 'The time from a line’s arrival to the start of its pick.',
  },
  itemsWaiting: {
    label: 'Lines waiting',
    axis: 'Lines waiting per picker',
    technical: 'items waiting',
    help: 'The mean number of lines that wait for one picker.',
  },
};

export const assumptions = [
  'Orders arrive one by one, at random, at a steady rate (a Poisson stream).',
  'Each line lies at a random place on the route, independent of the order’s other lines.',
  'The cart has no limit: a picker can carry any number of lines.',
  'Pickers do not block each other. Each order goes to one picker at random.',
  'The picker walks the whole loop at constant speed, and never turns back or rests.',
];

export const dayAssumptions = [
  'Each day starts with empty carts. An order from before opening counts from then on.',
  'After closing, the last hour’s team stays until all is delivered. That counts as staff hours.',
  'A cart holds a number of orders, whatever their size. One picker does a whole order.',
  'Pickers take no breaks, and do not block each other in an aisle.',
];

export const marginNote =
  'A figure after ± says by how many percentage points a share could differ on other days like these.';

/** Errors below this do not show in any digit on the page. */
const invisibleError = 1e-3;

/** A sentence for percentiles that are less exact than usual, and else nothing. */
export function accuracyNote(
  distributions: (Pick<Distribution, 'error'> & Partial<Distribution>)[],
): string {
  const error = Math.max(...distributions.map((each) => each.error));
  const points = `about ${formatNumber(100 * error, 1)} percentage points`;
  if (distributions.some(({ method }) => method === 'simulation')) {
    return `Inversion falls short for these inputs, so percentiles come from a simulation. Shares are good to ${points}.`;
  }
  return error > invisibleError
    ? `For these inputs, shares of orders are only good to ${points}.`
    : '';
}

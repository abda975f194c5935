// What the page calls the model's parts: in a warehouse's words, or in the paper's.
import type { DayPolicy, Dispatch } from '#solver/day.ts';
import type { Means } from '#solver/results.ts';
import type { Measure } from '#solver/scenario.ts';
import type { Input, State, TermSet } from '../state/state.ts';

export type ScenarioInput = Exclude<Input, 'pins'> | 'together';

/** What must be open for an input to be changed. */
export const lockOf = (name: ScenarioInput): Input => (name === 'together' ? 'demand' : name);

export interface Term {
  label: string;
  symbol?: string;
  help: string;
}

export interface PolicyTerm extends Term {
  /** As the subject or the object of a sentence. */
  noun: string;
  /** Says under which policy something holds. */
  under: string;
}

export interface Terms {
  set: TermSet;
  inputs: Record<ScenarioInput, Term>;
  policies: Record<DayPolicy, PolicyTerm>;
  means: Record<keyof Means, Term & { axis: string }>;
  /** A measure inside a sentence. */
  times: Record<Measure, string>;
  /** Completes "95 % of orders are …". */
  reached: Record<Measure, string>;
  /** The share of time that is left for walking. */
  walkingShare: string;
}

const inputHelp: Record<ScenarioInput, string> = {
  ordersPerHour: 'Orders that arrive in an hour, for the whole team.',
  load: 'The share of a picker’s time spent picking, not walking. At 100 % orders pile up without end.',
  pickers: 'Each order goes to one picker at random.',
  routeTime: 'The time to walk the whole loop without picking.',
  pickTime: 'The mean time to stop and pick one line.',
  orderSize: 'The mean number of lines in an order. Each line is one pick.',
  demand: 'Where the picks are along the route, from the depot back to the depot.',
  together:
    'The share of an order’s lines that lie at one and the same place. The others lie anywhere.',
};

const input = (name: ScenarioInput, label: string, symbol?: string): Term => ({
  label,
  symbol,
  help: inputHelp[name],
});

const batch = {
  label: 'Batch picking',
  noun: 'batch picking',
  under: 'with batch picking',
  help: 'The picker takes a list at the depot, and skips the aisles without picks.',
};

const policyHelp = {
  exhaustive: 'The picker takes every requested line on the way, also those ordered a moment ago.',
  gated: 'The picker takes a list at the depot. Later orders wait for the next lap.',
};

const meanHelp = {
  sojourn: 'The mean time from an order’s arrival to the end of its last pick.',
  delivery: 'The mean time from an order’s arrival until the picker brings all of it to the depot.',
  itemWait: 'The mean time from a line’s arrival to the start of its pick.',
  itemsWaiting: 'The mean number of lines that wait for one picker.',
};

const mean = (name: keyof Means, label: string, axis: string) => ({
  label,
  axis,
  help: meanHelp[name],
});

export const warehouseTerms: Terms = {
  set: 'warehouse',
  inputs: {
    ordersPerHour: input('ordersPerHour', 'Orders per hour'),
    load: input('load', 'Load'),
    pickers: input('pickers', 'Pickers'),
    routeTime: input('routeTime', 'Route time'),
    pickTime: input('pickTime', 'Pick time'),
    orderSize: input('orderSize', 'Lines per order'),
    demand: input('demand', 'Storage'),
    together: input('together', 'Stored together'),
  },
  policies: {
    exhaustive: {
      label: 'Pick on sight',
      noun: 'picking on sight',
      under: 'when picking on sight',
      help: policyHelp.exhaustive,
    },
    gated: {
      label: 'Pick list per lap',
      noun: 'a pick list',
      under: 'with a pick list',
      help: policyHelp.gated,
    },
    batch,
  },
  means: {
    sojourn: mean('sojourn', 'Last line picked', 'Mean time to the last pick'),
    delivery: mean('delivery', 'Delivered to the depot', 'Mean time to the depot'),
    itemWait: mean('itemWait', 'Wait of one line', 'Mean wait of one line'),
    itemsWaiting: mean('itemsWaiting', 'Lines waiting', 'Lines waiting per picker'),
  },
  times: { sojourn: 'time to the last pick', delivery: 'time to the depot' },
  reached: { sojourn: 'picked', delivery: 'at the depot' },
  walkingShare: '1 − load',
};

export const paperTerms: Terms = {
  set: 'paper',
  inputs: {
    ordersPerHour: input('ordersPerHour', 'Batches per hour', 'λ'),
    load: input('load', 'Load', 'ρ'),
    pickers: input('pickers', 'Servers'),
    routeTime: input('routeTime', 'Travel time', 'α'),
    pickTime: input('pickTime', 'Service time', 'B'),
    orderSize: input('orderSize', 'Batch size', 'K'),
    demand: input('demand', 'Arrival locations', 'π'),
    together: input('together', 'At one location', 'γ'),
  },
  policies: {
    exhaustive: {
      label: 'Exhaustive',
      noun: 'exhaustive service',
      under: 'under exhaustive service',
      help: policyHelp.exhaustive,
    },
    gated: {
      label: 'Globally gated',
      noun: 'globally gated service',
      under: 'under globally gated service',
      help: policyHelp.gated,
    },
    batch,
  },
  means: {
    sojourn: mean('sojourn', 'Batch sojourn time', 'Mean batch sojourn time'),
    delivery: mean('delivery', 'Time to delivery', 'Mean time to delivery'),
    itemWait: mean('itemWait', 'Waiting time', 'Mean waiting time of a customer'),
    itemsWaiting: mean('itemsWaiting', 'Customers waiting', 'Customers waiting per server'),
  },
  times: { sojourn: 'batch sojourn time', delivery: 'time to delivery' },
  reached: { sojourn: 'served', delivery: 'delivered' },
  walkingShare: '1 − ρ',
};

export const termsOf = ({ wording }: State): Terms =>
  wording.terms === 'paper' ? paperTerms : warehouseTerms;

/** Where symbols cannot be set apart, as on an axis: "Load ρ". */
export const withSymbol = ({ label, symbol }: Term): string =>
  symbol ? `${label} ${symbol}` : label;

export const dispatchLabels: Record<Dispatch, string> = {
  shared: 'One list for the team',
  inTurn: 'To each picker in turn',
  random: 'To any picker, at random',
};

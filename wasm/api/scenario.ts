/** A warehouse to solve. Times are seconds; weights, lengths, shares and heights are relative. */
export interface Scenario {
  version: 1;
  name?: string;
  /** For the whole team. Give this or `load`, not both. */
  ordersPerHour?: number;
  /** The share of time that each picker spends picking. */
  load?: number;
  /** Default 1. Each order goes to one picker at random. */
  pickers?: number;
  /** The time to walk the loop without picking. */
  routeTime: number;
  pickTime: PickTime;
  orderSize: OrderSize;
  demand: Demand;
}

export type PickTime =
  { kind: 'constant' | 'exponential'; mean: number } | { kind: 'gamma'; mean: number; cv: number };

/** Lines per order, on 1, 2, 3, … */
export type OrderSize =
  | { kind: 'constant' | 'shiftedPoisson' | 'geometric'; mean: number }
  | { kind: 'table'; sizes: number[]; weights: number[] };

/** Where lines lie along the route, from depot to depot. */
export type Demand =
  | { kind: 'uniform' }
  | { kind: 'zones'; zones: Zone[] }
  | { kind: 'beta'; a: number; b: number }
  | { kind: 'profile'; heights: number[] };

export interface Zone {
  length: number;
  share: number;
  name?: string;
}

export const policies = ['exhaustive', 'gated'] as const;
/** Exhaustive: pick every requested line on sight. Gated: take a pick list at the depot. */
export type Policy = (typeof policies)[number];

export const measures = ['sojourn', 'delivery'] as const;
/** From an order's arrival to the end of its last pick, or to the depot passage after that. */
export type Measure = (typeof measures)[number];

export const sweepParameters = [
  'load',
  'ordersPerHour',
  'pickers',
  'routeTime',
  'pickTime.mean',
  'orderSize.mean',
] as const;
export type SweepParameter = (typeof sweepParameters)[number];

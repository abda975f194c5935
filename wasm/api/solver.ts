import type {
  Capacity,
  Crossover,
  Description,
  Distribution,
  Iteration,
  Layout,
  Limits,
  Result,
  Simulation,
  Trace,
} from './results.ts';
import type { Measure, Policy, Scenario, SweepParameter } from './scenario.ts';

export interface SweepOptions {
  /** `orderSize.mean` needs a law with a mean: not a table, and whole values when constant. */
  parameter: SweepParameter;
  values: readonly number[];
  /** With `orderSize.mean`: shrink the pick time as orders grow, so an order's work stays put. */
  holdWorkPerOrder?: boolean;
}

export interface RunOptions {
  policy: Policy;
  orders: number;
  seed: number;
}

export interface Question {
  policy: Policy;
  measure: Measure;
}

export interface DistributionOptions extends Question {
  times?: readonly number[];
  /** Shares of orders, above 0 and at most 0.9999. */
  levels?: readonly number[];
}

export interface Target extends Question {
  /** Seconds. */
  within: number;
  /** The share of orders that must make it. Without it, the target is on the mean. */
  level?: number;
}

/** Every method is synchronous and throws a `ScenarioError` on input that it refuses. */
export interface Solver {
  /** The exact means under both policies. */
  solve(scenario: Scenario): Result;
  /** `solve` for each value of one parameter; null where overloaded. */
  sweep(scenario: Scenario, options: SweepOptions): (Result | null)[];
  /** Rates and pictures of the inputs. Accepts overload. */
  describe(scenario: Scenario): Description;
  /** Light- and heavy-traffic values. Accepts overload. */
  limits(scenario: Scenario): Limits;
  /** The loads at which the faster policy changes, rising. Accepts overload. */
  crossovers(scenario: Scenario): Record<Measure, Crossover[]>;
  /** `[i][j]` is the density of lines waiting at `x[i]` with the picker at `y[j]` (exhaustive). */
  spread(scenario: Scenario, options: { x: readonly number[]; y: readonly number[] }): number[][];
  /** The paper's grid method. */
  iterate(scenario: Scenario, options: { points: number; tolerance: number }): Iteration;
  /** A seeded event simulation of `orders` orders after a warm-up. */
  simulate(scenario: Scenario, options: RunOptions): Simulation;
  /** The simulator's events for `orders` orders, of at most 200,000 lines in all. */
  trace(scenario: Scenario, options: RunOptions): Trace;
  /** The cdf and quantiles of a measure. */
  distribution(scenario: Scenario, options: DistributionOptions): Distribution;
  /** How many orders, or how few pickers, keep a target. Accepts overload. */
  capacity(scenario: Scenario, target: Target): Capacity;
  /** The best order of the zones. Demand must be `zones` or `uniform`. */
  bestLayout(scenario: Scenario, options: Question): Layout;
  /** The size of the WebAssembly memory, in bytes. */
  memoryBytes(): number;
}

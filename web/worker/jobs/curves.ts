import type { MeanSolver } from '#solver/methods.ts';
import type { Crossover, Limits, Result } from '#solver/results.ts';
import type { Measure, Scenario, SweepParameter } from '#solver/scenario.ts';
import type { TrafficForm } from '#solver/traffic.ts';
import { inForm, isTraffic } from '../../state/scenarios.ts';
import { isRefused, orReason, type Refused } from '../protocol.ts';
import { sweepValues, todayOn, type Described } from './sweep-values.ts';

export interface CurvesInput {
  /** The present scenario comes last. */
  scenarios: Scenario[];
  x: SweepParameter;
  xMin: number | null;
  xMax: number | null;
  /** What stays put along the axis. */
  held: TrafficForm;
  holdWork: boolean;
  withLimits: boolean;
  /** Asks for baselines, which agree with their points in this: `x`, or along the load the orders. */
  comparedAt: SweepParameter | undefined;
}

/** A scenario's result at one place on the axis. Null stands for overload. */
export interface Point {
  result: Result | null;
  /** The first scenario's result, to compare it with. */
  baseline?: Result | null;
}

export interface Curve {
  points: Point[];
  limits: Limits | undefined;
  today: Point & { x: number };
}

export interface Curves {
  domain: [number, number];
  values: number[];
  /** One per scenario, or the reason why it has none. */
  curves: (Curve | Refused)[];
  /** Of the present scenario, when the x axis is its traffic. */
  crossovers: Record<Measure, Crossover[]> | undefined;
}

function curve(
  solver: MeanSolver,
  input: CurvesInput,
  own: Described,
  first: Described,
  axisValues: number[],
): Curve {
  const x = todayOn(input.x, own);
  const values = [...axisValues, x];
  const sweep = ({ scenario }: Described, parameter: SweepParameter, at: number[]) =>
    solver.sweep(inForm(input.held, scenario), {
      parameter,
      values: at,
      holdWorkPerOrder: input.holdWork,
    });
  const results = sweep(own, input.x, values);

  function baselines() {
    if (own === first) return results;
    if (input.comparedAt === input.x) return sweep(first, input.x, values);
    const rates = values.map((load) => load * own.description.saturationOrdersPerHour);
    return sweep(first, 'ordersPerHour', rates);
  }
  const against = input.comparedAt ? baselines() : [];
  const points = results.map((result, i) => ({ result, baseline: against[i] }));
  const limits = input.withLimits ? solver.limits(own.scenario) : undefined;
  return { today: { x, result: null, ...points.pop() }, points, limits };
}

export function curves(solver: MeanSolver, input: CurvesInput): Curves {
  const last = input.scenarios.length - 1;
  const described = input.scenarios.map((scenario, i) => {
    const describe = () => ({ scenario, description: solver.describe(scenario) });
    // A bad pin costs only its own curve.
    return i === last ? describe() : orReason(describe);
  });
  const valid = described.filter((each): each is Described => !isRefused(each));
  const { domain, values } = sweepValues(input.x, valid, input);
  const curveOf = (each: Described | Refused) =>
    isRefused(each) ? each : orReason(() => curve(solver, input, each, valid[0] ?? each, values));
  const present = input.scenarios[last] as Scenario;
  const crossovers = isTraffic(input.x) ? solver.crossovers(present) : undefined;
  return { domain, values, curves: described.map(curveOf), crossovers };
}

export const eachCurves = (solver: MeanSolver, inputs: CurvesInput[]): Curves[] =>
  inputs.map((input) => curves(solver, input));

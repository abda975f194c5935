import type { Crossover, Limits, Result } from '#solver/results.ts';
import type { Measure, Scenario, SweepParameter } from '#solver/scenario.ts';
import type { Solver } from '#solver/solver.ts';
import type { TrafficForm } from '#solver/traffic.ts';
import { inForm, isTraffic } from '../../state/scenarios.ts';
import { orReason } from '../protocol.ts';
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
}

export interface Curve {
  results: (Result | null)[];
  limits: Limits | undefined;
  today: { x: number; result: Result | null };
}

export interface Curves {
  domain: [number, number];
  values: number[];
  /** One per scenario, or the reason why it has none. */
  curves: (Curve | string)[];
  /** Of the present scenario, when the x axis is its traffic. */
  crossovers: Record<Measure, Crossover[]> | undefined;
}

function curve(solver: Solver, input: CurvesInput, described: Described, values: number[]): Curve {
  const scenario = inForm(input.held, described.scenario);
  const x = todayOn(input.x, described);
  const results = solver.sweep(scenario, {
    parameter: input.x,
    values: [...values, x],
    holdWorkPerOrder: input.holdWork,
  });
  const limits = input.withLimits ? solver.limits(scenario) : undefined;
  return { today: { x, result: results.pop() ?? null }, results, limits };
}

export function curves(solver: Solver, input: CurvesInput): Curves {
  const last = input.scenarios.length - 1;
  const described = input.scenarios.map((scenario, i) => {
    const describe = () => ({ scenario, description: solver.describe(scenario) });
    // A bad pin costs only its own curve.
    return i === last ? describe() : orReason(describe);
  });
  const valid = described.filter((each) => typeof each !== 'string');
  const { domain, values } = sweepValues(input.x, valid, input);
  const curveOf = (each: Described | string) =>
    typeof each === 'string' ? each : orReason(() => curve(solver, input, each, values));
  const present = input.scenarios[last] as Scenario;
  const crossovers = isTraffic(input.x) ? solver.crossovers(present) : undefined;
  return { domain, values, curves: described.map(curveOf), crossovers };
}

export const eachCurves = (solver: Solver, inputs: CurvesInput[]): Curves[] =>
  inputs.map((input) => curves(solver, input));

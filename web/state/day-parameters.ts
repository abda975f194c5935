import { dayPolicies, dispatches, idlings, type Aisles } from '#solver/day.ts';
import { loopLength } from '#solver/floor.ts';
import { inputLimits } from '#solver/scenario.ts';
import { tidy } from '#text/numbers.ts';
import { Unreadable } from '#text/unreadable.ts';
import type { FlatDay } from './flat-state.ts';
import type { ParameterTable } from './scenario-parameters.ts';
import { wayNames, type Way } from './state.ts';
import {
  duration,
  listOf,
  number,
  oneOf,
  orWord,
  requiring,
  whole,
  type Syntax,
} from './syntax.ts';

const notNegative = (syntax: Syntax<number>) =>
  requiring(syntax, 'at least 0', (value) => value >= 0);

/** In metres, and in metres a second. */
export const isFloorMeasure = (value: number): boolean => value >= 0.01 && value <= 10_000;
export const floorRule = 'from 0.01 to 10000';
export const largestCart = 100_000;

const threeNumbers = listOf(requiring(number, floorRule, isFloorMeasure), 3, 3);
const aisles: Syntax<Aisles> = {
  form: '`count,length,spacing`, in metres',
  parse(text) {
    const [count = 0, length = 0, spacing = 0] = threeNumbers.parse(text);
    if (!Number.isInteger(count) || count > inputLimits.aisles)
      throw new Unreadable(`must start with a whole number of at most ${inputLimits.aisles}`);
    return { count, length, spacing };
  },
  print: ({ count, length, spacing }) => threeNumbers.print([count, length, spacing]),
};

const weights = listOf(notNegative(number), 24, 24);
const profile: Syntax<number[]> = {
  ...weights,
  parse(text) {
    const read = weights.parse(text);
    if (!read.some(Boolean)) throw new Unreadable('must have a weight above 0');
    return read;
  },
};

export const dayParameters: ParameterTable<FlatDay> = {
  cart: {
    help: 'The orders that one cart holds.',
    syntax: orWord('none', whole(number, 1, largestCart)),
  },
  opens: { help: 'The clock hour at which picking starts.', syntax: whole(number, 0, 23) },
  closes: {
    help: 'The hour at which the last orders come in. A night shift has 22 and 30, or 6.',
    syntax: whole(number, 0, 47),
  },
  profile: {
    help: 'The weight of each clock hour in the day’s orders.',
    syntax: orWord('even', profile),
  },
  roster: {
    help: 'The pickers in each opening hour. It sets `closes` if that is absent.',
    syntax: orWord('none', listOf(whole(number, 1, inputLimits.dayPickers), 1, 24)),
  },
  dispatch: { help: 'Which picker gets an order.', syntax: oneOf(dispatches) },
  setupTime: { help: 'The time at the depot before each lap.', syntax: notNegative(duration) },
  unloadTime: {
    help: 'The time at the depot for each delivered order.',
    syntax: notNegative(duration),
  },
  idle: { help: 'What a picker with an empty cart does.', syntax: oneOf(idlings) },
  aisles: { help: 'The parallel aisles of the floor.', syntax: orWord('none', aisles) },
  days: { help: 'How many days to draw, at most.', syntax: whole(number, 1, inputLimits.days) },
  seed: { help: 'Another number draws other days.', syntax: whole(number, 0, 1e9) },
};

const withPolicy = { ...dayParameters, policy: { syntax: oneOf(dayPolicies) } };

/** What a pin can keep of the day. */
export const wayParameters = Object.fromEntries(
  wayNames.map((name) => [name, withPolicy[name]]),
) as Record<keyof Way, { syntax: Syntax<unknown> }>;

/** It is no setting of its own, since it follows from the aisles and the route time. */
export const speedParameter = {
  help: 'The walking speed in m/s. With `aisles`, it sets `routeTime`.',
  syntax: requiring(number, floorRule, isFloorMeasure),
};

export const routeTimeAt = (floor: Aisles, speed: number): number =>
  tidy(loopLength(floor) / speed, 7);
export const speedOf = (floor: Aisles, routeTime: number): number =>
  tidy(loopLength(floor) / routeTime, 4);

/** What is wrong with the hours and the roster together, if anything. */
export function hoursProblem({ opens, closes, roster }: FlatDay): string | undefined {
  if (closes <= opens || closes > opens + 24)
    return `closes must be within 24 hours after opens, which is ${opens} (got ${closes}).`;
  if (roster && roster.length !== closes - opens)
    return `roster must have ${closes - opens} numbers, one for each opening hour (got ${roster.length}).`;
  return undefined;
}

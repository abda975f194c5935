// Shapes only: ranges and stability belong to the core.
import * as v from 'valibot';
import { measures, policies, sweepParameters, type Scenario } from './scenario.ts';
import { ScenarioError } from './scenario-error.ts';

const number = v.number('a number');
const text = v.string('text');
const list = <Item extends v.GenericSchema>(item: Item) => v.array(item, 'a list');
const record = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.object(entries, 'an object');
const oneOf = <const Names extends readonly string[]>(names: Names) =>
  v.picklist(names, `one of ${names.join(', ')}`);

// Checked in a loop of our own: a schema per element would cost more than the sweep it guards.
const numbers = v.pipe(
  v.custom<readonly number[]>(Array.isArray, 'a list of numbers'),
  v.rawCheck(({ dataset, addIssue }) => {
    if (!dataset.typed) return;
    const input = dataset.value;
    const key = input.findIndex((value) => typeof value !== 'number' || Number.isNaN(value));
    if (key < 0) return;
    const value = input[key];
    const path: [v.ArrayPathItem] = [{ type: 'array', origin: 'value', input, key, value }];
    addIssue({ message: 'a number', path });
  }),
);

const kinds = (names: string) => (issue: v.BaseIssue<unknown>) =>
  issue.path ? `one of ${names}` : 'an object';

const scenario = record({
  version: v.literal(1, '1'),
  name: v.optional(text),
  ordersPerHour: v.optional(number),
  load: v.optional(number),
  pickers: v.optional(number),
  routeTime: number,
  pickTime: v.variant(
    'kind',
    [
      record({ kind: oneOf(['constant', 'exponential']), mean: number }),
      record({ kind: v.literal('gamma'), mean: number, cv: number }),
    ],
    kinds('constant, exponential, gamma'),
  ),
  orderSize: v.variant(
    'kind',
    [
      record({ kind: oneOf(['constant', 'shiftedPoisson', 'geometric']), mean: number }),
      record({ kind: v.literal('table'), sizes: list(number), weights: list(number) }),
    ],
    kinds('constant, shiftedPoisson, geometric, table'),
  ),
  demand: v.variant(
    'kind',
    [
      record({ kind: v.literal('uniform') }),
      record({
        kind: v.literal('zones'),
        zones: list(record({ length: number, share: number, name: v.optional(text) })),
      }),
      record({ kind: v.literal('beta'), a: number, b: number }),
      record({ kind: v.literal('profile'), heights: list(number) }),
    ],
    kinds('uniform, zones, beta, profile'),
  ),
});

const question = { policy: oneOf(policies), measure: oneOf(measures) };

export const optionShapes = {
  sweep: record({
    parameter: oneOf(sweepParameters),
    values: numbers,
    holdWorkPerOrder: v.optional(v.boolean('true or false'), false),
  }),
  spread: record({ x: numbers, y: numbers }),
  iterate: record({ points: number, tolerance: number }),
  run: record({ policy: question.policy, orders: number, seed: number }),
  distribution: record({
    ...question,
    times: v.optional(numbers, []),
    levels: v.optional(numbers, []),
  }),
  target: record({ ...question, within: number, level: v.optional(number) }),
  question: record(question),
};

function show(value: unknown): string {
  if (typeof value === 'string') return `"${value.length > 40 ? `${value.slice(0, 40)}…` : value}"`;
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** Returns a copy of `input` with only the known fields, or throws on its first wrong field. */
export function checkShape<Shape extends v.GenericSchema>(
  shape: Shape,
  input: unknown,
  whole = 'options',
): v.InferOutput<Shape> {
  const parsed = v.safeParse(shape, input, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const field = v.getDotPath(issue) ?? whole;
  const value = issue.path ? issue.path.at(-1)?.value : input;
  const message =
    value === undefined
      ? `${field} is missing.`
      : `${field} must be ${issue.message} (got ${show(value)}).`;
  throw new ScenarioError('invalid', field, message);
}

/** Checks that `input` has the shape of a scenario, and returns a copy without unknown fields. */
export function checkScenarioShape(input: unknown): Scenario {
  return checkShape(scenario, input, 'scenario');
}

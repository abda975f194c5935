// Links leave out whatever equals their preset, so no value here may ever change.
import type { Demand, Measure, Policy, Scenario } from '#solver/scenario.ts';
import { grouped, type FlatState } from './flat-state.ts';
import { layouts } from './layouts.ts';
import { isSame } from './scenarios.ts';
import { hiddenParts } from './shown-parts.ts';
import { inputs, type Inputs, type PresetName, type State } from './state.ts';

const warehouse = (lines: number): Scenario => ({
  version: 1,
  load: 0.8,
  routeTime: 600,
  pickTime: { kind: 'exponential', mean: 5 },
  orderSize: { kind: 'shiftedPoisson', mean: lines },
  demand: layouts.start.demand,
});

export const defaultState: FlatState = {
  preset: 'warehouse-large',
  scenario: warehouse(15),
  pins: [],
  pinNumbers: null,
  unit: 'seconds',
  terms: 'warehouse',
  view: 'curves',
  judge: 'day',
  wage: null,
  staffBy: 'shifts',
  lengths: [4, 8],
  breakTime: 1800,
  breakFrom: 6,
  date: null,
  today: null,
  hold: null,
  x: 'load',
  y: 'sojourn',
  xMin: null,
  xMax: null,
  yMin: null,
  yMax: null,
  yLog: false,
  onePanel: false,
  map: null,
  why: 'parts',
  policy: 'both',
  scale: 'plain',
  asymptotes: false,
  holdWork: false,
  measure: 'delivery',
  within: 2700,
  level: 0.95,
  trucks: null,
  planPolicy: 'exhaustive',
  place: 0.35,
  cart: null,
  opens: 8,
  closes: 16,
  profile: null,
  roster: null,
  shifts: null,
  dispatch: 'shared',
  setupTime: 0,
  unloadTime: 0,
  fillTime: 0,
  idle: 'wait',
  aisles: null,
  days: 100,
  seed: 1,
  question: '',
  expected: null,
  tolerance: null,
  answerUnit: '',
  layout: 'page',
  theme: 'auto',
  hide: [],
  edit: [...inputs],
};

const twoZones = (length: number, share: number): Demand => ({
  kind: 'zones',
  zones: [
    { length, share },
    { length: 100 - length, share: 100 - share },
  ],
});

const shapes = {
  even: { name: 'Uniform', demand: { kind: 'uniform' } },
  first: { name: 'All in the first 1 %', demand: twoZones(1, 100) },
  last: { name: 'All in the last 1 %', demand: twoZones(99, 0) },
  bell: { name: 'Beta(3, 3)', demand: { kind: 'beta', a: 3, b: 3 } },
  late: { name: 'Beta(25, 1.5)', demand: { kind: 'beta', a: 25, b: 1.5 } },
  valley: { name: 'V-shaped', demand: { kind: 'profile', heights: [1, 0, 1] } },
} satisfies Record<string, Inputs>;

const illustration = (pickTime: number, lines: number) =>
  ({
    version: 1,
    routeTime: 1,
    pickTime: { kind: 'constant', mean: pickTime },
    orderSize: { kind: 'constant', mean: lines },
  }) as const;

function shapesFigure(pickTime: number, y: Measure): Partial<FlatState> {
  const { valley, ...others } = shapes;
  const scenario = { ...illustration(pickTime, 15), load: 0.6, ...valley };
  return { scenario, pins: Object.values(others), unit: 'none', y, within: 100 * pickTime + 5 };
}

function orderSizeFigure(policy: Policy): Partial<FlatState> {
  const { even, bell, last } = shapes;
  const heavy = [even, bell, last].map(({ name, demand }) => ({
    name: `${name}, at 90 % load`,
    load: 0.9,
    demand,
  }));
  return {
    scenario: { ...illustration(0.1, 10), load: 0.6, ...last },
    pins: [even, bell, ...heavy],
    unit: 'none',
    x: 'orderSize.mean',
    y: 'both',
    policy,
    holdWork: true,
    within: 10,
  };
}

function warehouseFigure(lines: number, y: Measure): Partial<FlatState> {
  const { uniform, start, middle, end } = layouts;
  const pins = [uniform, middle, end].map(({ label, demand }) => ({ name: label, demand }));
  return { scenario: { ...warehouse(lines), load: 0.5, name: start.label }, pins, y };
}

function storedTogether(): Partial<FlatState> {
  const { start, end } = layouts;
  return {
    scenario: { ...warehouse(15), load: 0.5, together: 0.7, name: start.label },
    pins: [{ name: end.label, demand: end.demand }],
    x: 'together',
  };
}

/** Each location is a thousandth of the route, in the middle of its tenth. */
function tenLocations(): Partial<FlatState> {
  const zones = Array.from({ length: 21 }, (_, i) =>
    i % 2 === 1 ? { length: 0.1, share: 10 } : { length: i % 20 === 0 ? 4.95 : 9.9, share: 0 },
  );
  const demand = { kind: 'zones', zones } as const;
  return {
    scenario: { ...warehouse(15), load: 0.5, demand, name: 'Ten locations' },
    pins: [{ name: 'Continuous storage', demand: layouts.uniform.demand }],
    scale: 'percent',
  };
}

/** words/examples.ts says what each is about. */
export const presets = {
  'warehouse-large': {},
  'warehouse-small': { scenario: warehouse(3) },
  'stored-together': storedTogether(),
  'ten-locations': tenLocations(),
  'fast-picks-sojourn': shapesFigure(0.01, 'sojourn'),
  'fast-picks-delivery': shapesFigure(0.01, 'delivery'),
  'slow-picks-sojourn': shapesFigure(1, 'sojourn'),
  'slow-picks-delivery': shapesFigure(1, 'delivery'),
  'order-size-gated': orderSizeFigure('gated'),
  'order-size-exhaustive': orderSizeFigure('exhaustive'),
  'large-orders-sojourn': warehouseFigure(15, 'sojourn'),
  'large-orders-delivery': warehouseFigure(15, 'delivery'),
  'small-orders-sojourn': warehouseFigure(3, 'sojourn'),
  'small-orders-delivery': warehouseFigure(3, 'delivery'),
} satisfies Record<PresetName, Partial<FlatState>>;

export const presetState = (preset: PresetName): FlatState => ({
  ...defaultState,
  ...presets[preset],
  preset,
});

/** A preset in place of the present state. Its words and colours, and what is hidden or locked, stay. */
export function openingPreset(state: State, preset: PresetName): State {
  const [{ terms }, { theme, edit }] = [state.wording, state.embed];
  return grouped({ ...presetState(preset), terms, theme, hide: hiddenParts(state), edit });
}

export const hasPresetPins = ({ pins, preset }: State): boolean =>
  isSame(pins, grouped(presetState(preset)).pins);

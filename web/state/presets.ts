// Links leave out whatever equals their preset, so no value here may ever change.
import type { Demand, Measure, Policy, Scenario } from '#solver/scenario.ts';
import { layouts } from './layouts.ts';
import { isSame } from './scenarios.ts';
import { inputs, type Pin, type State } from './state.ts';

export interface Preset {
  group: string;
  title: string;
  /** What it is about, without giving the answer away. */
  topic: string;
  /** Its number in the paper, and what to notice there. */
  figure?: number;
  caption?: string;
  state: Partial<State>;
}

const warehouse = (lines: number): Scenario => ({
  version: 1,
  load: 0.8,
  routeTime: 600,
  pickTime: { kind: 'exponential', mean: 5 },
  orderSize: { kind: 'shiftedPoisson', mean: lines },
  demand: layouts.start.demand,
});

export const defaultState: State = {
  preset: 'warehouse-large',
  scenario: warehouse(15),
  pins: [],
  pinNumbers: null,
  unit: 'seconds',
  view: 'curves',
  hold: null,
  x: 'load',
  y: 'sojourn',
  xMin: null,
  xMax: null,
  yMax: null,
  policy: 'both',
  scale: 'plain',
  asymptotes: false,
  holdWork: false,
  measure: 'delivery',
  within: 2700,
  level: 0.95,
  planPolicy: 'exhaustive',
  place: 0.35,
  cart: null,
  opens: 8,
  closes: 16,
  profile: null,
  roster: null,
  dispatch: 'shared',
  setupTime: 0,
  unloadTime: 0,
  idle: 'wait',
  aisles: null,
  days: 100,
  seed: 1,
  question: '',
  layout: 'page',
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
} satisfies Record<string, Pin>;

const illustration = (pickTime: number, lines: number) =>
  ({
    version: 1,
    routeTime: 1,
    pickTime: { kind: 'constant', mean: pickTime },
    orderSize: { kind: 'constant', mean: lines },
  }) as const;

function shapesFigure(pickTime: number, y: Measure): Partial<State> {
  const { valley, ...others } = shapes;
  const scenario = { ...illustration(pickTime, 15), load: 0.6, ...valley };
  return { scenario, pins: Object.values(others), unit: 'none', y, within: 100 * pickTime + 5 };
}

function orderSizeFigure(policy: Policy): Partial<State> {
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

function warehouseFigure(lines: number, y: Measure): Partial<State> {
  const { uniform, start, middle, end } = layouts;
  const pins = [uniform, middle, end].map(({ label, demand }) => ({ name: label, demand }));
  return { scenario: { ...warehouse(lines), load: 0.5, name: start.label }, pins, y };
}

const warehouses = 'Warehouses';
const shapeFigures = 'The paper’s figures: six shapes of demand';
const sizeFigures = 'The paper’s figures: order size';
const layoutFigures = 'The paper’s figures: storage layouts';

export const presets: Record<string, Preset> = {
  'warehouse-large': {
    group: warehouses,
    title: 'Large orders, 15 lines',
    topic: 'The paper’s warehouse: a 10-minute route and 5-second picks.',
    state: {},
  },
  'warehouse-small': {
    group: warehouses,
    title: 'Small orders, 3 lines',
    topic: 'The same warehouse, with five times as many orders.',
    state: { scenario: warehouse(3) },
  },
  'fast-picks-sojourn': {
    group: shapeFigures,
    title: 'Fast picks: last line picked',
    topic: 'Which policy wins when walking takes most of the time?',
    figure: 2,
    caption:
      'Walking dominates, so picking on sight wins for every shape, and for it only the bunching of demand matters, not its place.',
    state: shapesFigure(0.01, 'sojourn'),
  },
  'fast-picks-delivery': {
    group: shapeFigures,
    title: 'Fast picks: at the depot',
    topic: 'Can storage bring an order home sooner?',
    figure: 3,
    caption:
      'All dashed curves coincide, since storage cannot speed up a pick list; picking on sight gains most when demand lies just before the depot.',
    state: shapesFigure(0.01, 'delivery'),
  },
  'slow-picks-sojourn': {
    group: shapeFigures,
    title: 'Slow picks: last line picked',
    topic: 'Which policy wins when one pick takes as long as the route?',
    figure: 4,
    caption:
      'Storage hardly matters, and as the load grows the pick list wins, because orders that arrive during a lap cannot cut into it.',
    state: shapesFigure(1, 'sojourn'),
  },
  'slow-picks-delivery': {
    group: shapeFigures,
    title: 'Slow picks: at the depot',
    topic: 'What does one line behind the picker cost?',
    figure: 5,
    caption:
      'The pick list wins widely: on sight, one line behind the picker costs an order a whole extra lap full of newer work.',
    state: shapesFigure(1, 'delivery'),
  },
  'order-size-gated': {
    group: sizeFigures,
    title: 'Same work in more lines: pick list',
    topic: 'Does it matter how an order’s work is split?',
    figure: 6,
    caption:
      'Splitting the same work over more lines pushes the last pick later in the lap, but leaves the time to the depot exactly where it was.',
    state: orderSizeFigure('gated'),
  },
  'order-size-exhaustive': {
    group: sizeFigures,
    title: 'Same work in more lines: on sight',
    topic: 'Do many quick picks take longer than one slow pick?',
    figure: 7,
    caption:
      'With more lines an order nearly always has one just behind the picker, so both times climb and then level off.',
    state: orderSizeFigure('exhaustive'),
  },
  'large-orders-sojourn': {
    group: layoutFigures,
    title: 'Large orders: last line picked',
    topic: 'What matters more with 15 lines: policy or layout?',
    figure: 8,
    caption:
      'The policy matters far more than the layout: picking on sight is about 30 % faster, while the layouts stay within a few percent.',
    state: warehouseFigure(15, 'sojourn'),
  },
  'large-orders-delivery': {
    group: layoutFigures,
    title: 'Large orders: at the depot',
    topic: 'Does a quicker last pick mean a quicker delivery?',
    figure: 9,
    caption:
      'A large order rarely lies wholly ahead of the picker, so policies and layouts all deliver at nearly the same time.',
    state: warehouseFigure(15, 'delivery'),
  },
  'small-orders-sojourn': {
    group: layoutFigures,
    title: 'Small orders: last line picked',
    topic: 'With 3 lines, where should the fast movers go?',
    figure: 10,
    caption:
      'With few lines the layout starts to count for a pick list, which finishes soonest with the fast movers at the start.',
    state: warehouseFigure(3, 'sojourn'),
  },
  'small-orders-delivery': {
    group: layoutFigures,
    title: 'Small orders: at the depot',
    topic: 'Is the best layout the same for the delivery?',
    figure: 11,
    caption:
      'Picking on sight delivers small orders sooner, and soonest with the fast movers at the end, where a new order is still ahead.',
    state: warehouseFigure(3, 'delivery'),
  },
};

export function presetState(preset: string): State {
  return { ...defaultState, ...presets[preset]?.state, preset };
}

export const hasPresetPins = ({ pins, preset }: State): boolean =>
  isSame(pins, presetState(preset).pins);

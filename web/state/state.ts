import type { Aisles, DayPolicy, Dispatch, Idling } from '#solver/day.ts';
import type { Measure, Policy, Scenario, SweepParameter } from '#solver/scenario.ts';
import type { TrafficForm } from '#solver/traffic.ts';
import type { TimeUnit } from '#text/durations.ts';
import type { OrderFile } from './order-file.ts';

export const views = ['curves', 'percentiles', 'plan', 'day', 'loop', 'spread', 'method'] as const;
export type View = (typeof views)[number];

/** What the curves show. `both` is one chart for the sojourn and one for the delivery. */
export const quantities = ['sojourn', 'delivery', 'both', 'itemWait', 'itemsWaiting'] as const;
export type Quantity = (typeof quantities)[number];

/** `percent` is against the first scenario; `scaled` multiplies by 1 − load. */
export const scales = ['plain', 'percent', 'scaled'] as const;
export type Scale = (typeof scales)[number];

export const pageLayouts = ['page', 'slide'] as const;
export type PageLayout = (typeof pageLayouts)[number];

export const parts = [
  'header',
  'intro',
  'answer',
  'tabs',
  'caption',
  'options',
  'view',
  'inputs',
] as const;
export type Part = (typeof parts)[number];

export const inputs = [
  'ordersPerHour',
  'load',
  'pickers',
  'routeTime',
  'pickTime',
  'orderSize',
  'demand',
  'pins',
] as const;
export type Input = (typeof inputs)[number];

export const maxPins = 6;

/** Some of a scenario's inputs. */
export type Inputs = Partial<Omit<Scenario, 'version'>>;

export const wayNames = ['cart', 'roster', 'dispatch', 'setupTime', 'unloadTime', 'idle'] as const;
/** How a team works on a day, apart from when its orders come. */
export type Way = Pick<DaySettings, (typeof wayNames)[number]> & { policy: DayPolicy };

/** A scenario to compare with. Whatever it leaves out follows the present inputs. */
export type Pin = Inputs & { way?: Partial<Way> };

/** The working day, as `simulateDay` takes it. Null stands for that method's default. */
export interface DaySettings {
  cart: number | null;
  opens: number;
  /** After `opens`, by at most 24. */
  closes: number;
  profile: number[] | null;
  /** As long as the opening hours. */
  roster: number[] | null;
  dispatch: Dispatch;
  setupTime: number;
  unloadTime: number;
  idle: Idling;
  aisles: Aisles | null;
  days: number;
  seed: number;
}

/** Everything that a link or a scenario file holds, and the imported file. */
export interface State extends DaySettings {
  /** The example that this state started from. */
  preset: string;
  scenario: Scenario;
  pins: Pin[];
  /** For each pin, its colour and number, from 1. Null is 1, 2, 3 and so on. */
  pinNumbers: number[] | null;
  unit: TimeUnit;
  view: View;
  /** What stays put when pickers, pick time or order size change; null lets the page choose. */
  hold: TrafficForm | null;

  x: SweepParameter;
  y: Quantity;
  /** Ends of the axes; null lets the chart choose. */
  xMin: number | null;
  xMax: number | null;
  yMax: number | null;
  /** Whose curves are drawn. In the working day, one of these comes before `planPolicy`. */
  policy: DayPolicy | 'both';
  scale: Scale;
  asymptotes: boolean;
  holdWork: boolean;

  /** The promise: a share `level` of orders, or with null the mean, within so many seconds. */
  measure: Measure;
  within: number;
  level: number | null;
  /** The policy that the plan starts from. */
  planPolicy: Policy;

  /** The picker's place in the view of waiting lines. */
  place: number;

  /** An exercise's question, as plain text. */
  question: string;
  layout: PageLayout;
  hide: Part[];
  edit: Input[];

  /** No link, example or scenario file sets this, so it stays until the user removes it. */
  file?: OrderFile;
}

export type Change = (changes: Partial<State>) => void;

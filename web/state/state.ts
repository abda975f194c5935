// What the page knows, with each fact in it once. consistency.ts keeps the facts in agreement, and
// flat-state.ts gives them the names that links and files use.
import type { Fit, FitOptions } from '#orders/contract/types.ts';
import type { Aisles, DayPolicy, Dispatch, Idling, Truck } from '#solver/day.ts';
import type { Shift as GivenShift } from '#solver/day.ts';
import type { Measure, Scenario, SweepParameter } from '#solver/scenario.ts';
import type { TrafficForm } from '#solver/traffic.ts';
import type { TimeUnit } from '#text/durations.ts';

export const presetNames = [
  'warehouse-large',
  'warehouse-small',
  'stored-together',
  'ten-locations',
  'fast-picks-sojourn',
  'fast-picks-delivery',
  'slow-picks-sojourn',
  'slow-picks-delivery',
  'order-size-gated',
  'order-size-exhaustive',
  'large-orders-sojourn',
  'large-orders-delivery',
  'small-orders-sojourn',
  'small-orders-delivery',
] as const;
export type PresetName = (typeof presetNames)[number];

export const views = [
  'curves',
  'why',
  'percentiles',
  'staffing',
  'loop',
  'spread',
  'method',
] as const;
export type View = (typeof views)[number];

/** What the curves show. `both` is one chart for the sojourn and one for the delivery. */
export const quantities = ['sojourn', 'delivery', 'both', 'itemWait', 'itemsWaiting'] as const;
export type Quantity = (typeof quantities)[number];

/** `percent` is against the first scenario; `scaled` multiplies by 1 − load. */
export const scales = ['plain', 'percent', 'scaled'] as const;
export type Scale = (typeof scales)[number];

/** What may run upward in the map of which policy wins. */
export const mapParameters = ['routeTime', 'pickTime.mean', 'orderSize.mean', 'together'] as const;
export type MapParameter = (typeof mapParameters)[number];

/** The pictures of Why. `laps` is the waiting-time paradox. */
export const whyPictures = ['parts', 'formula', 'laps'] as const;
export type WhyPicture = (typeof whyPictures)[number];

/** What judges the staffing. `auto` is the formula, until it is told something that it cannot use. */
export const judges = ['day', 'formula', 'auto'] as const;
export type Judge = (typeof judges)[number];

/** The kind of team that is advised: shifts, one team for the whole day, or a roster by the hour. */
export const staffingKinds = ['shifts', 'allDay', 'hour'] as const;
export type StaffBy = (typeof staffingKinds)[number];

export const termSets = ['warehouse', 'paper'] as const;
export type TermSet = (typeof termSets)[number];

export const pageLayouts = ['page', 'slide'] as const;
export type PageLayout = (typeof pageLayouts)[number];

/** `auto` follows the computer. */
export const themes = ['auto', 'light', 'dark'] as const;
export type Theme = (typeof themes)[number];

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

/** It starts by the clock, before 24:00, whenever the day opens. */
export type Shift = Required<GivenShift>;

/** The working day, as `simulateDay` takes it. Null stands for that method's default. */
export interface WorkingDay {
  /** The policy in use, in every view that is about one. */
  policy: DayPolicy;
  cart: number | null;
  opens: number;
  /** After `opens`, by at most 24. */
  closes: number;
  profile: number[] | null;
  /** As long as the opening hours. Where there is one, the scenario's team is its mean. */
  roster: number[] | null;
  /** In place of a roster. The scenario's team is their mean too. */
  shifts: Shift[] | null;
  dispatch: Dispatch;
  setupTime: number;
  unloadTime: number;
  fillTime: number;
  idle: Idling;
  /** With the route time, they give the walking speed. */
  aisles: Aisles | null;
  days: number;
  seed: number;
}

export const wayNames = [
  'cart',
  'roster',
  'shifts',
  'dispatch',
  'setupTime',
  'unloadTime',
  'fillTime',
  'idle',
  'aisles',
  'policy',
] as const;
/** How a team works on a day, apart from when its orders come. */
export type Way = Pick<WorkingDay, (typeof wayNames)[number]>;

/** A scenario to compare with. Whatever it leaves out follows the present one. */
export interface Variant {
  inputs: Inputs;
  way: Partial<Way>;
}

export interface Pin extends Variant {
  /** From 1. A pin keeps it, and so its colour, while others come and go. */
  number: number;
}

/** The shifts that can be hired, as `bestShifts` takes them. */
export interface ShiftRules {
  lengths: number[];
  breakTime: number;
  breakFrom: number;
}

export interface StaffingSettings extends ShiftRules {
  judge: Judge;
  staffBy: StaffBy;
  /** The one day of a file that is planned for, as YYYY-MM-DD. */
  date: string | null;
  /** The cost of a staff hour, in any currency. */
  wage: number | null;
  /** What advice and what-ifs have changed, as it was before. */
  today: Variant | null;
}

/** A share `level` of orders, or with null the mean, within so many seconds. */
export interface DeliveryPromise {
  measure: Measure;
  within: number;
  level: number | null;
  /** They take the place of `within` on a simulated day. Their times are by the clock. */
  trucks: Truck[] | null;
}

export interface ChartSettings {
  x: SweepParameter;
  y: Quantity;
  /** Ends of the axes; null lets the chart choose. */
  xMin: number | null;
  xMax: number | null;
  yMin: number | null;
  yMax: number | null;
  yLog: boolean;
  /** If true, the policies share a panel however many curves there are. */
  onePanel: boolean;
  /** With one, Curves shows the map of which policy wins. */
  map: MapParameter | null;
  why: WhyPicture;
  /** If false, only the policy in use has curves. */
  showsBoth: boolean;
  scale: Scale;
  asymptotes: boolean;
  holdWork: boolean;
  /** The picker's place in the view of waiting lines. */
  place: number;
}

export interface Wording {
  unit: TimeUnit;
  terms: TermSet;
}

export interface Embed {
  /** An exercise's question, as plain text. */
  question: string;
  /** Its right value. With one, students get a field for theirs. */
  expected: number | null;
  /** How far from that a right answer may lie. Null is 5 % of it. */
  tolerance: number | null;
  /** Of all three numbers, as plain text. */
  answerUnit: string;
  layout: PageLayout;
  theme: Theme;
  hide: Part[];
  edit: Input[];
}

/** A file of order lines, with the user's choices on how to read it. */
export interface ChosenFile {
  name: string;
  /** One, or several that belong together. The browser keeps them out of the page's memory. */
  content: File[];
  options: FitOptions;
}

export type Times = Pick<Scenario, 'routeTime' | 'pickTime'> & Pick<WorkingDay, 'aisles'>;

/** The file that was imported. No link holds it, and a scenario file only its orders, on request. */
export interface OrderFile extends Omit<ChosenFile, 'content'> {
  /** Absent if the orders came with a scenario file. */
  content?: File[];
  fit: Omit<Fit, 'rows' | 'columns' | 'notes'>;
  /** The order rate that was applied, if it is not the fit's. */
  ordersPerHour?: number;
  /** As they were applied, for when an example has taken their place. */
  times?: Times;
}

export interface State {
  /** The example that this state started from. */
  preset: PresetName;
  view: View;
  scenario: Scenario;
  /** What stays put when pickers, pick time or order size change; null lets the page choose. */
  hold: TrafficForm | null;
  pins: Pin[];
  day: WorkingDay;
  promise: DeliveryPromise;
  staffing: StaffingSettings;
  chart: ChartSettings;
  wording: Wording;
  embed: Embed;
  /** A student's answer, which holds only for the exercise that it was given to. No link has it. */
  attempt?: { answer: number } & Pick<Embed, 'question' | 'expected'>;
  /** No link or example sets this, so it stays until the user removes or replaces it. */
  file?: OrderFile;
}

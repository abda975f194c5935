// A state under the flat names of links, attributes and scenario files, which is format 1.
import type { DayPolicy } from '#solver/day.ts';
import type { Policy } from '#solver/scenario.ts';
import { withoutAbsent } from './scenarios.ts';
import { views } from './state.ts';
import type {
  ChartSettings,
  DeliveryPromise,
  Embed,
  Inputs,
  Judge,
  Pin,
  StaffingSettings,
  State,
  Variant,
  View,
  Way,
  Wording,
  WorkingDay,
} from './state.ts';

export type FlatPin = Inputs & { way?: Partial<Way> };
export type FlatDay = Omit<WorkingDay, 'policy'>;

/** Staffing is written as `day` if a simulated day judges, and else as `plan`, whose judge is `auto`. */
export const flatViews = [...views, 'day', 'plan'] as const;

export interface FlatState
  extends
    Pick<State, 'preset' | 'scenario' | 'hold'>,
    Omit<StaffingSettings, 'today'>,
    FlatDay,
    DeliveryPromise,
    Omit<ChartSettings, 'showsBoth'>,
    Wording,
    Embed {
  view: (typeof flatViews)[number];
  today: FlatPin | null;
  pins: FlatPin[];
  /** Null is 1, 2, 3 and so on. */
  pinNumbers: number[] | null;
  /** The policy in use, if it alone has curves or has none. */
  policy: DayPolicy | 'both';
  /** The policy in use where `policy` is `both`. */
  planPolicy: Policy;
}

/** The two names can disagree, and `policy` then wins, unless a plan was stored for a pick list. */
function policyInUse({ policy, planPolicy, view }: FlatState): DayPolicy {
  const isPlanned = view === 'plan' && planPolicy === 'gated' && policy !== 'batch';
  return policy === 'both' || isPlanned ? planPolicy : policy;
}

function flatPolicies(state: State): Pick<FlatState, 'policy' | 'planPolicy'> {
  const { policy } = state.day;
  if (policy === 'batch') return { policy, planPolicy: 'exhaustive' };
  if (state.chart.showsBoth) return { policy: 'both', planPolicy: policy };
  // Where it decides nothing, `planPolicy` keeps its default, which a link leaves out.
  const isPlan = flatView(state.view, state.staffing.judge).view === 'plan';
  return { policy, planPolicy: isPlan ? policy : 'exhaustive' };
}

function flatView(view: View, judge: Judge): Pick<FlatState, 'view' | 'judge'> {
  if (view !== 'staffing') return { view, judge };
  return { view: judge === 'day' ? 'day' : 'plan', judge: judge === 'auto' ? 'day' : judge };
}

const variantOf = ({ way = {}, ...inputs }: FlatPin): Variant => ({ inputs, way });

const flatPin = ({ inputs, way }: Variant): FlatPin =>
  withoutAbsent({ ...inputs, way: Object.keys(way).length > 0 ? way : undefined });

function numberedPins({ pins, pinNumbers }: FlatState): Pin[] {
  const isUsable = pinNumbers?.length === pins.length && new Set(pinNumbers).size === pins.length;
  return pins.map((pin, i) => ({
    number: (isUsable && pinNumbers[i]) || i + 1,
    ...variantOf(pin),
  }));
}

function flatPins({ pins }: State): Pick<FlatState, 'pins' | 'pinNumbers'> {
  const numbers = pins.map(({ number }) => number);
  return {
    pins: pins.map(flatPin),
    pinNumbers: numbers.every((number, i) => number === i + 1) ? null : numbers,
  };
}

export function grouped(flat: FlatState): State {
  const { preset, view, scenario, hold, today } = flat;
  const { wage, staffBy, lengths, breakTime, breakFrom, date } = flat;
  const planning = { wage, staffBy, lengths, breakTime, breakFrom, date };
  const judge = view === 'plan' && flat.judge === 'day' ? 'auto' : flat.judge;
  const { cart, opens, closes, profile, roster, shifts, dispatch } = flat;
  const { setupTime, unloadTime, fillTime, idle, aisles, days, seed } = flat;
  const { measure, within, level, trucks } = flat;
  const { x, y, scale, asymptotes, holdWork, onePanel, map, why, place } = flat;
  const { xMin, xMax, yMin, yMax, yLog } = flat;
  const axes = { x, y, xMin, xMax, yMin, yMax, yLog };
  const { unit, terms, question, expected, tolerance, answerUnit, layout, theme, hide, edit } =
    flat;
  const policy = policyInUse(flat);
  const showsBoth = policy === 'batch' || policy !== flat.policy;
  const way = { policy, cart, roster, shifts, dispatch, setupTime, unloadTime, fillTime, idle };
  return {
    preset,
    view: view === 'day' || view === 'plan' ? 'staffing' : view,
    scenario,
    hold,
    staffing: { ...planning, judge, today: today && variantOf(today) },
    pins: numberedPins(flat),
    day: { ...way, aisles, opens, closes, profile, days, seed },
    promise: { measure, within, level, trucks },
    chart: { ...axes, showsBoth, scale, asymptotes, holdWork, onePanel, map, why, place },
    wording: { unit, terms },
    embed: { question, expected, tolerance, answerUnit, layout, theme, hide, edit },
  };
}

export function flattened(state: State): FlatState {
  const { preset, scenario, view, hold, day, promise, staffing, chart, wording, embed } = state;
  return {
    preset,
    scenario,
    ...flatPins(state),
    ...staffing,
    ...flatView(view, staffing.judge),
    today: staffing.today && flatPin(staffing.today),
    hold,
    ...wording,
    ...withoutAbsent({ ...chart, showsBoth: undefined }),
    ...promise,
    ...day,
    ...flatPolicies(state),
    ...embed,
  };
}

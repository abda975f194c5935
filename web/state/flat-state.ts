// A state under the flat names of links, attributes and scenario files, which is format 1.
import type { DayPolicy } from '#solver/day.ts';
import type { Policy } from '#solver/scenario.ts';
import { withoutAbsent } from './scenarios.ts';
import type {
  ChartSettings,
  Embed,
  Inputs,
  Pin,
  DeliveryPromise,
  State,
  Way,
  Wording,
  WorkingDay,
} from './state.ts';

export type FlatPin = Inputs & { way?: Partial<Way> };
export type FlatDay = Omit<WorkingDay, 'policy'>;

export interface FlatState
  extends
    Pick<State, 'preset' | 'view' | 'scenario' | 'hold'>,
    FlatDay,
    DeliveryPromise,
    Omit<ChartSettings, 'showsBoth'>,
    Wording,
    Embed {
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
  return policy === 'both' || (view === 'plan' && planPolicy === 'gated') ? planPolicy : policy;
}

function flatPolicies({ day, chart, view }: State): Pick<FlatState, 'policy' | 'planPolicy'> {
  if (day.policy === 'batch') return { policy: 'batch', planPolicy: 'exhaustive' };
  if (chart.showsBoth) return { policy: 'both', planPolicy: day.policy };
  // Where it decides nothing, `planPolicy` keeps its default, which a link leaves out.
  return { policy: day.policy, planPolicy: view === 'plan' ? day.policy : 'exhaustive' };
}

function numberedPins({ pins, pinNumbers }: FlatState): Pin[] {
  const isUsable = pinNumbers?.length === pins.length && new Set(pinNumbers).size === pins.length;
  return pins.map(({ way = {}, ...inputs }, i) => ({
    number: (isUsable && pinNumbers[i]) || i + 1,
    inputs,
    way,
  }));
}

function flatPins({ pins }: State): Pick<FlatState, 'pins' | 'pinNumbers'> {
  const numbers = pins.map(({ number }) => number);
  return {
    pins: pins.map(({ inputs, way }) =>
      withoutAbsent({ ...inputs, way: Object.keys(way).length > 0 ? way : undefined }),
    ),
    pinNumbers: numbers.every((number, i) => number === i + 1) ? null : numbers,
  };
}

export function grouped(flat: FlatState): State {
  const { preset, view, scenario, hold } = flat;
  const { cart, opens, closes, profile, roster, dispatch, setupTime, unloadTime } = flat;
  const { idle, aisles, days, seed } = flat;
  const { measure, within, level } = flat;
  const { x, y, xMin, xMax, yMax, scale, asymptotes, holdWork, place } = flat;
  const { unit, terms, question, layout, hide, edit } = flat;
  const policy = policyInUse(flat);
  const showsBoth = policy === 'batch' || policy !== flat.policy;
  const way = { policy, cart, roster, dispatch, setupTime, unloadTime, idle, aisles };
  return {
    preset,
    view,
    scenario,
    hold,
    pins: numberedPins(flat),
    day: { ...way, opens, closes, profile, days, seed },
    promise: { measure, within, level },
    chart: { x, y, xMin, xMax, yMax, showsBoth, scale, asymptotes, holdWork, place },
    wording: { unit, terms },
    embed: { question, layout, hide, edit },
  };
}

export function flattened(state: State): FlatState {
  const { preset, scenario, view, hold, day, promise, chart, wording, embed } = state;
  return {
    preset,
    scenario,
    ...flatPins(state),
    view,
    hold,
    ...wording,
    ...withoutAbsent({ ...chart, showsBoth: undefined }),
    ...promise,
    ...day,
    ...flatPolicies(state),
    ...embed,
  };
}

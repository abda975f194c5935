import type { Description, Result } from '#solver/results.ts';
import { inputLimits, type Measure, type Policy } from '#solver/scenario.ts';
import { formatDuration, type TimeUnit } from '#text/durations.ts';
import { formatNumber, formatPercent, roundDown } from '#text/numbers.ts';
import { capitalise, count } from '#text/words.ts';
import type { State } from '../state/state.ts';
import { meanTeam } from '../state/working-day.ts';
import { policyTerms } from '../ui/terms.ts';
import type { Overview } from '../worker/jobs/overview.ts';

export interface Verdict {
  main: string;
  detail: string;
  /** Stands for `detail` where there is only room for a line. */
  brief?: string;
  /** Why the winner wins. */
  reason?: string;
}

/** A relative difference below this is a draw. */
const draw = 0.01;

const otherPolicy: Record<Policy, string> = {
  exhaustive: 'a pick list',
  gated: 'picking on sight',
};

function winner(result: Result, measure: Measure, unit: TimeUnit) {
  const gain = result.gated[measure] - result.exhaustive[measure];
  if (Math.abs(gain) < draw * result.gated[measure]) return undefined;
  const policy: Policy = gain > 0 ? 'exhaustive' : 'gated';
  const slower = Math.max(result.gated[measure], result.exhaustive[measure]);
  const margin =
    unit === 'none' ? formatPercent(Math.abs(gain) / slower, 2) : formatDuration(Math.abs(gain));
  return { policy, subject: policyTerms[policy].asSubject, margin };
}

const pickReasons: Record<Policy, string> = {
  exhaustive: 'A list makes every order wait for the next lap. On sight, picking starts at once.',
  gated:
    'On sight, newer orders keep putting lines ahead of an order’s last one. With slow picks and a high load, that costs more than waiting for the next list.',
};

const depotReasons: Record<Policy | 'draw', string> = {
  exhaustive: 'An order whose lines all lie ahead of the picker comes home in the present lap.',
  draw: 'A line that lands behind the picker keeps its order out for another lap, as a list does.',
  gated:
    'A line that lands behind the picker keeps its order out for another lap, which newer orders make longer.',
};

const stageWords: Record<Measure, string> = { sojourn: 'picked', delivery: 'to the depot' };

function lead(result: Result, measure: Measure, unit: TimeUnit) {
  const best = winner(result, measure, unit);
  const time = (policy: Policy) => formatDuration(result[policy][measure], unit);
  return {
    main: best
      ? `${capitalise(best.subject)} gets an order ${stageWords[measure]} ${best.margin} sooner than ${otherPolicy[best.policy]}, on average.`
      : `Both policies get an order ${stageWords[measure]} in about the same time.`,
    brief: `${time('exhaustive')} on sight, ${time('gated')} with a list.`,
  };
}

/** Leads with `measure`, and then says how the other one follows. */
function comparison(result: Result, measure: Measure, unit: TimeUnit): Verdict {
  const picked = winner(result, 'sojourn', unit);
  const delivered = winner(result, 'delivery', unit);
  const reason =
    picked && `${pickReasons[picked.policy]} ${depotReasons[delivered?.policy ?? 'draw']}`;
  const outcome = (best: typeof picked) =>
    best ? `${best.margin} sooner with ${best.subject}` : 'at about the same time either way';
  const detail =
    measure === 'sojourn'
      ? `It then stays on the cart until the lap ends, and reaches the depot ${outcome(delivered)}.`
      : `That includes its ride on the cart. Its last line is picked ${outcome(picked)}.`;
  return { ...lead(result, measure, unit), detail, reason };
}

/** No warehouse has a larger team on one loop, so the inputs are more likely a slip. */
export const canStaff = ({ fewestPickers }: Description): boolean =>
  fewestPickers <= inputLimits.dayPickers;

function overload(description: Description, unit: TimeUnit): Verdict {
  const main = `At a load of ${formatPercent(description.load)}, orders pile up without end.`;
  if (unit === 'none') return { main, detail: 'The load must stay below 100 %.' };
  const most = formatNumber(roundDown(description.saturationOrdersPerHour));
  const rate = formatNumber(description.ordersPerHour);
  const remedy = canStaff(description)
    ? `For ${rate} an hour it takes ${count(description.fewestPickers, 'picker')}.`
    : `No team on one loop can pick ${rate} an hour. Check the rate, the pick time and the lines per order.`;
  return { main, detail: `This team can handle just under ${most} orders an hour. ${remedy}` };
}

/** As a person would say it: "32 orders", "1.4 orders". */
export const lapOrders = (orders: number): string =>
  count(Number(formatNumber(orders, 2)) || 0, 'order');

function lap({ meanLap, ordersPerLap, exhaustive, gated }: Result, unit: TimeUnit): Verdict {
  const [onSight, listed] = [exhaustive, gated].map(({ itemsWaiting }) =>
    formatNumber(itemsWaiting, 2),
  );
  return {
    main: `On average a lap takes ${formatDuration(meanLap, unit)}, and carries ${lapOrders(ordersPerLap)}.`,
    detail: `Meanwhile ${onSight} lines wait along the route when picking on sight, and ${listed} with a pick list.`,
  };
}

/** The answer that follows from the means alone. */
export function verdict({ description, result }: Overview, { view, y, unit }: State): Verdict {
  if (!result) return overload(description, unit);
  if (view === 'loop' || view === 'spread') return lap(result, unit);
  return comparison(result, view === 'curves' && y === 'delivery' ? y : 'sojourn', unit);
}

/** In words, if a mean lap carries more orders than a cart holds. */
export function cartWarning(
  { result }: Overview,
  { cart, roster, scenario }: State,
): string | undefined {
  // A link may give a roster and leave the formula's team as it was.
  if (roster && meanTeam(roster) !== (scenario.pickers ?? 1)) return undefined;
  if (!result || cart === null || result.ordersPerLap <= cart) return undefined;
  const rounded = formatNumber(result.ordersPerLap, 2);
  const carried = Number(rounded) > cart ? rounded : `more than ${cart}`;
  return `Your carts are too small: a lap has to carry ${carried} orders, and a cart holds ${cart}.`;
}

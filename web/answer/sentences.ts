import type { Description, Result } from '#solver/results.ts';
import type { Measure, Policy } from '#solver/scenario.ts';
import { formatDuration, type TimeUnit } from '#text/durations.ts';
import { formatNumber, formatPercent } from '#text/numbers.ts';
import { capitalise, count } from '#text/words.ts';
import { policyTerms } from '../ui/terms.ts';
import type { Overview } from '../worker/jobs/overview.ts';

export interface Verdict {
  main: string;
  detail: string;
  /** Why the winner wins. */
  reason?: string;
}

/** A relative difference below this is a draw. */
const draw = 0.01;

function winner(result: Result, measure: Measure, unit: TimeUnit) {
  const gain = result.gated[measure] - result.exhaustive[measure];
  if (Math.abs(gain) < draw * result.gated[measure]) return undefined;
  const policy: Policy = gain > 0 ? 'exhaustive' : 'gated';
  const subject = capitalise(policyTerms[policy].asSubject);
  const slower = Math.max(result.gated[measure], result.exhaustive[measure]);
  const margin =
    unit === 'none' ? formatPercent(Math.abs(gain) / slower, 2) : formatDuration(Math.abs(gain));
  return { policy, subject, margin };
}

const reasons: Record<Policy, string> = {
  exhaustive: 'A list makes every order wait for the next lap. On sight, picking starts at once.',
  gated:
    'On sight, newer orders keep putting lines ahead of an order’s last one. With slow picks and a high load, that costs more than waiting for the next list.',
};

function comparison(result: Result, unit: TimeUnit): Verdict {
  const picked = winner(result, 'sojourn', unit);
  const delivered = winner(result, 'delivery', unit);
  const main = picked
    ? `${picked.subject} finishes an order ${picked.margin} sooner on average.`
    : 'Both policies finish an order in about the same time.';
  const reason = picked && reasons[picked.policy];
  if (!delivered) return { main, reason, detail: 'Both reach the depot about equally soon.' };
  const detail =
    delivered.policy === picked?.policy
      ? `It also brings the order to the depot ${delivered.margin} sooner.`
      : `${picked ? `But ${policyTerms[delivered.policy].asSubject}` : delivered.subject} brings it to the depot ${delivered.margin} sooner.`;
  return { main, detail, reason };
}

function overload(description: Description, unit: TimeUnit): Verdict {
  const main = `At a load of ${formatPercent(description.load)}, orders pile up without end.`;
  if (unit === 'none') return { main, detail: 'The load must stay below 100 %.' };
  const most = formatNumber(description.saturationOrdersPerHour);
  const rate = formatNumber(description.ordersPerHour);
  const team = count(description.fewestPickers, 'picker');
  return {
    main,
    detail: `This team can handle just under ${most} orders an hour. For ${rate} an hour it takes ${team}.`,
  };
}

export function verdict({ description, result }: Overview, unit: TimeUnit): Verdict {
  return result ? comparison(result, unit) : overload(description, unit);
}

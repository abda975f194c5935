import { policies, type Policy } from '#solver/scenario.ts';
import { trafficAs } from '#solver/traffic.ts';
import { formatDifference, formatDuration, formatRoughly } from '#text/durations.ts';
import { formatOnTime, tidy } from '#text/numbers.ts';
import { count } from '#text/words.ts';
import { html, nothing } from 'lit';
import { dayInput, pinnedDayInputs } from '../../state/day-input.ts';
import { merged } from '../../state/changes.ts';
import { planPolicy } from '../../state/working-day.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { problemNote, progress } from '../../ui/controls.ts';
import type { DayPlanInput, DayVerdict, Outcome } from '../../worker/jobs/day/day-plan.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import {
  onTimeWords,
  outOfReachWords,
  pinnedComparison,
  sourceWords,
} from '../day/day-sentences.ts';
import { leverList, type RatedLever } from './lever-list.ts';
import { leverHeading, pendingCard, verdictCard, type Card } from './plan-parts.ts';
import { headroomWords, planHeadline } from './plan-sentences.ts';

/** Smaller changes than these are chance: in the share on time, and as a share of the mean time. */
const chance = { onTime: 0.003, delivery: 0.003 };

function outcomeWords(
  { input, isOnMean }: DayPlanInput,
  { onTime, delivery, days }: Outcome,
): string {
  return isOnMean
    ? `On your day, an order is at the depot after ${formatDuration(delivery.mean)} on average.`
    : `On your day, ${onTimeWords(onTime, input.level, days)} of orders are at the depot within ${formatDuration(input.day.within, 'seconds', true)}.`;
}

function formulaWords({ input, isOnMean }: DayPlanInput, { formula }: DayVerdict): string {
  if (formula === undefined) return '';
  if (formula === null) return ' By the formula, the team is overloaded.';
  return ` The formula says ${isOnMean ? formatDuration(formula) : formatOnTime(tidy(formula, 4), input.level)}.`;
}

function sentencesOf(asked: DayPlanInput, verdict: DayVerdict): string[] {
  const { scenario, day } = asked.input;
  const { pickers, staffing, ordersPerHour, isKept } = verdict;
  const sentences = [outcomeWords(asked, verdict) + formulaWords(asked, verdict)];
  if (pickers) sentences.push(`These orders take ${count(pickers, 'picker')} all day.`);
  else if (pickers === null && !isKept)
    sentences.push(
      `No sensible team keeps it. ${staffing ? outOfReachWords(staffing, day.within) : ''}`,
    );
  if (ordersPerHour)
    sentences.push(headroomWords(ordersPerHour, trafficAs('ordersPerHour', scenario) ?? 0, 2));
  return sentences;
}

/** By the share on time. Where that is the same, as at 100 %, the mean time decides. */
function effectOf(
  { input, isOnMean }: DayPlanInput,
  before: Outcome,
  after: Outcome,
): RatedLever['effect'] {
  const [share, time] = [
    after.onTime.mean - before.onTime.mean,
    after.delivery.mean - before.delivery.mean,
  ];
  const isKept = after.isKept && !before.isKept;
  const sooner = `${formatRoughly(Math.abs(time))} sooner on average`;
  if (!isOnMean && Math.abs(share) >= chance.onTime) {
    const figure = `${formatOnTime(after.onTime.mean, input.level)} on time`;
    const difference = `+${count(tidy(100 * share, share < 0.1 ? 1 : 2), 'point')}`;
    return {
      gain: Math.sign(share) + share,
      figure,
      difference,
      gained: `That gives ${figure} (${difference})${time < 0 ? `, and is ${sooner}` : ''}`,
      isKept,
    };
  }
  const gain = -time / before.delivery.mean;
  const figure = `${formatDuration(after.delivery.mean)} on average`;
  const difference = formatDifference(time, before.delivery.mean);
  const gained = `That is ${sooner}`;
  return { gain: Math.abs(gain) < chance.delivery ? 0 : gain, figure, difference, gained, isKept };
}

/** The plan by the simulated day, with the formula's figure beside it. */
@define('milkrun-day-plan')
export class DayPlan extends StateComponent {
  readonly #plan = solverQuery(this, 'dayPlan');

  override willUpdate(): void {
    const policy = planPolicy(this.state);
    const state = merged(this.state, { day: { policy } });
    this.#plan.ask(this.lanes.view, {
      input: dayInput(state),
      pinned: pinnedDayInputs(state),
      policy,
      isOnMean: state.promise.level === null,
    });
  }

  override updated(): void {
    const { answer: { input: asked, value: plan } = {}, isStale, problem } = this.#plan;
    const verdict = asked && !problem ? plan?.verdicts[asked.policy] : undefined;
    const waiting = problem ? 'This day cannot be simulated.' : 'Simulating your day’s orders…';
    this.headline({
      main: {
        text:
          asked && verdict
            ? planHeadline(verdict.isKept, this.terms.policies[asked.policy].under, verdict.pickers)
            : waiting,
        isStale: isStale && Boolean(verdict),
      },
      detail: {
        text: asked && verdict ? outcomeWords(asked, verdict) + formulaWords(asked, verdict) : '',
        isStale,
      },
      isSimulated: true,
      pins: pinnedComparison(verdict, plan?.pinned, asked?.input.level ?? 1, isStale),
    });
  }

  override render() {
    const { state } = this;
    const { answer, isRunning, isStale } = this.#plan;
    const days = answer?.value.verdicts[answer.input.policy]?.days;
    return html`${problemNote(this.#plan)}
      <div class="verdicts" aria-busy=${isStale}>
        ${policies.map((policy) => verdictCard(this.#card(policy), state, isStale, this.change))}
      </div>
      ${leverHeading(state, this.change, isRunning ? progress('Planning') : nothing)}
      ${leverList(this.#rated(), state, isStale, this.change)}
      <p class="hint">
        Each change stands alone, on the day that is set under Your day.
        ${state.day.policy === 'batch' ? 'The verdicts are for the milkrun, not for the batch picking that you chose there.' : nothing}
        ${answer ? sourceWords(answer.input.input, state.file, days) : nothing}
      </p>`;
  }

  #card(policy: Policy): Card {
    const { input: asked, value: plan } = this.#plan.answer ?? {};
    const verdict = plan?.verdicts[policy];
    if (!asked || !verdict) return pendingCard(policy, this.#plan.isRunning);
    return {
      policy,
      isKept: verdict.isKept,
      sentences: sentencesOf(asked, verdict),
      pickers: verdict.pickers,
    };
  }

  #rated(): RatedLever[] {
    const { input: asked, value: plan } = this.#plan.answer ?? {};
    const before = asked && plan?.verdicts[asked.policy];
    if (!plan || !before) return [];
    return plan.levers.map((lever) => ({
      lever,
      effect: lever.outcome && effectOf(asked, before, lever.outcome),
    }));
  }
}

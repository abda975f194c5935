import type { Capacity } from '#solver/results.ts';
import { policies, type Policy } from '#solver/scenario.ts';
import { trafficAs } from '#solver/traffic.ts';
import { formatDuration, formatRoughly } from '#text/durations.ts';
import { formatChange, tidy } from '#text/numbers.ts';
import { html, nothing } from 'lit';
import { comparedScenarios } from '../../state/holding.ts';
import { scenarioNames } from '../../state/pins.ts';
import { changed } from '../../state/scenarios.ts';
import { planPolicy } from '../../state/working-day.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { problemNote, progress } from '../../ui/controls.ts';
import { accuracyNote } from '../../words/caveats.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { leverList, type RatedLever } from './lever-list.ts';
import { leverHeading, pendingCard, verdictCard, type Card } from './plan-parts.ts';
import {
  capacitySentences,
  isKept,
  pinnedWords,
  planHeadline,
  promiseWords,
  offeredTeam,
} from './plan-sentences.ts';

/** A smaller change than this share is within the error of a percentile. */
const noDifference = 1e-3;

/** The plan by the exact model. */
@define('milkrun-formula-plan')
export class FormulaPlan extends StateComponent {
  readonly #plan = solverQuery(this, 'plan');

  override willUpdate(): void {
    const { scenario, promise } = this.state;
    // Without names, renaming a pin starts no work.
    const pinned = comparedScenarios(this.state)
      .slice(0, -1)
      .map((each) => changed(each, { name: undefined }));
    this.#plan.ask(this.lanes.view, {
      scenario,
      pinned,
      policy: planPolicy(this.state),
      ...promise,
    });
  }

  override updated(): void {
    const { answer: { input, value: plan } = {}, isStale } = this.#plan;
    const capacity = input && plan?.capacities[input.policy];
    if (!input || !plan || !capacity?.present) return this.headline(undefined);
    const { unit } = this.state.wording;
    const team = unit === 'none' ? undefined : offeredTeam(plan, input.policy);
    const [now, promised] = [capacity.present, input.within].map((time) =>
      formatDuration(time, unit),
    );
    this.headline({
      main: {
        text: planHeadline(
          isKept(capacity, input.within),
          this.terms.policies[input.policy].under,
          team,
        ),
        isStale,
      },
      detail: { text: `${promiseWords(input, now ?? '')}; you promise ${promised}.`, isStale },
    });
  }

  override render() {
    const { state } = this;
    const { answer, fresh, isRunning, isStale } = this.#plan;
    return html`${problemNote(this.#plan)}
      <div class="verdicts" aria-busy=${isStale}>
        ${policies.map((policy) => verdictCard(this.#card(policy), state, isStale, this.change))}
      </div>
      ${leverHeading(state, this.change, isRunning ? progress('Planning', fresh?.done ?? 0) : nothing)}
      ${leverList(this.#rated(), state, isStale, this.change)} ${this.#pinned()}
      <p class="hint">
        Each change stands alone, at the same order rate. Layouts are chosen on the mean. Orders go
        to pickers at random.
        ${isRunning ? nothing : accuracyNote(Object.values(answer?.value.capacities ?? {}))}
      </p>`;
  }

  #card(policy: Policy): Card {
    const { input, value: plan } = this.#plan.answer ?? {};
    const capacity = plan?.capacities[policy];
    if (!input || !plan || !capacity) return pendingCard(policy, this.#plan.isRunning);
    return {
      policy,
      isKept: isKept(capacity, input.within),
      sentences: capacitySentences(input, plan, policy, this.state.wording.unit),
      pickers: offeredTeam(plan, policy),
    };
  }

  #rated(): RatedLever[] {
    const { input, value: plan } = this.#plan.answer ?? {};
    if (!input || !plan) return [];
    const { unit } = this.state.wording;
    const present = plan.leverBase;
    const levers = plan.levers.filter(({ lever }) => lever !== 'pickers' || unit !== 'none');
    return levers.map((lever) => {
      const { time } = lever;
      if (time === null) return { lever };
      const figure = formatDuration(time, unit);
      const gain = present ? 1 - time / present : 1 / time;
      const difference = present ? formatChange(time / present - 1, 2) : '';
      const effect = {
        gain: present && Math.abs(gain) < noDifference ? 0 : gain,
        figure,
        difference,
        gained: present
          ? `That is ${formatRoughly(present - time, unit)} sooner (${difference})`
          : `That gives ${figure}`,
        isKept: time <= input.within && !(present && present <= input.within),
      };
      return { lever, effect };
    });
  }

  #pinned() {
    const plan = this.#plan.fresh;
    const own = plan?.capacities[planPolicy(this.state)];
    if (!plan || !own || plan.pinned.length === 0) return nothing;
    const names = scenarioNames(this.state);
    const rates = comparedScenarios(this.state).map((each) =>
      tidy(trafficAs('ordersPerHour', each) ?? 0, 6),
    );
    const ratesDiffer = new Set(rates).size > 1;
    const row = (capacity: Capacity | string, index: number) =>
      html`<div>
        <dt>${names.at(index)}</dt>
        <dd>
          ${typeof capacity === 'string' ? capacity : pinnedWords(capacity, this.state.wording.unit, ratesDiffer ? rates.at(index) : undefined)}
        </dd>
      </div>`;
    return html`<h2>Beside the pins</h2>
      <dl class="pinned-plans">${plan.pinned.map(row)} ${row(own, -1)}</dl>`;
  }
}

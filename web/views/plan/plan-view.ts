import type { Capacity } from '#solver/results.ts';
import { policies, type Lever, type Policy, type Scenario } from '#solver/scenario.ts';
import { trafficAs } from '#solver/traffic.ts';
import { formatDuration } from '#text/durations.ts';
import { formatChange, tidy } from '#text/numbers.ts';
import { count } from '#text/words.ts';
import { html, nothing } from 'lit';
import { comparedScenarios, withTeam } from '../../state/holding.ts';
import { canEdit, changed, scenarioNames } from '../../state/scenarios.ts';
import type { Input, State } from '../../state/state.ts';
import { define, StateComponent } from '../../ui/component.ts';
import { problemNote, progress, select } from '../../ui/controls.ts';
import { accuracyNote, policyTerms } from '../../ui/terms.ts';
import type { Plan, PlanInput, TriedLever } from '../../worker/jobs/plan.ts';
import { solverQuery } from '../../worker/solver-lanes.ts';
import { levelInput, measureInput, withinInput } from '../promise-inputs.ts';
import {
  capacitySentences,
  isKept,
  leverLabel,
  obstacleWords,
  pinnedWords,
  promiseWords,
} from './plan-sentences.ts';

const policyChoices = policies.map((policy) => [policy, policyTerms[policy].label] as const);

const inputOf: Record<Lever, Input | undefined> = {
  policy: undefined,
  layout: 'demand',
  pickers: 'pickers',
  routeTime: 'routeTime',
  pickTime: 'pickTime',
};

/** Without the noise that a lever's arithmetic would leave in fields and links. */
function tidied(scenario: Scenario): Scenario {
  const { ordersPerHour, routeTime, pickTime } = scenario;
  return changed(scenario, {
    ordersPerHour: ordersPerHour && tidy(ordersPerHour),
    routeTime: tidy(routeTime),
    pickTime: { ...pickTime, mean: tidy(pickTime.mean) },
  });
}

@define('milkrun-plan')
export class PlanView extends StateComponent {
  readonly #plan = solverQuery(this, 'plan');

  override willUpdate(): void {
    const { scenario, planPolicy: policy, measure, within, level } = this.state;
    // Without names, renaming a pin starts no work.
    const pinned = comparedScenarios(this.state)
      .slice(0, -1)
      .map((each) => changed(each, { name: undefined }));
    this.#plan.ask(this.lanes.view, { scenario, pinned, policy, measure, within, level });
  }

  override render() {
    const { state } = this;
    const change = (changes: Partial<State>) => this.change(changes);
    const { answer, fresh, isRunning, isStale } = this.#plan;
    return html`<div class="options">
        ${
          this.showsOptions
            ? [
                levelInput(state, change),
                measureInput(state, change, 'of orders'),
                withinInput(state, change, 'within'),
              ]
            : html`<p>
                The promise: ${promiseWords(state, formatDuration(state.within, state.unit))}.
              </p>`
        }
        ${isRunning ? progress('Planning', fresh?.done ?? 0) : nothing}
      </div>
      ${problemNote(this.#plan)}
      <div class="verdicts" aria-busy=${isStale}>
        ${policies.map((policy) => this.#verdict(policy))}
      </div>
      <div class="options">
        <h2>What would help most</h2>
        ${select('Today we use', policyChoices, state.planPolicy, (planPolicy) => change({ planPolicy }))}
      </div>
      <ol class="levers" aria-busy=${isStale}>
        ${answer ? this.#ranked(answer.value).map((lever) => this.#lever(lever, answer.input, answer.value)) : nothing}
      </ol>
      ${this.#pinned()}
      <p class="hint">
        Each change stands alone, at today’s order rate. Layouts are chosen on the mean. Orders go
        to pickers at random. ${accuracyNote(Object.values(answer?.value.capacities ?? {}))}
      </p>`;
  }

  #verdict(policy: Policy) {
    const { input, value: plan } = this.#plan.answer ?? {};
    const capacity = plan?.capacities[policy];
    const { label } = policyTerms[policy];
    if (!input || !plan || !capacity)
      return html`<div>
        <h2>${label}</h2>
        <p class="hint">${this.#plan.isRunning ? 'Working…' : 'No answer.'}</p>
      </div>`;

    const kept = isKept(capacity, input.within);
    const { pickers } = capacity;
    const team = count(pickers ?? 0, 'picker');
    const canStaff = !kept && pickers !== null && canEdit('pickers', this.state);
    const staff = () =>
      this.change(
        { scenario: withTeam(this.state.scenario, pickers ?? 1), planPolicy: policy },
        `Now ${team}.`,
      );
    return html`<div>
      <h2>
        ${label}
        <span class="badge ${kept ? 'kept' : ''}">${kept ? 'Promise kept' : 'Promise missed'}</span>
      </h2>
      ${capacitySentences(input, capacity, plan.description, this.state.unit).map((text) => html`<p>${text}</p>`)}
      ${canStaff ? html`<button ?disabled=${this.#plan.isStale} @click=${staff}>Use ${team}</button>` : nothing}
    </div>`;
  }

  #pinned() {
    const plan = this.#plan.fresh;
    const own = plan?.capacities[this.state.planPolicy];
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
          ${typeof capacity === 'string' ? capacity : pinnedWords(capacity, this.state.unit, ratesDiffer ? rates.at(index) : undefined)}
        </dd>
      </div>`;
    return html`<h2>Beside the pins</h2>
      <dl class="pinned-plans">${plan.pinned.map(row)} ${row(own, -1)}</dl>`;
  }

  #ranked({ levers }: Plan): TriedLever[] {
    const rank = (lever: TriedLever) => lever.time ?? Number.MAX_VALUE;
    return levers
      .filter(({ lever }) => lever !== 'pickers' || this.state.unit !== 'none')
      .sort((a, b) => rank(a) - rank(b));
  }

  #lever(lever: TriedLever, { policy, within }: PlanInput, plan: Plan) {
    const label = leverLabel(lever);
    const { time } = lever;
    if (time === null) {
      return html`<li>
        <span>${label}</span><span class="hint obstacle">${obstacleWords(lever)}</span>
      </li>`;
    }
    const present = plan.capacities[policy]?.present;
    const input = inputOf[lever.lever];
    const apply = () =>
      this.change(
        { scenario: tidied(lever.scenario), planPolicy: lever.policy },
        `Applied: ${label}.`,
      );
    return html`<li>
      <span
        >${label} ${time <= within ? html`<span class="badge kept">Keeps it</span>` : nothing}</span
      >
      <b>${formatDuration(time, this.state.unit)}</b>
      <span class="hint">${present ? formatChange(time / present - 1, 2) : nothing}</span>
      ${
        !input || canEdit(input, this.state)
          ? html`<button
              aria-label="Apply: ${label}"
              ?disabled=${this.#plan.isStale}
              @click=${apply}
            >
              Apply
            </button>`
          : nothing
      }
    </li>`;
  }
}
